/* The first tab of a result: a drawing of the thing, and its limit states. */
#ifndef TUI_RESULTS_SUMMARY_H
#define TUI_RESULTS_SUMMARY_H

#include "tui/results/summary_lines.h"
#include "tui/widgets/list.h"

/* Starts as {0}. */
typedef struct {
    TuiSummaryLines lines;
    TuiList list;
    bool whole; /* every warning was on the screen when it was last drawn */
} TuiSummary;

void tui_summary_fill(TuiSummary *summary, const WbResult *result, WbLook look);
void tui_summary_forget(TuiSummary *summary); /* also frees it */

/* With the focus it has a cursor, and scrolls. Without, it gives up its least urgent lines to fit,
 * and names `way_to_more`. Gives the area that is left below it. */
typedef struct {
    WbLook look;
    bool focused;
    const char *way_to_more;
} TuiSummaryLook;
TuiRect tui_summary_draw(TuiSummary *summary, const WbResult *result, TuiRect area,
                         TuiSummaryLook look);

const WbState *tui_summary_state(const TuiSummary *summary); /* at the cursor, or NULL */

#endif
