/* Two stored runs side by side. */
#ifndef TUI_RECORDS_COMPARE_H
#define TUI_RECORDS_COMPARE_H

#include "tui/state/app.h"

void tui_run_compare(TuiApp *app, int64_t a, int64_t b);

#endif
