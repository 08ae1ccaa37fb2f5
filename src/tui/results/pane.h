/* A result in part of the screen: its verdict, and a tab for each chart and each page of text. */
#ifndef TUI_RESULTS_PANE_H
#define TUI_RESULTS_PANE_H

#include "tui/state/app.h"
#include "tui/widgets/page.h"

/* Starts as {0}. */
typedef struct {
    const WbResult *result; /* may be NULL */
    const WbStrings *notes; /* the users' own; may be NULL */
    bool with_inputs;
    bool focused;
    const char *way_to_more; /* said of text that does not fit, unless it is focused */
    WbShort tab;             /* by name, so that it outlasts a result */
    TuiPage page;
    unsigned long revision; /* of the answer that it follows */
} TuiPane;

void tui_pane_draw(TuiPane *pane, const TuiApp *app, TuiRect area);
void tui_pane_turn(TuiPane *pane, bool forward);
void tui_pane_free(TuiPane *pane);

/* The present tab, or else the first chart, on the whole screen. */
void tui_pane_enlarge(TuiPane *pane, TuiApp *app, const char *heading);
void tui_pane_show_chart(TuiPane *pane, TuiApp *app, const char *heading);

/* For the open case: its result, or else its faults or its progress. */
void tui_pane_follow(TuiPane *pane, const TuiCase *open);
void tui_pane_draw_open_case(TuiPane *pane, const TuiApp *app, TuiRect area);

/* Every input, result and step. `heading` names what the result belongs to. */
void tui_details(TuiApp *app, const WbResult *result, const char *heading);

#endif
