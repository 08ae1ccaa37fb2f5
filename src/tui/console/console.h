/* The `:` console: every command, on the open case, with its output scrolling above the line. */
#ifndef TUI_CONSOLE_CONSOLE_H
#define TUI_CONSOLE_CONSOLE_H

#include "tui/state/app.h"

void tui_console(TuiApp *app);
void tui_console_free(TuiConsole *console);

#endif
