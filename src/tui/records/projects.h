/* Choosing the project that runs are stored in. */
#ifndef TUI_RECORDS_PROJECTS_H
#define TUI_RECORDS_PROJECTS_H

#include "tui/widgets/pick.h"

void tui_choose_project(TuiApp *app);
void tui_offer_projects(TuiApp *app, TuiPick *pick);

/* Asks for the present project's office defaults and particulars. */
void tui_set_up_project(TuiApp *app);

#endif
