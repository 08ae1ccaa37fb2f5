/* The concentrated forces on the web: reactions, loads, runs of close loads, and kinks. */
#ifndef CHECKS_BEAM_SETS_FORCES_H
#define CHECKS_BEAM_SETS_FORCES_H

#include "checks/beam/sets/grid.h"

typedef enum { BEAM_REACTION, BEAM_LOAD, BEAM_CLOSE_LOADS, BEAM_KINK } BeamForceKind;

typedef struct {
    BeamForceKind kind;
    double x;
    double force;    /* its magnitude */
    double bearing;  /* ss; 0 where it is not given */
    bool unmeasured; /* a bearing is not given */
    BeamSide flange; /* the one that it presses on */
    bool stiffened;
    bool opposed;      /* by an unstiffened force on the other flange */
    double resistance; /* set by the state patch; infinite if it has none to meet */
} BeamForce;

/* In order of x, and then of kind. Starts as {0}, and may be filled again and again. */
typedef struct {
    BeamForce *items;
    size_t count, capacity;
} BeamForces;

/* A force up to `noise` is rounding. */
void beam_find_forces(const BeamProblem *problem, const BeamGrid *grid, const BeamLoading *loading,
                      const BeamDiagram *diagram, double noise, BeamForces *forces);

#endif
