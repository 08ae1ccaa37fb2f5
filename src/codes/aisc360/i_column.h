/* AISC 360 E7: the effective area of an I section in compression. */
#ifndef CODES_AISC360_I_COLUMN_H
#define CODES_AISC360_I_COLUMN_H

#include "codes/i_shape.h"

extern const WbClause aisc_i_column_clause;

/* Ae, at the stress F_n. */
double aisc_i_effective_area(WbCalc *calc, const IShape *shape, double F_n);

#endif
