/* EN 1993-1-1 6.2.1: the stresses at which a plate yields. */
#ifndef CODES_EN1993_1_1_PLATE_YIELD_H
#define CODES_EN1993_1_1_PLATE_YIELD_H

#include "codes/standards.h"

extern const WbClause en1993_plate_yield_clause;

double en1993_plate_normal_strength(WbCalc *calc, double f_y, double gamma_M0);
double en1993_plate_shear_strength(WbCalc *calc, double f_y, double gamma_M0);

#endif
