/* What is welded to the web: its stiffeners, and its flanges. */
#ifndef CHECKS_BEAM_STATES_ATTACHMENTS_H
#define CHECKS_BEAM_STATES_ATTACHMENTS_H

#include "checks/beam/states/trial.h"

extern const WbClause beam_weld_pressure_clause;

WbFinding beam_check_stiffeners(WbCalc *calc, BeamTrial *trial);

/* After the state patch, which tells whether the forces' bearings are known. */
WbFinding beam_check_flange_weld(WbCalc *calc, BeamTrial *trial);

#endif
