/* The state of the form view. */
#ifndef TUI_FORM_FORM_STATE_H
#define TUI_FORM_FORM_STATE_H

#include "tui/form/form_rows.h"
#include "tui/results/pane.h"
#include "tui/widgets/ripple.h"

typedef struct {
    TuiRows rows;
    TuiRevealed revealed;
    WbStrings marked; /* the keys to optimise */
    TuiList list;
    TuiRipple ripple;
    unsigned long revision; /* of the input and answer that the rows were built from */
    int height;
    TuiPane pane;
    TuiPen place; /* of the value at the cursor */
} TuiForm;

void tui_form_begin(TuiForm *form);
void tui_form_free(TuiForm *form);

/* Builds the rows again if the case, its answer or the screen has changed. */
void tui_form_follow(TuiForm *form, const TuiCase *open);
const TuiRow *tui_form_row(const TuiForm *form); /* at the cursor */

/* Puts the cursor on a key, unfolding or revealing it. False if the check has no such key. */
bool tui_form_go_to(TuiForm *form, const TuiCase *open, const char *key);
void tui_form_unfold(TuiForm *form, const TuiCase *open); /* the group at the cursor */

void tui_form_mark(TuiForm *form, const char *key); /* or unmarks it */
bool tui_form_is_marked(const TuiForm *form, const char *key);

#endif
