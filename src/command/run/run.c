/* `run`, and a check's name as a command. */
#include "command/run/run.h"
#include "command/core/assign.h"
#include "command/core/output.h"
#include "command/core/table.h"
#include "command/core/ticker.h"
#include "command/run/shares.h"
#include "command/run/stored_job.h"
#include "weldbench/job.h"
#include "weldbench/numeric.h"

#include <string.h>

WbAttempt wb_run_and_store(WbSession *session, const WbCase *document)
{
    return wb_run_and_store_from(session, document, NULL, NULL);
}

WbAttempt wb_run_and_store_from(WbSession *session, const WbCase *document,
                                const WbStrings *warnings, const WbResult *earlier)
{
    const WbOptions *options = &session->options;
    const bool numbers_suffice = options->no_save && options->output != WB_OUTPUT_TEXT;
    WbText frozen = {0};
    WbStrings faults = {0};
    const WbRunOptions run = {
        .detail = numbers_suffice ? WB_DETAIL_NUMBERS : WB_DETAIL_FULL,
        .progress = session->progress,
        .lp_path = options->lp_path,
        .frozen = options->no_save ? NULL : &frozen,
        .shard = options->shard,
        .shards = options->shards,
        .faults = &faults,
    };
    WbError error = {0};
    if (run.lp_path != NULL && !wb_session_spares_databases(session, run.lp_path, &error)) {
        return (WbAttempt){.error = error};
    }
    WbLibrary *own = options->shards > 0 ? wb_shard_library(session) : NULL;
    const WbLibrary *library = own != NULL ? own : wb_session_library(session);
    WbTicker *ticker = wb_ticker_start(session, "checking");
    WbAttempt attempt = {.result = wb_run_case(document, library, run, &error)};
    wb_ticker_stop(ticker);
    wb_library_free(own);
    if (attempt.result != NULL && earlier != NULL) {
        wb_carry_sources(attempt.result, earlier);
    }
    for (size_t i = 0; attempt.result != NULL && warnings != NULL && i < warnings->count; i++) {
        wb_strings_add(&attempt.result->warnings, warnings->items[i]);
    }
    if (attempt.result == NULL || !wb_session_has_plot(session, attempt.result, &error)) {
        wb_result_free(attempt.result);
        attempt = (WbAttempt){.error = error, .faults = faults};
    } else if (!options->no_save) {
        WbStore *store = wb_session_store(session, WB_STORE_WRITE, &error);
        if (store != NULL && wb_store_add_run(store, options->project, wb_text_string(&frozen),
                                              attempt.result, &attempt.run, &error)) {
            session->last_run = attempt.run;
        } else {
            attempt.error = error;
        }
    }
    wb_text_free(&frozen);
    return attempt;
}

static WbExit report_faults(const WbSession *session, WbAttempt *attempt)
{
    WbExit status = WB_EXIT_BAD_INPUT;
    if (attempt->faults.count > 1) {
        fflush(session->out);
        for (size_t i = 0; i < attempt->faults.count; i++) {
            fprintf(session->err, "%s\n", attempt->faults.items[i]);
        }
    } else {
        status = wb_session_report(session, &attempt->error);
    }
    wb_strings_free(&attempt->faults);
    return status;
}

WbExit wb_finish_attempt(WbSession *session, WbAttempt *attempt)
{
    if (attempt->result == NULL) {
        return report_faults(session, attempt);
    }
    const bool is_stored_shard = attempt->result->shards > 0 && attempt->run != 0;
    const WbExit status = wb_job_unsolved_count(attempt->result) > 0
                              ? WB_EXIT_TROUBLE
                              : wb_session_exit_for(session, wb_outcome_of(attempt->result));
    wb_result_free(attempt->result);
    attempt->result = NULL;
    if (attempt->error.fault != WB_FAULT_NONE) {
        return wb_report_not_stored(session, &attempt->error);
    }
    if (is_stored_shard && !wb_join_job_shards(session, false, &attempt->error)) {
        return wb_session_report(session, &attempt->error);
    }
    return status;
}

WbExit wb_session_run_case(WbSession *session, const WbCase *document)
{
    WbAttempt attempt = wb_run_and_store(session, document);
    if (attempt.result != NULL) {
        wb_session_print_result(session, attempt.result, attempt.run);
    }
    return wb_finish_attempt(session, &attempt);
}

