#include "command/core/ticker.h"

#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

struct WbTicker {
    const WbSession *session;
    const char *doing;
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t stopping;
    bool stopped;
};

static void *tick(void *context)
{
    WbTicker *ticker = context;
    FILE *terminal = ticker->session->err;
    struct timespec next;
    int written = 0;
    clock_gettime(CLOCK_REALTIME, &next);
    next.tv_sec++;
    pthread_mutex_lock(&ticker->lock);
    while (!ticker->stopped) {
        if (pthread_cond_timedwait(&ticker->stopping, &ticker->lock, &next) != 0) {
            written = fprintf(terminal, "\r%s: %2d %%; Ctrl-C stops it ", ticker->doing,
                              atomic_load(&ticker->session->progress->permille) / 10);
            clock_gettime(CLOCK_REALTIME, &next);
            next.tv_sec++;
        }
    }
    pthread_mutex_unlock(&ticker->lock);
    if (written > 0) {
        fprintf(terminal, "\r%*s\r", written, "");
    }
    return NULL;
}

WbTicker *wb_ticker_start(const WbSession *session, const char *doing)
{
    if (!isatty(fileno(session->err))) {
        return NULL;
    }
    WbTicker *ticker = wb_alloc(1, sizeof *ticker);
    ticker->session = session;
    ticker->doing = doing;
    pthread_mutex_init(&ticker->lock, NULL);
    pthread_cond_init(&ticker->stopping, NULL);
    atomic_store(&session->progress->permille, 0);
    sigset_t all; /* handlers must run on the thread that expects them */
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    const bool started = pthread_create(&ticker->thread, NULL, tick, ticker) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (!started) {
        free(ticker);
        return NULL;
    }
    return ticker;
}

void wb_ticker_stop(WbTicker *ticker)
{
    if (ticker == NULL) {
        return;
    }
    pthread_mutex_lock(&ticker->lock);
    ticker->stopped = true;
    pthread_cond_signal(&ticker->stopping);
    pthread_mutex_unlock(&ticker->lock);
    pthread_join(ticker->thread, NULL);
    pthread_cond_destroy(&ticker->stopping);
    pthread_mutex_destroy(&ticker->lock);
    free(ticker);
}
