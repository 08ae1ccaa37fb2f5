#include "tui/results/pane.h"
#include "tui/results/chart_view.h"
#include "tui/results/details.h"
#include "tui/results/digest.h"
#include "tui/results/plot.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/reader.h"
#include "tui/widgets/tabs.h"
#include <string.h>

enum { MOST_TABS = 24, TEXT_TABS = 3, TALLEST_PLOT = 30, LEAST_PAGE_ROWS = 6 };

static const char summary_tab[] = "summary";
static const char members_tab[] = "members";
static const char results_tab[] = "results";
static const char steps_tab[] = "steps";
static const char inputs_tab[] = "inputs";

typedef struct {
    const char *names[MOST_TABS];
    const WbPlot *plots[MOST_TABS]; /* NULL for a tab of another kind */
    size_t count, present;
} Tabs;

/* The first drawing is part of the summary. */
static void add_plot_tabs(Tabs *tabs, const WbResult *result, bool research)
{
    const WbPlot *summarised = result->has_states ? tui_first_plot(result, WB_PLOT_DRAWING) : NULL;
    for (size_t i = 0; i < result->plot_count && tabs->count < MOST_TABS - TEXT_TABS; i++) {
        const WbPlot *plot = result->plots[i];
        if (plot != summarised && (plot->role == WB_PLOT_RESEARCH) == research) {
            tabs->plots[tabs->count] = plot;
            tabs->names[tabs->count++] = plot->name;
        }
    }
}

