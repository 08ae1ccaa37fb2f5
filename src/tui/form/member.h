/* From a job to the form of one of its members and back, and from a tube to its end weld. */
#ifndef TUI_FORM_MEMBER_H
#define TUI_FORM_MEMBER_H

#include "tui/state/app.h"

void tui_open_member(TuiApp *app, size_t index, const char *name); /* NULL takes its title */

/* From a member or the job's own form. */
void tui_go_to_members(TuiApp *app);

/* Of a member of the open job, which gains that weld if it has none. */
void tui_open_end_weld_of(TuiApp *app, size_t tube, const char *name);

/* Of the open case, which is a tube: a member, or one alone. */
void tui_open_end_weld(TuiApp *app);

#endif
