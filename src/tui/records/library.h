/* The libraries of materials and sections. */
#ifndef TUI_RECORDS_LIBRARY_H
#define TUI_RECORDS_LIBRARY_H

#include "tui/state/app.h"

void tui_libraries(TuiApp *app);

#endif
