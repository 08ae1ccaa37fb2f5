/* The actions that many views share. */
#ifndef TUI_WIDGETS_ACTIONS_H
#define TUI_WIDGETS_ACTIONS_H

#include "tui/widgets/view.h"

extern const TuiAction tui_move_actions[];  /* need view->list */
extern const TuiAction tui_edit_actions[];  /* undo, and cancelling the calculation */
extern const TuiAction tui_units_actions[]; /* SI or US display */
extern const TuiAction tui_line_actions[];  /* ASCII or Braille charts */

/* Takes up the style of charts that the user last chose, if this terminal can show it. */
void tui_recall_chart_style(TuiApp *app);

#endif
