#include "checks/beam/states/extremes.h"

#include <stdlib.h>
#include <string.h>

void beam_start_extremes(BeamExtremes *extremes, const BeamSet *set, WbDetail detail)
{
    const BeamMember *member = &set->problem->member;
    const BeamGrid *grid = set->grid;
    extremes->wanted = detail == WB_DETAIL_FULL || detail == WB_DETAIL_NUMBERS;
    if (!extremes->wanted) {
        return;
    }
    extremes->reactions = wb_alloc(member->count, sizeof *extremes->reactions);
    for (size_t i = 0; i < member->count; i++) {
        if (member->restraints[i].supported) {
            extremes->reactions[extremes->reaction_count++] =
                (BeamReaction){member->restraints[i].x, {HUGE_VAL, -HUGE_VAL}};
        }
    }
    extremes->panels = wb_alloc(grid->panel_count, sizeof *extremes->panels);
    if (detail == WB_DETAIL_FULL) {
        extremes->envelope = wb_alloc(2 * grid->count, sizeof *extremes->envelope);
        for (size_t slot = 0; slot < 2 * grid->count; slot++) {
            const WbInterval empty = {HUGE_VAL, -HUGE_VAL};
            extremes->envelope[slot] = (BeamEnvelope){
                .moment = empty, .shear = empty, .drop = empty, .shear_resistance = HUGE_VAL};
        }
    }
}

static void widen(WbInterval *range, double value)
{
    range->low = value < range->low ? value : range->low;
    range->high = value > range->high ? value : range->high;
}

static void keep_worse(BeamRatio *worst, BeamRatio ratio)
{
    if (worst->resistance == 0 || beam_is_worse(ratio.utilisation, worst->utilisation)) {
        *worst = ratio;
    }
}

static void add_patch(BeamExtremes *extremes, const BeamSet *set, const BeamForce *force)
{
    const double slack = beam_resolution(set->problem->member.girder.span);
    const double x = beam_reported_place(set, force->x);
    const bool reaction = force->kind == BEAM_REACTION;
    size_t low = 0;
    size_t high = extremes->patch_count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        const BeamPatch *patch = &extremes->patches[middle];
        const bool here = fabs(patch->x - x) <= slack;
        if (here ? patch->reaction && !reaction : patch->x < x) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    if (low == extremes->patch_count || fabs(extremes->patches[low].x - x) > slack ||
        extremes->patches[low].reaction != reaction) {
        extremes->patches = wb_reserve(extremes->patches, &extremes->patch_capacity,
                                       extremes->patch_count + 1, sizeof(BeamPatch));
        BeamPatch *patch = &extremes->patches[low];
        memmove(patch + 1, patch, (extremes->patch_count++ - low) * sizeof *patch);
        *patch = (BeamPatch){.x = x, .reaction = reaction};
    }
    keep_worse(&extremes->patches[low].worst,
               (BeamRatio){force->force / force->resistance, force->force, force->resistance});
}

static void gather_envelope(BeamEnvelope *envelope, const BeamTrial *trial, bool deflects)
{
    const BeamSet *set = &trial->set;
    for (const BeamStation *station = set->stations; station < set->stations + set->count;
         station++) {
        if (station->x != set->grid->points[station->slot / 2].x) {
            continue;
        }
        if (set->combination->uls) {
            widen(&envelope[station->slot].moment, station->moment);
            widen(&envelope[station->slot].shear, copysign(station->web_shear, station->shear));
        }
        if (deflects) {
            widen(&envelope[station->slot].drop, beam_drop_at(&trial->line, station->x));
        }
    }
}

void beam_gather_extremes(BeamExtremes *extremes, const BeamTrial *trial, const WbFinding *findings)
{
    const BeamSet *set = &trial->set;
    if (extremes->envelope != NULL) {
        gather_envelope(extremes->envelope, trial, findings[BEAM_DEFLECTION].kind > WB_LEFT_OUT);
    }
    if (!extremes->wanted || !set->combination->uls) {
        return;
    }
    BeamReaction *reaction = extremes->reactions;
    for (size_t i = 0; i < set->diagram.count; i++) {
        const BeamKnot *knot = &set->diagram.knots[i];
        if (knot->supported) {
            widen(&(reaction++)->range, fabs(knot->reaction) > set->noise ? knot->reaction : 0);
        }
    }
    for (size_t i = 0; findings[BEAM_SHEAR_BUCKLING].clause != NULL && i < set->grid->panel_count;
         i++) {
        keep_worse(&extremes->panels[i], trial->panels[i].worst);
    }
    for (size_t i = 0; i < set->forces.count; i++) {
        if (isfinite(set->forces.items[i].resistance)) {
            add_patch(extremes, set, &set->forces.items[i]);
        }
    }
}

void beam_extremes_free(BeamExtremes *extremes)
{
    free(extremes->reactions);
    free(extremes->panels);
    free(extremes->patches);
    free(extremes->envelope);
}
