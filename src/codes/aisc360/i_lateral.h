/* AISC 360 F1 to F5 and Design Guide 25: lateral-torsional buckling of an I beam. */
#ifndef CODES_AISC360_I_LATERAL_H
#define CODES_AISC360_I_LATERAL_H

#include "codes/aisc360/i_flexure.h"

extern const WbClause aisc_i_gradient_clause;
extern const WbClause aisc_i_elastic_cap_clause;
extern const WbClause aisc_guide_clause;
extern const WbClause aisc_spring_clause;

/* The share of a brace's stiffness that Appendix 6 lets one count on: 0.75 / 2. */
#define AISC_SPRING_SHARE 0.375

/* (F1-1), from a segment's largest moment and those at its quarter points, as magnitudes. */
double aisc_i_gradient_factor(WbCalc *calc, double M_max, const double quarters[3]);

/* Mn for lateral-torsional buckling alone; infinite where it does not apply. */
double aisc_i_lateral_strength(WbCalc *calc, const IShape *shape, const AiscIFlexure *flexure,
                               double L_b, double C_b);

/* Mn of a section of any girder, whose moment is M_e when the girder buckles elastically. */
double aisc_guide_strength(WbCalc *calc, const IShape *shape, const AiscIFlexure *flexure,
                           double M_e);

#endif
