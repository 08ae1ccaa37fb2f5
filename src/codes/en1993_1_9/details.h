/* EN 1993-1-9 Tables 8.1 to 8.5: the detail categories, and some details by name. */
#ifndef CODES_EN1993_1_9_DETAILS_H
#define CODES_EN1993_1_9_DETAILS_H

#include "codes/standards.h"
#include "weldbench/schema.h"

extern const WbClause en1993_fatigue_details_clause;

/* A choice's value is its category, and the help of a name gives its conditions. */
extern const WbChoice en1993_fatigue_details[];

#endif
