/* Leaving the open case for another, without losing its edits. */
#ifndef TUI_WIDGETS_OPENING_H
#define TUI_WIDGETS_OPENING_H

#include "tui/state/app.h"

/* Whether the open case can be left: it asks if that would lose edits. */
bool tui_case_may_close(TuiApp *app);

/* Takes the document over and goes to its form; false if it is refused, or the user declines. */
bool tui_case_open(TuiApp *app, WbCase *document);
bool tui_open_text(TuiApp *app, const char *text, const char *path); /* `path` may be NULL */

/* Opens pasted text that is a whole case; false if the event is anything else. */
bool tui_take_pasted_case(TuiApp *app, const TuiEvent *event);

#endif
