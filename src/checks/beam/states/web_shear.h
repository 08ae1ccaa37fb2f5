/* The web's panels in shear, and bending with shear. */
#ifndef CHECKS_BEAM_STATES_WEB_SHEAR_H
#define CHECKS_BEAM_STATES_WEB_SHEAR_H

#include "checks/beam/states/trial.h"

/* Finds each panel's largest actions, which the states of the web all need. */
void beam_load_panels(BeamTrial *trial);

/* Vbw of EN 1993-1-5. */
static inline double beam_web_resistance(WbCalc *calc, const BeamSet *set,
                                         const BeamStation *station)
{
    return en1993_web_contribution(calc, set->grid->panels[station->panel].reduction,
                                   station->cut->shear_yield, set->problem->rules.gamma_m1);
}

WbFinding beam_check_shear_buckling(WbCalc *calc, BeamTrial *trial);

/* It arises only if some set is `sheared`, which this sets; it then counts in every set. */
WbFinding beam_check_bending_shear(WbCalc *calc, BeamTrial *trial);

/* For the M-V curve: the shear that it is drawn against, and the share of the moment's resistance
 * that is left when the shear is this share of that. AISC 360 has no interaction. */
double beam_interaction_shear(const BeamTrial *trial, const BeamStation *station);
double beam_moment_left(const BeamTrial *trial, const BeamStation *station, double share);

#endif
