/* The console's commands on the open case. */
#include "command/console/add_row.h"
#include "command/console/console.h"
#include "command/console/defaults.h"
#include "command/console/save.h"
#include "command/core/assign.h"
#include "command/core/output.h"
#include "command/core/table.h"
#include "command/run/run.h"
#include "weldbench/share.h"

#include <string.h>
#include <unistd.h>

/* Every edit is made on a copy, so that a refused one changes nothing. */
static WbExit adopt(WbSession *session, WbCase *edited, bool accepted, const WbError *error)
{
    if (!accepted) {
        wb_case_free(edited);
        return wb_session_report(session, error);
    }
    wb_session_open_case(session, edited);
    return WB_EXIT_OK;
}

static void add_defaults(WbSession *session, WbCase *document)
{
    WbSettings defaults = wb_office_defaults(session);
    WbCase *given = wb_case_copy(document);
    WbText applied = {0}, told = {0};
    wb_apply_office_defaults(document, given, &defaults, wb_session_library(session), &applied);
    if (applied.length > 0) {
        wb_text_add_inert(&told, wb_text_string(&applied));
        fprintf(session->err, "From the project's defaults: %s\n", wb_text_string(&told));
    }
    wb_text_free(&applied);
    wb_text_free(&told);
    wb_case_free(given);
    wb_settings_free(&defaults);
}

static WbExit new_case(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbCase *document = wb_case_new(arguments->words[0]);
    const bool accepted =
        wb_assign_words(document, arguments->words + 1, arguments->count - 1, &error);
    if (accepted) {
        add_defaults(session, document);
    }
    return adopt(session, document, accepted, &error);
}

static WbCase *read_source(WbSession *session, const char *word, WbError *error)
{
    const bool is_file = access(word, F_OK) == 0;
    const char *example = wb_example_text(word);
    if (!is_file && example != NULL) {
        return wb_case_read(example, strlen(example), NULL, error);
    }
    if (word[strspn(word, "#0123456789.")] != '\0' || (is_file && word[0] != '#')) {
        return wb_case_for_command(session, word, error);
    }
    WbStoredRun *run = wb_session_load_run(session, word, error);
    if (run == NULL) {
        return NULL;
    }
    WbCase *document = wb_case_read(run->input, strlen(run->input), NULL, error);
    wb_stored_run_free(run);
    return document;
}

static WbExit open_case(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbCase *document = read_source(session, arguments->words[0], &error);
    return adopt(session, document,
                 document != NULL &&
                     wb_assign_words(document, arguments->words + 1, arguments->count - 1, &error),
                 &error);
}

static bool has_fault(const WbInput *input, const WbError *fault)
{
    for (size_t i = 0; i < wb_input_fault_count(input); i++) {
        const WbError *old = wb_input_fault_at(input, i);
        if (strcmp(old->key, fault->key) == 0 && strcmp(old->message, fault->message) == 0) {
            return true;
        }
    }
    return false;
}

/* A case may be incomplete while it is being built, so only a new fault in a value that the case
 * holds refuses an edit; a key that is still missing does not. */
static bool adds_no_fault(WbSession *session, const WbCase *edited, WbError *error)
{
    const WbCheck *check = wb_check_of(edited, error);
    if (check == NULL) {
        return false;
    }
    WbInput *before = wb_input_bind(session->open_case, check, wb_session_library(session));
    WbInput *after = wb_input_bind(edited, check, wb_session_library(session));
    bool sound = true;
    for (size_t i = 0; sound && i < wb_input_fault_count(after); i++) {
        *error = *wb_input_fault_at(after, i);
        const bool held =
            wb_case_get(edited, error->key) != NULL || wb_case_grid(edited, error->key) != NULL;
        sound = !held || has_fault(before, error);
    }
    wb_input_free(before);
    wb_input_free(after);
    return sound;
}

static WbExit print_case(const WbSession *session, WbCase *document)
{
    WbText text = {0};
    wb_case_write(document, &text);
    wb_session_print(session, &text);
    wb_text_free(&text);
    wb_case_free(document);
    return WB_EXIT_OK;
}

static WbExit set_keys(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbCase *edited = wb_case_for_command(session, NULL, &error);
    if (edited != NULL && arguments->count == 0) {
        return print_case(session, edited);
    }
    return adopt(session, edited,
                 edited != NULL &&
                     wb_assign_words(edited, arguments->words, arguments->count, &error) &&
                     adds_no_fault(session, edited, &error),
                 &error);
}

