#include "study/search.h"
#include "weldbench/numeric.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_TRIED_BEYOND = 400, MOST_NAMED = 4 };

typedef uint32_t StateSet; /* a bit for each of the check's states */

typedef struct {
    bool tried, ran;
    bool whole; /* otherwise it stopped at its first failure, and `worst` is a lower bound */
    WbFault fault;
    WbVerdict verdict;
    StateSet doubted;      /* unchecked, with an estimate above 1 */
    double worst;          /* of the utilisations and those estimates */
    const char *departure; /* of one that would have passed; it counts as refused */
} Trial;

typedef struct {
    const SearchSpace *space;
    Trial *trials;
    StateSet left_out;
    atomic_size_t passing; /* the first candidate known to pass, or their count */
    size_t beyond;         /* candidates on the safe side of that */
} Search;

static WbResult *result_at(const SearchSpace *space, size_t index, WbDetail detail, WbError *error)
{
    WbProgress own = {.whole = space->progress};
    const WbRunOptions options = {.detail = detail, .progress = &own};
    WbCase *document = space->case_at(space->context, index, error);
    WbResult *result =
        document == NULL ? NULL : wb_run_case(document, space->library, options, error);
    wb_case_free(document);
    return result;
}

/* A job has no states of its own, so its members take the bits in turn. */
static StateSet doubted_members(const WbResult *result)
{
    const WbTable *members = wb_find_table(&result->tables, "members");
    StateSet doubted = 0;
    for (size_t i = 0; members != NULL && i < members->rows * members->column_count; i++) {
        if (strcmp(members->columns[i % members->column_count].key, "incomplete") == 0 &&
            members->cells[i].number > 0) {
            doubted |= 1U << i / members->column_count % 32;
        }
    }
    return doubted;
}

static const char *departure_of(const SearchSpace *space, size_t index)
{
    WbError error;
    WbCase *document =
        space->check->departure == NULL ? NULL : space->case_at(space->context, index, &error);
    if (document == NULL) {
        return NULL;
    }
    WbInput *given = wb_input_bind(space->given, space->check, space->library);
    WbInput *candidate = wb_input_bind(document, space->check, space->library);
    const char *departure =
        wb_input_fault_count(given) == 0 ? space->check->departure(given, candidate) : NULL;
    wb_input_free(candidate);
    wb_input_free(given);
    wb_case_free(document);
    return departure;
}

static Trial trial_of(const SearchSpace *space, size_t index, WbDetail detail)
{
    WbError error;
    WbResult *result = result_at(space, index, detail, &error);
    if (result == NULL) {
        return (Trial){.tried = true, .fault = error.fault, .worst = NAN};
    }
    const char *departure = result->verdict == WB_PASS ? departure_of(space, index) : NULL;
    if (departure != NULL) {
        wb_result_free(result);
        return (Trial){.tried = true, .worst = NAN, .departure = departure};
    }
    Trial trial = {.tried = true,
                   .ran = true,
                   .verdict = result->verdict,
                   .doubted = result->incomplete ? doubted_members(result) : 0,
                   .worst = result->utilisation,
                   .whole = detail != WB_DETAIL_VERDICT || result->verdict != WB_FAIL};
    for (size_t i = 0; i < wb_state_count(space->check->states); i++) {
        const WbState *state = wb_find_state(result, space->check->states[i].id);
        if (state != NULL && state->estimate > 1) {
            trial.doubted |= 1U << i;
            trial.worst =
                trial.verdict == WB_PASS ? fmax(trial.worst, state->estimate) : trial.worst;
        }
    }
    wb_result_free(result);
    return trial;
}

static bool is_settled_pass(const Trial *trial)
{
    return trial->ran && trial->verdict == WB_PASS;
}

static bool is_accepted(const Search *search, const Trial *trial)
{
    return is_settled_pass(trial) && (trial->doubted & ~search->left_out) == 0;
}

static void try_in_turn(size_t index, void *context)
{
    Search *search = context;
    const SearchSpace *space = search->space;
    WbError error;
    if (index > atomic_load(&search->passing) ||
        !wb_progress_step(space->progress, (double)index / (double)space->count, &error)) {
        return;
    }
    search->trials[index] = trial_of(space, index, WB_DETAIL_VERDICT);
    size_t known = atomic_load(&search->passing);
    while (is_accepted(search, &search->trials[index]) && index < known &&
           !atomic_compare_exchange_weak(&search->passing, &known, index)) {
    }
}

