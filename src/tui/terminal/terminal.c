#include "tui/terminal/terminal.h"
#include "tui/terminal/signals.h"
#include "weldbench/memory.h"
#include "weldbench/text.h"

#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { ESCAPE_DELAY_MS = 25 };

static const char brackets_on[] = "\033[?2004h";
static const char brackets_off[] = "\033[?2004l";

static const char numeric_keypad[] = "\033>";

static struct {
    SCREEN *screen;
    FILE *keyboard;
    int descriptor; /* of the keyboard */
    struct termios shell_modes;
    char farewell[256]; /* the bytes that undo curses, for a signal handler to send */
    bool brackets;      /* the terminal can be asked to mark a paste */
    volatile sig_atomic_t taken;
    bool ended;
} terminal;

static void send_bytes(const char *bytes)
{
    if (write(STDOUT_FILENO, bytes, strlen(bytes)) < 0) {
        terminal.ended = true;
    }
}

static void rescue(void)
{
    if (terminal.taken) {
        terminal.taken = false;
        send_bytes(terminal.farewell);
        tcsetattr(terminal.descriptor, TCSANOW, &terminal.shell_modes);
    }
}

static void compose_farewell(void)
{
    static const char *const capabilities[] = {"sgr0", "cnorm", "rmkx", "rmcup"};
    WbText bytes = {0};
    wb_text_add(&bytes, terminal.brackets ? brackets_off : "");
    for (size_t i = 0; i < WB_COUNT(capabilities); i++) {
        const char *sequence = tigetstr(capabilities[i]);
        if (sequence != NULL) {
            wb_text_add_bytes(&bytes, sequence, strcspn(sequence, "$")); /* less its padding */
        }
    }
    snprintf(terminal.farewell, sizeof terminal.farewell, "%s\r\n", wb_text_string(&bytes));
    wb_text_free(&bytes);
}

/* SSH passes on the client's locale, which the server may not have. */
static void settle_locale(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < WB_COUNT(variables); i++) {
        const char *name = getenv(variables[i]);
        if (name != NULL && *name != '\0') {
            if (MB_CUR_MAX == 1 && (wb_contains(name, "utf-8") || wb_contains(name, "utf8"))) {
                setlocale(LC_CTYPE, "C.UTF-8");
            }
            return;
        }
    }
}

/* Keys are read from a copy of standard input, so that no command can wait on the terminal. */
static bool take_keyboard(void)
{
    terminal.descriptor = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0);
    if (terminal.descriptor < 0 || tcgetattr(terminal.descriptor, &terminal.shell_modes) != 0) {
        return false;
    }
    terminal.keyboard = fdopen(terminal.descriptor, "r");
    const int nothing = open("/dev/null", O_RDONLY | O_CLOEXEC);
    if (nothing >= 0) {
        dup2(nothing, STDIN_FILENO);
        close(nothing);
    }
    return terminal.keyboard != NULL;
}

/* Ctrl-C arrives as a key, in its turn. So does Ctrl-Z, or the shell could take the terminal back
 * from a wrapper script before it is restored. Ctrl-S does not freeze the screen. */
