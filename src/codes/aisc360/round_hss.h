/* AISC 360 E7.2, F8, G5 and H3.1: the nominal strengths of a round tube. */
#ifndef CODES_AISC360_ROUND_HSS_H
#define CODES_AISC360_ROUND_HSS_H

#include "codes/hollow_forces.h"
#include "codes/standards.h"

#define AISC_ROUND_SCOPE 0.45 /* of E/F_y: the d/t at which F8 ends */

extern const WbClause aisc_round_area_clause;
extern const WbClause aisc_round_flexure_clause;
extern const WbClause aisc_round_shear_clause;
extern const WbClause aisc_round_torsion_clause;

double aisc_round_effective_area(WbCalc *calc, const Hollow *section, double F_y, double E);
double aisc_round_moment(WbCalc *calc, const Hollow *section, double F_y, double E);

/* L is NaN when unknown, and the wall then buckles as that of a long tube. */
double aisc_round_shear(WbCalc *calc, const Hollow *section, double F_y, double E, double L);
double aisc_round_torque(WbCalc *calc, const Hollow *section, double F_y, double E, double L);

#endif
