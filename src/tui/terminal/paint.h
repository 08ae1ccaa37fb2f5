/* Text on the screen: clipped, inert, and within what the terminal can show. */
#ifndef TUI_TERMINAL_PAINT_H
#define TUI_TERMINAL_PAINT_H

#include "weldbench/result.h"

typedef struct {
    int x, y, width, height;
} TuiRect;

typedef enum {
    TUI_PLAIN,
    TUI_FAINT,
    TUI_STRONG,
    TUI_HEADING,
    TUI_CURSOR,
    TUI_BAR,
    TUI_PASS,
    TUI_FAIL,
    TUI_WARNING,
    TUI_CAUTION, /* a verdict that comes with a reservation */
    TUI_SERIES_1,
    TUI_SERIES_2,
    TUI_SERIES_3,
    TUI_SERIES_4,
    TUI_SERIES_5,
    TUI_STYLE_COUNT,
} TuiStyle;

/* Writes along one line, and no further than `end`. */
typedef struct {
    int x, y, end;
} TuiPen;

void tui_paint_begin(bool ascii_only);
bool tui_paint_has_unicode(void);

TuiRect tui_screen(void);
void tui_frame_begin(void);
void tui_place_caret(int x, int y); /* for this frame */
void tui_frame_end(void);           /* sends what has changed */
void tui_repaint(void);             /* the next frame is sent whole */

TuiPen tui_pen(TuiRect area, int row); /* writes nothing if the row is outside the area */
int tui_width(const char *text);       /* as it will be shown */
void tui_put(TuiPen *pen, TuiStyle style, const char *text);
void tui_putf(TuiPen *pen, TuiStyle style, const char *format, ...) WB_PRINTF(3, 4);
void tui_put_glyph(TuiPen *pen, TuiStyle style, uint32_t codepoint);

/* Text that ends in an ellipsis if it does not fit the pen's line. */
void tui_put_cut(TuiPen *pen, TuiStyle style, const char *text);

const char *tui_ellipsis(void);

/* The same in exactly so many columns, padded after it or before it. */
void tui_put_cell(TuiPen *pen, TuiStyle style, const char *text, int width);
void tui_put_right(TuiPen *pen, TuiStyle style, const char *text, int width);

void tui_fill(TuiRect area, TuiStyle style);
void tui_rule(TuiPen pen);
void tui_divider(int x, int y, int height);
TuiRect tui_box(TuiRect area, const char *title); /* gives its cleared inside */

TuiRect tui_below(TuiRect area, int rows); /* the area less its first rows */

TuiRect tui_inset(TuiRect area); /* the area less its first column */

static inline int tui_min(int a, int b)
{
    return a < b ? a : b;
}

static inline int tui_max(int a, int b)
{
    return a > b ? a : b;
}

#endif
