/* The commands that present stored runs: `report` and `diff`. */
#include "command/core/table.h"

#include <stdlib.h>

enum { SHEET_WIDTH = 80 };

/* "#17" is shown as "17". */
static const char *run_name(const char *word)
{
    return word + (word[0] == '#');
}

typedef struct {
    WbStoredRun *run;
    WbShort date;
} Loaded;

/* Stops at the first run that cannot be loaded. Release the runs whether or not it does. */
static bool load_runs(WbSession *session, const WbArguments *arguments, Loaded *runs,
                      WbError *error)
{
    for (size_t i = 0; i < arguments->count; i++) {
        runs[i].run = wb_session_load_run(session, arguments->words[i], error);
        if (runs[i].run == NULL) {
            return false;
        }
        runs[i].date = wb_format_time(runs[i].run->summary.time);
    }
    return true;
}

static void release_runs(Loaded *runs, size_t count)
{
    for (size_t i = 0; i < count && runs[i].run != NULL; i++) {
        wb_stored_run_free(runs[i].run);
    }
}

static void write_sheets(WbText *out, const WbSession *session, const WbArguments *arguments,
                         const Loaded *runs, WbSheetFormat format, WbLook look)
{
    WbSheet *sheets = wb_alloc(arguments->count, sizeof *sheets);
    for (size_t i = 0; i < arguments->count; i++) {
        const WbStoredRun *run = runs[i].run;
        sheets[i] = (WbSheet){.result = run->result,
                              .run = run_name(arguments->words[i]),
                              .project = run->summary.project,
                              .author = run->summary.user,
                              .date = runs[i].date.text,
                              .version = run->summary.version,
                              .notes = &run->notes,
                              .own_units = !session->options.units_given};
    }
    wb_render_sheets(out, sheets, arguments->count, format, look);
    free(sheets);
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
    const char *path = wb_flag(arguments, "-o");
    path = path != NULL ? path : wb_flag(arguments, "--output");
    WbSheetFormat format = WB_SHEET_TEXT;
    if (session->options.output != WB_OUTPUT_TEXT) {
        return wb_session_refuse(session,
                                 "a report has no JSON or CSV form; use show ID for those");
    }
    if (path != NULL && !wb_sheet_format_of(path, &format)) {
        return wb_session_refuse(session, "\"%s\": a report's name ends in .txt, .md or .html",
                                 path);
    }
    WbError error;
    WbText document = {0};
    Loaded *runs = wb_alloc(arguments->count, sizeof *runs);
    bool done = load_runs(session, arguments, runs, &error);
    if (done) {
        WbLook look = wb_session_look(session, NULL);
        look.width = path != NULL ? SHEET_WIDTH : look.width;
        write_sheets(&document, session, arguments, runs, format, look);
        done = deliver(session, path, &document, &error);
    }
    release_runs(runs, arguments->count);
    free(runs);
    wb_text_free(&document);
    return done ? WB_EXIT_OK : wb_session_report(session, &error);
}

static void print_comparison(const WbSession *session, const WbArguments *arguments,
                             const Loaded *runs)
{
    const WbCompared first = {run_name(arguments->words[0]), runs[0].run->result,
                              runs[0].run->input};
    const WbCompared second = {run_name(arguments->words[1]), runs[1].run->result,
                               runs[1].run->input};
    WbText text = {0};
    if (session->options.output == WB_OUTPUT_JSON) {
        wb_render_comparison_json(&text, first, second);
        wb_text_add(&text, "\n");
    } else {
        wb_render_comparison(&text, first, second, wb_session_look(session, first.result));
    }
    wb_session_print(session, &text);
    wb_text_free(&text);
}

static WbExit diff(WbSession *session, const WbArguments *arguments)
{
    Loaded runs[2] = {{0}};
    if (arguments->count != WB_COUNT(runs)) {
        return wb_session_refuse(session, "diff compares two runs, as in: diff 17 18");
    }
    if (session->options.output == WB_OUTPUT_CSV) {
        return wb_session_refuse(session, "diff has no CSV form; use --json");
    }
    WbError error;
    const bool loaded = load_runs(session, arguments, runs, &error);
    if (loaded) {
        print_comparison(session, arguments, runs);
    }
    release_runs(runs, WB_COUNT(runs));
    return loaded ? WB_EXIT_OK : wb_session_report(session, &error);
}

static const WbFlag report_flags[] = {
    {"-o", "FILE", "the file to write: .txt, .md or .html"},
    {"--output", "FILE", "the same as -o"},
    {0},
};

const WbCommand wb_report_commands[] = {
    {
        .name = "diff",
        .usage = "ID ID",
        .summary = "compare two stored runs",
        .details = "Shows the inputs that differ, with the material and section values that each "
                   "run used, then the results with their change in per cent, then the two "
                   "verdicts. Both are shown in the first run's units, or those of --units. "
                   "With --json the numbers are in N and mm.",
        .least_words = 2,
        .run = diff,
    },
    {
        .name = "report",
        .usage = "ID... [-o FILE]",
        .summary = "write a calculation sheet as text, Markdown or HTML",
        .details = "A sheet gives the inputs, the assumptions, each formula with its numbers and "
                   "its source, the results, figures, warnings, notes and verdict. Several runs "
                   "make one document that starts with a summary.\n\n"
                   "The file's ending chooses the format: .txt, .md, or .html, which needs no "
                   "other file and prints on A4. Without -o, text is printed.\n\n"
                   "  report 17 18 -o pier4.html",
        .flags = report_flags,
        .takes = WB_TAKES_FILES,
        .least_words = 1,
        .run = report,
    },
    {0},
};
