/* Asking about a bare number that is probably in another unit. */
#ifndef TUI_WIDGETS_DOUBT_H
#define TUI_WIDGETS_DOUBT_H

#include "tui/state/app.h"

/* If `typed` is a bare number that is implausible in `unit`, asks which unit is meant and adds it.
 * False if the user withdraws it. `field` may be NULL. */
bool tui_question_number(TuiApp *app, const WbField *field, const char *unit, WbText *typed);

#endif
