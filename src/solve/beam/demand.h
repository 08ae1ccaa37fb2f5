/* What a diagram without axial force asks of a beam. Moments are magnitudes. */
#ifndef SOLVE_BEAM_DEMAND_H
#define SOLVE_BEAM_DEMAND_H

#include "solve/beam/statics.h"

typedef struct {
    BeamPeaks peaks;
    double largest;
    BeamSide side; /* the flange that the largest compresses; in a tie, the weaker */
    bool plain;    /* uniform moment on a uniform beam between forks, where equation 1 is exact */
} BeamDemand;

BeamDemand beam_demand(const BeamMember *member, const BeamDiagram *diagram);

/* The size of the moments that the loads could cause, to tell rounding from bending. */
double beam_load_scale(const BeamMember *member, const BeamLoading *loading);

/* The one line load that covers the whole beam, with no point load inside; NaN for any other. */
double beam_uniform_load(const BeamDiagram *diagram);

#endif
