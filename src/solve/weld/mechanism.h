/* The kinematic side of limit analysis: the motion of least dissipation. */
#ifndef SOLVE_WELD_MECHANISM_H
#define SOLVE_WELD_MECHANISM_H

#include "solve/weld/mesh.h"

typedef struct {
    const WeldMesh *mesh;
    const WeldCriterion *criteria;
    WeldScaled direction; /* of the load */
    double rounding;
    double balance;      /* the share of the field's load that may be out of balance */
    WeldLocal *stresses; /* receives the field, unless it is NULL */
} WeldDescent;

/* The motion u that minimises the mesh's work with direction . u = 1, by Newton's method from a
 * start on that plane. Its field all but carries the load. */
WeldResponse weld_find_mechanism(const WeldDescent *descent, WeldScaled start);

/* The part of a vector that is square to a unit direction. */
static inline WeldScaled weld_across(WeldScaled vector, WeldScaled direction)
{
    return weld_plus(vector, -weld_dot(vector, direction), direction);
}

#endif
