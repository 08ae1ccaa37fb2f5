/* Sweeping and sizing the field at the cursor. */
#ifndef TUI_FORM_STUDY_H
#define TUI_FORM_STUDY_H

#include "tui/state/app.h"

/* A key's sweep, and the search for its size. `field` may be a column of the load table. */
void tui_sweep(TuiApp *app, const WbField *field, double present);
void tui_size(TuiApp *app, const WbField *field);

#endif