static void set_modes(void)
{
    cbreak();
    noecho();
    nonl();
    intrflush(stdscr, FALSE);
    keypad(stdscr, TRUE);
    meta(stdscr, TRUE);
    idlok(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(ESCAPE_DELAY_MS);
    for (const char *last = TUI_KEYPAD_CODES; *last != '\0'; last++) {
        define_key((char[]){'\033', 'O', *last, '\0'}, 0); /* terminfo calls them function keys */
    }
    struct termios modes;
    if (tcgetattr(terminal.descriptor, &modes) == 0) {
        modes.c_cc[VINTR] = modes.c_cc[VSUSP] = _POSIX_VDISABLE;
        modes.c_iflag &= ~(tcflag_t)IXON;
        modes.c_lflag &= ~(tcflag_t)IEXTEN;
        tcsetattr(terminal.descriptor, TCSANOW, &modes);
        def_prog_mode();
    }
}

/* Curses asks for the keypad's own codes along with the arrows'. Terminals disagree on what those
 * mean, so the keypad is told to send its characters. */
static void keep_keypad_numeric(void)
{
    send_bytes(terminal.brackets ? numeric_keypad : "");
}

void tui_terminal_decode_keys(bool decode)
{
    keypad(stdscr, decode);
    keep_keypad_numeric();
}

static void take_screen(void)
{
    terminal.taken = true;
    clearok(curscr, TRUE);
    refresh();
    send_bytes(terminal.brackets ? brackets_on : "");
    keep_keypad_numeric();
}

static void release_screen(void)
{
    if (terminal.taken) {
        send_bytes(terminal.brackets ? brackets_off : "");
    }
    endwin();
    terminal.taken = false;
}

/* Curses shortens a run of one character with REP, which many terminals that call themselves xterm
 * lack. It refrains on a screen that was made in a UTF-8 locale. */
static SCREEN *new_screen(const char *type)
{
    char *locale = wb_copy_string(setlocale(LC_CTYPE, NULL));
    if (MB_CUR_MAX == 1 && setlocale(LC_CTYPE, "C.UTF-8") == NULL) {
        setlocale(LC_CTYPE, "en_US.UTF-8");
    }
    SCREEN *screen = newterm(type, stdout, terminal.keyboard);
    setlocale(LC_CTYPE, locale);
    free(locale);
    return screen;
}

/* An unknown TERM is nearly always a newer terminal that understands the VT100's codes. */
static bool start_curses(void)
{
    use_env(FALSE);
    use_tioctl(TRUE);
    int found = 0;
    const bool known = setupterm(NULL, STDOUT_FILENO, &found) == OK;
    if (known) {
        del_curterm(cur_term);
    }
    terminal.screen = new_screen(known ? NULL : "vt100");
    const char *move = terminal.screen == NULL ? NULL : tigetstr("cup");
    terminal.brackets = move != NULL && strncmp(move, "\033[", 2) == 0;
    return move != NULL;
}

bool tui_terminal_open(WbError *error)
{
    settle_locale();
    if (!isatty(STDOUT_FILENO) || !take_keyboard() || !tui_signals_begin(rescue)) {
        return wb_fail(error, WB_FAULT_INPUT, "the workstation needs a terminal");
    }
    if (!start_curses()) {
        tui_terminal_close();
        return wb_fail(error, WB_FAULT_INPUT,
                       "this terminal cannot move its cursor; set TERM (to xterm or vt100, say), "
                       "or use `weldbench console`");
    }
    compose_farewell();
    atexit(rescue);
    set_modes();
    take_screen();
    return true;
}

void tui_terminal_close(void)
{
    if (terminal.screen != NULL) {
        release_screen();
        delscreen(terminal.screen);
    }
    tui_signals_end();
    dup2(terminal.descriptor, STDIN_FILENO);
    fclose(terminal.keyboard);
}

static void follow_size(void)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0) {
        resize_term(size.ws_row, size.ws_col);
    }
    clearok(curscr, TRUE);
}

static void obey(unsigned signals)
{
    if (signals & TUI_SIGNAL_END) {
        terminal.ended = true;
        return;
    }
    if (signals & TUI_SIGNAL_SUSPEND) {
        release_screen();
        tui_signals_stop();
        take_screen();
    } else if (signals & TUI_SIGNAL_RESUME) {
        reset_prog_mode();
        keep_keypad_numeric();
    }
    if (signals != 0) {
        follow_size();
    }
}

void tui_terminal_wait(int milliseconds)
{
    struct pollfd sources[] = {
        {.fd = tui_signals_descriptor(), .events = POLLIN},
        {.fd = terminal.ended ? -1 : terminal.descriptor, .events = POLLIN},
    };
    if (poll(sources, WB_COUNT(sources), milliseconds) < 0 && errno != EINTR) {
        terminal.ended = true;
    }
    if (sources[1].revents & (POLLHUP | POLLERR | POLLNVAL)) {
        terminal.ended = true;
        tui_signals_set_deadline();
    }
    obey(tui_signals_take());
}

bool tui_terminal_ended(void)
{
    return terminal.ended;
}

int64_t tui_now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}
