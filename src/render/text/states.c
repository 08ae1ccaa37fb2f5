/* The limit states of a result: as lines with bars, worst first, and as a table for a sheet. */
#include "render/text/lines.h"
#include "render/text/parts.h"

#include <math.h>
#include <stdlib.h>

enum { WIDEST_NAME = 30, WIDEST_PLACE = 28, BAR = 10, FIGURE = 6, GAP = 2 };

void wb_render_place(WbText *out, const WbState *state, WbUnits units)
{
    const size_t start = out->length;
    wb_text_add_expanded(out, state->load, units);
    if (!isnan(state->x)) {
        wb_text_printf(out, "%sat %s", out->length > start ? " " : "",
                       wb_format_quantity(state->x, WB_SPAN, units).text);
    }
}

static void add_clause(WbText *out, const WbState *state)
{
    wb_text_add(out, state->clause);
    if (has_text(state->clause) && state->standing != WB_CONFIRMED) {
        wb_text_printf(out, ", %s", wb_standing_name(state->standing));
    }
}

typedef struct {
    int name, place, clause;
} Widths;

static Widths widths_of(const WbResult *result, WbLook look)
{
    Widths widths = {0};
    WbText place = {0};
    for (size_t i = 0; i < result->state_count; i++) {
        wb_text_clear(&place);
        wb_render_place(&place, &result->states[i], look.units);
        const int name = lines_width(result->states[i].name);
        const int where = lines_width(wb_text_string(&place));
        if (name > widths.name && name <= WIDEST_NAME && name <= lines_room(look) / 2) {
            widths.name = name;
        }
        if (lines_width(result->states[i].clause) > widths.clause) {
            widths.clause = lines_width(result->states[i].clause);
        }
        if (where > widths.place && where <= WIDEST_PLACE) {
            widths.place = where;
        }
    }
    wb_text_free(&place);
    return widths;
}

static void add_figures(WbText *line, const WbState *state, Widths widths, int room, WbUnits units)
{
    wb_text_printf(line, "%-*s", FIGURE, wb_format_utilisation(state->utilisation).text);
    if (state->status == WB_STATE_INFO) {
        wb_text_printf(line, "%-*s", BAR, "in theory");
    } else {
        cells_add_bar(line, state->utilisation, BAR);
    }
    lines_repeat(line, ' ', GAP);
    wb_render_place(line, state, units);
    const int before_clause = FIGURE + BAR + GAP + (widths.place > 0 ? widths.place + GAP : 0);
    const int used = lines_width(wb_text_string(line));
    if (used <= before_clause && before_clause + widths.clause <= room) {
        lines_repeat(line, ' ', before_clause - used);
        wb_text_add(line, state->clause);
    }
}

static void add_state(WbText *out, const WbState *state, Widths widths, WbLook look)
{
    WbText lead = {0}, line = {0};
    const int indent = widths.name + GAP;
    if (lines_width(state->name) > widths.name) {
        lines_hang_expanded(out, "", state->name, look);
    } else {
        wb_text_add_inert(&lead, state->name);
    }
    lines_repeat(&lead, ' ', indent - lines_width(wb_text_string(&lead)));
    const bool measured = !isnan(state->utilisation);
    if (measured) {
        add_figures(&line, state, widths, lines_room(look) - indent, look.units);
        lines_hang(out, lead.bytes, line.bytes, lines_room(look));
        wb_text_clear(&line);
        wb_text_clear(&lead);
        lines_repeat(&lead, ' ', indent);
    }
    if (state->status == WB_STATE_FAIL && !(state->utilisation > 1)) {
        wb_text_add(&line, "FAIL: ");
    }
    if (!measured || state->status != WB_STATE_INFO || has_text(state->remark)) {
        wb_text_add_state_remark(&line, state);
    }
    if (line.length > 0) {
        lines_hang_expanded(out, lead.bytes, line.bytes, look);
    }
    wb_text_free(&lead);
    wb_text_free(&line);
}

void parts_add_states(WbText *out, const WbResult *result, WbLook look)
{
    const Widths widths = widths_of(result, look);
    size_t *order = wb_states_worst_first(result);
    for (size_t i = 0; i < result->state_count; i++) {
        add_state(out, &result->states[order[i]], widths, look);
    }
    free(order);
}

Tone parts_tone(WbOutcome outcome)
{
    if (outcome.verdict == WB_FAIL) {
        return TONE_BAD;
    }
    if (outcome.incomplete || (outcome.verdict == WB_PASS && outcome.unchecked > 0)) {
        return TONE_DOUBTFUL;
    }
    return outcome.verdict == WB_PASS ? TONE_GOOD : TONE_NEUTRAL;
}

const char *parts_status_word(WbStateStatus status)
{
    static const char *const words[] = {
        [WB_STATE_INFO] = "info",         [WB_STATE_PASS] = "pass",
        [WB_STATE_FAIL] = "FAIL",         [WB_STATE_UNCHECKED] = "not checked",
        [WB_STATE_EXCLUDED] = "excluded",
    };
    return words[status];
}

static void add_ratio(WbText *out, const WbState *state)
{
    if (!isnan(state->demand) || !isnan(state->resistance)) {
        wb_text_printf(out, "%s / %s", WB_Q(state->demand, state->dimension),
                       WB_Q(state->resistance, state->dimension));
    }
}

Cells cells_of_states(const WbResult *result, WbUnits units)
{
    enum { UTILISATION = 4 };
    static const CellColumn columns[] = {
        {.label = "Limit state", .essential = true},
        {.label = "Clause"},
        {.label = "Worst under"},
        {.label = "Demand / resistance"},
        [UTILISATION] = {.label = "Utilisation", .numeric = true, .essential = true},
        {.label = "Status", .essential = true},
    };
    Cells cells = cells_new(columns, WB_COUNT(columns), units);
    cells.bar_column = UTILISATION;
    cells.bars = wb_arena_alloc(&cells.arena, result->state_count + 1, sizeof *cells.bars);
    size_t *order = wb_states_worst_first(result);
    for (size_t i = 0; i < result->state_count; i++) {
        const WbState *state = &result->states[order[i]];
        WbText clause = {0}, place = {0}, ratio = {0};
        add_clause(&clause, state);
        wb_render_place(&place, state, units);
        add_ratio(&ratio, state);
        cells.bars[i] = state->status == WB_STATE_INFO ? (double)NAN : state->utilisation;
        const WbShort utilisation = wb_format_utilisation(state->utilisation);
        cells_add_texts(&cells,
                        (const char *[]){state->name, wb_text_string(&clause),
                                         wb_text_string(&place), wb_text_string(&ratio),
                                         utilisation.text, parts_status_word(state->status)});
        wb_text_free(&clause);
        wb_text_free(&place);
        wb_text_free(&ratio);
    }
    free(order);
    return cells;
}
