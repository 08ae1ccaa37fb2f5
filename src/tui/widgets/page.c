#include "tui/widgets/page.h"
#include "tui/widgets/wrap.h"
#include <string.h>

void tui_write_as_it_is(WbText *out, WbLook look, const void *context)
{
    (void)look;
    wb_text_add(out, context);
}

void tui_page_fill(TuiPage *page, TuiWriter *write, const void *context, WbLook look)
{
    if (page->look.width == look.width && page->look.units == look.units &&
        page->look.unicode == look.unicode) {
        return;
    }
    WbText text = {0};
    write(&text, look, context);
    wb_strings_free(&page->lines);
    tui_split_lines(&page->lines, wb_text_string(&text));
    wb_text_free(&text);
    page->look = look;
    page->list.is_page = true;
    page->list.count = page->lines.count;
}

/* A verdict stands at the start of its line. */
static TuiStyle style_of(const char *line)
{
    if (strncmp(line, "FAIL ", 5) == 0) {
        return TUI_FAIL;
    }
    if (strncmp(line, "PASS ", 5) == 0) {
        return strstr(line, "not checked") != NULL ? TUI_CAUTION : TUI_PASS;
    }
    return strncmp(line, "INCOMPLETE ", 11) == 0 ? TUI_CAUTION : TUI_PLAIN;
}

void tui_page_draw(TuiPage *page, TuiRect area)
{
    const int rows = tui_list_fit(&page->list, area.height);
    for (int row = 0; row < rows; row++) {
        const char *line = page->lines.items[page->list.top + (size_t)row];
        for (int i = 0; i < page->left; i++) {
            wb_utf8_next(&line);
        }
        TuiPen pen = tui_pen(area, row);
        tui_put_cut(&pen, style_of(line), line);
    }
}

void tui_page_forget(TuiPage *page)
{
    wb_strings_free(&page->lines);
    page->list.count = 0;
    page->look.width = 0;
}
