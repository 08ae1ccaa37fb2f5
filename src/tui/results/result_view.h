/* A result on the whole screen: a stored run, or the preview of a sweep. */
#ifndef TUI_RESULTS_RESULT_VIEW_H
#define TUI_RESULTS_RESULT_VIEW_H

#include "tui/results/pane.h"
#include "tui/widgets/view.h"

/* The state of such a view. */
typedef struct {
    TuiPane pane;
    void *subject;
} TuiResultView;

/* Tabs, the whole chart, and the details. */
extern const TuiAction tui_result_actions[];

extern const TuiAction tui_member_actions[]; /* filtering and sorting a job */

void tui_result_prepare(TuiView *view);
void tui_result_draw(TuiView *view, TuiRect body);
void tui_result_show(TuiApp *app, const TuiViewOps *ops, TuiResultView *state, const char *heading);

#endif
