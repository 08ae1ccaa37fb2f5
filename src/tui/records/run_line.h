/* How a stored run is named and judged in a list. */
#ifndef TUI_RECORDS_RUN_LINE_H
#define TUI_RECORDS_RUN_LINE_H

#include "tui/terminal/paint.h"
#include "weldbench/store.h"

/* Its title, with its revision, and marks for notes, a sweep and a later run of the same title. */
void tui_add_run_title(WbText *out, const WbRunSummary *run);
TuiStyle tui_run_title_style(const WbRunSummary *run);

/* Says in the hint lines all that a list has to abbreviate. */
void tui_hint_run(const WbRunSummary *run);

#endif
