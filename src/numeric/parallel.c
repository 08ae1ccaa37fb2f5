#include "weldbench/numeric.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>

enum { MOST_THREADS = 256 };

typedef struct {
    void (*body)(size_t index, void *context);
    void *context;
    size_t count;
    atomic_size_t next;
} Loop;

static atomic_size_t thread_limit;
static _Thread_local bool inside_loop;

void wb_parallel_limit(size_t threads)
{
    atomic_store(&thread_limit, threads);
}

size_t wb_parallel_threads(void)
{
    cpu_set_t allowed;
    size_t cores = 1;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        cores = (size_t)CPU_COUNT(&allowed);
    }
    const size_t limit = atomic_load(&thread_limit);
    const size_t threads = limit > 0 && limit < cores ? limit : cores;
    return threads < MOST_THREADS ? threads : MOST_THREADS;
}

static void *work(void *shared)
{
    Loop *loop = shared;
    const bool was_inside = inside_loop;
    inside_loop = true;
    for (size_t index; (index = atomic_fetch_add(&loop->next, 1)) < loop->count;) {
        loop->body(index, loop->context);
    }
    inside_loop = was_inside;
    return NULL;
}

/* Helpers block every signal, so that handlers run on the thread that expects them. A thread
 * that cannot be started leaves its share to the others. */
static size_t start_helpers(Loop *loop, pthread_t *helpers, size_t wanted)
{
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    size_t started = 0;
    while (started < wanted && pthread_create(&helpers[started], NULL, work, loop) == 0) {
        started++;
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return started;
}

void wb_parallel_for(size_t count, void (*body)(size_t index, void *context), void *context)
{
    if (count == 1) {
        body(0, context);
        return;
    }
    Loop loop = {.body = body, .context = context, .count = count};
    pthread_t helpers[MOST_THREADS];
    size_t started = 0;
    if (!inside_loop && count > 0) {
        const size_t threads = wb_parallel_threads();
        started = start_helpers(&loop, helpers, (threads < count ? threads : count) - 1);
    }
    work(&loop);
    for (size_t i = 0; i < started; i++) {
        pthread_join(helpers[i], NULL);
    }
}

enum { ROWS_IN_SHARE = 4096 };

typedef struct {
    void (*body)(size_t first, size_t end, void *context);
    void *context;
    size_t count;
} Rows;

static void take_share(size_t index, void *shared)
{
    const Rows *rows = shared;
    const size_t first = index * ROWS_IN_SHARE;
    const size_t end = first + ROWS_IN_SHARE;
    rows->body(first, end < rows->count ? end : rows->count, rows->context);
}

void wb_parallel_rows(size_t count, void (*body)(size_t first, size_t end, void *context),
                      void *context)
{
    Rows rows = {.body = body, .context = context, .count = count};
    wb_parallel_for((count + ROWS_IN_SHARE - 1) / ROWS_IN_SHARE, take_share, &rows);
}
