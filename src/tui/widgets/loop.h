/* The event loop. */
#ifndef TUI_WIDGETS_LOOP_H
#define TUI_WIDGETS_LOOP_H

#include "tui/widgets/view.h"

/* Runs a view until it is closed, the user goes elsewhere, or the program must end. */
void tui_show(TuiView *view);

#endif
