/* EN 1993-1-5 9.2.1: torsional buckling of an open stiffener. */
#ifndef CODES_EN1993_1_5_TRIPPING_H
#define CODES_EN1993_1_5_TRIPPING_H

#include "codes/standards.h"

extern const WbClause en1993_tripping_clause;
extern const WbClause en1993_torsion_ratio_clause;

/* 9.2.1(8): the least It/Ip that needs no analysis. */
double en1993_least_torsion_ratio(WbCalc *calc, double fy, double E);

/* The spring at the foot, from plates of rigidity D that span b_1 and b_2 to either side. */
double en1993_tripping_spring(WbCalc *calc, double D, double b_1, double b_2);

/* The least critical stress that an analysis must show. */
double en1993_tripping_demand(WbCalc *calc, double theta, double fy);

#endif
