/* The draft of the open case. It is written on another thread, through a connection of its own,
 * so that a slow or busy database never holds up typing. */
#ifndef TUI_STATE_DRAFT_H
#define TUI_STATE_DRAFT_H

#include "tui/terminal/task.h"
#include "weldbench/command.h"

typedef struct TuiDraftJob TuiDraftJob;

/* Starts as {0}. */
typedef struct {
    int64_t id;    /* 0 until it is first written */
    WbError error; /* of the last attempt */

    TuiTask task;
    TuiDraftJob *running, *next;
} TuiDraft;

/* A NULL text removes the draft. Neither happens under --no-save. */
void tui_draft_keep(TuiDraft *draft, const WbOptions *options, const char *path, const char *text);

/* Collects finished writing and starts what is waiting; with `wait`, until all is written.
 * True when an attempt has just failed after one that did not. */
bool tui_draft_attend(TuiDraft *draft, bool wait);

#endif
