/* Lateral-torsional buckling, which is checked with no axial force. */
#ifndef CHECKS_BEAM_STATES_LATERAL_H
#define CHECKS_BEAM_STATES_LATERAL_H

#include "checks/beam/states/trial.h"

extern const WbClause beam_elements_clause;

/* The elastic model of the set, with or without its axial force. */
BeamModel beam_model_of(const BeamSet *set, bool with_axial_force);

/* Whether AISC 360 checks it segment by segment, rather than from its elastic buckling. */
bool beam_by_segments(const BeamMember *member);

/* The trial's three factors, which this state and `axial` need. */
bool beam_find_factors(BeamTrial *trial, WbError *error);

/* Mcr at a station whose moment has this magnitude. */
double beam_critical_moment(WbCalc *calc, const BeamTrial *trial, double M, double factor);

En1993LateralCurve beam_lateral_curve(const BeamSet *set);

/* Fills in the trial's `lateral`. Without a code it is against the lesser of Mcr and Mp. */
WbFinding beam_check_ltb(WbCalc *calc, BeamTrial *trial);

/* The same, to AISC 360. */
WbFinding beam_check_aisc_ltb(WbCalc *calc, BeamTrial *trial);

#endif
