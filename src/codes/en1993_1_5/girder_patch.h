/* EN 1993-1-5 6 and 7.2: a force that enters an unstiffened web through a flange. */
#ifndef CODES_EN1993_1_5_GIRDER_PATCH_H
#define CODES_EN1993_1_5_GIRDER_PATCH_H

#include "codes/i_shape.h"

extern const WbClause en1993_girder_patch_clause;
extern const WbClause en1993_bending_patch_clause;

typedef struct {
    const IShape *shape; /* whose compressed flange is the loaded one */
    double bearing;      /* ss */
    double a, panel_hw;  /* the panel's length, or infinity, and its greatest depth of web */
    bool opposed;        /* by a force on the other flange: type b */
    double end_distance; /* to an unstiffened end that is near, for type c; or NaN */
} En1993GirderPatch;

double en1993_girder_patch_resistance(WbCalc *calc, const En1993GirderPatch *patch,
                                      double gamma_M1);

/* From the utilisations in bending and under the force; it passes up to 1. */
double en1993_bending_with_patch(WbCalc *calc, double eta_1, double eta_2);

#endif
