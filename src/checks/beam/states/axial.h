/* The member under axial force with bending. */
#ifndef CHECKS_BEAM_STATES_AXIAL_H
#define CHECKS_BEAM_STATES_AXIAL_H

#include "checks/beam/states/trial.h"

/* The trial's column loads, if it is in compression and they are not yet known. */
bool beam_find_columns(BeamTrial *trial, WbError *error);

/* After the state ltb. */
WbFinding beam_check_axial(WbCalc *calc, BeamTrial *trial);

#endif