/* With every candidate tried and none accepted. */
static void leave_out_hopeless_estimates(Search *search)
{
    const size_t count = search->space->count;
    search->left_out = ~(StateSet)0;
    for (size_t i = 0; i < count; i++) {
        if (is_settled_pass(&search->trials[i])) {
            search->left_out &= search->trials[i].doubted;
        }
    }
    size_t first = 0;
    while (first < count && !is_accepted(search, &search->trials[first])) {
        first++;
    }
    search->passing = first;
}

/* The least utilisation. A trial that was cut short is finished only if it could still be that. */
static size_t nearest_miss(const Search *search)
{
    const SearchSpace *space = search->space;
    for (;;) {
        size_t nearest = space->count;
        double least = INFINITY;
        for (size_t i = 0; i < space->count; i++) {
            const Trial *trial = &search->trials[i];
            const double worst = trial->ran && !trial->whole ? fmax(trial->worst, 0) : trial->worst;
            if (worst < least || (nearest == space->count && isinf(worst))) {
                least = worst;
                nearest = i;
            }
        }
        if (nearest == space->count || search->trials[nearest].whole ||
            wb_progress_cancelled(space->progress)) {
            return nearest;
        }
        search->trials[nearest] = trial_of(space, nearest, WB_DETAIL_FIGURES);
    }
}

static bool refuse_all(const Search *search, WbError *error)
{
    bool any_ran = false;
    for (size_t i = 0; i < search->space->count; i++) {
        any_ran = any_ran || search->trials[i].ran;
        if (search->trials[i].departure != NULL) {
            return wb_fail(error, WB_FAULT_INPUT, "every value that passes is passed over: %s",
                           search->trials[i].departure);
        }
    }
    if (any_ran) {
        return wb_fail(error, WB_FAULT_INPUT, "the case gives no demand to size it for");
    }
    wb_result_free(result_at(search->space, 0, WB_DETAIL_VERDICT, error));
    return false;
}

/* Says something of each state in the set, as it stands in a candidate's result. */
static void add_states(const SearchSpace *space, size_t index, StateSet set, WbText *text)
{
    WbError error;
    WbResult *result = result_at(space, index, WB_DETAIL_VERDICT, &error);
    const char *joint = "";
    wb_text_add(text, space->check->run_members != NULL ? "a member is INCOMPLETE" : "");
    for (size_t i = 0; result != NULL && i < wb_state_count(space->check->states); i++) {
        const WbState *state = wb_find_state(result, space->check->states[i].id);
        if (state != NULL && (set >> i & 1U) != 0) {
            wb_text_printf(text, "%s%s is ", joint, state->id);
            wb_text_add_state_remark(text, state);
            joint = "; ";
        }
    }
    wb_result_free(result);
}

static void tell_of_estimates(const Search *search, SearchAnswer *answer)
{
    const SearchSpace *space = search->space;
    size_t barred = answer->index;
    while (barred > 0 && !is_settled_pass(&search->trials[barred - 1])) {
        barred--;
    }
    if (barred-- > 0) {
        wb_text_add(&answer->remarks, " An estimate decided: with ");
        space->add_name(space->context, barred, &answer->remarks);
        wb_text_add(&answer->remarks, ", ");
        add_states(space, barred, search->trials[barred].doubted & ~search->left_out,
                   &answer->remarks);
        wb_text_add(&answer->remarks, ".");
    }
    if (search->left_out != 0) {
        WbText warning = {0};
        wb_text_add(&warning,
                    "no value that passes brings this estimate to 1, so the search left it out: ");
        add_states(space, answer->index, search->left_out, &warning);
        wb_strings_add(&answer->warnings, wb_text_string(&warning));
        wb_text_free(&warning);
    }
}

/* Every one of a short list. Of a long one, the nearest, and an even sample of the rest. */
static size_t index_beyond(const Search *search, size_t turn)
{
    const size_t near = MOST_TRIED_BEYOND / 2;
    if (search->beyond <= MOST_TRIED_BEYOND || turn < near) {
        return search->passing + 1 + turn;
    }
    return search->passing + near + (turn + 1 - near) * (search->beyond - near) / near;
}

static void try_beyond(size_t turn, void *context)
{
    Search *search = context;
    const size_t index = index_beyond(search, turn);
    if (!search->trials[index].tried && !wb_progress_cancelled(search->space->progress)) {
        search->trials[index] = trial_of(search->space, index, WB_DETAIL_VERDICT);
    }
}

