/* What the supports, the braces and a deck do to the nodes of the element model. */
#include "solve/beam/model.h"

/* The z of the point whose sway is held. */
static double depth_of(const BeamGirder *girder, BeamHold hold, double x)
{
    BeamSection room;
    const BeamSection *section = beam_section_at(beam_run_at(girder, x), x, &room);
    const double heights[] = {[BEAM_HOLD_TOP] = section->plates.h,
                              [BEAM_HOLD_BOTTOM] = 0,
                              [BEAM_HOLD_CENTRE] = section->shear_centre};
    return beam_depth(girder, section, heights[hold]);
}

static void add_springs(const BeamModel *model, const BeamRestraint *restraint, BeamRows *rows)
{
    for (BeamHold hold = 0; hold < BEAM_HOLDS; hold++) {
        const double spring = (1 - model->spring_loss) * restraint->stiffness[hold];
        if (spring == 0 || !isfinite(spring)) {
            continue;
        }
        if (hold == BEAM_HOLD_TWIST) {
            rows->own[BEAM_TWIST][BEAM_TWIST] += spring;
            continue;
        }
        const double z = depth_of(&model->member->girder, hold, restraint->x);
        rows->own[BEAM_SWAY][BEAM_SWAY] += spring;
        rows->own[BEAM_SWAY][BEAM_TWIST] += spring * z;
        rows->own[BEAM_TWIST][BEAM_SWAY] += spring * z;
        rows->own[BEAM_TWIST][BEAM_TWIST] += spring * z * z;
    }
}

static void hold_in_plane(const BeamModel *model, const BeamNode *node, bool held[BEAM_FREEDOMS])
{
    held[BEAM_SWAY] = node->restraint != NULL && node->restraint->supported;
    held[BEAM_SLOPE] = held[BEAM_SWAY] && node->restraint == beam_root(model->member);
}

/* The first point that is held becomes the pivot. A second one then holds the twist. */
static void hold_sideways(const BeamModel *model, BeamNode *node, bool held[BEAM_FREEDOMS])
{
    const BeamMember *member = model->member;
    const BeamRestraint *restraint = node->restraint;
    BeamHold pivot = BEAM_HOLDS;
    if (member->decked) {
        pivot = (BeamHold)member->deck;
        node->pivot_slope = -beam_sign(member->deck) * member->girder.runs[0].slope *
                            beam_face_share(&member->girder, member->deck);
        held[BEAM_SLOPE] = true;
    }
    for (BeamHold hold = 0; restraint != NULL && hold < BEAM_HOLDS; hold++) {
        if (restraint->stiffness[hold] != HUGE_VAL || hold == pivot) {
            continue;
        }
        if (hold == BEAM_HOLD_TWIST || pivot != BEAM_HOLDS) {
            held[BEAM_TWIST] = true;
        } else {
            pivot = hold;
        }
    }
    if (pivot != BEAM_HOLDS) {
        node->pivot = depth_of(&member->girder, pivot, node->x);
        held[BEAM_SWAY] = true;
    }
    if (restraint != NULL && restraint->fixed) {
        held[BEAM_SLOPE] = held[BEAM_TWIST_RATE] = true;
    }
}

/* v = v* - z phi, and so v' = v*' - z phi' - z' phi, where v* is the pivot's sway. */
static void constrain(const BeamNode *node, size_t index, const bool held[BEAM_FREEDOMS],
                      double diagonal, BeamRows *matrix)
{
    if (node->pivot != 0 || node->pivot_slope != 0) {
        beam_substitute(matrix, index, BEAM_SWAY, BEAM_TWIST, -node->pivot);
        beam_substitute(matrix, index, BEAM_SLOPE, BEAM_TWIST_RATE, -node->pivot);
        beam_substitute(matrix, index, BEAM_SLOPE, BEAM_TWIST, -node->pivot_slope);
    }
    for (int freedom = 0; freedom < BEAM_FREEDOMS; freedom++) {
        if (held[freedom]) {
            beam_hold(matrix, index, freedom, diagonal);
        }
    }
}

void beam_restrain(const BeamModel *model, BeamMesh *mesh, BeamRows *stiffness, BeamRows *geometric)
{
    const bool no_sway = model->motion == BEAM_TWIST_ALONE;
    const bool no_twist = model->motion == BEAM_SWAY_ALONE || model->motion == BEAM_IN_PLANE;
    for (size_t i = 0; i < mesh->count; i++) {
        BeamNode *node = &mesh->nodes[i];
        if (node->restraint == NULL && !model->member->decked && !no_sway && !no_twist) {
            continue;
        }
        bool held[BEAM_FREEDOMS] = {no_sway, no_sway, no_twist, no_twist};
        if (model->motion == BEAM_IN_PLANE) {
            hold_in_plane(model, node, held);
        } else {
            if (node->restraint != NULL) {
                add_springs(model, node->restraint, &stiffness[i]);
            }
            hold_sideways(model, node, held);
        }
        constrain(node, i, held, 1, stiffness);
        if (geometric != stiffness) {
            constrain(node, i, held, 0, geometric);
        }
    }
}
