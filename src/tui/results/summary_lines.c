#include "tui/results/summary_lines.h"
#include "tui/widgets/title.h"
#include "tui/widgets/verdict.h"
#include "tui/widgets/wrap.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MARK = 1,         /* columns for the cursor */
    USUAL_FIGURE = 5, /* a utilisation under 10 */
    HANG = 3,
    LEAST_BAR = 6,
    USUAL_BAR = 10,
    WIDEST_BAR = 20,
    WIDEST_PLACE = 28,
    LEADING_STATES = 3,
};

static void add_demand(WbText *out, const WbState *state, WbUnits units)
{
    if (!isnan(state->demand) && !isnan(state->resistance)) {
        wb_text_printf(out, "%s against %s",
                       wb_format_quantity(state->demand, state->dimension, units).text,
                       wb_format_quantity(state->resistance, state->dimension, units).text);
    }
}

void tui_describe_state(WbText *out, const WbState *state, WbUnits units)
{
    WbText demand = {0}, place = {0};
    add_demand(&demand, state, units);
    wb_render_place(&place, state, units);
    wb_text_add(out, *state->clause != '\0' ? state->clause : state->name);
    if (*state->clause != '\0' && state->standing != WB_CONFIRMED) {
        wb_text_printf(out, " (%s)", wb_standing_name(state->standing));
    }
    if (demand.length > 0) {
        wb_text_printf(out, ": %s", wb_text_string(&demand));
    }
    if (place.length > 0) {
        wb_text_printf(out, ", %s%s", *state->load != '\0' ? "under " : "", wb_text_string(&place));
    }
    wb_text_free(&demand);
    wb_text_free(&place);
}

static void add(TuiSummaryLines *lines, TuiSummaryLine line)
{
    lines->items = wb_reserve(lines->items, &lines->capacity, lines->count + 1, sizeof line);
    lines->items[lines->count++] = line;
}

/* Wraps the text, with a hanging indent. */
static void add_text(TuiSummaryLines *lines, TuiSummaryLine line, const char *text)
{
    WbText rest = {0};
    wb_text_add_expanded(&rest, text, lines->look.units);
    for (const char *at = wb_text_string(&rest); *at != '\0'; line.continues = true) {
        WbText piece = {0};
        const int indent = line.continues ? HANG - MARK : 0;
        wb_text_printf(&piece, "%*s", indent, "");
        at = tui_take_line(&piece, at, lines->look.width - MARK - indent);
        line.text = wb_arena_string(&lines->arena, wb_text_string(&piece));
        add(lines, line);
        wb_text_free(&piece);
    }
    wb_text_free(&rest);
}

static bool may_fail(const WbState *state)
{
    return state->status == WB_STATE_UNCHECKED && state->estimate > 1;
}

static TuiUrgency urgency_of(const WbState *state, size_t rank)
{
    if (state->status == WB_STATE_FAIL || may_fail(state) || rank == 0) {
        return TUI_DECISIVE;
    }
    if (state->status == WB_STATE_UNCHECKED) {
        return TUI_UNCHECKED;
    }
    return rank < LEADING_STATES ? TUI_LEADING : TUI_LESSER;
}

static TuiStyle style_of(const WbState *state)
{
    if (state->status == WB_STATE_FAIL) {
        return TUI_FAIL;
    }
    if (state->status == WB_STATE_UNCHECKED) {
        return may_fail(state) ? TUI_CAUTION : TUI_WARNING;
    }
    return state->status == WB_STATE_EXCLUDED ? TUI_FAINT : TUI_PLAIN;
}

static void add_state(TuiSummaryLines *lines, const WbState *state, size_t rank)
{
    TuiSummaryLine line = {
        .state = state, .style = style_of(state), .urgency = urgency_of(state, rank)};
    const bool broken_rule = state->status == WB_STATE_FAIL && !(state->utilisation > 1);
    WbText text = {0};
    if (isnan(state->utilisation)) {
        wb_text_printf(&text, "%s: ", state->name);
    } else {
        if (tui_width(state->name) > lines->name_width) {
            add_text(lines, line, state->name);
            line.continues = true;
        }
        line.figures = true;
        add(lines, line);
        line.figures = false;
        line.continues = true;
    }
    if (isnan(state->utilisation) || broken_rule || *state->remark != '\0') {
        wb_text_add(&text, broken_rule ? "FAIL, " : "");
        wb_text_add_state_remark(&text, state);
    }
    add_text(lines, line, wb_text_string(&text));
    wb_text_free(&text);
}

/* The warning about an estimate above 1 only repeats that state's line. */
static bool repeats_a_state(const WbResult *result, const char *warning)
{
    bool repeats = false;
    WbText start = {0};
    for (size_t i = 0; i < result->state_count && !repeats; i++) {
        wb_text_clear(&start);
        wb_text_printf(&start, "%s (%s) may fail", result->states[i].name, result->states[i].id);
        repeats = may_fail(&result->states[i]) && wb_starts_with(warning, wb_text_string(&start));
    }
    wb_text_free(&start);
    return repeats;
}

