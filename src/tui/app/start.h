/* The ways to begin a case. */
#ifndef TUI_APP_START_H
#define TUI_APP_START_H

#include "tui/state/app.h"

void tui_choose_situation(TuiApp *app, const WbCheck *check);
void tui_choose_example(TuiApp *app);
void tui_start_example(TuiApp *app, size_t index);
void tui_choose_new(TuiApp *app);
void tui_choose_file(TuiApp *app);

#endif
