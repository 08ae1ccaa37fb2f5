#include "solve/crack/toe/stress.h"

#include "solve/crack/toe/plane.h"
#include "weldbench/memory.h"

#include <math.h>
#include <stdlib.h>

#define MOST_IMBALANCE 1e-3 /* of the remote stress */

typedef enum { TENSION, BENDING } Load;

typedef struct {
    CrackMesh mesh;
    double t;
    bool both_sides;
    size_t levels; /* nodes through the plate */
} Model;

static double remote_stress(const Model *model, Load load, double depth)
{
    return load == BENDING ? 1 - 2 * depth / model->t : 1;
}

/* The columns of the plate beyond the toe all have the same depths. */
static double depth_of(const Model *model, size_t level)
{
    const CrackMesh *mesh = &model->mesh;
    return mesh->nodes[crack_node_index(mesh, mesh->toe_column, mesh->face_row + level)].y;
}

/* The length that a node of such a column stands for, by Simpson's rule. */
static double node_share(const Model *model, size_t level)
{
    const double around = depth_of(model, level + 1 < model->levels ? level + 1 : level) -
                          depth_of(model, level > 0 ? level - 1 : level);
    return around * (level % 2 == 1 ? 2.0 / 3 : 1.0 / 3);
}

/* The weld's centre is a plane of symmetry. So, with two welds, is the mid-plane in tension; in
 * bending it keeps its length. The loaded end is free to rotate. */
static bool *supports(const Model *model, Load load)
{
    const CrackMesh *mesh = &model->mesh;
    bool *held = wb_alloc(2 * mesh->columns * mesh->rows, sizeof *held);
    for (size_t row = 0; row < mesh->rows; row++) {
        held[2 * crack_node_index(mesh, 0, row)] = true;
    }
    held[2 * crack_node_index(mesh, mesh->toe_column, mesh->rows - 1) + 1] = true;
    for (size_t column = 0; model->both_sides && column < mesh->columns; column++) {
        held[2 * crack_node_index(mesh, column, mesh->rows - 1) + (load == BENDING ? 0 : 1)] = true;
    }
    return held;
}

static void apply(const Model *model, Load load, double *forces)
{
    const CrackMesh *mesh = &model->mesh;
    for (size_t level = 0; level < model->levels; level++) {
        forces[2 * crack_node_index(mesh, mesh->columns - 1, mesh->face_row + level)] =
            remote_stress(model, load, depth_of(model, level)) * node_share(model, level);
    }
}

/* The force (or in bending the moment) at the toe must be the one applied. */
static bool balanced(const Model *model, Load load, const double *stresses)
{
    double excess = 0;
    for (size_t level = 0; level < model->levels; level++) {
        const double remote = remote_stress(model, load, depth_of(model, level));
        excess += (stresses[level] - remote) * remote * node_share(model, level);
    }
    return fabs(excess) < MOST_IMBALANCE * model->t;
}

/* With two welds the far half mirrors the near one. */
static void record(const Model *model, Load load, const double *stresses, CrackToeStress *toe)
{
    for (size_t i = 0; i < toe->count; i++) {
        const bool mirrored = i >= model->levels;
        const size_t level = mirrored ? toe->count - 1 - i : i;
        toe->depths[i] = mirrored ? model->t - depth_of(model, level) : depth_of(model, level);
        if (load == TENSION) {
            toe->stresses[i].tension = stresses[level];
        } else if (!model->both_sides || level + 1 != model->levels) {
            toe->stresses[i].bending = mirrored ? -stresses[level] : stresses[level];
        }
    }
}

/* Loads that have the same supports. */
static bool solve_loads(const Model *model, Load first, Load last, CrackToeStress *toe)
{
    const CrackMesh *mesh = &model->mesh;
    const size_t length = 2 * mesh->columns * mesh->rows;
    const size_t count = (size_t)last + 1 - first;
    double *vectors = wb_alloc(count * length, sizeof *vectors);
    double *stresses = wb_alloc(model->levels, sizeof *stresses);
    bool *held = supports(model, first);
    for (Load load = first; load <= last; load++) {
        apply(model, load, vectors + (load - first) * length);
    }
    bool solved = crack_plane_solve(mesh, held, vectors, count);
    for (Load load = first; solved && load <= last; load++) {
        const double *displacements = vectors + (load - first) * length;
        solved = crack_plane_cut(mesh, displacements, stresses) && balanced(model, load, stresses);
        record(model, load, stresses, toe);
        *(load == TENSION ? &toe->kt.tension : &toe->kt.bending) =
            crack_plane_peak(mesh, displacements);
    }
    free(held);
    free(stresses);
    free(vectors);
    return solved;
}

bool crack_toe_solve(CrackProfile profile, double t, bool bending, size_t divisions,
                     CrackToeStress *toe)
{
    Model model = {
        .mesh = crack_mesh_new(profile, t, divisions), .t = t, .both_sides = profile.both_sides};
    model.levels = model.mesh.rows - model.mesh.face_row;
    *toe = (CrackToeStress){
        .count = profile.both_sides ? 2 * model.levels - 1 : model.levels,
        .elements = crack_mesh_elements(&model.mesh),
    };
    toe->depths = wb_alloc(toe->count, sizeof *toe->depths);
    toe->stresses = wb_alloc(toe->count, sizeof *toe->stresses);
    const bool apart = bending && profile.both_sides;
    const bool solved = solve_loads(&model, TENSION, bending && !apart ? BENDING : TENSION, toe) &&
                        (!apart || solve_loads(&model, BENDING, BENDING, toe));
    crack_mesh_free(&model.mesh);
    if (!solved) {
        crack_toe_free(toe);
    }
    return solved;
}

void crack_toe_free(CrackToeStress *toe)
{
    free(toe->depths);
    free(toe->stresses);
    *toe = (CrackToeStress){0};
}
