/* The beam with its supports and braces. */
#ifndef SOLVE_BEAM_MEMBER_H
#define SOLVE_BEAM_MEMBER_H

#include "solve/beam/girder.h"

typedef enum { BEAM_FORK, BEAM_FIXED, BEAM_FREE } BeamEnd;

/* The sway of a face (in the order of BeamSide) or of the shear centre, or the twist. */
typedef enum {
    BEAM_HOLD_TOP,
    BEAM_HOLD_BOTTOM,
    BEAM_HOLD_CENTRE,
    BEAM_HOLD_TWIST,
    BEAM_HOLDS,
} BeamHold;

/* An end, a brace or a support. */
typedef struct {
    double x;
    double stiffness[BEAM_HOLDS]; /* infinite where it is rigid */
    bool supported;               /* held vertically */
    bool fixed;                   /* lateral bending and warping are held */
} BeamRestraint;

/* Starts as {0}. Its restraints are in rising order, from one end to the other. */
typedef struct {
    BeamGirder girder;
    BeamSteel steel;
    BeamRestraint *restraints;
    size_t count, capacity;
    bool decked;   /* one face is held against sway all along; it must be straight */
    BeamSide deck; /* that face */
} BeamMember;

/* Once the girder has its span. */
void beam_member_set_ends(BeamMember *member, BeamEnd left, BeamEnd right);
void beam_member_free(BeamMember *member);

/* A rigid brace against sway and twist, which may be a support too. */
BeamRestraint beam_full_restraint(double x, bool supported);

/* Adds a restraint to the one that is already there, if any, and returns the sum. */
const BeamRestraint *beam_member_restrain(BeamMember *member, BeamRestraint added);

/* Any two rigid holds fix both the sway and the twist. */
bool beam_is_braced(const BeamRestraint *restraint);

/* Whether anything is a spring, or holds less than both sway and twist. */
bool beam_partly_restrained(const BeamMember *member);
bool beam_has_springs(const BeamMember *member);

size_t beam_support_count(const BeamMember *member);
double beam_longest_segment(const BeamMember *member); /* between neighbouring restraints */

/* A lone support must be at an end, and is then a cantilever's clamped root. */
bool beam_stands(const BeamMember *member);
const BeamRestraint *beam_root(const BeamMember *member); /* or NULL */
bool beam_held_sideways(const BeamMember *member);

/* One span, with a support at each end and no other. */
bool beam_is_simple_span(const BeamMember *member);

#endif
