/* What can be done with a stored run. A run is named by its number, and a point of a sweep as
 * "ID.N". Each says how it went. */
#ifndef TUI_RECORDS_RUNS_H
#define TUI_RECORDS_RUNS_H

#include "tui/state/app.h"

WbShort tui_run_number(int64_t id);
const char *tui_run_title(const WbRunSummary *run);
WbRunSummary tui_copy_summary(const WbRunSummary *run, WbArena *arena);

WbStoredRun *tui_run_load(TuiApp *app, const char *name); /* or NULL */

void tui_run_edit_copy(TuiApp *app, const char *name);
void tui_run_again(TuiApp *app, const char *name);

void tui_run_add_note(TuiApp *app, int64_t id);
bool tui_run_set_deleted(TuiApp *app, int64_t id, bool deleted);

/* Stores the result of the open case, waiting for it if need be. Gives its number, or 0. */
int64_t tui_store_open_case(TuiApp *app);

#endif
