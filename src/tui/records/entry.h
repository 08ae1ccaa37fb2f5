/* Adding and editing one material or section. */
#ifndef TUI_RECORDS_ENTRY_H
#define TUI_RECORDS_ENTRY_H

#include "tui/state/app.h"

/* Each starts from `start`, and is true, with the name it was kept under, once it is stored.
 * `is_new` refuses a name that is taken. */
bool tui_edit_material(TuiApp *app, const WbMaterial *start, bool is_new, char *name);
bool tui_edit_section(TuiApp *app, const WbSection *start, bool is_new, char *name);

#endif
