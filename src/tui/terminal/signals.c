#include "tui/terminal/signals.h"
#include "weldbench/error.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

enum { FATAL = 0, SECONDS_TO_END = 20 };

static const struct {
    int number;
    unsigned meaning;
} handled[] = {
    {SIGHUP, TUI_SIGNAL_END},
    {SIGTERM, TUI_SIGNAL_END},
    {SIGINT, TUI_SIGNAL_END},
    {SIGWINCH, TUI_SIGNAL_RESIZE},
    {SIGTSTP, TUI_SIGNAL_SUSPEND},
    {SIGCONT, TUI_SIGNAL_RESUME},
    {SIGQUIT, FATAL},
    {SIGALRM, FATAL},
    {SIGSEGV, FATAL},
    {SIGBUS, FATAL},
    {SIGFPE, FATAL},
    {SIGILL, FATAL},
    {SIGABRT, FATAL},
    {SIGXCPU, FATAL},
};

static struct sigaction before[WB_COUNT(handled)];
static void (*rescue_terminal)(void);
static atomic_uint pending;
static int wake_pipe[2] = {-1, -1};

void tui_signals_wake(void)
{
    const int saved = errno;
    if (write(wake_pipe[1], "", 1) < 0) {
        errno = saved; /* a full pipe wakes the loop just as well */
    }
}

void tui_signals_set_deadline(void)
{
    alarm(SECONDS_TO_END);
}

static void on_signal(int number)
{
    size_t index = 0;
    while (handled[index].number != number) {
        index++;
    }
    if (handled[index].meaning == FATAL) {
        rescue_terminal();
        sigaction(number, &before[index], NULL);
        raise(number);
        return;
    }
    if (handled[index].meaning == TUI_SIGNAL_END) {
        tui_signals_set_deadline();
    }
    atomic_fetch_or(&pending, handled[index].meaning);
    tui_signals_wake();
}

bool tui_signals_begin(void (*rescue)(void))
{
    if (pipe2(wake_pipe, O_NONBLOCK | O_CLOEXEC) != 0) {
        return false;
    }
    rescue_terminal = rescue;
    const struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    for (size_t i = 0; i < WB_COUNT(handled); i++) {
        sigaction(handled[i].number, &action, &before[i]);
    }
    return true;
}

void tui_signals_end(void)
{
    alarm(0);
    for (size_t i = 0; i < WB_COUNT(handled); i++) {
        sigaction(handled[i].number, &before[i], NULL);
    }
    close(wake_pipe[0]);
    close(wake_pipe[1]);
}

int tui_signals_descriptor(void)
{
    return wake_pipe[0];
}

unsigned tui_signals_take(void)
{
    char bytes[64];
    while (read(wake_pipe[0], bytes, sizeof bytes) > 0) {
    }
    return atomic_exchange(&pending, 0);
}

void tui_signals_stop(void)
{
    const struct sigaction stop = {.sa_handler = SIG_DFL};
    struct sigaction ours;
    sigaction(SIGTSTP, &stop, &ours);
    kill(0, SIGTSTP);
    sigaction(SIGTSTP, &ours, NULL);
}
