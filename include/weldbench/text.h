/* Growing strings, lists of strings, and UTF-8. None of it depends on the locale. */
#ifndef WELDBENCH_TEXT_H
#define WELDBENCH_TEXT_H

#include "weldbench/error.h"

#include <stdarg.h>
#include <stdint.h>

/* Starts as {0}. */
typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
} WbText;

void wb_text_add(WbText *text, const char *string);
void wb_text_add_bytes(WbText *text, const char *bytes, size_t length);
char *wb_text_extend(WbText *text, size_t length); /* the caller fills in the new bytes */
void wb_text_add_char(WbText *text, char byte);
void wb_text_add_codepoint(WbText *text, uint32_t codepoint);
void wb_text_printf(WbText *text, const char *format, ...) WB_PRINTF(2, 3);
void wb_text_vprintf(WbText *text, const char *format, va_list arguments) WB_PRINTF(2, 0);

/* Adds users' text for a terminal: control characters, direction overrides and invalid bytes
 * become '?', and a tab or line break becomes a space. */
void wb_text_add_inert(WbText *text, const char *string);

const char *wb_text_string(const WbText *text); /* never NULL */
char *wb_text_take(WbText *text);               /* the caller frees it; the text is left empty */
void wb_text_clear(WbText *text);
void wb_text_free(WbText *text);

/* Starts as {0}, and owns its strings. */
typedef struct {
    char **items;
    size_t count;
    size_t capacity;
} WbStrings;

void wb_strings_add(WbStrings *strings, const char *string);
void wb_strings_free(WbStrings *strings);

/* These ignore ASCII case; wb_same_name also ignores spaces, so "IPE 400" is "ipe400". */
bool wb_same_word(const char *a, const char *b);
bool wb_same_name(const char *a, const char *b);
bool wb_starts_with(const char *text, const char *prefix);
bool wb_contains(const char *text, const char *part);

/* Whether a list of words split by spaces, which may be NULL, holds this very word. */
bool wb_list_holds(const char *list, const char *word);

/* Finds the candidate that a misspelt word most likely meant. Start with {.word = ...}, offer
 * each candidate, and read `best`, which stays NULL if none is near. */
typedef struct {
    const char *word;
    const char *best;
    size_t distance;
} WbSuggestion;

void wb_suggest(WbSuggestion *suggestion, const char *candidate);

enum { WB_INVALID_CODEPOINT = 0xFFFD };

/* Decodes one character and steps over it; 0, without stepping, at the end. */
uint32_t wb_utf8_next(const char **cursor);
int wb_codepoint_width(uint32_t codepoint); /* terminal columns: 0, 1 or 2 */
size_t wb_display_width(const char *string);

#endif
