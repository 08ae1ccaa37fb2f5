/* The edits that a form makes to the open case. */
#ifndef TUI_FORM_FORM_EDIT_H
#define TUI_FORM_FORM_EDIT_H

#include "tui/state/app.h"

/* Takes over a copy of the case in which `key` has changed. What gives the same thing as `key`
 * is dropped from it, and the user told. */
void tui_commit(TuiApp *app, WbCase *edited, const char *key);

void tui_set_field(TuiApp *app, const WbField *field, const char *value);
void tui_clear_key(TuiApp *app, const char *key);
void tui_table_from_file(TuiApp *app, const WbTableSpec *table);

#endif
