/* The first view: unfinished cases, projects with their latest runs, and the checks. */
#ifndef TUI_APP_HOME_H
#define TUI_APP_HOME_H

#include "tui/state/app.h"

void tui_home(TuiApp *app);

#endif
