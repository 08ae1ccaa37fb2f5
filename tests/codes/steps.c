/* The arithmetic of every printed step of every example and reference case.
 * With arguments, of those case files alone. */
#include "codes/arithmetic.h"
#include "support/support.h"
#include "weldbench/checks.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static glob_t files;

static size_t complain(const char *path, const char *about, const char *numbers, const char *fault)
{
    WbText text = {0};
    wb_text_add_expanded(&text, numbers, WB_UNITS_SI);
    printf("# %s: %s = %s: %s\n", path, about, wb_text_string(&text), fault);
    wb_text_free(&text);
    return 1;
}

static bool is_listed(const WbCheck *check, const WbCitation *citation)
{
    bool listed = false;
    for (const WbClause *const *clause = check->clauses; !listed && *clause != NULL; clause++) {
        WbText source = {0};
        wb_text_add_clause(&source, *clause);
        listed = strcmp(wb_text_string(&source), citation->source) == 0 &&
                 strcmp((*clause)->title, citation->title) == 0;
        wb_text_free(&source);
    }
    return listed;
}

static bool is_worked_out(const WbResult *result, const WbState *state)
{
    for (size_t i = 0; i < result->step_count; i++) {
        if (strcmp(result->steps[i].state, state->id) == 0) {
            return true;
        }
    }
    return false;
}

static size_t faults_of(const char *path, const WbResult *result)
{
    size_t faults = 0;
    for (size_t i = 0; i < result->step_count; i++) {
        const WbStep *step = &result->steps[i];
        const char *fault = fault_of_step(step);
        faults += fault == NULL ? 0 : complain(path, step->formula, step->numbers, fault);
    }
    for (size_t i = 0; i < result->citation_count; i++) {
        const WbCitation *citation = &result->citations[i];
        if (!is_listed(wb_check_named(result->check), citation)) {
            faults +=
                complain(path, citation->source, citation->title, "not among the check's clauses");
        }
    }
    for (size_t i = 0; i < result->state_count; i++) {
        const WbState *state = &result->states[i];
        if (state->utilisation > 0 && !is_worked_out(result, state)) {
            faults += complain(path, state->id, WB_N(state->utilisation), "no step works it out");
        }
    }
    return faults;
}

TEST(every_printed_step_adds_up)
{
    WbLibrary *library = wb_library_new();
    size_t faults = 0;
    size_t steps = 0;
    for (size_t i = 0; i < files.gl_pathc; i++) {
        WbError error = {0};
        WbCase *document = wb_case_read_file(files.gl_pathv[i], &error);
        const WbRunOptions options = {.detail = WB_DETAIL_FULL};
        WbResult *result =
            document == NULL ? NULL : wb_run_case(document, library, options, &error);
        if (result != NULL && result->has_states) {
            faults += faults_of(files.gl_pathv[i], result);
            steps += result->step_count;
        }
        wb_result_free(result);
        wb_case_free(document);
    }
    wb_library_free(library);
    printf("# %zu steps of %zu cases\n", steps, files.gl_pathc);
    assert_int_equal(faults, 0);
    assert_true(steps > 0);
}

int main(int count, char **arguments)
{
    static const char *const shipped[] = {"share/examples/*.wb", "tests/cases/*/*.wb"};
    for (int i = 1; i < count; i++) {
        glob(arguments[i], i > 1 ? GLOB_APPEND : 0, NULL, &files);
    }
    for (size_t i = 0; count == 1 && i < WB_COUNT(shipped); i++) {
        const char *source = getenv("SOURCE");
        WbText pattern = {0};
        wb_text_printf(&pattern, "%s/%s", source == NULL ? "." : source, shipped[i]);
        glob(wb_text_string(&pattern), i > 0 ? GLOB_APPEND : 0, NULL, &files);
        wb_text_free(&pattern);
    }
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_printed_step_adds_up)};
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    globfree(&files);
    return failed;
}
