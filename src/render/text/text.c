/* A result as text. The verdict comes last, where a terminal leaves it in sight. */
#include "render/text/lines.h"
#include "render/text/parts.h"
#include "weldbench/chart.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { WIDEST = 100, SUMMARY_ROWS = 10, LONGEST_SUMMARY = 16, VERDICT_BAR = 20 };

static const char *verdict_remark(const WbResult *result)
{
    if (result->verdict == WB_FAIL) {
        return result->utilisation <= 1 ? "a rule is broken: see the warnings" : "";
    }
    if (result->incomplete) {
        return "what is not checked may fail";
    }
    return result->verdict == WB_INFO ? "no verdict: nothing is shown to be safe" : "";
}

void parts_add_verdict_summary(WbText *out, const WbResult *result)
{
    const char *remark = verdict_remark(result);
    const size_t start = out->length;
    if (!isnan(result->utilisation)) {
        wb_text_printf(out, "utilisation %s", wb_format_utilisation(result->utilisation).text);
    }
    if (result->unchecked > 0) {
        wb_text_printf(out, "%s%zu not checked", out->length > start ? ", " : "",
                       result->unchecked);
    }
    if (has_text(remark)) {
        wb_text_printf(out, "%s%s", out->length > start ? ", but " : "", remark);
    }
}

void parts_add_verdict(WbText *out, const WbResult *result, WbLook look)
{
    WbText lead = {0}, line = {0};
    wb_text_printf(&lead, "%s  ", wb_outcome_word(wb_outcome_of(result)));
    parts_add_verdict_summary(&line, result);
    const int spare = lines_room(look) - (int)(lead.length + line.length) - 4;
    if (!has_text(verdict_remark(result)) && !isnan(result->utilisation) &&
        spare >= VERDICT_BAR / 2) {
        wb_text_add(&line, "  [");
        cells_add_bar(&line, result->utilisation,
                      spare >= VERDICT_BAR ? VERDICT_BAR : VERDICT_BAR / 2);
        wb_text_add(&line, "]");
    }
    lines_hang(out, lead.bytes, wb_text_string(&line), lines_room(look));
    if (has_text(result->basis)) {
        lines_hang_expanded(out, "      ", result->basis, look);
    }
    wb_text_free(&lead);
    wb_text_free(&line);
}

int parts_width(WbLook look)
{
    return lines_room(look) < WIDEST ? lines_room(look) : WIDEST;
}

static bool is_blank(const WbChart *chart, int row)
{
    for (int column = 0; column < chart->width; column++) {
        if (chart->cells[row * chart->width + column].glyph != ' ') {
            return false;
        }
    }
    return true;
}

void wb_render_plot(WbText *out, const WbPlot *plot, int height, WbLook look)
{
    const WbChartOptions options = {
        .width = parts_width(look), .height = height, .units = look.units, .unicode = look.unicode};
    if (has_text(plot->title)) {
        lines_hang_expanded(out, "", plot->title, look);
    }
    WbChart *chart = wb_chart_draw(plot, options);
    bool begun = plot->role != WB_PLOT_DRAWING; /* a flat drawing leaves rows empty */
    int last = chart->rows - 1;
    while (!begun && last > 0 && is_blank(chart, last)) {
        last--;
    }
    const int empty_until = begun ? last : chart->rows - 1;
    for (int row = 0; row < chart->height; row++) {
        begun = begun || !is_blank(chart, row);
        if (!begun || (row > last && row <= empty_until)) {
            continue;
        }
        for (int column = 0; column < chart->width; column++) {
            const uint32_t glyph = chart->cells[row * chart->width + column].glyph;
            if (glyph != 0) {
                wb_text_add_codepoint(out, glyph);
            }
        }
        lines_end(out);
    }
    wb_chart_free(chart);
}

/* A chart that is printed unasked keeps to its main curves. */
static void add_plot(WbText *out, const WbPlot *plot, bool whole, WbLook look)
{
    WbPlot shown = *plot;
    shown.series = wb_alloc(plot->count, sizeof(WbSeries *));
    shown.count = 0;
    for (size_t i = 0; i < plot->count; i++) {
        if (whole || !plot->series[i]->secondary) {
            shown.series[shown.count++] = plot->series[i];
        }
    }
    wb_render_plot(out, &shown, plot->role == WB_PLOT_DRAWING ? DRAWING_HEIGHT : CHART_HEIGHT,
                   look);
    if (shown.count < plot->count) {
        lines_hang_expanded(out, "", "More curves are shown with --details.", look);
    }
    free(shown.series);
}

/* One result being added to `out` from `start`, a blank line between its parts. */
typedef struct {
    WbText *out;
    size_t start;
    WbLook look;
} Page;

