#include "tui/results/summary.h"
#include "tui/results/plot.h"
#include <stdlib.h>

enum {
    LEAST_DRAWING_ROWS = 6,
    USUAL_DRAWING_ROWS = 8,
    TALLEST_PICTURE = 20,
    LEAST_CHART_ROWS = 14,
    LEAST_PICTURE_WIDTH = 52,
    LEAST_LIST_WIDTH = 46,
    WIDE = 72, /* with few rows, the drawing then stands beside the states */
};

static bool rests(const void *context, size_t index)
{
    const TuiSummaryLine *line = &((const TuiSummary *)context)->lines.items[index];
    return line->state == NULL || !line->continues;
}

void tui_summary_fill(TuiSummary *summary, const WbResult *result, WbLook look)
{
    if (summary->lines.look.width != look.width || summary->lines.look.units != look.units) {
        tui_summary_lines_build(&summary->lines, result, look);
        summary->list.rests = rests;
        summary->list.context = summary;
        tui_list_set_count(&summary->list, summary->lines.count);
    }
}

void tui_summary_forget(TuiSummary *summary)
{
    tui_summary_lines_free(&summary->lines);
    summary->list.count = 0;
}

const WbState *tui_summary_state(const TuiSummary *summary)
{
    return summary->list.count > 0 ? summary->lines.items[summary->list.cursor].state : NULL;
}

static size_t end_of_item(const TuiSummaryLines *lines, size_t index)
{
    do {
        index++;
    } while (index < lines->count && lines->items[index].continues);
    return index;
}

static int lines_up_to(const TuiSummaryLines *lines, TuiUrgency urgency)
{
    int count = 0;
    for (size_t i = 0; i < lines->count; i++) {
        count += lines->items[i].urgency <= urgency;
    }
    return count;
}

/* Marks the whole items that fit so many rows, the most urgent first. */
static void choose_lines(const TuiSummaryLines *lines, int rows, bool *shown)
{
    for (TuiUrgency urgency = TUI_DECISIVE; urgency < TUI_URGENCY_COUNT; urgency++) {
        for (size_t i = 0; i < lines->count; i = end_of_item(lines, i)) {
            const size_t end = end_of_item(lines, i);
            if (lines->items[i].urgency != urgency) {
                continue;
            }
            if ((int)(end - i) > rows) {
                return;
            }
            for (size_t line = i; line < end; line++, rows--) {
                shown[line] = true;
            }
        }
    }
}

static void add_count(WbText *out, size_t count, const char *one, const char *several)
{
    if (count > 0) {
        wb_text_printf(out, "%s%zu %s", out->length > 0 ? ", " : "", count,
                       count == 1 ? one : several);
    }
}

/* "+ 3 not checked, 5 lower: Tab" */
static void put_left_out(TuiSummary *summary, const bool *shown, TuiPen pen, const char *way)
{
    size_t failing = 0, warnings = 0, unchecked = 0, lower = 0;
    for (size_t i = 0; i < summary->lines.count; i = end_of_item(&summary->lines, i)) {
        const TuiSummaryLine *line = &summary->lines.items[i];
        if (shown[i]) {
            continue;
        }
        if (line->state == NULL) {
            warnings += line->urgency == TUI_DECISIVE;
        } else if (line->state->status == WB_STATE_UNCHECKED) {
            unchecked++;
        } else {
            failing += line->state->status == WB_STATE_FAIL;
            lower += line->state->status != WB_STATE_FAIL;
        }
    }
    WbText text = {0};
    add_count(&text, failing, "FAIL", "FAIL");
    add_count(&text, warnings, "warning", "warnings");
    add_count(&text, unchecked, "not checked", "not checked");
    add_count(&text, lower, "lower", "lower");
    summary->whole = warnings == 0;
    tui_putf(&pen, failing + warnings + unchecked > 0 ? TUI_WARNING : TUI_FAINT, " + %s: %s",
             text.length > 0 ? wb_text_string(&text) : "the basis", way);
    wb_text_free(&text);
}

static int draw_urgent_lines(TuiSummary *summary, TuiRect area, const char *way_to_more)
{
    bool *shown = wb_alloc(summary->lines.count, sizeof *shown);
    choose_lines(&summary->lines, area.height - 1, shown);
    int row = 0;
    for (size_t i = 0; i < summary->lines.count; i++) {
        if (shown[i]) {
            tui_summary_line_draw(&summary->lines, i, tui_pen(area, row++), false);
        }
    }
    put_left_out(summary, shown, tui_pen(area, row), way_to_more);
    free(shown);
    return area.height;
}

