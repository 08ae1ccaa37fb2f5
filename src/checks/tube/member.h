/* A tube with its loads and what was found of them: all that the reports draw on. */
#ifndef CHECKS_TUBE_MEMBER_H
#define CHECKS_TUBE_MEMBER_H

#include "checks/tube/buckling.h"
#include "checks/tube/lateral.h"

typedef struct {
    TubeModel model;
    TubeLoads loads;
    TubeBuckling buckling;
    TubeLateral lateral;
    size_t governing; /* the worst row of `section` */
} TubeMember;

static inline bool tube_is_loaded(const TubeMember *member)
{
    return member->loads.rows->rows > 0;
}

static inline bool tube_is_compressed(const TubeMember *member)
{
    return member->buckling.count > 0;
}

void tube_put_results(const TubeMember *member, WbResult *result);
void tube_put_remarks(const TubeMember *member, WbResult *result);
void tube_add_steps(const TubeMember *member, const WbTally *tally, WbResult *result, WbCalc *calc);
void tube_add_drawing(const TubeMember *member, bool buckling_governs, WbResult *result);
void tube_add_charts(const TubeMember *member, bool buckling_governs, WbResult *result);
void tube_add_diagrams(const TubeMember *member, WbResult *result); /* of a round tube */

#endif
