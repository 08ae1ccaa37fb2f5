#include "command/console/console.h"
#include "command/console/line_editing.h"
#include "command/console/typed_line.h"
#include "command/core/terminal.h"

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

static bool ask(const char *question, void *context)
{
    const WbSession *session = context;
    WbText prompt = {0};
    wb_text_printf(&prompt, "%s [y/N] ", question);
    char *answer = wb_typed_line(session, wb_text_string(&prompt));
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
        char *line = wb_typed_line(session, prompt);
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
