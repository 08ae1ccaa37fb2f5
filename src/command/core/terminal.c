#include "command/core/terminal.h"

#include <stdlib.h>
#include <sys/ioctl.h>

enum { NARROWEST = 40, WIDEST = 120 };

static const int interrupting[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
static WbProgress *_Atomic interrupted;
static atomic_bool told_to_end;

int wb_terminal_width(FILE *stream)
{
    struct winsize size = {0};
    const char *columns = getenv("COLUMNS");
    long width = columns == NULL ? 0 : strtol(columns, NULL, 10);
    if (ioctl(fileno(stream), TIOCGWINSZ, &size) == 0 && size.ws_col > 0) {
        width = size.ws_col;
    }
    if (width <= 0) {
        return 80;
    }
    width = width < NARROWEST ? NARROWEST : width;
    return width > WIDEST ? WIDEST : (int)width;
}

static void on_interrupt(int number)
{
    atomic_store(&atomic_load(&interrupted)->cancelled, true);
    if (number != SIGINT) {
        atomic_store(&told_to_end, true);
    }
}

WbInterrupts wb_catch_interrupts(const WbSession *session)
{
    WbInterrupts interrupts = {.caught = session->out == stdout};
    if (!interrupts.caught) {
        return interrupts;
    }
    atomic_store(&interrupted, session->progress);
    const struct sigaction action = {.sa_handler = on_interrupt, .sa_flags = SA_RESTART};
    for (size_t i = 0; i < WB_COUNT(interrupting); i++) {
        sigaction(interrupting[i], NULL, &interrupts.before[i]);
        /* Under nohup a hang-up stays ignored. */
        if (interrupting[i] != SIGHUP || interrupts.before[i].sa_handler != SIG_IGN) {
            sigaction(interrupting[i], &action, NULL);
        }
    }
    return interrupts;
}

void wb_release_interrupts(const WbInterrupts *interrupts)
{
    for (size_t i = 0; interrupts->caught && i < WB_COUNT(interrupting); i++) {
        sigaction(interrupting[i], &interrupts->before[i], NULL);
    }
}

bool wb_told_to_end(void)
{
    return atomic_load(&told_to_end);
}
