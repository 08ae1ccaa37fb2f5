/* EN 1993-1-1 6.3: a tube as a column, as a beam-column, and against lateral buckling. */
#ifndef CODES_EN1993_1_1_TUBE_MEMBER_H
#define CODES_EN1993_1_1_TUBE_MEMBER_H

#include "codes/en1993_1_1/tube_section.h"

extern const WbClause en1993_tube_curve_clause;
extern const WbClause en1993_tube_column_clause;
extern const WbClause en1993_tube_member_clause;
extern const WbClause en1993_tube_member_torsion_clause;
extern const WbClause en1993_tube_lateral_clause;

/* alpha, by Table 6.2. */
double en1993_tube_imperfection(WbCalc *calc, bool hot_finished, double fy);

typedef struct {
    double slenderness; /* relative */
    double resistance;
} En1993Column;

/* About one axis, from its elastic buckling load. */
En1993Column en1993_tube_column(WbCalc *calc, const En1993Tube *tube, double alpha, double N_cr);

/* The utilisation of a member whose axial force is compression. */
double en1993_tube_member(WbCalc *calc, const En1993Tube *tube, const HollowForces *demand,
                          const En1993Column columns[HOLLOW_AXES], double C_m);

bool en1993_lateral_buckling_is_negligible(WbCalc *calc, double M, double M_cr);

/* By the general case on curve d, with no axial force. */
double en1993_tube_lateral_moment(WbCalc *calc, const En1993Tube *tube, double M_cr);

#endif
