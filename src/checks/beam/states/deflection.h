/* Each span's deflection against its limit. */
#ifndef CHECKS_BEAM_STATES_DEFLECTION_H
#define CHECKS_BEAM_STATES_DEFLECTION_H

#include "checks/beam/states/trial.h"

/* The sls rows that have a limit; failing those, all sls rows; failing those, the uls ones. */
bool beam_deflection_uses(const BeamProblem *problem, const BeamCombination *combination);

/* Finds the trial's elastic line and its largest deflection. */
void beam_find_deflection(BeamTrial *trial);

/* What a span may move; with no limit, what the estimate assumes. */
double beam_allowed_deflection(WbCalc *calc, const BeamSet *set, const BeamSpan *span);

WbFinding beam_check_deflection(WbCalc *calc, BeamTrial *trial);

#endif
