#include "command/console/console.h"
#include "command/console/line_editing.h"
#include "command/core/terminal.h"

#include <errno.h>
#include <poll.h>
#include <readline/readline.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static WbExit run_script(WbSession *session)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    char *line = NULL;
    size_t capacity = 0;
    WbExit worst = WB_EXIT_OK;
    for (size_t number = 1; !session->quit && getline(&line, &capacity, stdin) >= 0; number++) {
        const size_t mark = wb_starts_with(line, byte_order_mark) ? strlen(byte_order_mark) : 0;
        const WbExit status = wb_execute_line(session, line + mark);
        worst = status > worst ? status : worst;
        if (status > WB_EXIT_CHECK_FAILS) {
            fprintf(session->err, "weldbench: the script stopped at line %zu\n", number);
            break;
        }
    }
    free(line);
    return worst;
}

/* Readline's callback takes no context. */
static struct {
    char *line;
    bool ended;
} entry;

static void on_line(char *line)
{
    entry.line = line;
    entry.ended = true;
    rl_callback_handler_remove();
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

/* NULL at the end of input. Ctrl-C drops the line, and gives an empty one. */
static char *read_line(const WbSession *session, const char *prompt)
{
    entry.ended = false;
    rl_persistent_signal_handlers = 1;
    rl_callback_handler_install(prompt, on_line);
    rl_reset_screen_size();
    while (!entry.ended) {
        struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
        if (wb_progress_cancelled(session->progress)) {
            rl_callback_sigcleanup();
            rl_free_line_state();
            on_line(wb_told_to_end() ? NULL : wb_copy_string(""));
            fputc('\n', session->out);
        } else if (poll(&input, 1, -1) > 0) {
            rl_callback_read_char();
        } else if (errno == EINTR) {
            heed_signal();
        } else {
            on_line(NULL);
        }
    }
    return entry.line;
}

static bool ask(const char *question, void *context)
{
    const WbSession *session = context;
    WbText prompt = {0};
    wb_text_printf(&prompt, "%s [y/N] ", question);
    char *answer = read_line(session, wb_text_string(&prompt));
    const bool agreed =
        answer != NULL && (wb_same_word(answer, "y") || wb_same_word(answer, "yes"));
    free(answer);
    wb_text_free(&prompt);
    return agreed;
}

/* A paste may hold several lines. As in a script, an error stops the rest. */
static void run_lines(WbSession *session, char *lines)
{
    char *rest = NULL;
    const char *line = strtok_r(lines, "\r\n", &rest);
    while (line != NULL && !session->quit && !wb_told_to_end()) {
        wb_line_editing_remember(session, line);
        const WbExit status = wb_execute_line(session, line);
        line = strtok_r(NULL, "\r\n", &rest);
        if (line != NULL && status > WB_EXIT_CHECK_FAILS) {
            fputs("weldbench: the rest of the paste was not run\n", session->err);
            return;
        }
    }
}

static void converse(WbSession *session)
{
    while (!session->quit && !wb_told_to_end()) {
        WbError error;
        const WbCheck *check =
            session->open_case == NULL ? NULL : wb_check_of(session->open_case, &error);
        char prompt[32];
        snprintf(prompt, sizeof prompt, "%s> ", check == NULL ? "weldbench" : check->name);
        atomic_store(&session->progress->cancelled, false);
        char *line = read_line(session, prompt);
        if (line == NULL) {
            break;
        }
        session->width = wb_terminal_width(session->out);
        run_lines(session, line);
        free(line);
    }
}

WbExit wb_console(WbSession *session, const WbArguments *arguments)
{
    if (session->console) {
        return wb_session_refuse(session, "this is the console already");
    }
    if (arguments->count > 0) {
        return wb_session_refuse(session, "to run a script: weldbench console < %.80s",
                                 arguments->words[0]);
    }
    session->console = true;
    if (!isatty(STDIN_FILENO)) {
        return run_script(session);
    }
    fputs("Type `help` for the commands, and `quit` or Ctrl-D to leave. Tab completes.\n",
          session->out);
    session->confirm = ask;
    session->confirm_context = session;
    const WbInterrupts interrupts = wb_catch_interrupts(session);
    wb_line_editing_begin(session);
    converse(session);
    wb_line_editing_end();
    wb_release_interrupts(&interrupts);
    return WB_EXIT_OK;
}
