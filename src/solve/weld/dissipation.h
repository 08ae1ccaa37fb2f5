/* The work of a collapse mechanism, which gives the upper bound. */
#ifndef SOLVE_WELD_DISSIPATION_H
#define SOLVE_WELD_DISSIPATION_H

#include "solve/weld/criterion.h"
#include "solve/weld/group.h"

#define WELD_EXACT 1e-6

/* The integral of throat h(v) along one true line or arc, over the group's area, to a
 * relative tolerance. NaN if the quadrature fails. */
double weld_dissipation(const WeldMember *member, const WeldCriterion *criterion, WeldScaled motion,
                        double tolerance);

#endif
