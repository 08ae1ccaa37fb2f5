/* Choosing the project that runs are stored in. */
#ifndef TUI_RECORDS_PROJECTS_H
#define TUI_RECORDS_PROJECTS_H

#include "tui/widgets/pick.h"

void tui_choose_project(TuiApp *app);
void tui_offer_projects(TuiApp *app, TuiPick *pick);

#endif
