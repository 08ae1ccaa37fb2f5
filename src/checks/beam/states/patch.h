/* Concentrated forces on the web. The first state sets each force's resistance for the second. */
#ifndef CHECKS_BEAM_STATES_PATCH_H
#define CHECKS_BEAM_STATES_PATCH_H

#include "checks/beam/states/trial.h"

WbFinding beam_check_patch(WbCalc *calc, BeamTrial *trial);
WbFinding beam_check_bending_patch(WbCalc *calc, BeamTrial *trial);

/* "Reaction on the bottom flange" */
const char *beam_force_name(const BeamForce *force);

/* To the nearer end of the beam. */
static inline double beam_end_distance(const BeamSet *set, double x)
{
    return fmin(x, set->problem->member.girder.span - x);
}

#endif
