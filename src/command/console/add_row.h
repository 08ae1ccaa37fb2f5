/* The console's `add`. */
#ifndef COMMAND_CONSOLE_ADD_ROW_H
#define COMMAND_CONSOLE_ADD_ROW_H

#include "weldbench/checks.h"

/* The first word is the table, and the rest are its cells. */
bool wb_add_row(WbCase *document, const char *const *words, size_t count, WbError *error);

#endif
