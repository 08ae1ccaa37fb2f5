/* Whose row it is: the member, case and name of each row of a load table. */
#ifndef CASE_TABLE_ORIGIN_H
#define CASE_TABLE_ORIGIN_H

#include "case/table/layout.h"

typedef enum {
    ROW_PLAIN,
    ROW_MAX, /* of an envelope */
    ROW_MIN,
    ROW_SIGNLESS, /* a response spectrum, or an envelope of magnitudes */
    ROW_MODE,
} RowKind;

/* Starts as {.grid, .layout}, and goes down the rows in order. */
typedef struct {
    const WbGrid *grid;
    const Layout *layout;
    const char *member_cell, *case_cell; /* an export may write these once for several rows */
    WbText member;                       /* "Story2 B7" */
    WbText load_case;
    WbText name;        /* "Story2 B7 @1.5 ULS1 Max" */
    size_t stem_length; /* of the name without its Max or Min */
    RowKind kind;
    WbText spare;
} Walker;

/* Sets the two cells and the member. */
void case_walk_to_member(Walker *walker, size_t row);

/* Sets everything. */
void case_walk_to(Walker *walker, size_t row);

/* A role's cell; "" if it is absent, empty or "-". */
const char *case_role_cell(const WbGrid *grid, const Layout *layout, Role role, size_t row);

void case_free_walker(Walker *walker);

#endif
