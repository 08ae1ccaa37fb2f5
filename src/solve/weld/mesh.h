/* The welds cut into elements of constant throat stress, and the fields that motions ask for.
 * `criteria` has one entry for each weld. */
#ifndef SOLVE_WELD_MESH_H
#define SOLVE_WELD_MESH_H

#include "solve/weld/criterion.h"
#include "solve/weld/group.h"

/* The field in which each element takes the stress that does the most work on a motion. It is
 * always within the criterion, and reaches it as the rounding goes to 0. */
typedef struct {
    WeldScaled motion;
    double rounding;
    WeldScaled load; /* that the field carries: the gradient of its work */
} WeldColumn;

/* Any number of threads may read one. */
typedef struct {
    const WeldGroup *group;
    size_t divisions;
    size_t *first;       /* each weld's first element, and then the count of all */
    WeldOffset *offsets; /* each element's mean */
} WeldMesh;

typedef struct {
    WeldColumn column;
    double work; /* the sum of area h(v) over the elements, per unit throat area */
    double hessian[WELD_FREEDOMS][WELD_FREEDOMS];
} WeldResponse;

/* Borrows the group. The longest weld has `divisions` as in weld_divisions, and shorter ones
 * fewer. */
WeldMesh weld_mesh_make(const WeldGroup *group, size_t divisions);
void weld_mesh_free(WeldMesh *mesh);

static inline size_t weld_element_count(const WeldMesh *mesh)
{
    return mesh->first[mesh->group->count];
}

/* `rounding` must be above 0. `stresses` receives the field, unless it is NULL. */
WeldResponse weld_respond(const WeldMesh *mesh, const WeldCriterion *criteria, WeldScaled motion,
                          double rounding, WeldLocal *stresses);

/* Adds the elastic field of a load, which carries all of it but for the elements' own inertia. */
void weld_add_elastic_field(const WeldMesh *mesh, WeldScaled load, WeldLocal *stresses);

#endif
