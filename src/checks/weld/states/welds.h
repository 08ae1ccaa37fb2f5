/* The state `weld`: every method on the throats. Where all the welds are cjp they are the part
 * itself, and the methods work on its strips. */
#ifndef CHECKS_WELD_STATES_WELDS_H
#define CHECKS_WELD_STATES_WELDS_H

#include "checks/weld/input/joint.h"
#include "checks/weld/states/standing.h"
#include "solve/weld/centre/centre.h"
#include "solve/weld/centre/fold.h"
#include "solve/weld/elastic.h"
#include "solve/weld/lp/nodes.h"

extern const WbClause weld_limit_clause;
extern const WbClause weld_plain_clause;
extern const WbClause weld_polytope_clause;
extern const WbClause weld_metal_clause;

/* Starts as {0}. Any number of threads may read one. */
typedef struct {
    const WeldJoint *joint;
    WeldStanding standing;
    WeldMethod method; /* never auto */
    const WeldBody *body;
    WeldCriterion *criteria;
    WeldCriterion *plain; /* without self-balanced stresses */
    WeldLaw law;
    WeldFold fold; /* for out_of_plane = ic; its `slid` has no welds if there is none */
    WeldNodes polytope;
} WeldMethods;

/* What the methods make of one load. A factor that was not found is NaN. */
typedef struct {
    WeldLoad load;
    WeldElastic elastic;
    WeldLimit limit;
    double plain;
    WeldCentre centre;
    double polytope;
    WeldMethod method; /* the one that governs; never auto */
    double factor;     /* by that method */
} WeldFactors;

/* The limit analysis of the welds alone, which those with the metal are measured against. */
typedef struct {
    double factor; /* k0 */
    WeldField field;
} WeldBaseline;

bool weld_prepare_methods(const WeldJoint *joint, WeldMethods *methods, WbError *error);
void weld_methods_free(WeldMethods *methods);

/* The group and the load that the instantaneous centre method takes, or NULL if it does not apply.
 */
const WeldGroup *weld_centre_problem(const WeldMethods *methods, const WeldLoad *load,
                                     WeldLoad *taken);

/* The limit analysis that `self_balanced` asks for. */
WeldProblem weld_limit_problem(const WeldMethods *methods, const WeldLoad *load);

typedef struct {
    bool lean; /* find only what the verdict needs */
    const WbProgress *progress;
    WeldBaseline *baseline; /* NULL if it is not wanted; else free its field */
} WeldWants;

/* Gives the method that did not converge, or auto. */
WeldMethod weld_find_factors(const WeldMethods *methods, const WeldRow *row, WeldWants wants,
                             WeldFactors *factors);

/* The state `long_joint`, given the welds' own factor. */
WbFinding weld_long_joint(const WeldJoint *joint, const WeldRow *row, double factor);

#endif
