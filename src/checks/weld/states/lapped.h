/* The states `block` and `gross`, of a part that lies on its support. */
#ifndef CHECKS_WELD_STATES_LAPPED_H
#define CHECKS_WELD_STATES_LAPPED_H

#include "checks/weld/input/joint.h"
#include "checks/weld/states/standing.h"

typedef struct {
    const WeldJoint *joint;
    WeldStanding standing;
    double t; /* of the thinner plate */
} WeldBlock;

void weld_prepare_block(const WeldJoint *joint, bool excluded, WeldBlock *block);
double weld_block_utilisation(WbCalc *calc, const WeldBlock *block, const WeldRow *row);

/* The part's section where it leaves the welds. Starts as {0}. */
typedef struct {
    const WeldJoint *joint;
    WeldStanding standing;
    WeldPoint axis;
    double b, t;
    WeldBody *body;
    WeldCriterion *criteria;
} WeldGross;

void weld_prepare_gross(const WeldJoint *joint, bool excluded, WeldGross *gross);
void weld_gross_free(WeldGross *gross);
WeldPlateStrength weld_gross_strength(WbCalc *calc, const WeldGross *gross);
WeldProblem weld_gross_problem(const WeldGross *gross, const WeldRow *row);

#endif
