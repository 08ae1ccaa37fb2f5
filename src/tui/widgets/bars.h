/* The top and bottom lines of the screen: where one is with its verdict, and the keys. */
#ifndef TUI_WIDGETS_BARS_H
#define TUI_WIDGETS_BARS_H

#include "tui/widgets/view.h"

void tui_draw_title_bar(const TuiView *view);
void tui_draw_key_bar(const TuiView *view, TuiPen pen);

#endif