static void share_out_width(TuiSummaryLines *lines, const WbResult *result)
{
    int name = 0, place = 0, load = 0;
    lines->figure_width = USUAL_FIGURE;
    WbText text = {0};
    for (const WbState *state = result->states; state < result->states + result->state_count;
         state++) {
        wb_text_clear(&text);
        wb_render_place(&text, state, lines->look.units);
        if (!isnan(state->utilisation)) {
            name = tui_max(name, tui_width(state->name));
            lines->figure_width = tui_max(
                lines->figure_width, tui_width(wb_format_utilisation(state->utilisation).text));
            load = tui_max(load,
                           wb_holds_quantity(state->load) ? WIDEST_PLACE : tui_width(state->load));
            place = tui_max(place, tui_min(tui_width(wb_text_string(&text)), WIDEST_PLACE));
        }
    }
    wb_text_free(&text);
    const int room = lines->look.width - MARK - (lines->figure_width + 2);
    lines->name_width = tui_min(name, room - LEAST_BAR);
    const int left = room - lines->name_width;
    lines->place_width = left > USUAL_BAR + place ? place : 0;
    lines->bar_width = left >= 4 * WIDEST_BAR ? WIDEST_BAR : tui_min(left, USUAL_BAR);
    lines->load_alone = lines->place_width == 0 && load > 0 && left > LEAST_BAR + load;
    if (lines->load_alone) {
        lines->place_width = load;
        lines->bar_width = tui_min(left - load - 1, USUAL_BAR);
    }
}

void tui_summary_lines_build(TuiSummaryLines *lines, const WbResult *result, WbLook look)
{
    tui_summary_lines_free(lines);
    lines->look = look;
    share_out_width(lines, result);
    size_t *order = wb_states_worst_first(result);
    for (size_t i = 0; i < result->state_count; i++) {
        add_state(lines, &result->states[order[i]], i);
    }
    free(order);
    WbText text = {0};
    for (size_t i = 0; i < result->warnings.count; i++) {
        if (!repeats_a_state(result, result->warnings.items[i])) {
            wb_text_clear(&text);
            wb_text_printf(&text, "Warning: %s", result->warnings.items[i]);
            add_text(lines, (TuiSummaryLine){.style = TUI_WARNING}, wb_text_string(&text));
        }
    }
    wb_text_clear(&text);
    wb_text_printf(&text, "Basis: %s", result->basis);
    add_text(lines, (TuiSummaryLine){.style = TUI_FAINT, .urgency = TUI_LEADING},
             *result->basis != '\0' ? wb_text_string(&text) : "");
    wb_text_free(&text);
}

void tui_summary_lines_free(TuiSummaryLines *lines)
{
    free(lines->items);
    wb_arena_free(&lines->arena);
    *lines = (TuiSummaryLines){0};
}

/* A column that does not fit whole is left out. */
static void put_if_it_fits(TuiPen *pen, const char *text, int width)
{
    if (pen->x + 2 + tui_max(width, tui_width(text)) <= pen->end) {
        pen->x += 2;
        tui_put_cell(pen, TUI_PLAIN, text, tui_max(width, tui_width(text)));
    }
}

static void draw_figures(const TuiSummaryLines *lines, const TuiSummaryLine *line, TuiPen pen,
                         bool here)
{
    enum { DEMAND_WIDTH = 28 };
    const WbState *state = line->state;
    tui_put_cell(&pen, here ? TUI_CURSOR : line->style, line->continues ? "" : state->name,
                 lines->name_width);
    tui_putf(&pen, line->style == TUI_FAIL ? TUI_FAIL : TUI_STRONG, " %*s ", lines->figure_width,
             wb_format_utilisation(state->utilisation).text);
    if (state->status == WB_STATE_INFO) {
        tui_put_cell(&pen, TUI_PLAIN, "theory", lines->bar_width);
    } else {
        tui_put_bar(&pen, state->utilisation, lines->bar_width);
    }
    WbText text = {0};
    if (lines->place_width > 0) {
        wb_render_place(&text, state, lines->look.units);
        pen.x++;
        tui_put_title(&pen, TUI_PLAIN, lines->load_alone ? state->load : wb_text_string(&text), 0,
                      lines->place_width);
    }
    if (pen.end - pen.x >= DEMAND_WIDTH + 2) {
        wb_text_clear(&text);
        add_demand(&text, state, lines->look.units);
        put_if_it_fits(&pen, wb_text_string(&text), DEMAND_WIDTH);
        put_if_it_fits(&pen, state->clause, 0);
    }
    wb_text_free(&text);
}

void tui_summary_line_draw(const TuiSummaryLines *lines, size_t index, TuiPen pen, bool here)
{
    const TuiSummaryLine *line = &lines->items[index];
    tui_put(&pen, TUI_STRONG, here ? ">" : "");
    pen.x += here ? 0 : MARK;
    if (line->figures) {
        draw_figures(lines, line, pen, here);
    } else {
        tui_put(&pen, here && line->state != NULL ? TUI_CURSOR : line->style, line->text);
    }
}
