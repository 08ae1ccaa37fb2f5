/* A pane that follows the open case: its result, or else its faults or its progress. */
#ifndef TUI_RESULTS_LIVE_PANE_H
#define TUI_RESULTS_LIVE_PANE_H

#include "tui/results/pane.h"

void tui_pane_follow(TuiPane *pane, const TuiCase *open);
bool tui_pane_draw_open_case(TuiPane *pane, const TuiApp *app, TuiRect area); /* as tui_pane_draw */

#endif
