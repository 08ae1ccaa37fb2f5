#include "tui/terminal/task.h"
#include "tui/terminal/signals.h"

static void *perform(void *argument)
{
    TuiTask *task = argument;
    task->work(task->context);
    atomic_store(&task->done, true);
    tui_signals_wake();
    return NULL;
}

void tui_task_start(TuiTask *task, void (*work)(void *context), void *context)
{
    task->work = work;
    task->context = context;
    task->busy = true;
    atomic_store(&task->done, false);
    task->threaded = pthread_create(&task->thread, NULL, perform, task) == 0;
    if (!task->threaded) {
        perform(task); /* at the limit of threads, late is better than never */
    }
}

bool tui_task_collect(TuiTask *task, bool wait)
{
    if (!task->busy || !(wait || atomic_load(&task->done))) {
        return false;
    }
    if (task->threaded) {
        pthread_join(task->thread, NULL);
    }
    task->busy = false;
    return true;
}
