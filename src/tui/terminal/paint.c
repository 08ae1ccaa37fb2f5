#include "tui/terminal/paint.h"
#include <curses.h>
#include <langinfo.h>

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

enum { NO_COLOUR = -1 };

/* Nothing is told by colour alone, and the terminal's own background is kept. */
static const struct {
    attr_t attributes;
    short colour;
} styles[TUI_STYLE_COUNT] = {
    [TUI_PLAIN] = {A_NORMAL, NO_COLOUR},        [TUI_FAINT] = {A_DIM, NO_COLOUR},
    [TUI_STRONG] = {A_BOLD, NO_COLOUR},         [TUI_HEADING] = {A_BOLD, COLOR_CYAN},
    [TUI_CURSOR] = {A_REVERSE, NO_COLOUR},      [TUI_BAR] = {A_REVERSE, NO_COLOUR},
    [TUI_PASS] = {A_BOLD, COLOR_GREEN},         [TUI_FAIL] = {A_BOLD, COLOR_RED},
    [TUI_WARNING] = {A_NORMAL, COLOR_YELLOW},   [TUI_CAUTION] = {A_BOLD, COLOR_YELLOW},
    [TUI_SERIES_1] = {A_NORMAL, COLOR_CYAN},    [TUI_SERIES_2] = {A_NORMAL, COLOR_YELLOW},
    [TUI_SERIES_3] = {A_NORMAL, COLOR_MAGENTA}, [TUI_SERIES_4] = {A_NORMAL, COLOR_GREEN},
    [TUI_SERIES_5] = {A_NORMAL, COLOR_RED},
};

static struct {
    bool coloured, ascii_only, unicode;
    bool caret;
    int caret_x, caret_y;
} canvas;

void tui_paint_begin(bool ascii_only)
{
    const char *no_colour = getenv("NO_COLOR");
    canvas.ascii_only = ascii_only;
    canvas.unicode = !ascii_only && strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    canvas.coloured = (no_colour == NULL || *no_colour == '\0') && has_colors() &&
                      start_color() == OK && use_default_colors() == OK;
    for (short colour = COLOR_RED; canvas.coloured && colour <= COLOR_CYAN; colour++) {
        init_pair(colour, colour, NO_COLOUR);
    }
}

bool tui_paint_has_unicode(void)
{
    return canvas.unicode;
}

TuiRect tui_screen(void)
{
    return (TuiRect){.width = COLS, .height = LINES};
}

void tui_frame_begin(void)
{
    erase();
    canvas.caret = false;
}

void tui_place_caret(int x, int y)
{
    canvas.caret = true;
    canvas.caret_x = x;
    canvas.caret_y = y;
}

void tui_frame_end(void)
{
    move(canvas.caret ? canvas.caret_y : LINES - 1, canvas.caret ? canvas.caret_x : COLS - 1);
    /* A cursor that cannot be hidden is parked in the corner. */
    leaveok(stdscr, curs_set(canvas.caret) != ERR && !canvas.caret);
    refresh();
}

void tui_repaint(void)
{
    clearok(curscr, TRUE);
}

TuiPen tui_pen(TuiRect area, int row)
{
    const bool inside = row >= 0 && row < area.height;
    return (TuiPen){.x = area.x, .y = area.y + row, .end = area.x + (inside ? area.width : 0)};
}

static wchar_t showable(uint32_t codepoint)
{
    const bool shown = codepoint < 0x80 || (!canvas.ascii_only && wcwidth((wchar_t)codepoint) >= 0);
    return shown ? (wchar_t)codepoint : L'?';
}

void tui_put_glyph(TuiPen *pen, TuiStyle style, uint32_t codepoint)
{
    const wchar_t glyph = showable(codepoint);
    const int width = wcwidth(glyph);
    if (width < 0 || pen->x + tui_max(width, 1) > pen->end) {
        pen->x = tui_max(pen->x, pen->end);
        return;
    }
    const short colour = styles[style].colour;
    attr_set(styles[style].attributes, (short)(canvas.coloured && colour > 0 ? colour : 0), NULL);
    mvaddnwstr(pen->y, pen->x, &glyph, 1);
    pen->x += width;
}

int tui_width(const char *text)
{
    WbText inert = {0};
    wb_text_add_inert(&inert, text);
    int width = 0;
    for (const char *cursor = wb_text_string(&inert); *cursor != '\0';) {
        width += wcwidth(showable(wb_utf8_next(&cursor)));
    }
    wb_text_free(&inert);
    return width;
}

