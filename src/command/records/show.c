/* `show` and `rerun`. */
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

static WbStoredRun *load_run(WbSession *session, const WbArguments *arguments, WbError *error)
{
    if (arguments->count != 1) {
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
    bool read = run->summary.kind != WB_KIND_SWEEP ||
                wb_add_study_comment(session, run->summary.id, &text, &error);
    if (read) {
        wb_text_add(&text, run->input);
        print_input(session, wb_text_string(&text));
    }
    wb_text_free(&text);
    return records_exit(session, read, &error);
}

WbExit records_show(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbStoredRun *run = load_run(session, arguments, &error);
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

static WbExit rerun(WbSession *session, const WbStoredRun *run, const char *label)
{
    WbAttempt attempt = {0};
    WbCase *document = wb_case_read(run->input, strlen(run->input), NULL, &attempt.error);
    if (document) {
        attempt = wb_run_and_store(session, document);
        wb_case_free(document);
    }
    if (attempt.result) {
        wb_session_print_result(session, attempt.result, attempt.run);
        print_agreement(session, run, label, attempt.result);
    }
    return wb_finish_attempt(session, &attempt);
}

WbExit records_rerun(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbStoredRun *run = load_run(session, arguments, &error);
    if (!run) {
        return wb_session_report(session, &error);
    }
    const char *chosen = session->options.project;
    session->options.project = chosen ? chosen : run->summary.project;
    WbExit status = run->summary.kind == WB_KIND_SWEEP ? wb_rerun_sweep(session, run)
                                                       : rerun(session, run, run_label(arguments));
    session->options.project = chosen;
    wb_stored_run_free(run);
    return status;
}
