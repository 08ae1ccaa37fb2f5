/* Which column of a grid gives which column of a table, in our own layout or another program's. */
#ifndef CASE_TABLE_LAYOUT_H
#define CASE_TABLE_LAYOUT_H

#include "case/table/grid.h"
#include "case/table/names.h"

typedef struct {
    bool present;
    size_t column; /* of the grid */
    const char *unit;
} Place;

typedef struct {
    Place *places;                 /* of each column of the table */
    const char *program;           /* that exported these member forces, or NULL */
    size_t name_parts[NAME_PARTS]; /* columns that together name an exported row */
    size_t name_part_count;
    bool may_be_members; /* a weld's loads, spelt as Robot spells member forces */
    size_t *ignored;
    size_t ignored_count;
} Layout;

/* Refuses a column that is unknown or repeated. The layout lives in the arena. */
bool case_find_layout(const WbGrid *grid, const WbTableSpec *spec, WbArena *arena, Layout *layout,
                      WbError *error);

/* "Story2 B7 @1.5 ULS1 Max" */
void case_add_row_name(WbText *text, const WbGrid *grid, const Layout *layout, size_t row);

bool case_is_load_table(const WbTableSpec *spec);

bool case_may_name_column(const WbTableSpec *spec, Heading heading);
void case_add_column_names(WbText *text, const WbTableSpec *spec);

#endif
