/* EN 1993-1-1 Annex B: how compression amplifies the moment in its own plane of buckling. */
#ifndef CODES_EN1993_1_1_INTERACTION_FACTOR_H
#define CODES_EN1993_1_1_INTERACTION_FACTOR_H

#include "codes/standards.h"

extern const WbClause en1993_interaction_factor_clause;

/* k_yy, which is also k_zz of a hollow section. `plastic` is for classes 1 and 2, and n is the
 * compression over the buckling resistance about that axis. */
double en1993_interaction_factor(WbCalc *calc, bool plastic, double C_m, double lambda, double n);

#endif
