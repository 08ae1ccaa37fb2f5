/* A sweep of spans or loads asks for one section's response at every point. */
#ifndef SOLVE_BEAM_RESPONSE_CACHE_H
#define SOLVE_BEAM_RESPONSE_CACHE_H

#include "solve/beam/response.h"

/* The same as beam_response_build, but a copy of the last response in this sense if that was of the
 * very same fibres. Safe on several threads. */
bool beam_recall_response(const BeamFibres *fibres, BeamSide side, BeamResponse *response);

#endif
