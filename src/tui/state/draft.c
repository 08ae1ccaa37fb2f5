#include "tui/state/draft.h"
#include <stdlib.h>

enum { MOST_ATTEMPTS = 30 }; /* each waits only briefly for a database that is locked */

struct TuiDraftJob {
    const char *database; /* NULL for the default */
    WbDraft draft;
    WbError error;
    WbArena arena;
};

static void free_job(TuiDraftJob *job)
{
    if (job != NULL) {
        wb_arena_free(&job->arena);
        free(job);
    }
}

static bool save_or_remove(WbStore *store, TuiDraftJob *job)
{
    job->error.fault = WB_FAULT_NONE;
    if (job->draft.text != NULL) {
        return wb_store_save_draft(store, &job->draft, &job->error);
    }
    const bool removed = wb_store_remove_draft(store, job->draft.id, &job->error);
    job->draft.id = removed ? 0 : job->draft.id;
    return removed;
}

static void write_draft(void *context)
{
    TuiDraftJob *job = context;
    if (job->draft.text == NULL && job->draft.id == 0) {
        return;
    }
    char *usual = job->database == NULL ? wb_store_default_path(&job->error) : NULL;
    const char *path = job->database != NULL ? job->database : usual;
    WbStore *store = path == NULL ? NULL : wb_store_open(path, WB_STORE_WRITE, &job->error);
    free(usual);
    if (store == NULL) {
        return;
    }
    for (int attempt = 0; attempt < MOST_ATTEMPTS && !save_or_remove(store, job); attempt++) {
    }
    wb_store_close(store);
}

static const char *held(TuiDraftJob *job, const char *text)
{
    return text == NULL ? NULL : wb_arena_string(&job->arena, text);
}

void tui_draft_keep(TuiDraft *draft, const WbOptions *options, const char *path, const char *text)
{
    if (options->no_save) {
        return;
    }
    TuiDraftJob *job = wb_alloc(1, sizeof *job);
    char *whole_path = path == NULL ? NULL : realpath(path, NULL);
    job->database = held(job, options->database);
    job->draft = (WbDraft){.project = held(job, options->project),
                           .path = held(job, whole_path != NULL ? whole_path : path),
                           .text = held(job, text)};
    free(whole_path);
    free_job(draft->next);
    draft->next = job;
}

static bool collect(TuiDraft *draft, bool wait)
{
    if (!tui_task_collect(&draft->task, wait)) {
        return false;
    }
    const bool was_sound = draft->error.fault == WB_FAULT_NONE;
    draft->id = draft->running->draft.id;
    draft->error = draft->running->error;

    free_job(draft->running);
    draft->running = NULL;
    return was_sound && draft->error.fault != WB_FAULT_NONE;
}

bool tui_draft_attend(TuiDraft *draft, bool wait)
{
    const bool failed = collect(draft, wait);
    if (draft->running == NULL && draft->next != NULL) {
        draft->running = draft->next;
        draft->next = NULL;
        draft->running->draft.id = draft->id;
        tui_task_start(&draft->task, write_draft, draft->running);
    }
    return collect(draft, wait) || failed;
}
