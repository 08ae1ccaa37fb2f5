/* One table of the open case, as a spreadsheet, above the result. */
#ifndef TUI_FORM_GRID_H
#define TUI_FORM_GRID_H

#include "tui/state/app.h"

/* `text` is pasted into it, unless it is NULL. */
void tui_grid(TuiApp *app, const WbTableSpec *table, const char *text);

#endif
