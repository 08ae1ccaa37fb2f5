#include "solve/weld/lp/collapse.h"

#include "weldbench/memory.h"

enum { AXIS_ENDS = 2 * WELD_LOCAL, BARE_DIVISIONS = 40 };

static const double slight = 2e-5;

static WeldLocal along_axis(size_t axis, double size)
{
    WeldLocal stress = {{0}};
    stress.at[axis] = size;
    return stress;
}

static double strength_along(const WeldCriterion *criterion, size_t axis)
{
    return 1 / weld_usage(&criterion->forms, along_axis(axis, 1));
}

/* A stress that is a mix of the six ends adds nothing to them but a near copy of a column. */
static bool beyond_axis_ends(const WeldCriterion *criterion, WeldLocal stress)
{
    double weights = 0;
    for (size_t axis = 0; axis < WELD_LOCAL; axis++) {
        weights += fabs(stress.at[axis]) / strength_along(criterion, axis);
    }
    return weights > 1 + slight;
}

/* At collapse every weight is at its bound, and the field balances to about the simplex method's
 * own tolerance, which can stall it. So each element is drawn in by its own slight amount, spread
 * by the golden ratio, and terms that should be 0 are made so. */
static WeldScaled eased(WeldScaled load, size_t element, double strength)
{
    const double kept = 1 - slight * fmod((double)element * (sqrt(5) - 1) / 2, 1);
    for (size_t i = 0; i < WELD_FREEDOMS; i++) {
        load.at[i] = fabs(load.at[i]) < slight * strength ? 0 : kept * load.at[i];
    }
    return load;
}

static void load_elements(const WeldMesh *mesh, const WeldCriterion *criterion,
                          const WeldField *field, size_t weld, WeldNodes *nodes)
{
    const WeldMember *member = &mesh->group->members[weld];
    const double share = member->share / (double)(mesh->first[weld + 1] - mesh->first[weld]);
    for (size_t i = mesh->first[weld]; i < mesh->first[weld + 1]; i++) {
        const WeldNodeArea area = {{share, share * mesh->offsets[i].p, share * mesh->offsets[i].q}};
        WeldScaled *loads = &nodes->loads[i * nodes->points];
        for (size_t j = 0; j < AXIS_ENDS; j++) {
            const double end = (j % 2 == 0 ? 1 : -1) * strength_along(criterion, j / 2);
            loads[j] = weld_node_load(member, area, along_axis(j / 2, end));
        }
        if (field->stresses != NULL && beyond_axis_ends(criterion, field->stresses[i])) {
            loads[AXIS_ENDS] =
                eased(weld_node_load(member, area, field->stresses[i]), i, share * nodes->strength);
        }
    }
    nodes->first[weld + 1] = mesh->first[weld + 1];
}

WeldNodes weld_collapse_nodes(const WeldGroup *group, const WeldCriterion *criteria,
                              const WeldField *field)
{
    WeldMesh mesh =
        weld_mesh_make(group, field->stresses != NULL ? field->divisions : BARE_DIVISIONS);
    WeldNodes nodes = {.group = group,
                       .strength = strength_along(criteria, WELD_TAU_PAR),
                       .first = wb_alloc(group->count + 1, sizeof(size_t)),
                       .points = AXIS_ENDS + (field->stresses != NULL ? 1 : 0)};
    nodes.loads = wb_alloc(mesh.first[group->count] * nodes.points, sizeof(WeldScaled));
    for (size_t weld = 0; weld < group->count; weld++) {
        load_elements(&mesh, &criteria[weld], field, weld, &nodes);
    }
    weld_mesh_free(&mesh);
    return nodes;
}
