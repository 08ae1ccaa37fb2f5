/* The commands that present stored runs: `report` and `diff`. */
#include "command/core/output.h"
#include "command/core/table.h"
#include "command/report/selection.h"

enum { SHEET_WIDTH = 80 };

/* "#17" is shown as "17". */
static const char *run_name(const char *word)
{
    return word + (word[0] == '#');
}

/* Where a document goes: to a file, in the format of its ending, or else to the output. */
typedef struct {
    const char *path;
    WbSheetFormat format;
    WbLook look;
} Destination;

static bool read_destination(const WbSession *session, const WbArguments *arguments,
                             Destination *to, WbError *error)
{
    const char *path = wb_flag(arguments, "-o");
    *to = (Destination){.path = path != NULL ? path : wb_flag(arguments, "--output"),
                        .format = WB_SHEET_TEXT,
                        .look = wb_session_look(session, NULL)};
    if (to->path == NULL) {
        return true;
    }
    to->look.width = SHEET_WIDTH;
    return wb_sheet_format_of(to->path, &to->format) ||
           wb_fail(error, WB_FAULT_INPUT,
                   "\"%s\": a report's name ends in .txt, .md, .html, .pdf or .xlsx", to->path);
}

static bool deliver(const WbSession *session, const char *path, const WbText *document,
                    WbError *error)
{
    if (path == NULL) {
        wb_session_print(session, document);
        return true;
    }
    if (!wb_session_write_file(session, path, document, error)) {
        return false;
    }
    WbText done = {0};
    wb_text_add(&done, "Wrote ");
    wb_text_add_inert(&done, path);
    wb_text_add(&done, "\n");
    wb_session_print(session, &done);
    wb_text_free(&done);
    return true;
}

static WbExit report(WbSession *session, const WbArguments *arguments)
{
    if (session->options.output != WB_OUTPUT_TEXT) {
        return wb_session_refuse(session,
                                 "a report has no JSON or CSV form; use show ID for those");
    }
    if (arguments->count == 0 && session->options.project == NULL) {
        return wb_session_refuse(session, "usage: report %s", arguments->command->usage);
    }
    WbError error;
    Destination to;
    WbText document = {0};
    ReportSelection selection = {.package.brief = wb_flag(arguments, "--brief") != NULL};
    const bool done =
        read_destination(session, arguments, &to, &error) &&
        report_select(session, arguments->words, arguments->count, &selection, &error) &&
        wb_render_package(&document, &selection.package, to.format, to.look, &error) &&
        deliver(session, to.path, &document, &error);
    for (size_t i = 0; done && to.path != NULL && i < selection.package.left_out.count; i++) {
        wb_session_say(session, "Left out: %s", selection.package.left_out.items[i]);
    }
    report_selection_free(&selection);
    wb_text_free(&document);
    return done ? WB_EXIT_OK : wb_session_report(session, &error);
}

static bool compare(const WbSession *session, const WbArguments *arguments,
                    WbStoredRun *const *runs, Destination to, WbError *error)
{
    const WbCompared first = {run_name(arguments->words[0]), runs[0]->result, runs[0]->input};
    const WbCompared second = {run_name(arguments->words[1]), runs[1]->result, runs[1]->input};
    WbText text = {0};
    bool done = true;
    to.look.units = wb_session_look(session, first.result).units;
    if (session->options.output == WB_OUTPUT_JSON) {
        wb_render_comparison_json(&text, first, second);
        wb_text_add(&text, "\n");
    } else if (to.path == NULL) {
        wb_render_comparison(&text, first, second, to.look);
    } else {
        done = wb_render_comparison_sheet(&text, first, second, to.format, to.look, error);
    }
    done = done && deliver(session, to.path, &text, error);
    wb_text_free(&text);
    return done;
}

static WbExit diff(WbSession *session, const WbArguments *arguments)
{
    WbStoredRun *runs[2] = {0};
    if (arguments->count != WB_COUNT(runs)) {
        return wb_session_refuse(session, "diff compares two runs, as in: diff 17 18");
    }
    if (session->options.output == WB_OUTPUT_CSV) {
        return wb_session_refuse(session, "diff has no CSV form; use --json");
    }
    WbError error;
    Destination to;
    bool done = read_destination(session, arguments, &to, &error);
    if (done && to.path != NULL && session->options.output == WB_OUTPUT_JSON) {
        return wb_session_refuse(session, "give --json or -o, not both");
    }
    for (size_t i = 0; done && i < WB_COUNT(runs); i++) {
        runs[i] = wb_session_load_run(session, arguments->words[i], &error);
        done = runs[i] != NULL;
    }
    done = done && compare(session, arguments, runs, to, &error);
    wb_stored_run_free(runs[0]);
    wb_stored_run_free(runs[1]);
    return done ? WB_EXIT_OK : wb_session_report(session, &error);
}

static const WbFlag diff_flags[] = {
    {"-o", "FILE", "write it to print: .txt, .md, .html or .pdf"},
    {"--output", "FILE", "the same as -o"},
    {0},
};

static const WbFlag report_flags[] = {
    {"-o", "FILE", "the file to write: .txt, .md, .html, .pdf or .xlsx"},
    {"--brief", NULL, "at most two pages a sheet"},
    {"--output", "FILE", "the same as -o"},
    {0},
};

const WbCommand wb_report_commands[] = {
    {
        .name = "diff",
        .usage = "ID ID [-o FILE]",
        .summary = "compare two stored runs",
        .details = "Shows the inputs that differ, with the material and section values that each "
                   "run used, then the results and limit states with their change in per cent, "
                   "then the two "
                   "verdicts. Both are shown in the first run's units, or those of --units. "
                   "With --json the numbers are in N and mm.",
        .flags = diff_flags,
        .least_words = 2,
        .run = diff,
    },
    {
        .name = "report",
        .usage = "ID|FROM-TO... [-o FILE], or --project NAME [-o FILE]",
        .summary = "write calculation sheets as PDF, HTML, text or a spreadsheet",
        .details =
            "A sheet gives the drawing, the limit states, the inputs, each formula with its "
            "numbers and its clause, and the results. Several runs, or a job, make a package "
            "with a cover, contents and a summary. With --project alone it holds that "
            "project's latest runs, and lists those left out.\n\n"
            "The file's ending chooses the format: .pdf, .html, .md, .txt, or .xlsx for "
            "the tables. Without -o, text is printed.\n\n"
            "  report 17-22 --brief -o pier4.pdf",
        .flags = report_flags,
        .takes = WB_TAKES_FILES,
        .run = report,
    },
    {0},
};
