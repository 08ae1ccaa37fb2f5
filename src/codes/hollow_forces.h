/* What the clauses for tubes share: forces, strengths, and one over the other. */
#ifndef CODES_HOLLOW_FORCES_H
#define CODES_HOLLOW_FORCES_H

#include "library/hollow.h"
#include "weldbench/calc.h"

/* Magnitudes. A round tube has its resultants about y, and nothing about z. */
typedef struct {
    double axial;
    double shear[HOLLOW_AXES]; /* on the wall of each axis: Vz, then Vy */
    double torque;
    double moment[HOLLOW_AXES];
} HollowForces;

typedef struct {
    double n, v, tau;
    double m[HOLLOW_AXES];
} HollowRatios;

/* How many axes bend apart: one for a round tube. */
static inline HollowAxis hollow_axes(const Hollow *section)
{
    return section->round ? ABOUT_Z : HOLLOW_AXES;
}

/* A square's second axis repeats the first, so it need not be recorded. */
static inline WbCalc *hollow_recorder(WbCalc *calc, const Hollow *section, HollowAxis axis)
{
    return axis == ABOUT_Y || hollow_is_oblong(section) ? calc : NULL;
}

/* A force that is zero has a ratio of zero, and no line. v is the larger ratio of the shears. */
HollowRatios hollow_ratios(WbCalc *calc, const Hollow *section, const HollowForces *demand,
                           const HollowForces *strength);

#endif
