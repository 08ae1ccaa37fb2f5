/* Slow work that the user waits for: it shows progress, and Esc cancels it. */
#ifndef TUI_WIDGETS_WORK_H
#define TUI_WIDGETS_WORK_H

#include "tui/state/app.h"

/* Waits until the task is done, leaving it to be collected. False if it was cancelled. */
bool tui_await(TuiApp *app, const char *what, const TuiTask *task, WbProgress *progress);

/* The session's WbStoreWaiter, whose context is the app: it says why, and Esc gives up. */
bool tui_wait_for_store(double seconds_waited, void *context);

/* The result of the open case, once it is there; or NULL, after saying why there is none. */
const WbResult *tui_await_result(TuiApp *app);

/* Runs `work` on another thread and waits. No view is drawn meanwhile, so it may use the session,
 * whose `progress` is the one shown. */
void tui_work(TuiApp *app, const char *what, void (*work)(void *context), void *context);

typedef struct {
    const char *what; /* "Sweeping" */
    const char *line; /* or, if it is NULL, the words */
    const char *const *words;
    size_t count;
    WbText out, err; /* what it printed; free them with tui_command_free */
    WbExit status;
    bool changed_case; /* that of the session */
} TuiCommand;

/* Runs a command on the open case, asking before it overwrites a file. False if it was refused or
 * broke down; a check that fails is still true. */
bool tui_command(TuiApp *app, TuiCommand *command);

/* Says why a command came to nothing. */
void tui_command_explain(TuiApp *app, const char *what, const TuiCommand *command);
void tui_command_free(TuiCommand *command);

#endif
