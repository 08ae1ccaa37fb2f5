/* The plastic limit load of a group, bracketed by a stress field and a mechanism. */
#ifndef SOLVE_WELD_LIMIT_H
#define SOLVE_WELD_LIMIT_H

#include "solve/weld/field.h"

/* A group with the meshes that its analyses start from. Any number of threads may read one. */
typedef struct {
    WeldGroup group;
    WeldMesh rough, fine;
} WeldBody;

WeldBody *weld_body_new(const WeldList *welds);
void weld_body_free(WeldBody *body); /* may be NULL */

typedef struct {
    const WeldBody *body;
    const WeldCriterion *criteria; /* one for each weld */
    WeldLoad load;
    bool exact;    /* the upper bound is integrated to 1e-6, and not only to 1e-4 */
    double enough; /* if above 0, a lower bound that ends the search, with no upper bound */
} WeldProblem;

typedef struct {
    double lower, upper;  /* factors on the load, within 0.1 % of each other */
    WeldScaled mechanism; /* the motion that gives the upper bound */
} WeldLimit;

/* False if the bounds do not meet. If `field` is not NULL it receives the stresses at collapse, or
 * none for a load that is zero or cannot be carried. */
bool weld_limit(const WeldProblem *problem, WeldLimit *limit, WeldField *field);

#endif
