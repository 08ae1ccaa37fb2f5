/* The state of the form view. */
#ifndef TUI_FORM_FORM_STATE_H
#define TUI_FORM_FORM_STATE_H

#include "tui/form/form_rows.h"
#include "tui/results/pane.h"

typedef struct {
    TuiRows rows;
    TuiList list;
    unsigned long revision; /* of the input and answer that the rows were built from */
    int height;
    TuiPane pane;
    TuiPen place; /* of the value at the cursor */
} TuiForm;

#endif
