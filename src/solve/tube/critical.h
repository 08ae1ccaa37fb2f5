/* The elastic buckling loads of a straight tube. */
#ifndef SOLVE_TUBE_CRITICAL_H
#define SOLVE_TUBE_CRITICAL_H

#include "library/hollow.h"
#include "weldbench/calc.h"

extern const WbClause tube_euler_clause;
extern const WbClause tube_lateral_clause;

double tube_euler_load(WbCalc *calc, const Hollow *section, HollowAxis axis, double E, double L_c);

/* Under a uniform moment about y, between forks. A closed section gains nothing from warping. */
double tube_critical_moment(WbCalc *calc, const Hollow *section, double E, double nu, double L);

#endif
