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
