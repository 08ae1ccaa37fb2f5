/* The elastic method: a traction u + w x r on every throat, and first yield at the worst point. */
#ifndef SOLVE_WELD_ELASTIC_H
#define SOLVE_WELD_ELASTIC_H

#include "solve/weld/criterion.h"
#include "solve/weld/group.h"

typedef struct {
    double factor;
    size_t weld; /* the worst point */
    double s;
} WeldElastic;

WeldElastic weld_elastic(const WeldGroup *group, const WeldCriterion *criteria,
                         const WeldLoad *load);

/* The field of a load along any weld, whether in the group or not. */
WeldTrace weld_elastic_trace(const WeldGroup *group, const Weld *weld, const WeldLoad *load);

WeldLocal weld_elastic_stress(const WeldMember *member, const WeldLoad *load, double s);

#endif
