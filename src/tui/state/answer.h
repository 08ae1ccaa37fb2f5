/* The result of the open case, computed on another thread. There is a result only while it
 * belongs to the present input. */
#ifndef TUI_STATE_ANSWER_H
#define TUI_STATE_ANSWER_H

#include "tui/terminal/task.h"
#include "weldbench/checks.h"

typedef enum { TUI_REFUSED, TUI_COMPUTING, TUI_CANCELLED, TUI_READY } TuiAnswerState;

typedef struct TuiCalculation TuiCalculation;

/* Starts as {0}. */
typedef struct {
    TuiAnswerState state;
    WbResult *result;       /* when ready */
    WbText frozen;          /* the input to store with it */
    WbError error;          /* when refused */
    WbStrings faults;       /* of a job that is refused: those of every member */
    unsigned long revision; /* rises at each change of the above */

    TuiTask task;
    WbProgress progress;
    TuiCalculation *running, *next;
    int64_t asked_ms;
} TuiAnswer;

/* Each of these drops the result and stops any work on it. The case and library are copied. */
void tui_answer_ask(TuiAnswer *answer, const WbCase *document, const WbLibrary *library);
void tui_answer_refuse(TuiAnswer *answer, const WbError *error);
void tui_answer_cancel(TuiAnswer *answer);
void tui_answer_give(TuiAnswer *answer, WbResult *result, WbText frozen); /* takes both over */

/* Collects finished work, and starts what is waiting. */
void tui_answer_attend(TuiAnswer *answer, bool wait);

/* How much longer a result just asked for is worth holding the screen for. */
int tui_answer_grace_ms(const TuiAnswer *answer);

void tui_answer_free(TuiAnswer *answer);

#endif
