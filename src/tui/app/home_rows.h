/* What the home view lists. */
#ifndef TUI_APP_HOME_ROWS_H
#define TUI_APP_HOME_ROWS_H

#include "tui/state/app.h"

typedef enum {
    TUI_HOME_TEXT,
    TUI_HOME_HEADING,
    TUI_HOME_OPEN_CASE,
    TUI_HOME_DRAFT,
    TUI_HOME_PROJECT,
    TUI_HOME_RUN,
    TUI_HOME_CHECK,
    TUI_HOME_EXAMPLE,
    TUI_HOME_MORE_EXAMPLES,
} TuiHomeKind;

typedef struct {
    TuiHomeKind kind;
    const char *name, *note;
    size_t index; /* of a check or an example */
    WbRunSummary run;
    WbDraft draft;
} TuiHomeRow;

/* Starts as {0}. */
typedef struct {
    TuiHomeRow *items;
    size_t count, capacity;
    WbArena arena;
} TuiHomeRows;

/* As many drafts, runs and examples as fit the height. */
void tui_home_rows_load(TuiHomeRows *rows, TuiApp *app, int height);
void tui_home_rows_free(TuiHomeRows *rows);

#endif
