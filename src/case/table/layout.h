/* Which column of a grid gives which column of a table, in our own layout or another program's. */
#ifndef CASE_TABLE_LAYOUT_H
#define CASE_TABLE_LAYOUT_H

#include "case/table/grid.h"
#include "case/table/names.h"
#include "case/table/programs.h"

typedef struct {
    bool present;
    size_t column; /* of the grid */
    const char *unit;
} Place;

typedef struct {
    Heading *headings;      /* of the grid, with any unit taken off the name */
    Place *places;          /* of each column of the table */
    Place roles[ROLES];     /* the columns of a load table that say whose row it is */
    const Program *program; /* that exported these member forces, or NULL */
    bool named_by_roles;    /* rather than by a column of names */
    bool composite;         /* the member's cell holds its node and case too, as Robot's does */
    bool may_be_members;    /* a weld's loads, spelt as Robot spells member forces */
    size_t *ignored;
    size_t ignored_count;
} Layout;

/* Refuses a column that is unknown or repeated. The layout lives in the arena. */
bool case_find_layout(const WbGrid *grid, const WbTableSpec *spec, WbArena *arena, Layout *layout,
                      WbError *error);

/* Only the headings and roles. `spec` may be NULL. */
void case_find_roles(const WbGrid *grid, const WbTableSpec *spec, WbArena *arena, Layout *layout);

bool case_is_load_table(const WbTableSpec *spec);
bool case_takes_exports(const WbTableSpec *spec);

/* How much a row of cells is like the header of a table. */
typedef struct {
    size_t width;
    size_t known;     /* headings that could be the table's */
    bool holds_table; /* it is this table's header, though it may have faults */
} Likeness;

Likeness case_likeness(const WbTableSpec *spec, const Cells *cells);

void case_add_column_names(WbText *text, const WbTableSpec *spec);

#endif
