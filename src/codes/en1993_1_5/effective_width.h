/* EN 1993-1-5 4.4: how much of a plate in compression is effective. psi is the lesser edge stress
 * over the greater, compression being positive. */
#ifndef CODES_EN1993_1_5_EFFECTIVE_WIDTH_H
#define CODES_EN1993_1_5_EFFECTIVE_WIDTH_H

#include "codes/standards.h"

#define EN1993_OUTSTAND_BUCKLING_FACTOR 0.43 /* Table 4.2, in uniform compression */

extern const WbClause en1993_effective_width_clause;

/* Table 4.1: k_sigma of a plate held along both edges. */
double en1993_internal_buckling_factor(WbCalc *calc, double psi);

double en1993_plate_slenderness(WbCalc *calc, double b, double t, double epsilon, double k_sigma);

/* rho, by (4.2) and by (4.3). */
double en1993_internal_reduction(WbCalc *calc, double lambda_p, double psi);
double en1993_outstand_reduction(WbCalc *calc, double lambda_p);

#endif
