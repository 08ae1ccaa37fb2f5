/* Finding the size that just passes, or the lightest combination of several, and offering it. */
#ifndef TUI_FORM_SIZING_H
#define TUI_FORM_SIZING_H

#include "tui/form/ranges.h"
#include "tui/state/app.h"

void tui_size(TuiApp *app, TuiVariable variable);      /* its field may be NULL */
void tui_size_job(TuiApp *app);                        /* the section of each group */
bool tui_optimise(TuiApp *app, const WbStrings *keys); /* true if the answer was taken */

#endif
