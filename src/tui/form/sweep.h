/* Sweeping the field or cell at the cursor. */
#ifndef TUI_FORM_SWEEP_H
#define TUI_FORM_SWEEP_H

#include "tui/form/ranges.h"
#include "tui/state/app.h"

void tui_sweep(TuiApp *app, TuiVariable variable);

#endif
