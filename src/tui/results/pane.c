#include "tui/results/pane.h"
#include "tui/results/chart_view.h"
#include "tui/results/plot.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/reader.h"
#include "tui/widgets/tabs.h"
#include "tui/widgets/wrap.h"
#include <math.h>
#include <string.h>

enum { MOST_TABS = 24, LEAST_PLOT_ROWS = 15, LEAST_PAGE_ROWS = 6, ROWS_A_WARNING_LINE = 12 };

static const char results_tab[] = "results";
static const char steps_tab[] = "steps";
static const char inputs_tab[] = "inputs";

typedef struct {
    const char *names[MOST_TABS];
    size_t count, plots, present;
} Tabs;

static Tabs tabs_of(const TuiPane *pane)
{
    const WbResult *result = pane->result;
    Tabs tabs = {0};
    for (; tabs.plots < result->plot_count && tabs.plots < MOST_TABS - 3; tabs.plots++) {
        tabs.names[tabs.count++] = result->plots[tabs.plots]->name;
    }
    tabs.names[tabs.count++] = results_tab;
    if (pane->with_inputs) {
        tabs.names[tabs.count++] = inputs_tab;
    }
    if (result->step_count > 0) {
        tabs.names[tabs.count++] = steps_tab;
    }
    for (size_t i = 0; i < tabs.count; i++) {
        tabs.present = strcmp(tabs.names[i], pane->tab.text) == 0 ? i : tabs.present;
    }
    return tabs;
}

static void choose_tab(TuiPane *pane, const char *name)
{
    snprintf(pane->tab.text, sizeof pane->tab.text, "%s", name);
    tui_page_forget(&pane->page);
    pane->page.list.top = 0;
}

void tui_pane_turn(TuiPane *pane, bool forward)
{
    if (pane->result != NULL) {
        const Tabs tabs = tabs_of(pane);
        choose_tab(pane, tabs.names[(tabs.present + (forward ? 1 : tabs.count - 1)) % tabs.count]);
    }
}

static void write_page(WbText *out, WbLook look, const void *context)
{
    const TuiPane *pane = context;
    const Tabs tabs = tabs_of(pane);
    look.way_to_details = "open the details";
    if (tabs.names[tabs.present] == steps_tab) {
        wb_render_text(out, pane->result, WB_PART_STEPS, look);
    } else if (tabs.names[tabs.present] == inputs_tab) {
        wb_render_text(out, pane->result, WB_PART_INPUTS, look);
    } else {
        if (tui_width(pane->result->basis) + TUI_VERDICT_WIDTH >= look.width) { /* cut above */
            wb_render_paragraphs(out, pane->result->basis, 0, look);
            wb_text_add(out, "\n");
        }
        for (size_t i = 0; pane->notes != NULL && i < pane->notes->count; i++) {
            wb_render_paragraphs(out, pane->notes->items[i], 0, look);
            wb_text_add(out, i + 1 == pane->notes->count ? "\n" : "");
        }
        unsigned parts = WB_PART_RESULTS | WB_PART_WARNINGS | WB_PART_NOTES;
        if (tabs.names[tabs.present] == results_tab && pane->result->warnings.count > 0) {
            /* Whole and first, since there may be room for only a few words of them above. */
            wb_render_text(out, pane->result, WB_PART_WARNINGS, look);
            wb_text_add(out, "\n");
            parts = WB_PART_RESULTS | WB_PART_NOTES;
        }
        wb_render_text(out, pane->result, parts, look);
    }
}

static void draw_page(TuiPane *pane, TuiRect area, WbLook look)
{
    look.width = area.width;
    tui_page_fill(&pane->page, write_page, pane, look);
    const TuiList *list = &pane->page.list;
    const bool more = list->top + (size_t)area.height < list->count + (list->top > 0);
    tui_page_draw(&pane->page, (TuiRect){area.x, area.y, area.width,
                                         area.height - (list->count > (size_t)area.height)});
    if (more) {
        TuiPen pen = tui_pen(area, area.height - 1);
        tui_putf(&pen, TUI_FAINT, "(%zu more lines: %s)",
                 list->count - list->top - (size_t)list->height,
                 pane->focused ? "Down scrolls" : pane->way_to_more);
    }
}

