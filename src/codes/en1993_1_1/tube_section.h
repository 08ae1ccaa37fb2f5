/* EN 1993-1-1 5.5 and 6.2: the classes of a tube, and its resistance to each force alone. */
#ifndef CODES_EN1993_1_1_TUBE_SECTION_H
#define CODES_EN1993_1_1_TUBE_SECTION_H

#include "codes/hollow_forces.h"
#include "codes/standards.h"

extern const WbClause en1993_tube_class_clause;
extern const WbClause en1993_tube_web_class_clause;
extern const WbClause en1993_tube_resistance_clause;
extern const WbClause en1993_thin_round_clause;
extern const WbClause en1993_thin_round_shear_clause;
extern const WbClause en1993_tube_wall_shear_clause;

/* The d/t or c/t at which class 1, 2 or 3 of a wall in compression ends. For class 4, that at
 * which these clauses do. */
double en1993_tube_class_limit(const Hollow *section, int section_class, double fy);

typedef struct {
    const Hollow *section;
    double fy, E;
    double gamma_M0, gamma_M1;
    double length; /* NaN when unknown */
} En1993TubeBasis;

/* All that no load changes. */
typedef struct {
    En1993TubeBasis basis;
    double epsilon;
    int wall_class[HOLLOW_AXES];       /* of each wall in compression */
    double lost_area[HOLLOW_AXES];     /* of one such wall of a rectangle, where class 4 applies */
    double effective_area;             /* in compression */
    double shear[HOLLOW_AXES], torque; /* resistances */
} En1993Tube;

En1993Tube en1993_tube(WbCalc *calc, En1993TubeBasis basis);

typedef struct {
    int section_class;
    double modulus;
} En1993Bending;

/* Each axis has its own class, under the compression P. */
En1993Bending en1993_tube_bending(WbCalc *calc, const En1993Tube *tube, HollowAxis axis, double P);

/* The resistance to each force that `demand` holds, in compression if P is above 0. */
HollowForces en1993_tube_resistance(WbCalc *calc, const En1993Tube *tube,
                                    const HollowForces *demand, double P);

#endif
