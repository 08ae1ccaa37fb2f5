/* The states of one cross-section: bending, shear and proportions. */
#ifndef CHECKS_BEAM_STATES_SECTION_H
#define CHECKS_BEAM_STATES_SECTION_H

#include "checks/beam/states/trial.h"

/* A station to EN 1993-1-1, in its class under the axial force and the moment together. */
typedef struct {
    int class;
    double area, web_area; /* what is effective */
    double modulus;
    double moment; /* a magnitude, with what the shift of the centroid adds */
} BeamCapacity;

BeamCapacity beam_capacity(WbCalc *calc, const BeamSet *set, const BeamStation *station);

/* The sum of AISC 360 H1, which is never below the axial force's own share p. */
double beam_aisc_sum(WbCalc *calc, double p, double m);

BeamRatio beam_bending_at(WbCalc *calc, const BeamTrial *trial, const BeamStation *station);

WbFinding beam_check_bending(WbCalc *calc, BeamTrial *trial);
WbFinding beam_check_shear(WbCalc *calc, BeamTrial *trial);
WbFinding beam_check_proportions(WbCalc *calc, BeamTrial *trial);

#endif