WbCase *wb_case_for_command(const WbSession *session, const char *path, WbError *error)
{
    if (path != NULL && session->console && strcmp(path, "-") == 0) {
        wb_fail(error, WB_FAULT_INPUT, "standard input holds the console's commands; name a file");
        return NULL;
    }
    if (path != NULL) {
        return wb_case_read_file(path, error);
    }
    if (session->open_case != NULL) {
        return wb_case_copy(session->open_case);
    }
    wb_fail(error, WB_FAULT_INPUT, "%s",
            session->console ? "no case is open: use `new CHECK` or `open FILE`"
                             : "name a case file; `weldbench example` lists some to start from");
    return NULL;
}

/* Runs that have the same columns share one header. */
static void print_csv(const WbSession *session, const WbAttempt *attempt, WbText *last_header)
{
    WbText header = {0};
    WbText text = {0};
    wb_render_csv_header(&header, attempt->result);
    wb_render_csv(&text, attempt->result, attempt->run,
                  strcmp(wb_text_string(&header), wb_text_string(last_header)) != 0);
    wb_session_print(session, &text);
    wb_text_free(last_header);
    wb_text_free(&text);
    *last_header = header;
}

static WbExit run_one(WbSession *session, const char *path, const WbStrings *assignments,
                      WbText *last_header)
{
    WbAttempt attempt = {0};
    WbCase *document = wb_case_for_command(session, path, &attempt.error);
    if (document != NULL && wb_apply_assignments(document, assignments, &attempt.error)) {
        attempt = wb_run_and_store(session, document);
    }
    wb_case_free(document);
    if (attempt.result != NULL && session->options.output == WB_OUTPUT_CSV) {
        print_csv(session, &attempt, last_header);
    } else if (attempt.result != NULL) {
        wb_session_print_result(session, attempt.result, attempt.run);
    }
    fflush(session->out);
    return wb_finish_attempt(session, &attempt);
}

static WbExit run_files(WbSession *session, const WbArguments *arguments)
{
    WbStrings files = {0};
    WbStrings assignments = {0};
    WbText last_header = {0};
    wb_sort_words(arguments->words, arguments->count, &files, &assignments);
    WbExit worst =
        files.count > 0 ? WB_EXIT_OK : run_one(session, NULL, &assignments, &last_header);
    for (size_t i = 0; i < files.count && !wb_progress_cancelled(session->progress); i++) {
        if (i > 0 && session->options.output == WB_OUTPUT_TEXT) {
            fputc('\n', session->out);
        }
        const WbExit status = run_one(session, files.items[i], &assignments, &last_header);
        worst = status > worst ? status : worst;
    }
    wb_strings_free(&files);
    wb_strings_free(&assignments);
    wb_text_free(&last_header);
    return worst;
}

static WbExit run_check(WbSession *session, const WbArguments *arguments)
{
    const char *name = wb_check_named(arguments->name)->name;
    if (arguments->count == 0) {
        return wb_session_refuse(session, "usage: %s key=value ...; `help %s` lists the keys", name,
                                 name);
    }
    WbError error;
    WbCase *document = wb_case_new(name);
    const WbExit status = wb_assign_words(document, arguments->words, arguments->count, &error)
                              ? wb_session_run_case(session, document)
                              : wb_session_report(session, &error);
    wb_case_free(document);
    return status;
}

static WbExit run_shared(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbOptions *options = &session->options;
    if (!wb_read_shard(arguments, &options->shard, &options->shards, &error) ||
        !wb_limit_jobs(arguments, &error)) {
        return wb_session_report(session, &error);
    }
    const WbExit status = arguments->command == &wb_check_command ? run_check(session, arguments)
                                                                  : run_files(session, arguments);
    wb_parallel_limit(0);
    return status;
}

static const WbFlag run_flags[] = {
    {"--jobs", "N", "use at most N cores"},
    {"--shard", "I/N", "of a job, run only share I of N; `import` merges the shares"},
    {0},
};

const WbCommand wb_check_command = {
    .name = "CHECK",
    .usage = "key=value ...",
    .summary = "run a case with no file",
    .takes = WB_TAKES_KEYS,
    .flags = run_flags,
    .run = run_shared,
};

const WbCommand wb_run_commands[] = {
    {.name = "run",
     .usage = "FILE... [key=value ...]",
     .summary = "run cases, print each result and store it",
     .details = "A file of - is standard input. In the console, `run` with no file runs the open "
                "case.\n\n"
                "A key=value replaces the file's. A column of [loads] given as a key makes one "
                "load row, or changes the row if there is just one; where a key and a column "
                "differ only in case, as t and T do, case tells them apart. Quote a value that "
                "holds a space: t=\"6 mm\", or t=6mm.\n\n"
                "With several files every one is run, and the exit status is the highest.",
     .takes = WB_TAKES_FILES | WB_TAKES_KEYS,
     .flags = run_flags,
     .run = run_shared},
    {0},
};
