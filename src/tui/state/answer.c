#include "tui/state/answer.h"
#include "tui/terminal/terminal.h"
#include <stdlib.h>

enum { GRACE_MS = 120 };

struct TuiCalculation {
    WbCase *document;
    WbLibrary *library;
    WbProgress *progress;
    WbResult *result;
    WbText frozen;
    WbError error;
    WbStrings faults;
    bool wanted; /* belongs to the main thread */
};

static void free_calculation(TuiCalculation *calculation)
{
    if (calculation != NULL) {
        wb_case_free(calculation->document);
        wb_library_free(calculation->library);
        wb_result_free(calculation->result);
        wb_text_free(&calculation->frozen);
        wb_strings_free(&calculation->faults);
        free(calculation);
    }
}

static void compute(void *context)
{
    TuiCalculation *calculation = context;
    const WbRunOptions options = {.detail = WB_DETAIL_FULL,
                                  .progress = calculation->progress,
                                  .frozen = &calculation->frozen,
                                  .faults = &calculation->faults};
    calculation->result =
        wb_run_case(calculation->document, calculation->library, options, &calculation->error);
}

static void drop(TuiAnswer *answer, TuiAnswerState state)
{
    if (answer->running != NULL) {
        answer->running->wanted = false;
        atomic_store(&answer->progress.cancelled, true);
    }
    free_calculation(answer->next);
    answer->next = NULL;
    wb_result_free(answer->result);
    answer->result = NULL;
    wb_text_free(&answer->frozen);
    wb_strings_free(&answer->faults);
    answer->state = state;
    answer->revision++;
}

void tui_answer_ask(TuiAnswer *answer, const WbCase *document, const WbLibrary *library)
{
    drop(answer, TUI_COMPUTING);
    answer->next = wb_alloc(1, sizeof *answer->next);
    *answer->next = (TuiCalculation){.document = wb_case_copy(document),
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

void tui_answer_give(TuiAnswer *answer, WbResult *result, WbText frozen)
{
    drop(answer, TUI_READY);
    answer->result = result;
    answer->frozen = frozen;
}

static void take_outcome(TuiAnswer *answer, TuiCalculation *calculation)
{
    if (calculation->result == NULL) {
        answer->state =
            calculation->error.fault == WB_FAULT_CANCELLED ? TUI_CANCELLED : TUI_REFUSED;
        answer->error = calculation->error;
        answer->faults = calculation->faults;
        calculation->faults = (WbStrings){0};
    } else {
        answer->state = TUI_READY;
        answer->result = calculation->result;
        answer->frozen = calculation->frozen;
        calculation->result = NULL;
        calculation->frozen = (WbText){0};
    }
    answer->revision++;
}

void tui_answer_attend(TuiAnswer *answer, bool wait)
{
    if (tui_task_collect(&answer->task, wait)) {
        if (answer->running->wanted) {
            take_outcome(answer, answer->running);
        }
        free_calculation(answer->running);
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
