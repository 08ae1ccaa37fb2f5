/* The state `buckling`: each member in each case, as a column with its moments. */
#ifndef CHECKS_TUBE_BUCKLING_H
#define CHECKS_TUBE_BUCKLING_H

#include "checks/tube/loads.h"
#include "checks/tube/model.h"
#include "codes/en1993_1_1/tube_member.h"

/* What a pair of buckling lengths decides. */
typedef struct {
    double length[HOLLOW_AXES];
    double critical[HOLLOW_AXES];
    HollowAxis weaker; /* the axis with the lesser critical load */
    En1993Column en[HOLLOW_AXES];
    double resistance; /* to compression alone; the critical load without a code */
} TubeColumn;

TubeColumn tube_column(WbCalc *calc, const TubeModel *model, double about_y, double about_z);

/* `demand` holds the compression. */
double tube_member_utilisation(WbCalc *calc, const TubeModel *model, const TubeColumn *column,
                               const HollowForces *demand);

/* The rows of one member in one case. */
typedef struct {
    HollowForces demand; /* the largest of each force; the axial one is compression */
    size_t row;          /* the first with that compression */
    double utilisation;  /* of the column, if there is one */
} TubeGroup;

typedef struct {
    const TubeModel *model;
    const TubeLoads *loads;
    size_t count;      /* of groups; 0 without compression */
    TubeGroup *merged; /* NULL where each row is a group, which then costs no memory */
    bool settled;      /* the buckling lengths are given */
    bool has_column;   /* for those, or else for k = 1 */
    TubeColumn column;
    TubeGroup worst; /* the group that the column, or else the longest length, is decided by */
    double longest;  /* buckling length at which every group passes; NaN until it is found */
} TubeBuckling;

/* It borrows both. Free `merged`. */
TubeBuckling tube_buckling(const TubeModel *model, const TubeLoads *loads);
TubeGroup tube_group_of(const TubeBuckling *buckling, size_t row);
void tube_find_longest(TubeBuckling *buckling);

/* Of a group in compression, when the state is settled. */
WbFinding tube_buckling_finding(const TubeBuckling *buckling, const TubeGroup *group);

/* When it is not. */
WbFinding tube_buckling_estimate(const TubeBuckling *buckling, WbResult *result);

#endif
