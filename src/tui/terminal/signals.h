/* Signals and other threads, turned into a pipe that the main loop can poll. */
#ifndef TUI_TERMINAL_SIGNALS_H
#define TUI_TERMINAL_SIGNALS_H

#include <stdbool.h>

typedef enum {
    TUI_SIGNAL_END = 1,
    TUI_SIGNAL_RESIZE = 2,
    TUI_SIGNAL_SUSPEND = 4,
    TUI_SIGNAL_RESUME = 8,
} TuiSignal;

/* `rescue` runs in the handler of a signal that kills the process. False if there is no pipe. */
bool tui_signals_begin(void (*rescue)(void));
void tui_signals_end(void);

int tui_signals_descriptor(void);
unsigned tui_signals_take(void); /* the TuiSignal values since the last call, or'ed */
void tui_signals_wake(void);     /* from any thread */

/* Stops the whole job as Ctrl-Z would, and returns when it is continued. */
void tui_signals_stop(void);

/* Kills the process soon, should a calculation not heed its cancellation. */
void tui_signals_set_deadline(void);

#endif
