/* A title in too little room, cut so that what tells it from others stays. */
#ifndef TUI_WIDGETS_TITLE_H
#define TUI_WIDGETS_TITLE_H

#include "tui/terminal/paint.h"

/* The most bytes that it begins with in common with another title that differs from it. */
size_t tui_longest_shared_start(const char *title, const WbStrings *others);

/* Fills so many columns. `shared` is the longest start that the title has in common with those
 * listed beside it. Without one, its two ends are kept. */
void tui_put_title(TuiPen *pen, TuiStyle style, const char *title, size_t shared, int width);

#endif