static void warn_of_failures_beyond(Search *search, SearchAnswer *answer)
{
    const SearchSpace *space = search->space;
    search->beyond = space->count - 1 - answer->index;
    const size_t turns = search->beyond < MOST_TRIED_BEYOND ? search->beyond : MOST_TRIED_BEYOND;
    wb_parallel_for(turns, try_beyond, search);
    WbText warning = {0};
    size_t failing = 0;
    for (size_t turn = 0; turn < turns; turn++) {
        const size_t index = index_beyond(search, turn);
        const Trial *trial = &search->trials[index];
        const bool fails = trial->ran && trial->verdict != WB_INFO && !is_accepted(search, trial);
        if (fails && failing++ < MOST_NAMED) {
            wb_text_add(&warning,
                        failing > 1 ? ", " : "on the safe side of this answer, these fail: ");
            space->add_name(space->context, index, &warning);
        }
    }
    if (failing > MOST_NAMED) {
        wb_text_printf(&warning, ", and %zu more", failing - MOST_NAMED);
    }
    if (failing > 0) {
        wb_strings_add(&answer->warnings, wb_text_string(&warning));
    }
    if (turns < search->beyond) {
        wb_text_printf(&answer->remarks, " Of the %zu values on its safe side, %zu were tried.",
                       search->beyond, turns);
    }
    wb_text_free(&warning);
}

static void tell_of_solver_faults(const Search *search, SearchAnswer *answer)
{
    for (size_t i = 0; i < search->passing; i++) {
        if (search->trials[i].fault == WB_FAULT_SOLVER) {
            wb_text_add(&answer->remarks, " The solver did not converge at ");
            search->space->add_name(search->space->context, i, &answer->remarks);
            wb_text_add(&answer->remarks, ", which was passed over.");
            return;
        }
    }
}

static void tell_of_departures(const Search *search, SearchAnswer *answer)
{
    for (size_t i = 0; i < search->passing; i++) {
        if (search->trials[i].departure != NULL) {
            wb_text_add(&answer->remarks, " Passed over, with all like it: ");
            search->space->add_name(search->space->context, i, &answer->remarks);
            wb_text_printf(&answer->remarks, ", where %s.", search->trials[i].departure);
            return;
        }
    }
}

static void tell_of_failure(const SearchSpace *space, SearchAnswer *answer)
{
    WbError error;
    WbResult *result = result_at(space, answer->index, WB_DETAIL_FIGURES, &error);
    const char *joint = " It still fails in ";
    for (size_t i = 0; result != NULL && i < result->state_count; i++) {
        const WbState *state = &result->states[i];
        if (state->status == WB_STATE_FAIL || state->estimate > 1) {
            wb_text_printf(&answer->remarks, "%s%s%s", joint, state->id,
                           state->estimate > 1 ? " (by its estimate)" : "");
            joint = ", ";
        }
    }
    wb_text_add(&answer->remarks, *joint == ',' ? "." : "");
    wb_result_free(result);
}

static bool decide(Search *search, SearchAnswer *answer, WbError *error)
{
    const SearchSpace *space = search->space;
    if (search->passing == space->count) {
        leave_out_hopeless_estimates(search);
    }
    answer->passes = search->passing < space->count;
    answer->index = answer->passes ? search->passing : nearest_miss(search);
    answer->tried = answer->passes && search->left_out == 0 ? answer->index + 1 : space->count;
    if (answer->index == space->count) {
        return refuse_all(search, error);
    }
    if (answer->passes) {
        tell_of_estimates(search, answer);
    } else {
        tell_of_failure(space, answer);
    }
    if (answer->passes && space->looks_beyond) {
        warn_of_failures_beyond(search, answer);
    }
    tell_of_solver_faults(search, answer);
    tell_of_departures(search, answer);
    return wb_progress_step(space->progress, 1, error);
}

bool search_first_passing(const SearchSpace *space, SearchAnswer *answer, WbError *error)
{
    assert(space->count > 0 && wb_state_count(space->check->states) <= 8 * sizeof(StateSet));
    Search search = {
        .space = space, .trials = wb_alloc(space->count, sizeof(Trial)), .passing = space->count};
    *answer = (SearchAnswer){0};
    wb_parallel_for(space->count, try_in_turn, &search);
    const bool found =
        wb_progress_step(space->progress, 1, error) && decide(&search, answer, error);
    free(search.trials);
    return found;
}

void search_answer_free(SearchAnswer *answer)
{
    wb_text_free(&answer->remarks);
    wb_strings_free(&answer->warnings);
}

bool search_can_pass(const WbInput *input, WbError *error)
{
    const WbCheck *check = wb_input_check(input);
    return check->needs_code == NULL || !check->needs_code(input) ||
           wb_fail_key(error, "code",
                       "this case can pass only against a design code, so name one: `help %s.code` "
                       "lists them",
                       check->name);
}
