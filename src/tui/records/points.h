/* Choosing a point of a stored sweep. */
#ifndef TUI_RECORDS_POINTS_H
#define TUI_RECORDS_POINTS_H

#include "tui/state/app.h"

/* Gives the name of the point chosen, as "ID.N"; false if none is. */
bool tui_choose_point(TuiApp *app, int64_t id, WbUnits units, WbText *name);

#endif
