/* `sweep`, `size` and `optimise`. */
#include "weldbench/study.h"
#include "command/core/assign.h"
#include "command/core/output.h"
#include "command/core/table.h"
#include "command/core/ticker.h"
#include "command/run/run.h"
#include "command/run/shares.h"
#include "command/study/sweep.h"
#include "study/keys.h"
#include "weldbench/job.h"
#include "weldbench/json.h"
#include "weldbench/numeric.h"

#include <stdlib.h>
#include <string.h>

static WbExit run_sweep(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbSweepOrder order = {0};
    const WbExit status = wb_read_shard(arguments, &order.shard, &order.shards, &error) &&
                                  wb_limit_jobs(arguments, &error)
                              ? wb_plan_and_run_sweep(session, arguments, order)
                              : wb_session_report(session, &error);
    wb_parallel_limit(0);
    return status;
}

static void print_design_json(const WbSession *session, const WbAttempt *attempt, const char *name,
                              const WbOptimum *design)
{
    const WbCheck *check = wb_check_named(attempt->result->check);
    WbText json = {0};
    wb_json_begin_result(&json, attempt->result, attempt->run);
    wb_json_open(&json, name, '{');
    for (size_t i = 0; i < design->keys.count; i++) {
        const char *key = design->keys.items[i];
        const char *value = design->values.items[i];
        bool is_cell = false;
        WbField spare;
        const WbField *field =
            design->of_groups ? NULL : study_field(design->document, check, key, &spare, &is_cell);
        WbError ignored;
        double number = 0;
        if (field != NULL && (field->kind == WB_FIELD_NUMBER || field->kind == WB_FIELD_INTEGER) &&
            wb_parse_quantity(value, field->dimension, attempt->result->units, &number, &ignored)) {
            wb_json_number(&json, study_name_of(field, key), number);
        } else {
            wb_json_string(&json, field != NULL ? study_name_of(field, key) : key, value);
        }
    }
    wb_text_add(&json, "}}\n");
    wb_session_print(session, &json);
    wb_text_free(&json);
}

/* A near miss is shown but not stored: it is no design. `name` holds the values in JSON. */
static WbExit print_design(WbSession *session, const char *name, const WbOptimum *design)
{
    session->options.no_save |= !design->passes;
    WbAttempt attempt = wb_run_and_store_from(session, design->document, &design->warnings, NULL);
    if (attempt.result != NULL && session->options.output == WB_OUTPUT_JSON) {
        print_design_json(session, &attempt, name, design);
    } else if (attempt.result != NULL) {
        wb_session_print_result(session, attempt.result, attempt.run);
    }
    wb_session_say(session, "%s", wb_text_string(&design->summary));
    const WbExit status = wb_finish_attempt(session, &attempt);
    return status == WB_EXIT_OK && !design->passes ? WB_EXIT_CHECK_FAILS : status;
}

static bool find_design(const WbCase *document, const WbLibrary *library, WbSizeRequest request,
                        WbOptimum *design, WbError *error)
{
    const WbCheck *check = wb_check_of(document, error);
    WbSized sized;
    if (check->run_members != NULL && wb_same_word(request.key, "section")) {
        return wb_job_size(document, library, request, design, error);
    }
    if (!wb_size(document, library, request, &sized, error)) {
        return false;
    }
    *design = (WbOptimum){.passes = sized.passes, .document = wb_case_copy(document)};
    wb_size_apply(design->document, check, request.key, sized.value);
    wb_strings_add(&design->keys, request.key);
    wb_strings_add(&design->values, sized.value);
    wb_text_add(&design->summary, sized.summary);
    for (size_t i = 0; i < WB_COUNT(sized.warnings) && sized.warnings[i][0] != '\0'; i++) {
        wb_strings_add(&design->warnings, sized.warnings[i]);
    }
    return true;
}

static WbExit run_optimise(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbStrings words = {0};
    WbOptimum optimum = {0};
    WbCase *document = wb_read_study(session, arguments, &words, &error);
    const WbLibrary *library = wb_session_library(session);
    WbTicker *ticker = wb_ticker_start(session, "optimising");
    const bool found = document != NULL && wb_limit_jobs(arguments, &error) &&
                       wb_optimise(document, library, (const char *const *)words.items, words.count,
                                   session->progress, &optimum, &error);
    wb_ticker_stop(ticker);
    const WbExit status =
        found ? print_design(session, "optimised", &optimum) : wb_session_report(session, &error);
    wb_parallel_limit(0);
    wb_optimum_free(&optimum);
    wb_case_free(document);
    wb_strings_free(&words);
    return status;
}

/* The key may also come last, after a value that it must not be taken to go on with. */
static void sort_size_words(const WbArguments *arguments, WbStrings *plain, WbStrings *assignments)
{
    const char *last = arguments->words[arguments->count - 1];
    bool has_key = wb_is_assignment(last) || wb_names_a_file(last);
    for (size_t i = 0; i < arguments->count && !wb_is_assignment(arguments->words[i]); i++) {
        has_key = has_key || !wb_names_a_file(arguments->words[i]);
    }
    wb_sort_words(arguments->words, arguments->count - (has_key ? 0 : 1), plain, assignments);
    if (!has_key) {
        wb_strings_add(plain, last);
    }
}

