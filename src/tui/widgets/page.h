/* Text that scrolls. */
#ifndef TUI_WIDGETS_PAGE_H
#define TUI_WIDGETS_PAGE_H

#include "tui/terminal/paint.h"
#include "tui/widgets/list.h"
#include "weldbench/render.h"

typedef void TuiWriter(WbText *out, WbLook look, const void *context);

/* A writer whose context is the text itself. */
void tui_write_as_it_is(WbText *out, WbLook look, const void *context);

/* Starts as {0}. It is written again when the look changes, or after tui_page_forget. */
typedef struct {
    WbStrings lines;
    TuiList list;
    WbLook look;
    int left; /* characters scrolled off to the left */
} TuiPage;

void tui_page_fill(TuiPage *page, TuiWriter *write, const void *context, WbLook look);
void tui_page_draw(TuiPage *page, TuiRect area);
void tui_page_forget(TuiPage *page); /* also frees it */

#endif
