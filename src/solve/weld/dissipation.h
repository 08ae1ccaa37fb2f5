/* The work of a collapse mechanism, which gives the upper bound. */
#ifndef SOLVE_WELD_DISSIPATION_H
#define SOLVE_WELD_DISSIPATION_H

#include "solve/weld/criterion.h"
#include "solve/weld/group.h"

/* The integral of throat h(v) along one true line or arc, over the group's area, to 1e-6 or
 * better. NaN if the quadrature fails. */
double weld_dissipation(const WeldMember *member, const WeldCriterion *criterion,
                        WeldScaled motion);

#endif
