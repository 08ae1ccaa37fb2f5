/* What the form does with its result. */
#ifndef TUI_FORM_FORM_RESULT_H
#define TUI_FORM_FORM_RESULT_H

#include "tui/widgets/view.h"

extern const TuiAction tui_form_result_actions[];

#endif
