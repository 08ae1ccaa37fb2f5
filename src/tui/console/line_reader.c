#include "tui/console/line_reader.h"
#include "command/console/line_editing.h"
#include "tui/widgets/line.h"

#include <readline/history.h>
#include <readline/readline.h>
#include <stdlib.h>
#include <string.h>

static const char prompt[] = ":";

static struct {
    const char *bytes; /* what is left of the key being fed */
    TuiReading *reading;
    FILE *nowhere;
} reader = {.bytes = ""};

static int next_byte(FILE *unused)
{
    (void)unused;
    /* A command that asks for one key more than was typed is told to give up. */
    return *reader.bytes != '\0' ? (unsigned char)*reader.bytes++ : TUI_CONTROL('G');
}

static int has_byte(void)
{
    return *reader.bytes != '\0';
}

static void do_nothing(void)
{
}

static void take_line(char *line)
{
    free(reader.reading->line);
    reader.reading->line = line;
    reader.reading->ended = line == NULL;
}

static void list_matches(char **matches, int count, int widest)
{
    (void)widest;
    for (int i = 1; i <= count; i++) {
        wb_strings_add(&reader.reading->matches, matches[i]);
    }
}

void tui_reader_begin(WbSession *session)
{
    reader.nowhere = fopen("/dev/null", "r+e");
    rl_instream = rl_outstream = reader.nowhere;
    rl_catch_signals = rl_catch_sigwinch = rl_change_environment = 0;
    rl_prep_term_function = NULL;
    rl_deprep_term_function = NULL;
    rl_getc_function = next_byte;
    rl_input_available_hook = has_byte;
    rl_redisplay_function = do_nothing;
    rl_completion_display_matches_hook = list_matches;
    wb_line_editing_begin(session);
    rl_callback_handler_install(prompt, take_line);
    /* The line is UTF-8 in any locale. */
    rl_variable_bind("convert-meta", "off");
    rl_variable_bind("input-meta", "on");
    rl_variable_bind("show-all-if-ambiguous", "on");
    rl_bind_keyseq("\\e[3~", rl_delete);
}

void tui_reader_end(void)
{
    rl_callback_handler_remove();
    rl_clear_history(); /* with the undo lists of the lines that were edited */
    wb_line_editing_end();
    if (reader.nowhere != NULL) {
        fclose(reader.nowhere);
    }
}

static const char *sequence_of(int key)
{
    static const struct {
        int key;
        const char *bytes;
    } sequences[] = {
        {TUI_UP, "\033[A"},   {TUI_DOWN, "\033[B"}, {TUI_RIGHT, "\033[C"},   {TUI_LEFT, "\033[D"},
        {TUI_HOME, "\033[H"}, {TUI_END, "\033[F"},  {TUI_DELETE, "\033[3~"},
    };
    for (size_t i = 0; i < WB_COUNT(sequences); i++) {
        if (sequences[i].key == key) {
            return sequences[i].bytes;
        }
    }
    return "";
}

void tui_reader_take(const TuiEvent *event, TuiReading *reading)
{
    WbText bytes = {0};
    if (event->key == TUI_PASTE) {
        wb_text_add_inert(&bytes, event->paste);
    } else if (event->key < TUI_UP) {
        wb_text_add_codepoint(&bytes, (uint32_t)event->key);
    } else {
        wb_text_add(&bytes, sequence_of(event->key));
    }
    reader.reading = reading;
    reader.bytes = wb_text_string(&bytes);
    while (has_byte()) {
        rl_callback_read_char();
    }
    reader.bytes = "";
    wb_text_free(&bytes);
}

/* Readline has begun the next line already, so its place in the history must be put at the end. */
void tui_reader_remember(WbSession *session, const char *line)
{
    wb_line_editing_remember(session, line);
    using_history();
}

void tui_reader_draw(TuiPen *pen)
{
    tui_put(pen, TUI_HEADING, rl_display_prompt != NULL ? rl_display_prompt : "");
    tui_put_typed(pen, TUI_PLAIN, rl_line_buffer, strnlen(rl_line_buffer, (size_t)rl_point));
}

bool tui_reader_is_searching(void)
{
    return RL_ISSTATE(RL_STATE_ISEARCH | RL_STATE_NSEARCH) != 0;
}

bool tui_reader_is_idle(void)
{
    return rl_end == 0 && !tui_reader_is_searching();
}

void tui_reader_discard(void)
{
    if (tui_reader_is_searching()) {
        TuiReading unused = {0};
        tui_reader_take(&(TuiEvent){.key = TUI_CONTROL('G')}, &unused);
    }
    rl_free_line_state();
    rl_callback_handler_install(prompt, take_line); /* a new line, at the end of the history */
}
