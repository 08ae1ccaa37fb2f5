/* AISC 360 E7.1: the effective width of a flat element of a column. */
#ifndef CODES_AISC360_SLENDER_ELEMENT_H
#define CODES_AISC360_SLENDER_ELEMENT_H

#include "codes/standards.h"

extern const WbClause aisc_slender_element_clause;

typedef struct {
    double b, t;     /* the width that Table B4.1a measures, and the thickness */
    double lambda_r; /* the b/t above which it is slender at F_y */
    double c_1, c_2; /* Table E7.1 */
} AiscElement;

/* b_e, at most b, when the column is at the stress F_n. */
double aisc_effective_width(WbCalc *calc, AiscElement element, double F_y, double F_n);

#endif
