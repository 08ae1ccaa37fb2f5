/* Changing a case's `units` key without changing what its numbers mean. */
#ifndef TUI_STATE_UNITS_H
#define TUI_STATE_UNITS_H

#include "weldbench/checks.h"

/* Sets the key, writing the old unit after each bare number that it can reach. */
void tui_change_units(WbCase *document, const WbCheck *check, WbUnits old, const char *units);

#endif