static int draw_all_lines(TuiSummary *summary, TuiRect area, bool focused)
{
    TuiList *list = &summary->list;
    const bool scrolls = list->count > (size_t)area.height;
    const size_t cursor = list->cursor;
    if (tui_summary_state(summary) != NULL) { /* the whole of a state comes into view */
        list->cursor = end_of_item(&summary->lines, cursor) - 1;
        tui_list_fit(list, area.height - scrolls);
        list->cursor = cursor;
    }
    const int rows = tui_list_fit(list, area.height - scrolls);
    for (int row = 0; row < rows; row++) {
        const size_t index = list->top + (size_t)row;
        tui_summary_line_draw(&summary->lines, index, tui_pen(area, row),
                              focused && index == cursor);
    }
    const size_t below = list->count - list->top - (size_t)rows;
    summary->whole = !scrolls;
    if (below > 0) {
        TuiPen pen = tui_pen(area, area.height - 1);
        tui_putf(&pen, TUI_FAINT, " + %zu line%s: Down scrolls", below, below == 1 ? "" : "s");
    }
    return rows + scrolls;
}

static TuiRect draw_lines(TuiSummary *summary, TuiRect area, TuiSummaryLook look)
{
    if (look.focused || summary->lines.count <= (size_t)area.height) {
        return tui_below(area, draw_all_lines(summary, area, look.focused));
    }
    return tui_below(area, draw_urgent_lines(summary, area, look.way_to_more));
}

/* The drawing gives way to what decides the verdict, and takes what the states leave. */
static int drawing_rows(const TuiSummaryLines *lines, int height)
{
    const int spare = height - (int)lines->count - 1;
    const int wanted = tui_max(tui_min(spare, TALLEST_PICTURE), USUAL_DRAWING_ROWS);
    const int rows =
        tui_min(wanted, height - tui_min(lines_up_to(lines, TUI_DECISIVE) + 1, (int)lines->count));
    return rows >= LEAST_DRAWING_ROWS ? rows : 0;
}

/* Gives the rows used. A chart joins the drawing where there is room for both. */
static int draw_pictures(const TuiSummaryLines *lines, const WbResult *result, TuiRect area,
                         WbLook look)
{
    const WbPlot *drawing = tui_first_plot(result, WB_PLOT_DRAWING);
    const WbPlot *chart = tui_first_plot(result, WB_PLOT_CHART);
    chart = chart != NULL ? chart : tui_first_plot(result, WB_PLOT_RESEARCH);
    const int spare = area.height - (int)lines->count - 1;
    TuiRect first = {area.x, area.y, area.width,
                     drawing != NULL ? drawing_rows(lines, area.height) : 0};
    TuiRect second = {area.x, area.y, area.width, 0};
    if (chart != NULL && drawing != NULL && area.width > 2 * LEAST_PICTURE_WIDTH &&
        area.height >= 2 * LEAST_CHART_ROWS) {
        first.width = area.width / 2 - 2;
        first.height = tui_max(first.height, LEAST_CHART_ROWS);
        second = (TuiRect){area.x + area.width / 2, area.y, area.width / 2, first.height};
    } else if (chart != NULL &&
               spare >= LEAST_CHART_ROWS + (drawing != NULL ? USUAL_DRAWING_ROWS : 0)) {
        second.height = tui_min(drawing != NULL ? tui_max(spare / 2, LEAST_CHART_ROWS) : spare,
                                TALLEST_PICTURE);
        first.height = tui_min(first.height, spare - second.height);
        second.y += first.height;
    }
    if (first.height > 0) {
        tui_draw_picture(drawing, first, look);
    }
    if (second.height > 0) {
        tui_draw_picture(chart, second, look);
    }
    const int used = tui_max(second.y + second.height - area.y, first.height);
    return used + (used > 0 && used + (int)lines->count < area.height);
}

TuiRect tui_summary_draw(TuiSummary *summary, const WbResult *result, TuiRect area,
                         TuiSummaryLook look)
{
    const WbPlot *drawing = tui_first_plot(result, WB_PLOT_DRAWING);
    const bool beside =
        drawing != NULL && area.width >= WIDE && area.height < 2 * USUAL_DRAWING_ROWS;
    if (beside) {
        const int width = tui_min(area.width - LEAST_LIST_WIDTH, area.width / 2);
        tui_draw_picture(drawing, (TuiRect){area.x, area.y, width - 1, area.height}, look.look);
        area.x += width;
        area.width -= width;
    }
    look.look.width = area.width;
    tui_summary_fill(summary, result, look.look);
    if (!beside) {
        area = tui_below(area, draw_pictures(&summary->lines, result, tui_inset(area), look.look));
    }
    return draw_lines(summary, area, look);
}