static void put_expanded(TuiPen *pen, TuiStyle style, const char *text, WbUnits units)
{
    WbText expanded = {0};
    wb_text_add_expanded(&expanded, text != NULL ? text : "", units);
    tui_put_cut(pen, style, wb_text_string(&expanded));
    wb_text_free(&expanded);
}

static void put_quantity(TuiPen pen, const WbQuantity *quantity, WbUnits units)
{
    WbText value = {0};
    wb_text_add_expanded(&value,
                         quantity->value.kind == WB_DATUM_TEXT
                             ? quantity->value.text
                             : WB_Q(quantity->value.number, quantity->dimension),
                         units);
    TuiPen label = pen;
    label.end -= tui_min(tui_width(wb_text_string(&value)) + 2, (pen.end - pen.x) / 2);
    put_expanded(&label, TUI_PLAIN, quantity->label, units);
    pen.x = label.x + 2;
    tui_put_cut(&pen, TUI_STRONG, wb_text_string(&value));
    wb_text_free(&value);
}

/* The warnings, cut to what the height can spare. Gives the rows used. */
static int draw_warning(const WbResult *result, TuiRect area, WbUnits units)
{
    if (result->warnings.count == 0) {
        return 0;
    }
    WbText text = {0};
    if (result->warnings.count > 1) {
        wb_text_printf(&text, "%zu warnings: ", result->warnings.count);
    } else {
        wb_text_add(&text, "Warning: ");
    }
    for (size_t i = 0; i < result->warnings.count; i++) {
        wb_text_add(&text, i > 0 ? ". Also: " : "");
        wb_text_add_expanded(&text, result->warnings.items[i], units);
    }
    WbStrings lines = {0};
    tui_wrap(&lines, wb_text_string(&text), area.width);
    const int rows = tui_min((int)lines.count, tui_max(1, area.height / ROWS_A_WARNING_LINE));
    for (int row = 0; row < rows; row++) {
        const bool cut = row + 1 == rows && (size_t)rows < lines.count;
        TuiPen pen = tui_pen(area, row);
        tui_putf(&pen, TUI_WARNING, "%s%s%s", lines.items[row], cut ? " " : "",
                 cut ? lines.items[rows] : "");
    }
    wb_strings_free(&lines);
    wb_text_free(&text);
    return rows;
}

/* What fits in the few rows under a chart on a small screen. */
static void draw_digest(const WbResult *result, TuiRect area, WbUnits units)
{
    int row = 0;
    for (size_t i = 0; i < result->results.count && row < area.height; i++) {
        const WbDatum *value = &result->results.items[i].value;
        if (value->kind == WB_DATUM_TEXT ||
            (value->kind == WB_DATUM_NUMBER && isfinite(value->number))) {
            put_quantity(tui_pen(area, row++), &result->results.items[i], units);
        }
    }
}

static void draw_plot_tab(TuiPane *pane, const WbPlot *plot, TuiRect area, WbLook look)
{
    TuiRect picture = area;
    picture.height = tui_min(area.height, tui_max(LEAST_PLOT_ROWS, area.height * 3 / 5));
    wb_chart_free(tui_draw_plot(plot, picture, look, NULL));
    const TuiRect rest = tui_below(area, picture.height);
    if (rest.height > LEAST_PAGE_ROWS) {
        draw_page(pane, tui_below(rest, 1), look);
    } else {
        draw_digest(pane->result, rest, look.units);
    }
}

