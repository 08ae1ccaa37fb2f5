#include "checks/common/echo.h"
#include "checks/common/stages.h"

static WbResult *begin_result(const WbInput *input, WbDetail detail)
{
    const WbCheck *check = wb_input_check(input);
    WbResult *result = wb_result_new(check->name, wb_value(input, "title")->text);
    result->reference = wb_result_keep(result, check->reference);
    result->units = wb_input_units(input);
    const WbStrings *warnings = wb_input_warnings(input);
    for (size_t i = 0; i < warnings->count; i++) {
        wb_strings_add(&result->warnings, warnings->items[i]);
    }
    if (detail == WB_DETAIL_FULL) {
        wb_echo_input(input, result);
    }
    return result;
}

/* The last guard against a NaN that slipped through a comparison and became a pass. */
static bool verdict_is_sound(const WbResult *result, WbError *error)
{
    return result->verdict != WB_PASS || result->utilisation <= 1 ||
           wb_fail(error, WB_FAULT_SOLVER, "the calculation did not give a usable utilisation");
}

static WbResult *run_input(const WbInput *input, WbRunOptions options, WbError *error)
{
    const WbJob job = {
        .detail = options.detail,
        .progress = options.progress,
        .lp_path = options.lp_path,
        .frozen = options.frozen == NULL ? NULL : wb_input_freeze(input),
    };
    WbResult *result = begin_result(input, options.detail);
    const WbCheck *check = wb_input_check(input);
    if (!(check->run != NULL ? check->run : checks_run_stages)(input, &job, result, error) ||
        !verdict_is_sound(result, error)) {
        wb_result_free(result);
        result = NULL;
    }
    if (job.frozen != NULL) {
        if (result != NULL) {
            wb_case_write(job.frozen, options.frozen);
        }
        wb_case_free(job.frozen);
    }
    return result;
}

WbResult *wb_run_case(const WbCase *document, const WbLibrary *library, WbRunOptions options,
                      WbError *error)
{
    const WbCheck *check = wb_check_of(document, error);
    if (check == NULL) {
        return NULL;
    }
    if (options.lp_path != NULL && !check->writes_lp) {
        wb_fail_key(error, "--lp", "the %s check has no linear programme to write", check->name);
        return NULL;
    }
    WbInput *input = wb_input_bind(document, check, library);
    WbResult *result = NULL;
    if (wb_input_fault_count(input) > 0) {
        *error = *wb_input_fault_at(input, 0);
    } else {
        result = run_input(input, options, error);
    }
    if (result == NULL) {
        error->us_case = wb_input_units(input) == WB_UNITS_US;
    }
    wb_input_free(input);
    return result;
}