static WbExit unset_keys(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbCase *edited = wb_case_for_command(session, NULL, &error);
    bool accepted = edited != NULL;
    for (size_t i = 0; accepted && i < arguments->count; i++) {
        const char *key = arguments->words[i];
        accepted = (!wb_same_word(key, "check") &&
                    (wb_case_get(edited, key) != NULL || wb_case_grid(edited, key) != NULL)) ||
                   wb_fail_key(&error, key, "the case has no such key or table to remove");
        wb_case_set(edited, key, NULL);
        wb_case_remove_grid(edited, key);
    }
    return adopt(session, edited, accepted, &error);
}

static WbExit add_row(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbCase *edited = wb_case_for_command(session, NULL, &error);
    return adopt(session, edited,
                 edited != NULL && wb_add_row(edited, arguments->words, arguments->count, &error) &&
                     adds_no_fault(session, edited, &error),
                 &error);
}

static WbExit plot(WbSession *session, const WbArguments *arguments)
{
    session->options.no_save = true;
    session->options.output = WB_OUTPUT_TEXT;
    session->options.plot = arguments->count > 0 ? arguments->words[0] : NULL;
    WbAttempt attempt = {0};
    WbCase *document = wb_case_for_command(session, NULL, &attempt.error);
    if (document != NULL) {
        attempt = wb_run_and_store(session, document);
        wb_case_free(document);
    }
    if (attempt.result == NULL) {
        return wb_session_report(session, &attempt.error);
    }
    WbText text = {0};
    wb_add_result_text(session, &text, attempt.result, WB_PART_CHART);
    wb_session_print(session, &text);
    wb_text_free(&text);
    wb_result_free(attempt.result);
    return WB_EXIT_OK;
}

static WbExit quit(WbSession *session, const WbArguments *arguments)
{
    (void)arguments;
    session->quit = true;
    return WB_EXIT_OK;
}

const WbCommand wb_console_commands[] = {
    {.name = "console",
     .usage = "",
     .summary = "type commands, with editing, history and completion",
     .details = "With standard input redirected it runs a script, a command a line, and stops at "
                "the first error. A check that fails is no error: the script goes on, and ends "
                "with exit status 1. Options given here hold for every line.",
     .run = wb_console},
    {.name = "new",
     .usage = "CHECK [key=value ...]",
     .summary = "start a case with only the project's defaults in it",
     .takes = WB_TAKES_CHECKS,
     .least_words = 1,
     .console_only = true,
     .run = new_case},
    {.name = "open",
     .usage = "FILE|ID|EXAMPLE",
     .summary = "open a case file, an example, or a copy of a stored run",
     .takes = WB_TAKES_FILES | WB_TAKES_EXAMPLES,
     .least_words = 1,
     .console_only = true,
     .run = open_case},
    {.name = "set",
     .usage = "[key=value ...]",
     .summary = "change keys; alone, print the case",
     .takes = WB_TAKES_KEYS,
     .console_only = true,
     .run = set_keys},
    {.name = "unset",
     .usage = "KEY|TABLE ...",
     .summary = "remove keys or whole tables",
     .takes = WB_TAKES_KEYS | WB_TAKES_TABLES,
     .least_words = 1,
     .console_only = true,
     .run = unset_keys},
    {.name = "add",
     .usage = "TABLE column=value ...",
     .summary = "add a row to a table",
     .details = "Name the columns, or give bare values in the order of the table's header; a "
                "table that is new takes them in the order of `help CHECK`.\n\n"
                "  add loads name=ULS1 Fy=-150 Mz=-30\n"
                "  add welds 0 -100 0 100 side=left",
     .takes = WB_TAKES_TABLES,
     .least_words = 2,
     .console_only = true,
     .run = add_row},
    {.name = "plot",
     .usage = "[NAME|all]",
     .summary = "draw a chart of the open case, storing nothing",
     .takes = WB_TAKES_PLOTS,
     .console_only = true,
     .run = plot},
    {.name = "save",
     .usage = "FILE",
     .summary = "write the open case as a case file",
     .takes = WB_TAKES_FILES,
     .least_words = 1,
     .console_only = true,
     .run = wb_save_command},
    {.name = "quit", .usage = "", .summary = "leave; also exit", .console_only = true, .run = quit},
    {0},
};
