/* AISC 360 J10: a concentrated force on the web of an I section, and bearing stiffeners. The
 * shape's compressed flange is the loaded one. Strengths are the available ones. */
#ifndef CODES_AISC360_I_CONCENTRATED_FORCE_H
#define CODES_AISC360_I_CONCENTRATED_FORCE_H

#include "codes/aisc360/available.h"
#include "codes/i_shape.h"

extern const WbClause aisc_web_force_clause;
extern const WbClause aisc_sidesway_clause;
extern const WbClause aisc_bearing_stiffener_clause;
extern const WbClause aisc_flange_weld_clause;

/* The least of yielding, crippling and, for a force that passes `through` the web, its buckling.
 * l_b is the bearing's length, and e the distance to the nearer end. */
double aisc_web_force_strength(WbCalc *calc, AiscMethod method, const IShape *shape, double l_b,
                               double e, bool through);

/* Between lateral restraints L_b apart, under the moment M. Infinite where it does not apply. */
double aisc_sidesway_strength(WbCalc *calc, AiscMethod method, const IShape *shape, double L_b,
                              double M);

/* The web that acts with a pair, given the room on each side; it is at an end if one has none. */
double aisc_stiffener_strip(WbCalc *calc, const IShape *shape, const double room[2]);
double aisc_stiffener_strength(WbCalc *calc, AiscMethod method, const IShape *shape, double A,
                               double I);

/* F13.3: the shear flow on the welds of the flange that has the greater one. */
double aisc_flange_weld_flow(WbCalc *calc, const IShape *shape, double V);

#endif
