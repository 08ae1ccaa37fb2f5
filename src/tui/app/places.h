/* The keys that lead from home and from the form to everything else. */
#ifndef TUI_APP_PLACES_H
#define TUI_APP_PLACES_H

#include "tui/widgets/view.h"

extern const TuiAction tui_place_actions[];

#endif
