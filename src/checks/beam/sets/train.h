/* The positions of a train of axles. */
#ifndef CHECKS_BEAM_SETS_TRAIN_H
#define CHECKS_BEAM_SETS_TRAIN_H

#include "checks/beam/input/problem.h"

#define BEAM_HAIR 3e-6 /* of the span: just enough for two places not to be one */

/* An axle stands at origin + way * offset. A way of 0 is the train's absence. */
typedef struct {
    double origin;
    int way;
    bool beside; /* an axle is a hair's breadth from a support */
} BeamPosition;

typedef struct {
    BeamPosition *items;
    size_t count, capacity;
} BeamPositions;

/* Absent; then facing each way with any one axle on a hundredth of the span, a row of [plates] or a
 * support, and just to each side of a support. Free `items`. */
BeamPositions beam_train_positions(const BeamProblem *problem, const BeamLoading *axles);

/* Adds the axles that are on the beam. */
void beam_place_train(const BeamCombination *combination, BeamPosition position, double span,
                      BeamLoading *loading);

#endif
