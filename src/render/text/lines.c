#include "render/text/lines.h"

#include <ctype.h>
#include <string.h>

bool lines_holds_unit(const char *text, const char *space)
{
    if (*space != ' ' || space == text || !isdigit((unsigned char)space[-1])) {
        return false;
    }
    for (int i = 2; i < 2 * WB_DIMENSION_COUNT; i++) {
        const char *symbol = wb_display_unit((WbDimension)(i / 2), (WbUnits)(i % 2)).symbol;
        const size_t length = strlen(symbol);
        if (strncmp(space + 1, symbol, length) == 0 && !isalnum((unsigned char)space[1 + length])) {
            return true;
        }
    }
    return false;
}

Line lines_take(const char **cursor, int width)
{
    const char *start = *cursor;
    Line words = {start, 0, 0}, phrase = words, all = words;
    bool after_word = false;
    for (const char *at = start;;) {
        const uint32_t codepoint = wb_utf8_next(&at);
        if ((codepoint == ' ' || codepoint == 0) && after_word) {
            words = all;
            phrase = lines_holds_unit(start, start + all.length) ? phrase : all;
        }
        const int columns = wb_codepoint_width(codepoint);
        if (codepoint == 0 || (all.width + columns > width && all.length > 0)) {
            break;
        }
        after_word = codepoint != ' ';
        all = (Line){start, (size_t)(at - start), all.width + columns};
    }
    words = phrase.length > 0 ? phrase : words;
    const Line line = words.length > 0 ? words : all;
    *cursor = start + line.length + strspn(start + line.length, " ");
    return line;
}

int lines_width(const char *text)
{
    return (int)wb_display_width(text);
}

int lines_longest_word(const char *text)
{
    int longest = 0, width = 0;
    while (*text != '\0') {
        const uint32_t codepoint = wb_utf8_next(&text);
        width = codepoint == ' ' ? 0 : width + wb_codepoint_width(codepoint);
        longest = width > longest ? width : longest;
    }
    return longest;
}

int lines_room(WbLook look)
{
    enum { USUAL = 80, LEAST = 20 };
    if (look.width <= 0) {
        return USUAL;
    }
    return look.width < LEAST ? LEAST : look.width;
}

void lines_repeat(WbText *out, char character, int count)
{
    for (int i = 0; i < count; i++) {
        wb_text_add_char(out, character);
    }
}

void lines_end(WbText *out)
{
    while (out->length > 0 && out->bytes[out->length - 1] == ' ') {
        out->length--;
    }
    wb_text_add_char(out, '\n');
}

void lines_separate(WbText *out)
{
    if (out->length > 1 && out->bytes[out->length - 2] != '\n') {
        wb_text_add_char(out, '\n');
    }
}

void lines_hang(WbText *out, const char *lead, const char *text, int width)
{
    const int indent = lines_width(lead);
    wb_text_add(out, lead);
    do {
        const Line line = lines_take(&text, width - indent > 8 ? width - indent : 8);
        wb_text_add_bytes(out, line.start, line.length);
        lines_end(out);
        lines_repeat(out, ' ', *text != '\0' ? indent : 0);
    } while (*text != '\0');
}

void lines_hang_expanded(WbText *out, const char *lead, const char *string, WbLook look)
{
    WbText text = {0};
    wb_text_add_expanded(&text, string != NULL ? string : "", look.units);
    lines_hang(out, lead, wb_text_string(&text), lines_room(look));
    wb_text_free(&text);
}

void lines_underline(WbText *out, const char *text, char rule, int width)
{
    lines_hang(out, "", text, width);
    lines_repeat(out, rule, lines_width(text) < width ? lines_width(text) : width);
    lines_end(out);
}

void wb_render_paragraphs(WbText *out, const char *paragraphs, int indent, WbLook look)
{
    WbText lead = {0}, line = {0};
    while (paragraphs != NULL && *paragraphs != '\0') {
        const size_t spaces = strspn(paragraphs, " ");
        const size_t length = strcspn(paragraphs, "\n");
        wb_text_clear(&lead);
        wb_text_clear(&line);
        lines_repeat(&lead, ' ', indent + (int)spaces);
        wb_text_add_bytes(&line, paragraphs + spaces, length - spaces);
        lines_hang_expanded(out, wb_text_string(&lead), line.bytes, look);
        paragraphs += length + (paragraphs[length] == '\n');
    }
    wb_text_free(&lead);
    wb_text_free(&line);
}
