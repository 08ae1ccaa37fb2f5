#include "tui/state/answer.h"
#include "tui/terminal/terminal.h"
#include <stdlib.h>

enum { GRACE_MS = 120 };

struct TuiJob {
    WbCase *document;
    WbLibrary *library;
    WbProgress *progress;
    WbResult *result;
    WbText frozen;
    WbError error;
    bool wanted; /* belongs to the main thread */
};

static void free_job(TuiJob *job)
{
    if (job != NULL) {
        wb_case_free(job->document);
        wb_library_free(job->library);
        wb_result_free(job->result);
        wb_text_free(&job->frozen);
        free(job);
    }
}

static void compute(void *context)
{
    TuiJob *job = context;
    const WbRunOptions options = {
        .detail = WB_DETAIL_FULL, .progress = job->progress, .frozen = &job->frozen};
    job->result = wb_run_case(job->document, job->library, options, &job->error);
}

static void drop(TuiAnswer *answer, TuiAnswerState state)
{
    if (answer->running != NULL) {
        answer->running->wanted = false;
        atomic_store(&answer->progress.cancelled, true);
    }
    free_job(answer->next);
    answer->next = NULL;
    wb_result_free(answer->result);
    answer->result = NULL;
    wb_text_free(&answer->frozen);
    answer->state = state;
    answer->revision++;
}

void tui_answer_ask(TuiAnswer *answer, const WbCase *document, const WbLibrary *library)
{
    drop(answer, TUI_COMPUTING);
    answer->next = wb_alloc(1, sizeof *answer->next);
    *answer->next = (TuiJob){.document = wb_case_copy(document),
                             .library = wb_library_copy(library),
                             .progress = &answer->progress,
                             .wanted = true};
    answer->asked_ms = tui_now_ms();
    tui_answer_attend(answer, false);
}

void tui_answer_refuse(TuiAnswer *answer, const WbError *error)
{
    drop(answer, TUI_REFUSED);
    answer->error = *error;
}

void tui_answer_cancel(TuiAnswer *answer)
{
    drop(answer, TUI_CANCELLED);
}

static void take_outcome(TuiAnswer *answer, TuiJob *job)
{
    if (job->result == NULL) {
        answer->state = job->error.fault == WB_FAULT_CANCELLED ? TUI_CANCELLED : TUI_REFUSED;
        answer->error = job->error;
    } else {
        answer->state = TUI_READY;
        answer->result = job->result;
        answer->frozen = job->frozen;
        job->result = NULL;
        job->frozen = (WbText){0};
    }
    answer->revision++;
}

void tui_answer_attend(TuiAnswer *answer, bool wait)
{
    if (tui_task_collect(&answer->task, wait)) {
        if (answer->running->wanted) {
            take_outcome(answer, answer->running);
        }
        free_job(answer->running);
        answer->running = NULL;
    }
    if (answer->running == NULL && answer->next != NULL) {
        answer->running = answer->next;
        answer->next = NULL;
        atomic_store(&answer->progress.cancelled, false);
        atomic_store(&answer->progress.permille, 0);
        tui_task_start(&answer->task, compute, answer->running);
    }
}

int tui_answer_grace_ms(const TuiAnswer *answer)
{
    const int64_t left = answer->asked_ms + GRACE_MS - tui_now_ms();
    return answer->state == TUI_COMPUTING && left > 0 ? (int)left : 0;
}

void tui_answer_free(TuiAnswer *answer)
{
    tui_answer_cancel(answer);
    tui_answer_attend(answer, true);
}
