/* The load factor at which the element model buckles. */
#ifndef SOLVE_BEAM_BUCKLING_H
#define SOLVE_BEAM_BUCKLING_H

#include "solve/beam/model.h"
#include "weldbench/progress.h"

/* The sway is that of the line z = 0. */
typedef struct {
    double x, sway, twist;
} BeamModePoint;

/* A buckled shape, to no scale. Free `points`. */
typedef struct {
    BeamModePoint *points;
    size_t count;
} BeamMode;

/* The lowest positive eigenvalue of an elastic model that has some moment or axial force: infinite
 * if there is none, and 0 for a mechanism. `mode` may be NULL, and is left alone in those cases. */
bool beam_elastic_factor(const BeamModel *model, double *factor, BeamMode *mode, WbError *error);

/* The lowest factor at which a model with responses is unstable, or `limit` if that is less. */
bool beam_inelastic_factor(const BeamModel *model, double limit, WbProgress *progress,
                           double *factor, WbError *error);

/* The elastic buckling loads under compression alone. */
typedef struct {
    double in_plane;
    double sideways; /* with no twist; infinite under a deck */
    double twisting; /* pure twist where that is a mode of its own, else the lowest mode of all */
} BeamColumnLoads;

bool beam_column_loads(const BeamMember *member, double spring_loss, BeamColumnLoads *loads,
                       WbError *error);

#endif
