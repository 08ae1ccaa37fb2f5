#include "command/console/line_editing.h"

#include <fcntl.h>
#include <readline/history.h>
#include <readline/readline.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { KEPT_LINES = 2000 };

/* Readline's hooks take no context. */
static WbSession *completing_for;
static WbStrings candidates;

/* Beside the user's own database, even under --db: that one may be a group's. */
char *wb_console_history_path(const WbSession *session)
{
    const char *data = getenv("XDG_DATA_HOME");
    const char *home = getenv("HOME");
    WbText path = {0};
    if (session->options.no_save) {
        return NULL;
    }
    if (data != NULL && data[0] == '/') {
        wb_text_printf(&path, "%s/weldbench/console-history", data);
    } else if (home != NULL && home[0] != '\0') {
        wb_text_printf(&path, "%s/.local/share/weldbench/console-history", home);
    }
    return path.bytes;
}

static char *next_candidate(const char *word, int state)
{
    static size_t next;
    (void)word;
    next = state == 0 ? 0 : next;
    return next < candidates.count ? wb_copy_string(candidates.items[next++]) : NULL;
}

static char **complete(const char *word, int start, int end)
{
    WbText line = {0};
    WbStrings matches = {0};
    size_t match_start = 0;
    wb_text_add_bytes(&line, rl_line_buffer, (size_t)end);
    wb_complete(completing_for, wb_text_string(&line), &match_start, &matches);
    /* Readline replaces from `start`, which is past any escaped space in the word. */
    const size_t skipped = (size_t)start > match_start ? (size_t)start - match_start : 0;
    wb_strings_free(&candidates);
    for (size_t i = 0; i < matches.count; i++) {
        if (strlen(matches.items[i]) > skipped) {
            wb_strings_add(&candidates, matches.items[i] + skipped);
        }
    }
    if (candidates.count == 1) {
        const char *only = candidates.items[0];
        rl_completion_suppress_append = strchr("=/", only[strlen(only) - 1]) != NULL;
    }
    wb_strings_free(&matches);
    wb_text_free(&line);
    rl_attempted_completion_over = 1;
    return rl_completion_matches(word, next_candidate);
}

void wb_line_editing_begin(WbSession *session)
{
    completing_for = session;
    rl_readline_name = "weldbench";
    rl_completer_word_break_characters = " \t=,";
    rl_attempted_completion_function = complete;
    rl_variable_bind("completion-ignore-case", "on");
    using_history();
    clear_history();
    stifle_history(KEPT_LINES);
    char *path = wb_console_history_path(session);
    if (path != NULL && read_history(path) == 0 && history_length == KEPT_LINES) {
        history_truncate_file(path, KEPT_LINES / 2);
    }
    free(path);
    using_history();
}

static void create_private_file(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0700);
        *slash = '/';
    }
    const int file = open(path, O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
    if (file >= 0) {
        close(file);
    }
}

/* Each line is written at once, so that a dropped connection loses none. */
void wb_line_editing_remember(WbSession *session, const char *line)
{
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    if (line[strspn(line, " \t")] == '\0' || (last != NULL && strcmp(last->line, line) == 0)) {
        return;
    }
    add_history(line);
    char *path = wb_console_history_path(session);
    if (path != NULL) {
        create_private_file(path);
        append_history(1, path);
    }
    free(path);
}

void wb_line_editing_end(void)
{
    rl_attempted_completion_function = NULL;
    completing_for = NULL;
    wb_strings_free(&candidates);
    clear_history();
}
