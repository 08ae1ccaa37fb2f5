/* Stored runs: searched, filtered, sorted, and acted on. */
#ifndef TUI_RECORDS_HISTORY_H
#define TUI_RECORDS_HISTORY_H

#include "tui/state/app.h"

void tui_history(TuiApp *app, const char *project); /* NULL for all projects */

#endif
