/* `sweep` and `size`. */
#include "weldbench/study.h"
#include "command/core/assign.h"
#include "command/core/output.h"
#include "command/core/table.h"
#include "command/run/run.h"
#include "command/study/sweep.h"
#include "weldbench/json.h"
#include "weldbench/numeric.h"

#include <stdlib.h>
#include <string.h>

static bool read_whole(const char **cursor, size_t *number)
{
    const size_t digits = strspn(*cursor, "0123456789");
    *number = digits > 0 && digits < 9 ? strtoul(*cursor, NULL, 10) : 0;
    *cursor += digits;
    return *number > 0;
}

static bool limit_jobs(const WbArguments *arguments, WbError *error)
{
    const char *typed = wb_flag(arguments, "--jobs");
    const char *cursor = typed;
    size_t jobs = 0;
    if (typed != NULL && (!read_whole(&cursor, &jobs) || *cursor != '\0')) {
        return wb_fail_key(error, "--jobs", "\"%.40s\" is not a number of cores, from 1", typed);
    }
    wb_parallel_limit(jobs);
    return true;
}

static bool read_shard(const char *typed, WbSweepOrder *order, WbError *error)
{
    const char *cursor = typed;
    return typed == NULL ||
           (read_whole(&cursor, &order->shard) && *cursor++ == '/' &&
            read_whole(&cursor, &order->shards) && *cursor == '\0' &&
            order->shard <= order->shards) ||
           wb_fail_key(error, "--shard", "\"%.40s\" is not I/N with I from 1 to N", typed);
}

static WbExit run_sweep(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbSweepOrder order = {0};
    const WbExit status =
        read_shard(wb_flag(arguments, "--shard"), &order, &error) && limit_jobs(arguments, &error)
            ? wb_plan_and_run_sweep(session, arguments, order)
            : wb_session_report(session, &error);
    wb_parallel_limit(0);
    return status;
}

static void print_sized_json(const WbSession *session, const WbAttempt *attempt, const char *key,
                             const WbSized *sized)
{
    const WbField *field = wb_field_named(wb_check_named(attempt->result->check), key);
    WbText json = {0};
    WbError ignored;
    double number = 0;
    wb_json_begin_result(&json, attempt->result, attempt->run);
    wb_json_open(&json, "sized", '{');
    if (field->kind != WB_FIELD_SECTION &&
        wb_parse_quantity(sized->value, field->dimension, WB_UNITS_SI, &number, &ignored)) {
        wb_json_number(&json, field->key, number);
    } else {
        wb_json_string(&json, field->key, sized->value);
    }
    wb_text_add(&json, "}}\n");
    wb_session_print(session, &json);
    wb_text_free(&json);
}

/* A near miss is shown but not stored: it is no design. */
static WbExit print_sized(WbSession *session, WbCase *document, const char *key,
                          const WbSized *sized)
{
    WbError error;
    wb_size_apply(document, wb_check_of(document, &error), key, sized->value);
    session->options.no_save |= !sized->passes;
    WbAttempt attempt = wb_run_and_store(session, document);
    if (attempt.result != NULL && session->options.output == WB_OUTPUT_JSON) {
        print_sized_json(session, &attempt, key, sized);
    } else if (attempt.result != NULL) {
        wb_session_print_result(session, attempt.result, attempt.run);
    }
    wb_session_say(session, "%s", sized->summary);
    const WbExit status = wb_finish_attempt(session, &attempt);
    return status == WB_EXIT_OK && !sized->passes ? WB_EXIT_CHECK_FAILS : status;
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
    WbSized sized;
    WbCase *document = wb_case_for_command(session, path, &error);
    const bool found = document != NULL && wb_apply_assignments(document, assignments, &error) &&
                       limit_jobs(arguments, &error) &&
                       wb_size(document, wb_session_library(session), request, &sized, &error);
    const WbExit status =
        found ? print_sized(session, document, key, &sized) : wb_session_report(session, &error);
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
     .details =
         "For a key such as a span, a stress or a crack's depth it finds the largest. Every "
         "step is tried in turn, so the answer obeys the detailing rules and holds where "
         "utilisation is not monotonic. In the console, leave out FILE to size the open case.\n\n"
         "  weldbench size bracket.wb throat\n"
         "  weldbench size post.wb section --family HSS\n\n"
         "The answer is printed and stored as a run. If nothing passes, the nearest is "
         "printed but not stored, and the exit status is 1.",
     .flags = size_flags,
     .least_words = 1,
     .takes = WB_TAKES_FILES | WB_TAKES_KEYS | WB_TAKES_KEY_NAMES,
     .run = run_size},
    {0},
};
