/* The polynomials of Hernandez, Arzola and Araque, for three butt welds. */
#ifndef SOLVE_CRACK_FIT_H
#define SOLVE_CRACK_FIT_H

#include "weldbench/calc.h"

/* What they were made for. */
#define CRACK_FIT_THICKNESS 6.0
#define CRACK_FIT_WIDTH 10.0
#define CRACK_FIT_ASPECT 0.5
#define CRACK_FIT_LEAST_DEPTH (1.0 / 60) /* a/t */
#define CRACK_FIT_MOST_DEPTH (1.0 / 3)

extern const WbClause crack_fit_clause;
extern const WbClause crack_toe_clause; /* the paper's approach, for any profile */

typedef struct {
    double toe_radius, reinforcement;
    double coefficients[5]; /* in rising powers of a/t */
} CrackFit;

extern const CrackFit crack_fits[3]; /* the paper's profiles 1, 3 and 5 */

/* The whole of K / (s sqrt(pi a)) at the deepest point, in tension. */
double crack_fit_factor(WbCalc *calc, const CrackFit *fit, double a, double t);

#endif
