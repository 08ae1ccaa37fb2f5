/* One stored run, sweep or point of a sweep. */
#ifndef TUI_RECORDS_RUN_VIEW_H
#define TUI_RECORDS_RUN_VIEW_H

#include "tui/state/app.h"

void tui_run_view(TuiApp *app, const char *name);

#endif
