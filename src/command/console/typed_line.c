#include "command/console/typed_line.h"
#include "command/core/terminal.h"

#include <errno.h>
#include <poll.h>
#include <readline/readline.h>
#include <setjmp.h>
#include <termios.h>
#include <unistd.h>

/* Readline's hooks take no context. */
static struct {
    WbProgress *progress;
    char *line;
    bool ended;
    cc_t interrupt_key;
    jmp_buf cancelled;
} entry;

static void on_line(char *line)
{
    entry.line = line;
    entry.ended = true;
    rl_callback_handler_remove();
}

/* Ctrl-C is read as a key. As a signal it has no place among the keys, and Readline may finish the
 * line with those that came after it. Readline puts the terminal's own modes back. */
static void prepare_terminal(int eight_bits)
{
    struct termios modes;
    rl_prep_terminal(eight_bits);
    if (tcgetattr(STDIN_FILENO, &modes) == 0 && modes.c_cc[VINTR] != _POSIX_VDISABLE) {
        entry.interrupt_key = modes.c_cc[VINTR];
        modes.c_cc[VINTR] = _POSIX_VDISABLE;
        tcsetattr(STDIN_FILENO, TCSANOW, &modes);
    }
}

/* The jump leaves Readline in any state: a search, a paste or half a key sequence. */
static int next_byte(FILE *stream)
{
    const int byte = rl_getc(stream);
    if (byte == entry.interrupt_key && byte != _POSIX_VDISABLE) {
        atomic_store(&entry.progress->cancelled, true);
    }
    if (wb_progress_cancelled(entry.progress)) {
        longjmp(entry.cancelled, 1);
    }
    return byte;
}

static void take_keys(void)
{
    if (setjmp(entry.cancelled) == 0) {
        rl_callback_read_char();
    }
}

/* Readline restores the terminal and passes the signal on. After Ctrl-Z the shell has written over
 * the line, and the window may have changed its size. */
static void heed_signal(void)
{
    const bool suspended = rl_pending_signal() == SIGTSTP;
    rl_check_signals();
    if (suspended) {
        rl_reset_screen_size();
        rl_on_new_line();
        rl_redisplay();
    }
}

/* As poll. Signals are held from the look to the wait, so that none is left until the next key. */
static int wait_for_key(void)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    sigset_t all;
    sigset_t usual;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &usual);
    const int ready = rl_pending_signal() != 0 ? 0 : ppoll(&input, 1, NULL, &usual);
    const bool interrupted = ready < 0 && errno == EINTR;
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    return interrupted ? 0 : ready;
}

static void drop_line(FILE *out)
{
    rl_callback_sigcleanup();
    rl_point = rl_end;
    rl_redisplay();
    rl_echo_signal_char(SIGINT);
    rl_free_line_state();
    on_line(wb_told_to_end() ? NULL : wb_copy_string(""));
    fputc('\n', out);
}

char *wb_typed_line(const WbSession *session, const char *prompt)
{
    entry.progress = session->progress;
    entry.ended = false;
    rl_persistent_signal_handlers = 1;
    rl_prep_term_function = prepare_terminal;
    rl_getc_function = next_byte;
    rl_callback_handler_install(prompt, on_line);
    rl_reset_screen_size();
    while (!entry.ended && !wb_progress_cancelled(entry.progress)) {
        const int ready = wait_for_key();
        heed_signal();
        if (ready > 0) {
            take_keys();
        } else if (ready < 0) {
            on_line(NULL);
        }
    }
    if (!entry.ended) {
        drop_line(session->out);
    }
    return entry.line;
}