static void begin_part(const Page *page, const char *title)
{
    if (page->out->length > page->start) {
        lines_separate(page->out);
    }
    if (has_text(title)) {
        lines_hang_expanded(page->out, "", title, page->look);
    }
}

static void add_heading(const Page *page, const WbResult *result)
{
    WbText heading = {0};
    wb_text_add_inert(&heading, result->check);
    if (has_text(result->title)) {
        wb_text_add(&heading, ": ");
        wb_text_add_expanded(&heading, result->title, page->look.units);
    }
    lines_underline(page->out, wb_text_string(&heading), '=', lines_room(page->look));
    wb_text_free(&heading);
}

static void add_tables(const Page *page, const WbTables *tables, Figures figures, bool whole)
{
    for (size_t i = 0; i < tables->count; i++) {
        const WbTable *table = tables->items[i];
        if (table->rows > 0 && (whole || !table->detail)) {
            const bool cut = !whole && table->rows > LONGEST_SUMMARY;
            Cells cells =
                cells_of_table(table, page->look.units, figures, cut ? SUMMARY_ROWS : SIZE_MAX);
            if (cells.column_count > 0) {
                begin_part(page, table->title);
                cells_render(page->out, &cells, page->look,
                             whole ? FIT_BY_FOLDING : FIT_BY_DROPPING);
            }
            cells_free(&cells);
        }
    }
}

static void add_inputs(const Page *page, const WbResult *result)
{
    if (result->inputs.count > 0) {
        Cells cells = cells_of_inputs(&result->inputs, page->look.units);
        begin_part(page, NULL);
        cells_render(page->out, &cells, page->look, FIT_BY_FOLDING);
        cells_free(&cells);
    }
    add_tables(page, &result->input_tables, FIGURES_OF_INPUT, true);
}

static void add_results(const Page *page, const WbResult *result, bool whole)
{
    for (int research = 0; research < 2; research++) {
        Share share = parts_share_of(result, research);
        if (share.results.count > 0) {
            begin_part(page, research ? "By the paper's method; these are no design values" : NULL);
            parts_add_results(page->out, &share.results, page->look);
        }
        add_tables(page, &share.tables, FIGURES_OF_RESULT, whole);
        parts_share_free(&share);
    }
}

static void add_steps(const Page *page, const WbResult *result, const char *state)
{
    WbText heading = {0};
    for (size_t i = 0; i < result->step_count; i++) {
        if (state != NULL && strcmp(result->steps[i].state, state) != 0) {
            continue;
        }
        if (i == 0 || has_text(result->steps[i].heading)) {
            begin_part(page, NULL);
        }
        if (has_text(result->steps[i].heading)) {
            wb_text_clear(&heading);
            wb_text_add_expanded(&heading, result->steps[i].heading, page->look.units);
            lines_underline(page->out, heading.bytes, '-', lines_room(page->look));
        }
        parts_add_step(page->out, &result->steps[i], page->look);
    }
    wb_text_free(&heading);
}

void wb_render_steps(WbText *out, const WbResult *result, const char *state, WbLook look)
{
    add_steps(&(Page){out, out->length, look}, result, state);
}

static void add_remarks(const Page *page, const char *lead, const WbStrings *remarks)
{
    if (remarks->count > 0) {
        begin_part(page, NULL);
    }
    for (size_t i = 0; i < remarks->count; i++) {
        lines_hang_expanded(page->out, lead, remarks->items[i], page->look);
    }
}

void wb_render_text(WbText *out, const WbResult *result, unsigned parts, WbLook look)
{
    const Page page = {out, out->length, look};
    if (parts & WB_PART_HEADING) {
        add_heading(&page, result);
    }
    if (parts & WB_PART_INPUTS) {
        add_inputs(&page, result);
    }
    if (parts & WB_PART_STEPS) {
        add_steps(&page, result, NULL);
    }
    for (size_t i = 0; i < result->plot_count; i++) {
        if ((parts & WB_PART_ALL_CHARTS) || (i == 0 && (parts & WB_PART_CHART))) {
            begin_part(&page, NULL);
            add_plot(out, result->plots[i], (parts & WB_PART_DETAILS) != 0, look);
        }
    }
    if (parts & WB_PART_RESULTS) {
        add_results(&page, result, (parts & WB_PART_DETAILS) != 0);
    }
    if (parts & WB_PART_NOTES) {
        add_remarks(&page, "Note: ", &result->notes);
    }
    if (parts & WB_PART_WARNINGS) {
        add_remarks(&page, "Warning: ", &result->warnings);
    }
    if ((parts & WB_PART_STATES) && result->state_count > 0) {
        begin_part(&page, NULL);
        parts_add_states(out, result, look);
    }
    if (parts & WB_PART_VERDICT) {
        begin_part(&page, NULL);
        parts_add_verdict(out, result, look);
    }
}
