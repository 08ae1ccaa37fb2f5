/* Changing the open case's `units` key. */
#ifndef TUI_FORM_SET_UNITS_H
#define TUI_FORM_SET_UNITS_H

#include "tui/state/app.h"

/* Asks first if some number would change its meaning. */
void tui_set_units(TuiApp *app, const char *units);

#endif
