/* The open job, as its members. */
#ifndef TUI_FORM_JOB_H
#define TUI_FORM_JOB_H

#include "tui/results/result_view.h"

/* `kept` lasts from one visit to the next, for the filter, the order and the cursor. `places` are
 * the actions that lead elsewhere. */
void tui_job(TuiApp *app, TuiResultView *kept, const TuiAction *places);

#endif
