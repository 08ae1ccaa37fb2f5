/* What differs between two runs. Index 0 is the first run and 1 the second. */
#ifndef RENDER_COMPARE_COMPARISON_H
#define RENDER_COMPARE_COMPARISON_H

#include "weldbench/render.h"

typedef struct {
    const char *table; /* its key, or NULL for a value on its own */
    size_t row;        /* from 1: in the second run, or in the first if only that has it */
    const char *name;  /* of that row, or NULL */
    const char *key;   /* of the value or column; NULL for a whole row, added or removed */
    const char *label;
    WbDimension dimension;
    bool utilisation;
    WbDatum values[2];
} Change;

typedef struct {
    Change *items;
    size_t count, capacity;
    size_t left_out; /* changes in long tables that are only counted */
} Changes;

typedef struct {
    WbCompared runs[2];
    bool same_check;   /* otherwise only the input keys that both have are compared */
    bool same_input;   /* in every value and every letter */
    Changes members;   /* of two jobs: those that differ, first those whose verdict does */
    Changes inputs;    /* those that differ */
    Changes states;    /* every limit state */
    Changes results;   /* every quantity, and the cells that differ */
    WbResult *scratch; /* holds the strings and tables made on the way */
} Comparison;

Comparison comparison_of(WbCompared first, WbCompared second);
void comparison_free(Comparison *comparison);

void changes_add(Changes *changes, Change change);
bool change_is_real(const Change *change);   /* beyond the rounding of a change of units */
double change_percent(const Change *change); /* of the first value's size; NaN if it has none */

/* Adds the cells that differ, allowing for rows put in or taken out. Either table may be NULL.
 * Of a table with utilisations, only they and the rows' names are compared. */
void changes_add_table(Changes *changes, const WbTable *first, const WbTable *second,
                       WbResult *scratch);

#endif
