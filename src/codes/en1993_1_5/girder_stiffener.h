/* EN 1993-1-5 9: a pair of flats across a girder's web, and the welds of its flanges. */
#ifndef CODES_EN1993_1_5_GIRDER_STIFFENER_H
#define CODES_EN1993_1_5_GIRDER_STIFFENER_H

#include "codes/i_shape.h"

extern const WbClause en1993_girder_strut_clause;
extern const WbClause en1993_girder_stiffener_clause;
extern const WbClause en1993_girder_outstand_clause;
extern const WbClause en1993_girder_weld_clause;

/* The web that acts with a pair t thick, given the room on each side. */
double en1993_stiffener_strip(WbCalc *calc, const IShape *shape, double t, const double room[2]);

double en1993_stiffener_resistance(WbCalc *calc, const IShape *shape, double A, double I,
                                   double gamma_M1);

/* What a panel's tension field adds to the stiffener's force, and the rigidity that it needs. */
double en1993_tension_field_force(WbCalc *calc, double V, double V_y, double lambda_w,
                                  double gamma_M1);
double en1993_stiffener_rigidity(WbCalc *calc, const IShape *shape, double a);

/* The greatest b / t of a flat. */
double en1993_stiffener_outstand(WbCalc *calc, const IShape *shape);

/* The shear flow on a flange's welds; `buckled` where V is above the web's own resistance. */
double en1993_flange_weld_flow(WbCalc *calc, const IShape *shape, double V, bool buckled,
                               double eta, double gamma_M1);

#endif
