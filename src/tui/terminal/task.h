/* Work on another thread, which wakes the main loop when it is done. */
#ifndef TUI_TERMINAL_TASK_H
#define TUI_TERMINAL_TASK_H

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>

/* Starts as {0}. */
typedef struct {
    void (*work)(void *context);
    void *context;
    pthread_t thread;
    bool busy; /* started, and not yet collected */
    bool threaded;
    atomic_bool done;
} TuiTask;

void tui_task_start(TuiTask *task, void (*work)(void *context), void *context);

/* True, once, when the work is done; with `wait`, it is by the time this returns. */
bool tui_task_collect(TuiTask *task, bool wait);

#endif
