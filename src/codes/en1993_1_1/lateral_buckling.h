/* EN 1993-1-1 6.3.2 and 6.3.4: lateral-torsional buckling of an I beam. */
#ifndef CODES_EN1993_1_1_LATERAL_BUCKLING_H
#define CODES_EN1993_1_1_LATERAL_BUCKLING_H

#include "codes/en1993_1_1/buckling_curve.h"

typedef enum { EN1993_GENERAL_CASE, EN1993_ROLLED_CASE } En1993LateralCase;

extern const WbClause en1993_lateral_clauses[2]; /* 6.3.2.2 and 6.3.2.3, by case */
extern const WbClause en1993_general_method_clause;

typedef struct {
    En1993LateralCase lateral_case;
    En1993Curve curve;
} En1993LateralCurve;

/* Tables 6.4 and 6.5, for the ratio h / b. */
En1993LateralCurve en1993_lateral_curve(En1993LateralCase lateral_case, bool rolled,
                                        double depth_ratio);

/* From a section's resistance and its moment when the beam buckles elastically. */
double en1993_lateral_slenderness(WbCalc *calc, En1993LateralCurve curve, double M_Rk, double M_cr);

/* chi_LT, with f = 1. */
double en1993_lateral_reduction(WbCalc *calc, En1993LateralCurve curve, double lambda_LT);

double en1993_lateral_resistance(WbCalc *calc, En1993LateralCurve curve, double chi_LT, double M_Rk,
                                 double gamma_M1);

/* The general method's utilisation, from the factors on the loads at which the girder fails in its
 * plane and buckles out of it. `column` is the curve for flexural buckling out of the plane. */
double en1993_general_method(WbCalc *calc, En1993LateralCurve curve, En1993Curve column,
                             double alpha_ult, double alpha_cr, double gamma_M1);

#endif
