/* A result's limit states, the verdict that follows from them, and the words for both. */
#include "result/tie.h"
#include "weldbench/result.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static const char *const status_names[] = {
    [WB_STATE_INFO] = "info",           [WB_STATE_PASS] = "pass",         [WB_STATE_FAIL] = "fail",
    [WB_STATE_UNCHECKED] = "unchecked", [WB_STATE_EXCLUDED] = "excluded",
};

const char *wb_state_status_name(WbStateStatus status)
{
    return status_names[status];
}

bool wb_state_status_named(const char *name, WbStateStatus *status)
{
    for (size_t i = 0; i < WB_COUNT(status_names); i++) {
        if (strcmp(name, status_names[i]) == 0) {
            *status = (WbStateStatus)i;
            return true;
        }
    }
    return false;
}

void wb_put_state(WbResult *result, WbState state)
{
    const char **const strings[] = {&state.id,   &state.name,  &state.clause,
                                    &state.load, &state.needs, &state.remark};
    for (size_t i = 0; i < WB_COUNT(strings); i++) {
        *strings[i] = wb_result_keep(result, *strings[i]);
    }
    result->states =
        wb_reserve(result->states, &result->state_capacity, result->state_count + 1, sizeof state);
    result->states[result->state_count++] = state;
}

const WbState *wb_find_state(const WbResult *result, const char *id)
{
    for (size_t i = 0; i < result->state_count; i++) {
        if (strcmp(result->states[i].id, id) == 0) {
            return &result->states[i];
        }
    }
    return NULL;
}

/* The state with the highest utilisation; but a broken rule, if nothing else fails. */
static const WbState *governing_state(const WbResult *result)
{
    const WbState *highest = NULL;
    const WbState *first_failure = NULL;
    for (size_t i = 0; i < result->state_count; i++) {
        const WbState *state = &result->states[i];
        if (result_outranks(state->utilisation,
                            highest == NULL ? (double)NAN : highest->utilisation)) {
            highest = state;
        }
        if (first_failure == NULL && state->status == WB_STATE_FAIL) {
            first_failure = state;
        }
    }
    const bool highest_fails = highest != NULL && highest->status == WB_STATE_FAIL;
    return highest_fails || first_failure == NULL ? highest : first_failure;
}

void wb_derive_verdict(WbResult *result)
{
    size_t with_status[WB_COUNT(status_names)] = {0};
    result->has_states = true;
    result->utilisation = NAN;
    result->incomplete = false;
    for (size_t i = 0; i < result->state_count; i++) {
        const WbState *state = &result->states[i];
        with_status[state->status]++;
        result->utilisation = fmax(result->utilisation, state->utilisation);
        result->incomplete |= state->status == WB_STATE_UNCHECKED && state->estimate > 1;
    }
    result->unchecked = with_status[WB_STATE_UNCHECKED];
    if (with_status[WB_STATE_FAIL] > 0) {
        result->verdict = WB_FAIL;
    } else if (with_status[WB_STATE_INFO] > 0 || isnan(result->utilisation)) {
        result->verdict = WB_INFO; /* rules that are met do not make a pass without a demand */
    } else {
        result->verdict = WB_PASS;
    }
    const WbState *governing = governing_state(result);
    result->governing_state = governing == NULL ? "" : governing->id;
}

/* Failures, estimates above 1, utilisations, what is not checked, rules met, and the excluded. */
static int urgency(const WbState *state)
{
    switch (state->status) {
    case WB_STATE_FAIL:
        return 5;
    case WB_STATE_UNCHECKED:
        return state->estimate > 1 ? 4 : 2;
    case WB_STATE_EXCLUDED:
        return 0;
    default:
        return isnan(state->utilisation) ? 1 : 3;
    }
}

static bool is_worse(const WbState *state, const WbState *other)
{
    if (urgency(state) != urgency(other)) {
        return urgency(state) > urgency(other);
    }
    return result_outranks(fmax(state->utilisation, state->estimate),
                           fmax(other->utilisation, other->estimate));
}

size_t *wb_states_worst_first(const WbResult *result)
{
    size_t *order = wb_alloc(result->state_count, sizeof *order);
    for (size_t i = 0; i < result->state_count; i++) {
        size_t at = i;
        for (; at > 0 && is_worse(&result->states[i], &result->states[order[at - 1]]); at--) {
            order[at] = order[at - 1];
        }
        order[at] = i;
    }
    return order;
}

WbOutcome wb_outcome_of(const WbResult *result)
{
    return (WbOutcome){.verdict = result->verdict,
                       .utilisation = result->utilisation,
                       .unchecked = result->unchecked,
                       .incomplete = result->incomplete,
                       .warned = result->warnings.count > 0};
}

const char *wb_outcome_word(WbOutcome outcome)
{
    if (outcome.verdict == WB_FAIL) {
        return "FAIL";
    }
    if (outcome.incomplete) {
        return "INCOMPLETE";
    }
    return outcome.verdict == WB_PASS ? "PASS" : "INFO";
}

WbShort wb_format_outcome(WbOutcome outcome)
{
    char figure[16] = "";
    char count[28] = "";
    WbShort out;
    if (!isnan(outcome.utilisation)) {
        snprintf(figure, sizeof figure, " %.14s", wb_format_utilisation(outcome.utilisation).text);
    }
    if (outcome.unchecked > 0) {
        snprintf(count, sizeof count, ", %u not checked", (unsigned)outcome.unchecked);
    }
    snprintf(out.text, sizeof out.text, "%s%s%s", wb_outcome_word(outcome), figure, count);
    return out;
}

static void add_needs(WbText *text, const char *needs)
{
    wb_text_add(text, *needs == '\0' ? "no method here" : "give ");
    for (; *needs != '\0'; needs++) {
        if (*needs == ' ') {
            wb_text_add_char(text, ',');
        }
        wb_text_add_char(text, *needs);
    }
}

void wb_text_add_state_remark(WbText *text, const WbState *state)
{
    const bool remarked = *state->remark != '\0';
    if (state->status == WB_STATE_EXCLUDED) {
        wb_text_add(text, "excluded: covered elsewhere");
    } else if (state->status == WB_STATE_UNCHECKED) {
        wb_text_add(text, "not checked: ");
        add_needs(text, state->needs);
        if (isinf(state->estimate)) {
            wb_text_printf(text, " (no resistance%s%s)", remarked ? " " : "", state->remark);
        } else if (!isnan(state->estimate)) {
            wb_text_printf(text, " (about %s%s%s)", wb_format_utilisation(state->estimate).text,
                           remarked ? " " : "", state->remark);
        } else if (remarked) {
            wb_text_printf(text, " (%s)", state->remark);
        }
    } else if (remarked) {
        wb_text_add(text, state->remark);
    } else if (state->status == WB_STATE_FAIL && !(state->utilisation > 1)) {
        wb_text_add(text, "a rule is broken");
    } else if (state->status == WB_STATE_PASS && isnan(state->utilisation)) {
        wb_text_add(text, "the rules are met");
    } else if (state->status == WB_STATE_INFO) {
        wb_text_add(text, isnan(state->utilisation) ? "no demand is given" : "theory: no verdict");
    }
}
