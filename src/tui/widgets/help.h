/* `?`: the keys of the present view, from its actions, then the method and its limits. */
#ifndef TUI_WIDGETS_HELP_H
#define TUI_WIDGETS_HELP_H

#include "weldbench/render.h"

void tui_write_help(WbText *out, WbLook look, const void *context); /* of a view */

#endif
