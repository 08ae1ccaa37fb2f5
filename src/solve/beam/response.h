/* How a section's stiffnesses fall as its moment grows from nothing to Mp, in one sense. */
#ifndef SOLVE_BEAM_RESPONSE_H
#define SOLVE_BEAM_RESPONSE_H

#include "solve/beam/fibres.h"

enum { BEAM_RESPONSE_BANDS = 512 };

/* States in order of the moment's magnitude, close enough to interpolate. Starts as {0}. */
typedef struct {
    BeamState *states;
    size_t count, capacity;
    /* Equal bands of moment, each with the last state below it, shorten the search for a state. */
    double bands_per_moment;
    unsigned below[BEAM_RESPONSE_BANDS + 2];
} BeamResponse;

/* False if the fibres cannot be brought to equilibrium. */
bool beam_response_build(const BeamFibres *fibres, BeamSide side, BeamResponse *response);
void beam_response_free(BeamResponse *response);

/* The state at a moment, which has its sign. */
BeamState beam_response_at(const BeamResponse *response, double moment);

/* The lowest magnitude of uniform moment at which this length is unstable, or `limit` if that is
 * less. A beam may be stable again at a higher moment, but cannot reach it. */
double beam_first_instability(const BeamResponse *response, double length, double limit);

/* The greatest residual compression on a flange's outer face, once the pattern is in balance. */
double beam_face_compression(const BeamFibres *fibres, const BeamResidual *residual, BeamSide side);

/* The magnitude of the moment at which that point yields; NaN if it cannot be found. */
double beam_first_compression_yield(const BeamFibres *fibres, const BeamResidual *residual,
                                    BeamSide side);

/* The plane at which the section carries a moment of at most Mp. */
BeamPlane beam_plane_at_moment(const BeamFibres *fibres, double moment);

#endif
