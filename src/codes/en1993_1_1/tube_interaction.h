/* EN 1993-1-1 6.2.7 to 6.2.10: a tube's cross-section under all its forces. */
#ifndef CODES_EN1993_1_1_TUBE_INTERACTION_H
#define CODES_EN1993_1_1_TUBE_INTERACTION_H

#include "codes/en1993_1_1/tube_section.h"

extern const WbClause en1993_tube_interaction_clause;
extern const WbClause en1993_tube_torsion_clause;

/* One over the largest factor on `demand` that the section carries, in the classes that the
 * compression P gives it. NaN if the search fails. */
double en1993_tube_utilisation(WbCalc *calc, const En1993Tube *tube, const HollowForces *demand,
                               double P);

#endif
