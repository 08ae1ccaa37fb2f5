/* EN 1993-1-1 6.2.1(5): the yield criterion at a point of a plate. */
#ifndef CODES_EN1993_1_1_PLANE_STRESS_H
#define CODES_EN1993_1_1_PLANE_STRESS_H

#include "codes/standards.h"

extern const WbClause en1993_plane_stress_clause;

/* sigma_eq */
double en1993_plane_stress(WbCalc *calc, double sigma_x, double sigma_y, double tau);

#endif
