#include "checks/common/echo.h"
#include "checks/common/stages.h"

#include <string.h>

static const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash == NULL ? path : slash + 1;
}

static const char *streamed_checksum(WbResult *result, const WbCase *frozen)
{
    for (size_t i = 0; frozen != NULL && i < wb_case_key_count(frozen); i++) {
        const char *checksum = strstr(wb_case_get(frozen, wb_case_key_at(frozen, i)), "crc32:");
        if (checksum != NULL) {
            return wb_label(result, "%.14s", checksum);
        }
    }
    return NULL;
}

void wb_put_sources(WbResult *result, const WbInput *input, const WbCase *frozen)
{
    const WbCase *document = wb_input_case(input);
    const WbCheck *check = wb_input_check(input);
    if (wb_case_path(document) != NULL && wb_case_checksum(document) != NULL) {
        wb_put_source(result, (WbSource){.file = base_name(wb_case_path(document)),
                                         .holds = "case",
                                         .checksum = wb_case_checksum(document)});
    }
    for (size_t i = 0; i < wb_table_spec_count(check); i++) {
        const WbTableSpec *spec = wb_table_spec_at(check, i);
        const char *file = wb_case_get(document, spec->key);
        if (file != NULL && *file != '\0') {
            const char *checksum = spec->kind == WB_TABLE_STREAMED
                                       ? streamed_checksum(result, frozen)
                                       : wb_input_checksum(input, spec->key);
            wb_put_source(
                result,
                (WbSource){.file = base_name(file), .holds = spec->key, .checksum = checksum});
        }
    }
}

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

static WbResult *run_single(const WbInput *input, WbRunOptions options, WbError *error)
{
    const WbJob job = {
        .detail = options.detail,
        .progress = options.progress,
        .lp_path = options.lp_path,
        .frozen = options.frozen == NULL ? NULL : wb_input_freeze(input),
    };
    WbResult *result = begin_result(input, options.detail);
    if (!checks_run_stages(input, &job, result, error)) {
        wb_result_free(result);
        result = NULL;
    }
    if (job.frozen != NULL) {
        if (result != NULL) {
            wb_put_sources(result, input, job.frozen);
            wb_case_write(job.frozen, options.frozen);
        }
        wb_case_free(job.frozen);
    }
    return result;
}

WbResult *wb_run_input(const WbInput *input, WbRunOptions options, WbError *error)
{
    const WbCheck *check = wb_input_check(input);
    WbResult *result = NULL;
    if (check->run_members != NULL) {
        result = check->run_members(input, &options, error);
    } else if (options.shards > 0) {
        wb_fail_key(error, "--shard", "only a job or a sweep can be run in shares");
    } else if (wb_input_fault_count(input) > 0) {
        *error = *wb_input_fault_at(input, 0);
    } else {
        result = run_single(input, options, error);
    }
    if (result == NULL) {
        error->us_case = wb_input_units(input) == WB_UNITS_US;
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
    WbResult *result = wb_run_input(input, options, error);
    wb_input_free(input);
    return result;
}
