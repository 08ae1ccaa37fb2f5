/* A check's fields and tables, counted as one list, and what a case gives for them. */
#ifndef TUI_STATE_FIELDS_H
#define TUI_STATE_FIELDS_H

#include "weldbench/checks.h"

size_t tui_key_count(const WbCheck *check);
const char *tui_key_at(const WbCheck *check, size_t index);

WbCase *tui_starter(const WbCheck *check, WbError *error);
bool tui_case_has(const WbCase *document, const char *key); /* a value, a file or rows */

/* Numbers with no unit after them. */
bool tui_is_bare(const char *text);

/* The unit that a bare number is read in; "" if there is none. `field` may be NULL. */
const char *tui_bare_unit(const WbField *field, WbUnits units);

#endif
