#include "solve/beam/member.h"

#include "weldbench/memory.h"

#include <stdlib.h>
#include <string.h>

/* An element shorter than this share of the span, and free to move, would be lost in rounding. */
static const double CLOSEST_PARTIAL_BRACES = 2e-4;

BeamRestraint beam_full_restraint(double x, bool supported)
{
    return (BeamRestraint){
        .x = x,
        .stiffness = {[BEAM_HOLD_CENTRE] = HUGE_VAL, [BEAM_HOLD_TWIST] = HUGE_VAL},
        .supported = supported};
}

static BeamRestraint end_restraint(double x, BeamEnd end)
{
    BeamRestraint restraint =
        end == BEAM_FREE ? (BeamRestraint){.x = x} : beam_full_restraint(x, true);
    restraint.fixed = end == BEAM_FIXED;
    return restraint;
}

void beam_member_set_ends(BeamMember *member, BeamEnd left, BeamEnd right)
{
    member->restraints =
        wb_reserve(member->restraints, &member->capacity, 2, sizeof *member->restraints);
    member->restraints[0] = end_restraint(0, left);
    member->restraints[1] = end_restraint(member->girder.span, right);
    member->count = 2;
}

void beam_member_free(BeamMember *member)
{
    beam_girder_free(&member->girder);
    free(member->restraints);
    *member = (BeamMember){0};
}

const BeamRestraint *beam_member_restrain(BeamMember *member, BeamRestraint added)
{
    const double span = member->girder.span;
    const double reach =
        beam_is_braced(&added) ? beam_resolution(span) : CLOSEST_PARTIAL_BRACES * span;
    member->restraints =
        wb_reserve(member->restraints, &member->capacity, member->count + 1, sizeof added);
    BeamRestraint *there = member->restraints;
    const BeamRestraint *last = &member->restraints[member->count - 1];
    while (there < last && there->x < added.x - reach) {
        there++;
    }
    if (there->x > added.x + reach) {
        memmove(there + 1, there, (size_t)(last - there + 1) * sizeof added);
        *there = (BeamRestraint){.x = added.x};
        member->count++;
    }
    for (BeamHold hold = 0; hold < BEAM_HOLDS; hold++) {
        there->stiffness[hold] += added.stiffness[hold];
    }
    there->supported = there->supported || added.supported;
    return there;
}

bool beam_is_braced(const BeamRestraint *restraint)
{
    int rigid = 0;
    for (BeamHold hold = 0; hold < BEAM_HOLDS; hold++) {
        rigid += restraint->stiffness[hold] == HUGE_VAL;
    }
    return rigid > 1;
}

bool beam_partly_restrained(const BeamMember *member)
{
    bool partly = member->decked;
    for (size_t i = 0; i < member->count; i++) {
        const BeamRestraint *restraint = &member->restraints[i];
        for (BeamHold hold = 0; hold < BEAM_HOLDS && !beam_is_braced(restraint); hold++) {
            partly = partly || restraint->stiffness[hold] > 0;
        }
        partly = partly || (i > 0 && i + 1 < member->count && !beam_is_braced(restraint));
    }
    return partly;
}

bool beam_has_springs(const BeamMember *member)
{
    for (size_t i = 0; i < member->count * BEAM_HOLDS; i++) {
        const double stiffness = member->restraints[i / BEAM_HOLDS].stiffness[i % BEAM_HOLDS];
        if (stiffness > 0 && isfinite(stiffness)) {
            return true;
        }
    }
    return false;
}

size_t beam_support_count(const BeamMember *member)
{
    size_t count = 0;
    for (size_t i = 0; i < member->count; i++) {
        count += member->restraints[i].supported;
    }
    return count;
}

double beam_longest_segment(const BeamMember *member)
{
    double longest = 0;
    for (size_t i = 1; i < member->count; i++) {
        longest = fmax(longest, member->restraints[i].x - member->restraints[i - 1].x);
    }
    return longest;
}

const BeamRestraint *beam_root(const BeamMember *member)
{
    const BeamRestraint *first = &member->restraints[0];
    const BeamRestraint *last = &member->restraints[member->count - 1];
    if (first->supported == last->supported || beam_support_count(member) > 1) {
        return NULL;
    }
    return first->supported ? first : last;
}

bool beam_stands(const BeamMember *member)
{
    return beam_support_count(member) > 1 || beam_root(member) != NULL;
}

/* A support holds the twist, which leaves the two rigid motions in plan. */
bool beam_held_sideways(const BeamMember *member)
{
    int holds = member->decked ? 2 : 0;
    for (size_t i = 0; i < member->count; i++) {
        const double *stiffness = member->restraints[i].stiffness;
        holds +=
            stiffness[BEAM_HOLD_TOP] + stiffness[BEAM_HOLD_BOTTOM] + stiffness[BEAM_HOLD_CENTRE] >
            0;
        holds += member->restraints[i].fixed;
    }
    return holds > 1;
}

bool beam_is_simple_span(const BeamMember *member)
{
    return member->restraints[0].supported && member->restraints[member->count - 1].supported &&
           beam_support_count(member) == 2;
}
