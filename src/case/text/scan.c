#include "case/text/scan.h"
#include "case/text/encoding.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

size_t case_wide_blank(const char *text)
{
    const char *end = text;
    const uint32_t codepoint = wb_utf8_next(&end);
    const bool blank = codepoint == 0xA0 || (codepoint >= 0x2000 && codepoint <= 0x200B) ||
                       codepoint == 0x202F || codepoint == 0x3000 || codepoint == 0xFEFF;
    return blank ? (size_t)(end - text) : 0;
}

size_t case_trimmed_length(const char *text, size_t length)
{
    while (length > 0) {
        size_t last = length - 1;
        while (last > 0 && length - last < 3 && ((unsigned char)text[last] & 0xC0U) == 0x80) {
            last--;
        }
        if (case_blank(text + last) != length - last) {
            break;
        }
        length = last;
    }
    return length;
}

bool case_three_digits(const char *text)
{
    return case_is_digit(text[0]) && case_is_digit(text[1]) && case_is_digit(text[2]) &&
           !case_is_digit(text[3]);
}

bool case_take(const char **cursor, const char *word)
{
    if (!wb_starts_with(*cursor, word)) {
        return false;
    }
    *cursor += strlen(word);
    return true;
}

/* The length of the first of the words that starts the text, or is the whole of it; else 0. */
static size_t match(const char *text, const char *words, bool whole)
{
    while (*words != '\0') {
        const size_t length = (size_t)(strchrnul(words, '|') - words);
        if (((unsigned char)*text | 0x20U) == ((unsigned char)*words | 0x20U) &&
            strncasecmp(text, words, length) == 0 && (!whole || text[length] == '\0')) {
            return length;
        }
        words += length + (words[length] == '|');
    }
    return 0;
}

bool case_take_any(const char **cursor, const char *words)
{
    const size_t length = match(*cursor, words, false);
    *cursor += length;
    return length > 0;
}

bool case_is_any(const char *text, const char *words)
{
    return match(text, words, true) > 0;
}

static const char *keep_inert(WbArena *arena, const char *text, size_t length)
{
    WbText raw = {0};
    WbText spare = {0};
    WbText inert = {0};
    wb_text_add_bytes(&raw, text, length);
    wb_text_add_inert(&inert, case_as_utf8(raw.bytes, &spare));
    const char *start = case_skip_blanks(wb_text_string(&inert));
    const char *kept = wb_arena_substring(arena, start, case_trimmed_length(start, strlen(start)));
    wb_text_free(&raw);
    wb_text_free(&spare);
    wb_text_free(&inert);
    return kept;
}

const char *case_keep(WbArena *arena, const char *text, size_t length)
{
    bool plain = length == 0 || (text[0] != ' ' && text[length - 1] != ' ');
    for (size_t i = 0; plain && i < length; i++) {
        plain = text[i] >= ' ' && text[i] <= '~';
    }
    return plain ? wb_arena_substring(arena, text, length) : keep_inert(arena, text, length);
}

Quoted case_quote(const char *text)
{
    enum { LONGEST = 100 };
    WbText inert = {0};
    wb_text_add_inert(&inert, text);
    size_t length = inert.length < LONGEST ? inert.length : LONGEST;
    while (length < inert.length && ((unsigned char)inert.bytes[length] & 0xC0U) == 0x80) {
        length--;
    }
    Quoted quoted;
    snprintf(quoted.text, sizeof quoted.text, "\"%.*s%s\"", (int)length, wb_text_string(&inert),
             length < inert.length ? "..." : "");
    wb_text_free(&inert);
    return quoted;
}
