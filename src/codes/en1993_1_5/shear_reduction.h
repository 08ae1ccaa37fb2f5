/* EN 1993-1-5 5.3, Table 5.1: the reduction of a web for shear buckling. */
#ifndef CODES_EN1993_1_5_SHEAR_REDUCTION_H
#define CODES_EN1993_1_5_SHEAR_REDUCTION_H

#include "codes/standards.h"

extern const WbClause en1993_shear_reduction_clause;

/* chi_w */
double en1993_shear_reduction(WbCalc *calc, double lambda_w, double eta, bool rigid_end_post);

#endif
