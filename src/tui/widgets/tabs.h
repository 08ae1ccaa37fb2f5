/* A row of tabs that scrolls to keep the present one in view. */
#ifndef TUI_WIDGETS_TABS_H
#define TUI_WIDGETS_TABS_H

#include "tui/terminal/paint.h"

void tui_draw_tabs(TuiPen pen, const char *const *names, size_t count, size_t present,
                   TuiStyle style);

#endif
