/* Going to a field: by its name, or because a limit state needs it. */
#ifndef TUI_FORM_FIND_H
#define TUI_FORM_FIND_H

#include "tui/form/form_state.h"

/* Lists every key of the check, hidden or not. `first` is what was typed already, or NULL. */
void tui_find_field(TuiApp *app, TuiForm *form, const TuiEvent *first);

/* Goes to the first key that would settle the state. False if it names none. */
bool tui_find_need(TuiApp *app, TuiForm *form, const WbState *state);

#endif
