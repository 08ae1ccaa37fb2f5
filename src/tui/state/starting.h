/* The values that a new form came with, which are easily left in a job by accident. */
#ifndef TUI_STATE_STARTING_H
#define TUI_STATE_STARTING_H

#include "tui/state/open_case.h"

/* Remembers the open case's values as the starting ones, but for the project's defaults. */
void tui_starting_keep(TuiCase *open, const WbSettings *defaults);

/* Whether a field, or any number in a table, is still as the form came. */
bool tui_is_starting(const TuiCase *open, const char *key);
bool tui_is_starting_cell(const TuiCase *open, const char *table, size_t row, const char *column);

/* Adds a sentence that names them, if there are any. */
void tui_add_starting(WbText *out, const TuiCase *open);

#endif
