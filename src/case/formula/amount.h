/* A number with the powers of its dimension. */
#ifndef CASE_FORMULA_AMOUNT_H
#define CASE_FORMULA_AMOUNT_H

#include "case/quantity/units.h"

typedef struct {
    double value; /* N, mm, s, degrees and degrees C */
    double powers[BASES];
    double zero; /* of the scale that it was given on: not 0 for degrees F */
} Amount;

Amount case_amount(double value, const Unit *unit);
Amount case_amount_of(double value, WbDimension dimension);

bool case_same_powers(const Amount *a, const Amount *b);
bool case_is_plain(const Amount *amount);
WbDimension case_dimension_of(const Amount *amount); /* ANY_DIMENSION if it has no name */

/* "a moment", or "in N mm^-3" */
WbShort case_describe(const Amount *amount);

/* The amount with its unit; may be a WB_Q quantity. */
WbShort case_show(const Amount *amount);

#endif
