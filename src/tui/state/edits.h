/* Changing the open case: each change is bound, computed, drafted, and can be undone. */
#ifndef TUI_STATE_EDITS_H
#define TUI_STATE_EDITS_H

#include "tui/state/app.h"

/* Waits until the draft is written, trying once more if it could not be. */
void tui_case_secure(TuiApp *app);

/* Takes the document over as the open case; false if it is refused. */
bool tui_case_replace(TuiApp *app, WbCase *document);
void tui_case_close(TuiCase *open);

/* Sets the open job aside and opens this case, which is taken over, as one of its members. Each
 * edit then goes to the job too, and leaving computes the job again if there was any. */
bool tui_case_enter_member(TuiApp *app, WbCase *member, size_t index, const char *name);
void tui_case_leave_member(TuiApp *app);

/* Takes over a changed copy of the document. */
void tui_case_edit(TuiApp *app, WbCase *edited);
void tui_case_undo(TuiApp *app);
void tui_case_redo(TuiApp *app);

/* The case is nowhere else as it stands, so it needs a draft. */
void tui_case_touch(TuiApp *app);
/* The case is safe in a run or a file, so its draft can go. */
void tui_case_settle(TuiApp *app);

/* Binds the case again after the library may have changed, and computes it if that matters. */
void tui_case_refresh(TuiApp *app);
void tui_case_compute(TuiApp *app);
void tui_case_attend(TuiApp *app);

/* Gives the session a copy for commands to work on. */
void tui_case_lend(TuiApp *app);

#endif
