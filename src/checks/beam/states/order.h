/* Which states a load set is checked for, and in what order. */
#ifndef CHECKS_BEAM_STATES_ORDER_H
#define CHECKS_BEAM_STATES_ORDER_H

#include "checks/beam/states/trial.h"

/* Refuses a set that the input cannot mean, or that the code does not cover. */
bool beam_set_is_covered(const BeamSet *set, WbError *error);

/* The states that need no eigenproblem. Given `excluded`, it stops at the first other that fails.
 * A state that it does not reach, or that does not apply, keeps its finding. */
void beam_check_sections(BeamTrial *trial, const bool *excluded, WbFinding *findings);

/* The states ltb and axial. */
bool beam_check_buckling(BeamTrial *trial, WbFinding *findings, WbError *error);

/* One state, after whatever it depends on. */
bool beam_check_one_state(WbCalc *calc, BeamTrial *trial, BeamStateId state, WbFinding *findings,
                          WbError *error);

#endif