void tui_pane_draw(TuiPane *pane, const TuiApp *app, TuiRect area)
{
    const WbResult *result = pane->result;
    const WbLook look = tui_look(app, result);
    TuiPen pen = tui_pen(area, 0);
    tui_put_verdict(&pen, result->verdict, result->utilisation);
    pen.x -= isnan(result->utilisation) ? TUI_VERDICT_WIDTH - 6 : -1;
    put_expanded(&pen, TUI_PLAIN, result->basis, look.units);
    area = tui_below(area, 1 + draw_warning(result, tui_below(area, 1), look.units));

    const Tabs tabs = tabs_of(pane);
    tui_draw_tabs(tui_pen(area, 0), tabs.names, tabs.count, tabs.present,
                  pane->focused ? TUI_CURSOR : TUI_HEADING);
    if (tabs.present < tabs.plots) {
        draw_plot_tab(pane, result->plots[tabs.present], tui_below(area, 1), look);
    } else {
        draw_page(pane, tui_below(area, 1), look);
    }
}

void tui_pane_show_chart(TuiPane *pane, TuiApp *app, const char *heading)
{
    const Tabs tabs = tabs_of(pane);
    if (tabs.plots == 0) {
        tui_say(app, TUI_WARNING, "This result has no chart.");
        return;
    }
    size_t plot = tabs.present < tabs.plots ? tabs.present : 0;
    tui_chart(app, pane->result, heading, &plot);
    choose_tab(pane, pane->result->plots[plot]->name);
}

void tui_pane_enlarge(TuiPane *pane, TuiApp *app, const char *heading)
{
    const Tabs tabs = tabs_of(pane);
    if (tabs.present < tabs.plots) {
        tui_pane_show_chart(pane, app, heading);
    } else {
        tui_read(app, (TuiText){.heading = heading,
                                .write = write_page,
                                .context = pane,
                                .result = pane->result});
    }
}

void tui_pane_free(TuiPane *pane)
{
    tui_page_forget(&pane->page);
}

void tui_pane_follow(TuiPane *pane, const TuiCase *open)
{
    if (pane->revision != open->answer.revision) {
        tui_page_forget(&pane->page);
    }
    pane->revision = open->answer.revision;
    pane->result = open->answer.result;
}

static void write_faults(WbText *out, WbLook look, const void *context)
{
    const TuiCase *open = context;
    WbText fault = {0};
    for (size_t i = 0; i < tui_fault_count(open); i++) {
        wb_text_clear(&fault);
        tui_add_fault(&fault, tui_fault_at(open, i), wb_input_units(open->input));
        wb_render_paragraphs(out, wb_text_string(&fault), 0, look);
        wb_text_add(out, "\n");
    }
    wb_text_free(&fault);
}

void tui_pane_draw_open_case(TuiPane *pane, const TuiApp *app, TuiRect area)
{
    const TuiAnswer *answer = &app->open.answer;
    TuiPen pen = tui_pen(area, 0);
    if (answer->state == TUI_READY) {
        tui_pane_draw(pane, app, area);
    } else if (answer->state == TUI_COMPUTING) {
        tui_put_progress(&pen, "Computing", &answer->progress);
    } else if (answer->state == TUI_CANCELLED) {
        tui_put_cut(&pen, TUI_WARNING, "Cancelled. An edit, or r, computes it again.");
    } else {
        tui_put(&pen, TUI_FAIL,
                answer->error.fault == WB_FAULT_INPUT ? "No result until this is mended:"
                                                      : "No result:");
        tui_page_fill(&pane->page, write_faults, &app->open, (WbLook){.width = area.width});
        tui_page_draw(&pane->page, tui_below(area, 2));
    }
}

static void write_details(WbText *out, WbLook look, const void *context)
{
    wb_render_text(out, context, ~(unsigned)(WB_PART_CHART | WB_PART_ALL_CHARTS), look);
}

void tui_details(TuiApp *app, const WbResult *result, const char *heading)
{
    tui_read(
        app,
        (TuiText){.heading = heading, .write = write_details, .context = result, .result = result});
}
