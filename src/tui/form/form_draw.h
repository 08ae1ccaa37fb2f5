/* How a line of a form looks, and what is said about it. */
#ifndef TUI_FORM_FORM_DRAW_H
#define TUI_FORM_FORM_DRAW_H

#include "tui/form/form_rows.h"
#include "tui/state/app.h"

/* Gives the place of the row's value. */
TuiPen tui_row_draw(const TuiRow *row, const TuiCase *open, TuiPen pen, int key_width, bool here);
void tui_row_hint(const TuiRow *row, const TuiApp *app);

#endif
