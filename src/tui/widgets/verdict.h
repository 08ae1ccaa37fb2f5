/* A verdict, always with what it leaves out, and the bar of a utilisation. */
#ifndef TUI_WIDGETS_VERDICT_H
#define TUI_WIDGETS_VERDICT_H

#include "tui/terminal/paint.h"

TuiStyle tui_outcome_style(WbOutcome outcome);

/* For a list: "PASS 0.780, 2 not checked !", or briefly "PASS 0.780 2? !". The ! is for warnings.
 */
WbShort tui_listed_outcome(WbOutcome outcome, bool brief);

/* What those marks stand for: "PASS 0.780, 2 not checked, with warnings". */
void tui_add_outcome(WbText *out, WbOutcome outcome);

/* Full at 1, and ending in ! above that. */
void tui_put_bar(TuiPen *pen, double utilisation, int width);

#endif