static WbExit size_case(WbSession *session, const WbArguments *arguments, const char *path,
                        const char *key, const WbStrings *assignments)
{
    const WbSizeRequest request = {.key = key,
                                   .step = wb_flag(arguments, "--step"),
                                   .family = wb_flag(arguments, "--family"),
                                   .from = wb_flag(arguments, "--from"),
                                   .to = wb_flag(arguments, "--to"),
                                   .progress = session->progress};
    WbError error;
    WbOptimum design = {0};
    WbCase *document = wb_case_for_command(session, path, &error);
    const WbLibrary *library = wb_session_library(session);
    WbTicker *ticker = wb_ticker_start(session, "sizing");
    const bool found = document != NULL && wb_apply_assignments(document, assignments, &error) &&
                       wb_limit_jobs(arguments, &error) &&
                       find_design(document, library, request, &design, &error);
    wb_ticker_stop(ticker);
    const WbExit status =
        found ? print_design(session, "sized", &design) : wb_session_report(session, &error);
    wb_optimum_free(&design);
    wb_parallel_limit(0);
    wb_case_free(document);
    return status;
}

static WbExit run_size(WbSession *session, const WbArguments *arguments)
{
    WbStrings plain = {0};
    WbStrings assignments = {0};
    sort_size_words(arguments, &plain, &assignments);
    const WbExit status =
        plain.count == 2 || (plain.count == 1 && session->console)
            ? size_case(session, arguments, plain.count == 2 ? plain.items[0] : NULL,
                        plain.items[plain.count - 1], &assignments)
            : wb_session_refuse(session, "usage: size %s", arguments->command->usage);
    wb_strings_free(&plain);
    wb_strings_free(&assignments);
    return status;
}

static const WbFlag sweep_flags[] = {
    {"--jobs", "N", "use at most N cores"},
    {"--shard", "I/N", "run only share I of N; `import` merges the shares"},
    {0},
};

static const WbFlag size_flags[] = {
    {"--step", "VALUE", "the step between the values tried"},
    {"--from", "VALUE", "the least value tried"},
    {"--to", "VALUE", "the greatest value tried"},
    {"--family", "NAME", "the family of sections; else that of the case's own"},
    {"--jobs", "N", "use at most N cores"},
    {0},
};

static const WbFlag optimise_flags[] = {
    {"--jobs", "N", "use at most N cores"},
    {0},
};

const WbCommand wb_study_commands[] = {
    {.name = "sweep",
     .usage = "FILE key=FROM:TO:COUNT key=A,B,C ...",
     .summary = "run every combination of some keys",
     .details =
         "A comma separates values here, so write decimals with a point. A key with one "
         "value just replaces the file's. With no keys, those on the file's comment line "
         "`# sweep: ...` are used. In the console, leave out FILE to sweep the open case.\n\n"
         "  weldbench sweep bracket.wb throat=3:8:11 material=S235,S355\n\n"
         "It prints a table and a chart; --plot NAME charts another result, and --csv or "
         "--json give every point. The sweep is one entry in the history, and `show ID.N` "
         "opens its point N. Ctrl-C keeps what is done, and the same command resumes.\n\n"
         "The exit status is 1 if any point fails or is refused.",
     .flags = sweep_flags,
     .takes = WB_TAKES_FILES | WB_TAKES_KEYS,
     .run = run_sweep},
    {.name = "size",
     .usage = "FILE key [key=value ...]",
     .summary = "find the smallest value, or lightest section, that passes",
     .details = "For a key such as a span, a stress or a crack's depth it finds the largest. Every "
                "step is tried in turn, so the answer obeys the detailing rules and holds where "
                "utilisation is not monotonic. It also obeys the estimates of limit states that "
                "are not checked. A table's cell is named as point_loads.2.P. In the console, "
                "leave out FILE to size the open case.\n\n"
                "  weldbench size bracket.wb throat\n"
                "  weldbench size post.wb section --family HSS\n\n"
                "The answer is printed and stored as a run. If nothing passes, the nearest is "
                "printed but not stored, and the exit status is 1.",
     .flags = size_flags,
     .least_words = 1,
     .takes = WB_TAKES_FILES | WB_TAKES_KEYS | WB_TAKES_KEY_NAMES,
     .run = run_size},
    {.name = "optimise",
     .usage = "FILE key=FROM:TO:COUNT key=A,B,C ...",
     .summary = "find the lightest combination of some keys that passes",
     .details = "It takes a sweep's ranges, and gives the answer that running them all would: "
                "the least mass, or for a weld the least weld metal. Like `size` it also obeys "
                "the estimates of limit states that are not checked. In the console, leave out "
                "FILE to use the open case.\n\n"
                "  weldbench optimise girder.wb h=1200:2000:17 tf=20,25,30 tw=8,10,12\n\n"
                "The answer is printed and stored as a run. If nothing passes, the nearest is "
                "printed but not stored, and the exit status is 1.",
     .flags = optimise_flags,
     .takes = WB_TAKES_FILES | WB_TAKES_KEYS,
     .run = run_optimise},
    {0},
};
