/* EN 1993-1-1: the material factor, and the buckling curve of columns and of beams. */
#ifndef CODES_EN1993_1_1_BUCKLING_CURVE_H
#define CODES_EN1993_1_1_BUCKLING_CURVE_H

#include "codes/standards.h"

extern const WbClause en1993_material_factor_clause;
extern const WbClause en1993_buckling_curve_clause;

/* Table 6.1 */
typedef enum {
    EN1993_CURVE_A0,
    EN1993_CURVE_A,
    EN1993_CURVE_B,
    EN1993_CURVE_C,
    EN1993_CURVE_D
} En1993Curve;

double en1993_imperfection(En1993Curve curve);
const char *en1993_curve_name(En1993Curve curve);

double en1993_epsilon(WbCalc *calc, double fy);

/* chi, for a relative slenderness and an imperfection factor. */
double en1993_buckling_reduction(WbCalc *calc, double lambda, double alpha);

#endif
