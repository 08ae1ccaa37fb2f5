/* The form: the open case's input beside its result. */
#ifndef TUI_FORM_FORM_H
#define TUI_FORM_FORM_H

#include "tui/widgets/view.h"

/* `places` are the actions that lead elsewhere. */
void tui_form(TuiApp *app, const TuiAction *places);

#endif
