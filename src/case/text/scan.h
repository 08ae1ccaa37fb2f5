/* Small steps through users' text. */
#ifndef CASE_TEXT_SCAN_H
#define CASE_TEXT_SCAN_H

#include "weldbench/memory.h"
#include "weldbench/text.h"

static inline bool case_is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

size_t case_wide_blank(const char *text);

/* The bytes in the blank at `text`: a space, a tab, or a non-breaking or thin space. Else 0. */
static inline size_t case_blank(const char *text)
{
    if ((unsigned char)*text < 0x80) {
        return *text == ' ' || *text == '\t';
    }
    return case_wide_blank(text);
}

static inline const char *case_skip_blanks(const char *text)
{
    for (size_t step = 0; (step = case_blank(text)) > 0;) {
        text += step;
    }
    return text;
}

/* The length without trailing blanks. */
size_t case_trimmed_length(const char *text, size_t length);

/* Whether exactly three digits start here, as they do after a thousands separator. */
bool case_three_digits(const char *text);

/* Steps over `word`, in any case, if it is next. */
bool case_take(const char **cursor, const char *word);

/* These take words separated by '|', and ignore case. */
bool case_take_any(const char **cursor, const char *words);
bool case_is_any(const char *text, const char *words);

/* A copy that is trimmed, valid UTF-8 and free of control characters. */
const char *case_keep(WbArena *arena, const char *text, size_t length);

typedef struct {
    char text[128];
} Quoted;

/* Users' text for a message: in quotes, inert, and cut short if it is long. */
#define QUOTE(string) (case_quote(string).text)
Quoted case_quote(const char *text);

#endif