static Tabs tabs_of(const TuiPane *pane)
{
    const WbResult *result = pane->result;
    Tabs tabs = {0};
    if (wb_is_job(result)) {
        tabs.names[tabs.count++] = members_tab;
    } else if (result->has_states) {
        tabs.names[tabs.count++] = summary_tab;
    }
    add_plot_tabs(&tabs, result, false);
    add_plot_tabs(&tabs, result, true);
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

static bool is_on(const TuiPane *pane, const char *tab)
{
    if (pane->result == NULL) {
        return false;
    }
    const Tabs tabs = tabs_of(pane);
    return tabs.names[tabs.present] == tab;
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
    look.way_to_details = "open the details";
    if (is_on(pane, steps_tab) || is_on(pane, inputs_tab)) {
        wb_render_text(out, pane->result, is_on(pane, steps_tab) ? WB_PART_STEPS : WB_PART_INPUTS,
                       look);
        return;
    }
    for (size_t i = 0; pane->notes != NULL && i < pane->notes->count; i++) {
        wb_render_paragraphs(out, pane->notes->items[i], 0, look);
        wb_text_add(out, i + 1 == pane->notes->count ? "\n" : "");
    }
    if (pane->result->warnings.count > 0) {
        wb_render_text(out, pane->result, WB_PART_WARNINGS, look);
        wb_text_add(out, "\n");
    }
    if (pane->result->warnings.count > 0 && !pane->result->has_states) {
        wb_render_paragraphs(out, pane->result->basis, 0, look); /* they may crowd it out above */
        wb_text_add(out, "\n");
    }
    wb_render_text(out, pane->result, WB_PART_RESULTS | WB_PART_NOTES, look);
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

/* A result without limit states has no summary, so its basis and warnings head every tab, as far
 * as a third of the rows. Gives the rows used. */
static int draw_heading(TuiPane *pane, TuiRect area, WbLook look, bool *whole)
{
    look.width = area.width;
    tui_summary_fill(&pane->summary, pane->result, look);
    const TuiSummaryLines *lines = &pane->summary.lines;
    const int rows = tui_min((int)lines->count, area.height / 3);
    for (int row = 0; row < rows; row++) {
        tui_summary_line_draw(lines, (size_t)row, tui_pen(area, row), false);
    }
    *whole = (size_t)rows == lines->count;
    return rows;
}

static void draw_plot_tab(TuiPane *pane, const WbPlot *plot, TuiRect area, WbLook look)
{
    size_t hidden = 0;
    for (size_t i = 0; i < plot->count; i++) {
        hidden += plot->series[i]->secondary;
    }
    TuiRect picture = area;
    const bool offers = hidden > 0 || (tui_paint_has_unicode() && !look.unicode);
    picture.height = tui_min(area.height - offers, TALLEST_PLOT);
    tui_draw_picture(plot, picture, look);
    TuiRect rest = tui_below(area, picture.height);
    TuiPen pen = tui_pen(rest, 0);
    if (hidden > 0) {
        tui_putf(&pen, TUI_FAINT, "+ %zu curve%s: c, then a.  ", hidden, hidden == 1 ? "" : "s");
    }
    tui_put(&pen, TUI_FAINT, tui_paint_has_unicode() && !look.unicode ? "Finer lines: b" : "");
    rest = tui_below(rest, 1 + offers);
    if (rest.height >= LEAST_PAGE_ROWS) {
        draw_page(pane, rest, look);
    }
}

bool tui_pane_draw(TuiPane *pane, const TuiApp *app, TuiRect area)
{
    const WbResult *result = pane->result;
    const WbLook look = tui_look(app, result);
    bool whole = false;
    if (!result->has_states || wb_is_job(result)) {
        area = tui_below(area, draw_heading(pane, area, look, &whole));
    }
    const Tabs tabs = tabs_of(pane);
    tui_draw_tabs(tui_pen(area, 0), tabs.names, tabs.count, tabs.present,
                  pane->focused ? TUI_CURSOR : TUI_HEADING);
    area = tui_below(area, 1);
    if (tabs.names[tabs.present] == summary_tab) {
        const TuiSummaryLook manner = {
            .look = look, .focused = pane->focused, .way_to_more = pane->way_to_more};
        const TuiRect rest = tui_summary_draw(&pane->summary, result, area, manner);
        tui_draw_digest(result, tui_inset(tui_below(rest, 1)), look.units);
        return pane->summary.whole;
    }
    if (tabs.names[tabs.present] == members_tab) {
        tui_members_fill(&pane->members, result);
        tui_members_draw(&pane->members, area, look.units, pane->focused);
        return whole;
    }
    area = tui_inset(area);
    if (tabs.plots[tabs.present] != NULL) {
        draw_plot_tab(pane, tabs.plots[tabs.present], area, look);
    } else {
        draw_page(pane, area, look);
    }
    return whole;
}

bool tui_pane_shows_members(const TuiPane *pane)
{
    return is_on(pane, members_tab);
}

const WbJobMember *tui_pane_member(TuiPane *pane)
{
    if (!tui_pane_shows_members(pane)) {
        return NULL;
    }
    tui_members_fill(&pane->members, pane->result);
    return tui_members_present(&pane->members);
}

TuiList *tui_pane_list(TuiPane *pane)
{
    if (tui_pane_shows_members(pane)) {
        tui_members_fill(&pane->members, pane->result);
        return &pane->members.list;
    }
    return is_on(pane, summary_tab) ? &pane->summary.list : &pane->page.list;
}

const WbState *tui_pane_state(const TuiPane *pane)
{
    return is_on(pane, summary_tab) ? tui_summary_state(&pane->summary) : NULL;
}

bool tui_pane_hint(TuiPane *pane, const TuiApp *app)
{
    if (tui_pane_member(pane) != NULL) {
        tui_hint_member(tui_pane_member(pane), tui_look(app, pane->result).units);
        return true;
    }
    const WbState *state = tui_pane_state(pane);
    if (state != NULL) {
        WbText text = {0};
        tui_describe_state(&text, state, tui_look(app, pane->result).units);
        tui_hint_paragraph(TUI_PLAIN, wb_text_string(&text));
        wb_text_free(&text);
    }
    return state != NULL;
}

void tui_pane_show_chart(TuiPane *pane, TuiApp *app, const char *heading)
{
    const WbResult *result = pane->result;
    const Tabs tabs = tabs_of(pane);
    if (result->plot_count == 0) {
        tui_say(app, TUI_WARNING, "This result has no chart.");
        return;
    }
    size_t plot = 0;
    for (size_t i = 0; i < result->plot_count; i++) {
        plot = result->plots[i] == tabs.plots[tabs.present] ? i : plot;
    }
    tui_chart(app, result, heading, &plot);
    choose_tab(pane, result->plots[plot]->name);
}

void tui_pane_enlarge(TuiPane *pane, TuiApp *app, const char *heading)
{
    const Tabs tabs = tabs_of(pane);
    if (tui_pane_state(pane) != NULL) {
        tui_state_steps(app, pane->result, tui_pane_state(pane));
    } else if (tabs.plots[tabs.present] != NULL) {
        tui_pane_show_chart(pane, app, heading);
    } else {
        tui_read(app, (TuiText){.heading = heading,
                                .write = write_page,
                                .context = pane,
                                .result = pane->result});
    }
}

void tui_pane_forget(TuiPane *pane)
{
    tui_page_forget(&pane->page);
    tui_summary_forget(&pane->summary);
    tui_members_forget(&pane->members, true);
}

void tui_pane_free(TuiPane *pane)
{
    tui_pane_forget(pane);
    wb_text_free(&pane->members.filter);
}
