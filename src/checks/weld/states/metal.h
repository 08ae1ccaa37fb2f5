/* The states `parent` and `support`: the metal behind the welds, by two limit analyses. One has the
 * metal alone. In the other, every point meets the metal's criterion and the weld's together. */
#ifndef CHECKS_WELD_STATES_METAL_H
#define CHECKS_WELD_STATES_METAL_H

#include "checks/weld/states/welds.h"

/* Below this share of the welds' own factor, the analysis together is the metal's doing. */
#define WELD_TOGETHER_COUNTS 0.995

/* Starts as {0}. The rest is set if its standing is solvable. */
typedef struct {
    const WeldJoint *joint;
    WeldStanding standing;
    double thickness;        /* of the support; NaN for the part */
    WeldForm *forms;         /* the metal's limit on the stress of each weld's throat */
    WeldCriterion *together; /* with the welds at their own strength */
    const WeldBody *body;    /* of the metal alone */
    WeldCriterion *alone;
} WeldMetal;

typedef struct {
    double alone;
    double k0;       /* the welds' own limit factor */
    double gain;     /* on the welds' strength */
    double together; /* NaN unless it governs */
    double factor;   /* NaN if the state is not solved */
} WeldMetalFactors;

void weld_prepare_parent(const WeldJoint *joint, bool excluded, WeldMetal *metal);
void weld_prepare_support(const WeldJoint *joint, bool excluded, WeldMetal *metal);
void weld_metal_free(WeldMetal *metal);

/* The welds' criteria at `gain` times their strength, within those of each solvable one of
 * `metals`. The caller frees them. */
WeldCriterion *weld_joined_criteria(const WeldJoint *joint, const WeldMetal *metals, size_t count,
                                    double gain);

WeldProblem weld_alone_problem(const WeldMetal *metal, const WeldRow *row);

/* `factor` is that of the state `weld`. False if an analysis does not converge. */
bool weld_find_metal_factors(const WeldMetal *metal, const WeldRow *row,
                             const WeldBaseline *baseline, double factor,
                             WeldMetalFactors *factors);

#endif
