/* AISC 360 E7.1, F7, G4 and H3.1: the nominal strengths of a rectangular tube. */
#ifndef CODES_AISC360_RECTANGULAR_HSS_H
#define CODES_AISC360_RECTANGULAR_HSS_H

#include "codes/hollow_forces.h"
#include "codes/standards.h"

#define AISC_RECTANGLE_SCOPE 5.70 /* of sqrt(E/F_y): the c/t beyond which a web is slender */

extern const WbClause aisc_rectangle_flexure_clause;
extern const WbClause aisc_rectangle_lateral_clause;
extern const WbClause aisc_rectangle_shear_clause;
extern const WbClause aisc_rectangle_torsion_clause;

/* What is effective of a wall's flat: in a column at the stress F_n, and as a flange. */
double aisc_rectangle_column_width(WbCalc *calc, const Hollow *section, HollowAxis wall, double F_y,
                                   double E, double F_n);
double aisc_rectangle_flange_width(WbCalc *calc, const Hollow *section, HollowAxis wall, double F_y,
                                   double E);

double aisc_rectangle_effective_area(WbCalc *calc, const Hollow *section, double F_y, double E,
                                     double F_n);

/* Without lateral-torsional buckling. */
double aisc_rectangle_moment(WbCalc *calc, const Hollow *section, HollowAxis axis, double F_y,
                             double E);

/* Against lateral-torsional buckling, under a uniform moment over the unbraced length L_b. */
double aisc_rectangle_lateral_moment(WbCalc *calc, const Hollow *section, double F_y, double E,
                                     double L_b);

double aisc_rectangle_shear(WbCalc *calc, const Hollow *section, HollowAxis wall, double F_y,
                            double E);
double aisc_rectangle_torque(WbCalc *calc, const Hollow *section, double F_y, double E);

#endif
