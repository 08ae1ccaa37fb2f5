#include "command/core/assign.h"
#include "command/core/parse.h"

#include <string.h>

static const char blanks[] = " \t\r\n";

static bool is_escape(const char *at, const char *protects)
{
    return at[0] == '\\' && at[1] != '\0' && strchr(protects, at[1]) != NULL;
}

/* Returns what follows the closing quote, or NULL if there is none. */
static const char *read_quoted(const char *at, WbText *word)
{
    const char quote = *at++;
    for (; *at != quote; at++) {
        if (*at == '\0') {
            return NULL;
        }
        at += quote == '"' && is_escape(at, "\"\\");
        wb_text_add_char(word, *at);
    }
    return at + 1;
}

static const char *read_word(const char *start, WbText *word)
{
    const char *at = start;
    while (at != NULL && *at != '\0' && strchr(blanks, *at) == NULL) {
        if ((*at == '"' || *at == '\'') && (at == start || at[-1] == '=')) {
            at = read_quoted(at, word);
        } else if (*at == '{' && (at == start || at[-1] == '=') && strchr(at, '}') != NULL) {
            const size_t length = strcspn(at, "}") + 1; /* a formula is one word */
            wb_text_add_bytes(word, at, length);
            at += length;
        } else {
            at += is_escape(at, " \"'\\");
            wb_text_add_char(word, *at++);
        }
    }
    return at;
}

bool wb_continues_text(const WbCommand *command, const char *const *words, size_t count)
{
    return command != NULL &&
           (command->text_from > 0 ? count > command->text_from : wb_ends_in_title(words, count));
}

static bool is_in_text(const WbStrings *before)
{
    return before->count > 0 &&
           wb_continues_text(wb_command_named(before->items[0]),
                             (const char *const *)before->items + 1, before->count - 1);
}

/* "#17" is a run, but "# text" or a line that starts with # is a comment. */
static bool is_comment(const char *at, const WbStrings *before)
{
    return at[0] == '#' && (before->count == 0 || strchr(blanks, at[1]) != NULL);
}

/* In the midst of a title or a note that is not quoted, # and a lone quote are just text. */
bool wb_split_words(const char *line, WbStrings *words, WbError *error)
{
    WbText word = {0};
    const char *at = line;
    while (at != NULL) {
        const bool in_text = is_in_text(words) && strchr("\"'", at[-1]) == NULL;
        const char *start = at + strspn(at, blanks);
        if (*start == '\0' || (!in_text && is_comment(start, words))) {
            break;
        }
        wb_text_clear(&word);
        at = read_word(start, &word);
        if (at == NULL && in_text) {
            at = start + strcspn(start, blanks);
            wb_text_clear(&word);
            wb_text_add_bytes(&word, start, (size_t)(at - start));
        }
        wb_strings_add(words, wb_text_string(&word));
    }
    wb_text_free(&word);
    return at != NULL || wb_fail(error, WB_FAULT_INPUT, "a quote is opened and never closed");
}
