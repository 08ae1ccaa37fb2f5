/* Case files and calculation sheets, written through the commands that a shell would use. */
#ifndef TUI_RECORDS_WRITE_H
#define TUI_RECORDS_WRITE_H

#include "tui/state/app.h"

/* These ask what to write and where. */
void tui_write_runs(TuiApp *app, const WbStrings *names);
void tui_write_open_case(TuiApp *app);
void tui_write_comparison(TuiApp *app, const char *first, const char *second);

#endif
