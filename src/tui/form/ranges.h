/* The ranges that a sweep or a search is first offered, and the words of those typed. */
#ifndef TUI_FORM_RANGES_H
#define TUI_FORM_RANGES_H

#include "weldbench/schema.h"

/* A field, or a cell of a table. */
typedef struct {
    const WbField *field;
    const char *key; /* as a command names it: "tw", "point_loads.2.P" */
    double present;  /* NaN without a number */
} TuiVariable;

/* Adds "key=RANGE": from half to one and a half times the present value, or every choice. */
void tui_suggest_range(WbText *out, TuiVariable variable, WbUnits units);

/* The same in sizes that can be ordered, if the field has a step. */
void tui_suggest_sizes(WbText *out, TuiVariable variable, WbUnits units);

/* An axis starts at each word with an equals sign, so that values may have spaces in them. */
void tui_split_axes(WbStrings *words, const char *typed);

#endif
