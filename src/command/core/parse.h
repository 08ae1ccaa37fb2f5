/* From a line to words, and from words to a command with its options. Nothing is run here. */
#ifndef COMMAND_CORE_PARSE_H
#define COMMAND_CORE_PARSE_H

#include "weldbench/command.h"

/* Splits at white space. A quote opens only at the start of a word or after `=`, so that
 * 4-1/2" and 12'-6" need no escape; a backslash protects a space, a quote or itself. */
bool wb_split_words(const char *line, WbStrings *words, WbError *error);

/* Whether the word after these, which follow the command, goes on with a title or a note. */
bool wb_continues_text(const WbCommand *command, const char *const *words, size_t count);

/* Borrows from the words. Free it with wb_parsed_free, whether or not parsing succeeded. */
typedef struct {
    WbOptions options; /* set these to the defaults before parsing */
    /* If the first word is no command, `command` is NULL and `name` is that word, or NULL. */
    WbArguments arguments;
    bool help, version;
    const char **storage;
} WbParsed;

bool wb_parse_command(const char *const *words, size_t count, WbParsed *parsed, WbError *error);
void wb_parsed_free(WbParsed *parsed);

/* Reads a run's number, such as "17" or "#17". */
bool wb_parse_run_id(const char *word, int64_t *id, WbError *error);

extern const WbFlag wb_common_flags[];

WbExit wb_execute_parsed(WbSession *session, const WbParsed *parsed);

#endif
