/* Scrolling for a list that shares its lines with something else, so that the terminal cannot
 * scroll it. Drawing it all again would take a thousand bytes. So each step of the cursor scrolls
 * only a few lines, from the edge that it is moving to, and a seam stands for the rows between
 * those and the lines that have yet to follow. */
#ifndef TUI_WIDGETS_RIPPLE_H
#define TUI_WIDGETS_RIPPLE_H

#include "tui/widgets/list.h"

enum { TUI_SEAM = -1 };

/* Starts as {0}. */
typedef struct {
    size_t *tops; /* for each line, the list's top when it last scrolled */
    int height;
    size_t top, cursor; /* as last seen */
} TuiRipple;

/* Call it after tui_list_fit. Any move but a step scrolls every line at once. */
void tui_ripple_follow(TuiRipple *ripple, const TuiList *list);

/* The row of the list that a line shows, or TUI_SEAM. */
long tui_ripple_row(const TuiRipple *ripple, int line);

void tui_ripple_forget(TuiRipple *ripple); /* when the rows change; also frees it */

#endif
