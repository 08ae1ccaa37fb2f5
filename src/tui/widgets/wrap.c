#include "tui/widgets/wrap.h"
#include "weldbench/render.h"

#include <string.h>

void tui_split_lines(WbStrings *lines, const char *text)
{
    WbText line = {0};
    while (*text != '\0') {
        const size_t length = strcspn(text, "\n");
        wb_text_clear(&line);
        wb_text_add_bytes(&line, text, length);
        wb_strings_add(lines, wb_text_string(&line));
        text += length + (text[length] == '\n');
    }
    wb_text_free(&line);
}

void tui_wrap(WbStrings *lines, const char *paragraphs, int width)
{
    WbText wrapped = {0};
    wb_render_paragraphs(&wrapped, paragraphs, 0, (WbLook){.width = width});
    tui_split_lines(lines, wb_text_string(&wrapped));
    wb_text_free(&wrapped);
}

const char *tui_take_line(WbText *line, const char *text, int width)
{
    const char *end = text;
    const char *last_gap = NULL;
    for (int used = 0; *end != '\0';) {
        const char *next = end;
        last_gap = *end == ' ' ? end : last_gap;
        used += wb_codepoint_width(wb_utf8_next(&next));
        if (used > width && end > text) {
            end = last_gap != NULL ? last_gap : end;
            break;
        }
        end = next;
    }
    wb_text_add_bytes(line, text, (size_t)(end - text));
    return end + strspn(end, " ");
}
