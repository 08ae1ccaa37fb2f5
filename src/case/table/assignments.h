/* The sections and lengths that an export keeps in tables apart from its forces. */
#ifndef CASE_TABLE_ASSIGNMENTS_H
#define CASE_TABLE_ASSIGNMENTS_H

#include "case/table/table.h"

/* The header, if there is one, of a table that gives members their sections or lengths. */
Header case_find_assignments(Lines *lines);

/* Adds those to the forces as columns, unless they have their own, so that they stand alone. */
bool case_join_assignments(WbGrid *forces, const WbTableSpec *spec, WbGrid *const *tables,
                           size_t count, WbError *error);

#endif
