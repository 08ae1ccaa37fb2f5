#include "tui/state/draft.h"
#include "tui/terminal/terminal.h"
#include <stdlib.h>

/* Each attempt waits only briefly for a database that is locked. */
enum { MOST_ATTEMPTS = 30, HURRIED_ATTEMPTS = 3 };

struct TuiDraftJob {
    const char *database; /* NULL for the default */
    atomic_int attempts;  /* cut short while the user waits */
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

static bool give_up(double seconds_waited, void *context)
{
    (void)seconds_waited;
    (void)context;
    return false;
}

static void write_draft(void *context)
{
    TuiDraftJob *job = context;
    if (job->draft.text == NULL && job->draft.id == 0) {
        return;
    }
    char *usual = job->database == NULL ? wb_store_default_path(&job->error) : NULL;
    const char *path = job->database != NULL ? job->database : usual;
    bool written = false;
    for (int i = 0; path != NULL && !written && i < atomic_load(&job->attempts); i++) {
        WbStore *store = wb_store_open_with(path, WB_STORE_WRITE, (WbStoreWaiter){.go_on = give_up},
                                            &job->error);
        written = store != NULL && save_or_remove(store, job);
        wb_store_close(store);
    }
    if (job->error.fault == WB_FAULT_CANCELLED) {
        wb_fail(&job->error, WB_FAULT_STORAGE, "another program keeps the database locked");
    }
    free(usual);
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
    atomic_init(&job->attempts, MOST_ATTEMPTS);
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
    if (wait && draft->running != NULL && !tui_terminal_ended()) {
        atomic_store(&draft->running->attempts, HURRIED_ATTEMPTS);
    }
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
