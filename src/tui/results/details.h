/* A result's working, on the whole screen. `heading` names what the result belongs to. */
#ifndef TUI_RESULTS_DETAILS_H
#define TUI_RESULTS_DETAILS_H

#include "tui/state/app.h"

/* Every input, result and step. */
void tui_details(TuiApp *app, const WbResult *result, const char *heading);

/* How one limit state was worked out. */
void tui_state_steps(TuiApp *app, const WbResult *result, const WbState *state);

#endif
