/* A result in part of the screen: its summary, and a tab for each chart and each page of text. */
#ifndef TUI_RESULTS_PANE_H
#define TUI_RESULTS_PANE_H

#include "tui/results/members.h"
#include "tui/results/summary.h"
#include "tui/state/app.h"
#include "tui/widgets/page.h"

/* Starts as {0}. */
typedef struct {
    const WbResult *result; /* may be NULL */
    const WbStrings *notes; /* the users' own; may be NULL */
    bool with_inputs;
    bool focused;
    const char *way_to_more; /* said of what does not fit, unless it is focused */
    WbShort tab;             /* by name, so that it outlasts a result */
    TuiPage page;
    TuiSummary summary;
    TuiMembers members;     /* of a job */
    unsigned long revision; /* of the answer that it follows */
} TuiPane;

/* True if the result's warnings are whole on the screen. */
bool tui_pane_draw(TuiPane *pane, const TuiApp *app, TuiRect area);
void tui_pane_turn(TuiPane *pane, bool forward);
void tui_pane_forget(TuiPane *pane); /* when its result changes */
void tui_pane_free(TuiPane *pane);

TuiList *tui_pane_list(TuiPane *pane); /* what the movement keys move in the present tab */
const WbState *tui_pane_state(const TuiPane *pane); /* at the summary's cursor, or NULL */
bool tui_pane_shows_members(const TuiPane *pane);
const WbJobMember *tui_pane_member(TuiPane *pane);    /* at the cursor of that tab, or NULL */
bool tui_pane_hint(TuiPane *pane, const TuiApp *app); /* of that state or member, if there is one */

/* The steps of that state, or else the present tab, on the whole screen. */
void tui_pane_enlarge(TuiPane *pane, TuiApp *app, const char *heading);

/* The present chart, or else the first, on the whole screen. */
void tui_pane_show_chart(TuiPane *pane, TuiApp *app, const char *heading);

#endif
