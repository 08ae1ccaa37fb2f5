/* EN 1993-1-8 4.5 and 4.11: the strength of a fillet weld, and its least size and length. */
#ifndef CODES_EN1993_1_8_FILLET_H
#define CODES_EN1993_1_8_FILLET_H

#include "codes/standards.h"

extern const WbClause en1993_directional_clause;
extern const WbClause en1993_groove_clause;
extern const WbClause en1993_fillet_strength_clause;
extern const WbClause en1993_least_throat_clause;
extern const WbClause en1993_least_run_clause;
extern const WbClause en1993_long_joint_clause;

/* sqrt(sigma^2 + 3 (tau_perp^2 + tau_par^2)) <= comparison, and |sigma| <= normal. */
typedef struct {
    double comparison, normal;
} En1993ThroatLimits;

En1993ThroatLimits en1993_throat_limits(WbCalc *calc, double f_u, double beta_w, double gamma_M2);

/* The share of those limits that the stresses on a throat use. */
double en1993_throat_usage(WbCalc *calc, En1993ThroatLimits limits, double sigma, double tau_perp,
                           double tau_par);

/* f_vw,d: the stress that a throat carries in any direction, by the simplified method. */
double en1993_fillet_strength(WbCalc *calc, double f_u, double beta_w, double gamma_M2);

double en1993_least_throat(WbCalc *calc);
double en1993_least_run(WbCalc *calc, double a);

/* beta_Lw,1 of a lap joint of length L. It is 0 or less from 900 a. */
double en1993_long_joint(WbCalc *calc, double L, double a);

#endif
