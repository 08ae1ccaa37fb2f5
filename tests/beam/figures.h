/* One figure of a case that is run for it alone. */
#ifndef TESTS_BEAM_FIGURES_H
#define TESTS_BEAM_FIGURES_H

#include "support/cases.h"
#include "support/support.h"

#include <math.h>

static inline double number_of(const char *text, const char *key)
{
    WbResult *result = run_case("%s", text);
    const double number = result_number(result, key);
    wb_result_free(result);
    return number;
}

static inline void assert_same(const char *first, const char *second, const char *key,
                               double tolerance)
{
    assert_close(number_of(first, key), number_of(second, key), tolerance);
}

static inline bool says(const char *text, const char *words)
{
    WbResult *result = run_case("%s", text);
    const bool found = result_says(result, words);
    wb_result_free(result);
    return found;
}

/* A state's status and numbers, without its strings. The case is run with its sheet. */
static inline WbState state_of(const char *text, const char *id)
{
    WbResult *result = run_case_in_full("%s", text);
    const WbState *state = result_state(result, id);
    const WbState copy = {.status = state->status,
                          .utilisation = state->utilisation,
                          .demand = state->demand,
                          .resistance = state->resistance,
                          .x = state->x,
                          .estimate = state->estimate};
    wb_result_free(result);
    return copy;
}

static inline bool has_state(const char *text, const char *id)
{
    WbResult *result = run_case("%s", text);
    const bool found = wb_find_state(result, id) != NULL;
    wb_result_free(result);
    return found;
}

static inline void assert_needs(const char *text, const char *id, const char *keys)
{
    WbResult *result = run_case("%s", text);
    assert_int_equal(result_state(result, id)->status, WB_STATE_UNCHECKED);
    assert_string_equal(result_state(result, id)->needs, keys);
    wb_result_free(result);
}

#endif
