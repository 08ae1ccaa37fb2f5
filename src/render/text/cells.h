/* Values and tables as strings for people, before any format has laid them out. */
#ifndef RENDER_TEXT_CELLS_H
#define RENDER_TEXT_CELLS_H

#include "weldbench/render.h"

/* Results are shown to four figures. Inputs get more, so that they read as they were typed. */
typedef enum { FIGURES_OF_RESULT = 4, FIGURES_OF_INPUT = 7 } Figures;

typedef struct {
    WbDimension dimension;
    WbUnits units;
    int figures;
    bool utilisation;
    double alone; /* a value that has its unit to itself; 0 in a column */
} Notation;

/* Whether a key or label is that of a utilisation, which must never be rounded down to 1. */
bool cells_name_utilisation(const char *name, WbDimension dimension);

const char *cells_label(const WbQuantity *quantity);
Notation cells_notation(const WbQuantity *quantity, WbUnits units, Figures figures);
void cells_add_datum(WbText *out, WbDatum datum, Notation notation); /* without its unit */
const char *cells_unit(WbDatum datum, Notation notation);            /* "" if it needs none */

typedef struct {
    const char *label, *unit;
    bool numeric;
    bool essential; /* kept when a narrow summary drops columns */
} CellColumn;

/* Every string is expanded and inert. */
typedef struct {
    CellColumn *columns;
    size_t column_count;
    const char **cells; /* row by row */
    size_t rows, capacity;
    size_t bar_column;    /* which has `bars` beside it, if that is not NULL */
    double *bars;         /* the utilisation of each row */
    const char *footnote; /* on rows that are left out, or NULL */
    WbUnits units;
    WbArena arena;
} Cells;

Cells cells_new(const CellColumn *columns, size_t count, WbUnits units);
void cells_free(Cells *cells);

const char **cells_add_row(Cells *cells);                 /* all "" */
const char *cells_keep(Cells *cells, const char *string); /* expanded; NULL is "" */
const char *cells_keep_datum(Cells *cells, WbDatum datum, Notation notation);
void cells_add_texts(Cells *cells, const char *const *strings); /* a row, each kept */
const char *cells_at(const Cells *cells, size_t row, size_t column);

/* A table of more than `most_rows` is cut to its highest utilisations, or else its first rows. */
Cells cells_of_table(const WbTable *table, WbUnits units, Figures figures, size_t most_rows);

/* The label, the value and the unit of each. */
Cells cells_of_results(const WbQuantities *list, WbUnits units);

/* The key, the value with its unit, and the meaning of each, with defaults marked. */
Cells cells_of_inputs(const WbQuantities *list, WbUnits units);

/* The same for a checker: the meaning with its key, and the value. */
Cells cells_of_labelled_inputs(const WbQuantities *list, WbUnits units);

/* Whether a cell holds a verdict or status that must stand out. */
bool cells_is_alarming(const char *text);

/* Worst first, each with its clause, place, demand, resistance, utilisation and status. */
Cells cells_of_states(const WbResult *result, WbUnits units);

typedef enum { FIT_BY_FOLDING, FIT_BY_DROPPING } Fit;

/* As text within the width. Columns that do not fit go into further tables, or are named. */
void cells_render(WbText *out, const Cells *cells, WbLook look, Fit fit);

/* '#' in proportion up to 1, and '!' last beyond it. */
void cells_add_bar(WbText *out, double utilisation, int width);

#endif
