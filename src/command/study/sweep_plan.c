/* From the words of `sweep` to a sweep that is ready to run. */
#include "command/core/assign.h"
#include "command/core/parse.h"
#include "command/run/run.h"
#include "command/run/shares.h"
#include "command/study/sweep.h"

#include <stdlib.h>
#include <string.h>

/* Takes the keys of the first comment line "# sweep: ...", with which a case names its own study.
 * Every line goes to `copy`, unless that is NULL. */
static void read_own_study(FILE *file, WbStrings *words, WbText *copy)
{
    char *line = NULL;
    size_t capacity = 0;
    WbError ignored;
    for (ssize_t length = 0; (length = getline(&line, &capacity, file)) >= 0;) {
        if (words->count == 0 && wb_starts_with(line, WB_STUDY_COMMENT)) {
            wb_split_words(line + strlen(WB_STUDY_COMMENT), words, &ignored);
        }
        if (copy != NULL) {
            wb_text_add_bytes(copy, line, (size_t)length);
        }
    }
    free(line);
}

/* Standard input can be read only once. */
static WbCase *read_piped_study(WbStrings *words, WbError *error)
{
    WbText text = {0};
    read_own_study(stdin, words, &text);
    WbCase *document = wb_case_read(wb_text_string(&text), text.length, NULL, error);
    wb_text_free(&text);
    return document;
}

/* Without words, those of the case's own study are added. */
static WbCase *read_case(const WbSession *session, const char *path, WbStrings *words,
                         WbError *error)
{
    const bool own_study = path != NULL && words->count == 0;
    if (own_study && strcmp(path, "-") == 0 && !session->console) {
        return read_piped_study(words, error);
    }
    WbCase *document = wb_case_for_command(session, path, error);
    FILE *file = document != NULL && own_study ? fopen(path, "r") : NULL;
    if (file != NULL) {
        read_own_study(file, words, NULL);
        fclose(file);
    }
    return document;
}

WbCase *wb_read_study(const WbSession *session, const WbArguments *arguments, WbStrings *words,
                      WbError *error)
{
    WbStrings files = {0};
    wb_sort_words(arguments->words, arguments->count, &files, words);
    WbCase *document = NULL;
    if (files.count > 1) {
        wb_fail(error, WB_FAULT_INPUT, "\"%.80s\" is not key=values; a sweep has one file",
                files.items[1]);
    } else if (wb_keys_are_bare(words, error)) {
        document = read_case(session, files.count == 0 ? NULL : files.items[0], words, error);
    }
    wb_strings_free(&files);
    return document;
}

static Sweep *plan(const WbSession *session, const WbArguments *arguments, const WbLibrary *library,
                   WbError *error)
{
    WbStrings words = {0};
    WbCase *document = wb_read_study(session, arguments, &words, error);
    Sweep *sweep =
        document == NULL
            ? NULL
            : sweep_plan(document, library, (const char *const *)words.items, words.count, error);
    wb_case_free(document);
    wb_strings_free(&words);
    return sweep;
}

WbExit wb_plan_and_run_sweep(WbSession *session, const WbArguments *arguments, WbSweepOrder order)
{
    if (session->options.lp_path != NULL) {
        return wb_session_refuse(session, "--lp writes one case's programme, so use it with `run`");
    }
    WbError error;
    WbLibrary *own = order.shards > 0 ? wb_shard_library(session) : NULL;
    Sweep *sweep =
        plan(session, arguments, own != NULL ? own : wb_session_library(session), &error);
    const WbExit status =
        sweep == NULL ? wb_session_report(session, &error) : wb_run_sweep(session, sweep, order);
    sweep_free(sweep);
    wb_library_free(own);
    return status;
}