void tui_put(TuiPen *pen, TuiStyle style, const char *text)
{
    WbText inert = {0};
    wb_text_add_inert(&inert, text);
    for (const char *cursor = wb_text_string(&inert); *cursor != '\0' && pen->x < pen->end;) {
        tui_put_glyph(pen, style, wb_utf8_next(&cursor));
    }
    wb_text_free(&inert);
}

void tui_putf(TuiPen *pen, TuiStyle style, const char *format, ...)
{
    WbText text = {0};
    va_list arguments;
    va_start(arguments, format);
    wb_text_vprintf(&text, format, arguments);
    va_end(arguments);
    tui_put_cut(pen, style, wb_text_string(&text));
    wb_text_free(&text);
}

const char *tui_ellipsis(void)
{
    return canvas.unicode ? "\u2026" : "..";
}

void tui_put_cut(TuiPen *pen, TuiStyle style, const char *text)
{
    if (pen->x + tui_width(text) <= pen->end) {
        tui_put(pen, style, text);
        return;
    }
    const char *ellipsis = tui_ellipsis();
    TuiPen kept = *pen;
    kept.end -= tui_width(ellipsis);
    tui_put(&kept, style, text);
    pen->x = kept.x;
    tui_put(pen, style, ellipsis);
}

static void pad(TuiPen *pen, TuiStyle style, int end)
{
    while (pen->x < tui_min(end, pen->end)) {
        tui_put_glyph(pen, style, ' ');
    }
}

void tui_put_cell(TuiPen *pen, TuiStyle style, const char *text, int width)
{
    TuiPen cell = {pen->x, pen->y, tui_min(pen->end, pen->x + width)};
    tui_put_cut(&cell, style, text);
    pad(&cell, style == TUI_CURSOR || style == TUI_BAR ? style : TUI_PLAIN, cell.end);
    pen->x = cell.x;
}

void tui_put_right(TuiPen *pen, TuiStyle style, const char *text, int width)
{
    const int end = pen->x + width;
    tui_put_cell(pen, style, "", width - tui_width(text));
    tui_put_cell(pen, style, text, end - pen->x);
}

void tui_fill(TuiRect area, TuiStyle style)
{
    for (int row = 0; row < area.height; row++) {
        TuiPen pen = tui_pen(area, row);
        pad(&pen, style, pen.end);
    }
}

/* Lines are Unicode or ASCII, never the alternate character set that some terminals garble. */
static void put_line(int x, int y, uint32_t fine, char plain)
{
    TuiPen pen = {x, y, x + 1};
    tui_put_glyph(&pen, TUI_FAINT, canvas.unicode ? fine : (uint32_t)plain);
}

void tui_rule(TuiPen pen)
{
    for (int x = pen.x; x < pen.end; x++) {
        put_line(x, pen.y, 0x2500, '-');
    }
}

void tui_divider(int x, int y, int height)
{
    for (int row = 0; row < height; row++) {
        put_line(x, y + row, 0x2502, '|');
    }
}

TuiRect tui_box(TuiRect area, const char *title)
{
    const int right = area.x + area.width - 1;
    const int bottom = area.y + area.height - 1;
    tui_fill(area, TUI_PLAIN);
    tui_rule(tui_pen(area, 0));
    tui_rule(tui_pen(area, area.height - 1));
    tui_divider(area.x, area.y, area.height);
    tui_divider(right, area.y, area.height);
    put_line(area.x, area.y, 0x250C, '+');
    put_line(right, area.y, 0x2510, '+');
    put_line(area.x, bottom, 0x2514, '+');
    put_line(right, bottom, 0x2518, '+');
    TuiPen pen = {area.x + 2, area.y, right - 1};
    tui_putf(&pen, TUI_HEADING, " %s ", title);
    return (TuiRect){area.x + 1, area.y + 1, area.width - 2, area.height - 2};
}

TuiRect tui_below(TuiRect area, int rows)
{
    rows = tui_min(rows, area.height);
    return (TuiRect){area.x, area.y + rows, area.width, area.height - rows};
}

TuiRect tui_inset(TuiRect area)
{
    return (TuiRect){area.x + 1, area.y, area.width - 1, area.height};
}
