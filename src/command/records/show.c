/* `show` and `rerun`. */
#include "command/core/assign.h"
#include "command/records/records.h"
#include "command/run/run.h"
#include "command/study/sweep.h"
#include "weldbench/agreement.h"

#include <string.h>
#include <unistd.h>

static const char *run_label(const WbArguments *arguments)
{
    const char *word = arguments->words[0];
    return word + (word[0] == '#');
}

static WbStoredRun *load_run(WbSession *session, const WbArguments *arguments, bool takes_keys,
                             WbError *error)
{
    if (arguments->count != 1 && !(takes_keys && wb_is_assignment(arguments->words[1]))) {
        wb_fail(error, WB_FAULT_INPUT, "`%s` takes one run's number", arguments->name);
        return NULL;
    }
    return wb_session_load_run(session, arguments->words[0], error);
}

static void add_wrapped(WbText *out, const char *text, int indent, WbLook look)
{
    WbText inert = {0};
    wb_text_add_inert(&inert, text);
    wb_render_paragraphs(out, wb_text_string(&inert), indent, look);
    wb_text_free(&inert);
}

static void print_text(const WbSession *session, const WbStoredRun *run, const char *label)
{
    const WbRunSummary *summary = &run->summary;
    WbLook look = wb_session_look(session, run->result);
    WbText header = {0}, text = {0};
    wb_text_printf(&header, "Run %s%s, project %s, by %s on %s with weldbench %s", label,
                   summary->deleted ? " (deleted)" : "", summary->project, summary->user,
                   wb_format_time(summary->time).text, summary->version);
    add_wrapped(&text, wb_text_string(&header), 0, look);
    if (summary->superseded_by != 0) {
        wb_text_printf(&text, "It is superseded by run %lld.\n", (long long)summary->superseded_by);
    }
    wb_text_add_char(&text, '\n');
    wb_add_result_text(session, &text, run->result, WB_PARTS_OF_RUN | WB_PART_INPUTS);
    wb_text_add(&text, run->notes.count ? "\nNotes on this run\n" : "");
    for (size_t i = 0; i < run->notes.count; i++) {
        add_wrapped(&text, run->notes.items[i], 2, look);
    }
    wb_session_print(session, &text);
    wb_text_free(&header);
    wb_text_free(&text);
}

/* Byte for byte, except on a screen, where a title must not act as a control sequence. */
static void print_input(const WbSession *session, const char *input)
{
    int descriptor = fileno(session->out);
    if (descriptor >= 0 && !isatty(descriptor)) {
        fputs(input, session->out);
        return;
    }
    WbText text = {0}, piece = {0};
    while (*input) {
        size_t length = strcspn(input, "\t\n");
        wb_text_clear(&piece);
        wb_text_add_bytes(&piece, input, length);
        wb_text_add_inert(&text, wb_text_string(&piece));
        input += length;
        if (*input) {
            wb_text_add_char(&text, *input++);
        }
    }
    wb_session_print(session, &text);
    wb_text_free(&text);
    wb_text_free(&piece);
}

static WbExit show_input(WbSession *session, const WbStoredRun *run)
{
    WbError error;
    WbText text = {0};
    const bool is_sweep = run->summary.kind == WB_KIND_SWEEP;
    const bool read = !is_sweep || wb_add_study_input(session, run->summary.id, &text, &error);
    if (read) {
        print_input(session, is_sweep ? wb_text_string(&text) : run->input);
    }
    wb_text_free(&text);
    return records_exit(session, read, &error);
}

WbExit records_show(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbStoredRun *run = load_run(session, arguments, false, &error);
    WbExit status = WB_EXIT_OK;
    if (!run || !wb_session_has_plot(session, run->result, &error)) {
        status = wb_session_report(session, &error);
    } else if (wb_flag(arguments, "--input")) {
        status = show_input(session, run);
    } else if (session->options.output == WB_OUTPUT_TEXT) {
        print_text(session, run, run_label(arguments));
    } else if (run->summary.kind == WB_KIND_SWEEP) {
        status = wb_show_sweep(session, run);
    } else {
        wb_session_print_result(session, run->result, run->summary.id);
    }
    wb_stored_run_free(run);
    return status == WB_EXIT_CHECK_FAILS ? WB_EXIT_OK : status;
}

static void print_agreement(const WbSession *session, const WbStoredRun *run, const char *label,
                            const WbResult *today)
{
    WbAgreement agreement =
        wb_agreement_of(run->result, today, wb_session_look(session, today).units);
    WbText text = {0};
    wb_agreement_describe(&text, &agreement, label, run->summary.version);
    fflush(session->out);
    fputs(wb_text_string(&text),
          session->options.output == WB_OUTPUT_TEXT ? session->out : session->err);
    wb_text_free(&text);
    wb_agreement_free(&agreement);
}

static void print_revision(const WbSession *session, const WbStoredRun *run, const char *label,
                           const WbAttempt *attempt)
{
    WbText hint = {0};
    if (attempt->run != 0) {
        wb_text_printf(&hint, "; `diff %s %lld` compares them", label, (long long)attempt->run);
    }
    wb_session_say(session, "This revises run %s, which was %s%s.", label,
                   wb_format_outcome(wb_outcome_of(run->result)).text, wb_text_string(&hint));
    wb_text_free(&hint);
}

static WbExit rerun(WbSession *session, const WbStoredRun *run, const WbArguments *arguments)
{
    const bool revised = arguments->count > 1;
    WbAttempt attempt = {0};
    WbCase *document = wb_case_read(run->input, strlen(run->input), NULL, &attempt.error);
    if (run->summary.kind == WB_KIND_JOB) {
        session->options.shard = run->summary.shard;
        session->options.shards = run->summary.shards;
    }
    if (document &&
        wb_assign_words(document, arguments->words + 1, arguments->count - 1, &attempt.error)) {
        attempt = wb_run_and_store_from(session, document, NULL, run->result);
    }
    wb_case_free(document);
    if (attempt.result) {
        wb_session_print_result(session, attempt.result, attempt.run);
    }
    if (attempt.result && revised) {
        print_revision(session, run, run_label(arguments), &attempt);
    } else if (attempt.result) {
        print_agreement(session, run, run_label(arguments), attempt.result);
    }
    return wb_finish_attempt(session, &attempt);
}

static WbExit rerun_sweep(WbSession *session, const WbStoredRun *run, const WbArguments *arguments)
{
    if (arguments->count > 1) {
        return wb_session_refuse(session,
                                 "a sweep is not revised by keys; `show %lld --input` prints its "
                                 "file, and ID.N is one of its points",
                                 (long long)run->summary.id);
    }
    return wb_rerun_sweep(session, run);
}

WbExit records_rerun(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbStoredRun *run = load_run(session, arguments, true, &error);
    if (!run) {
        return wb_session_report(session, &error);
    }
    const char *chosen = session->options.project;
    session->options.project = chosen ? chosen : run->summary.project;
    WbExit status = run->summary.kind == WB_KIND_SWEEP ? rerun_sweep(session, run, arguments)
                                                       : rerun(session, run, arguments);
    session->options.project = chosen;
    wb_stored_run_free(run);
    return status;
}
