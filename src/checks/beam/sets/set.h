/* A load set: one combination, with its train at one position, and the stations that it is checked
 * at. */
#ifndef CHECKS_BEAM_SETS_SET_H
#define CHECKS_BEAM_SETS_SET_H

#include "checks/beam/sets/forces.h"
#include "checks/beam/sets/train.h"
#include "solve/beam/demand.h"

/* A place along the girder, or one side of a place where something changes. */
typedef struct {
    double x;
    const BeamCut *cut;
    double moment;    /* sagging positive */
    double bending;   /* the same with no axial force */
    double shear;     /* dM0/dx */
    double web_shear; /* a magnitude, which in a taper may be larger */
    double line_load; /* a magnitude */
    double slope;     /* dh/dx */
    BeamSide side;    /* the flange that the moment compresses, here or just beside */
    bool bent;        /* there is such a flange */
    size_t panel;
    size_t slot;       /* twice the grid point at or before it, plus its side */
    BeamForce *forces; /* those at this x */
    size_t force_count;
} BeamStation;

/* Starts as {problem, grid}, and may be loaded again and again. */
typedef struct {
    const BeamProblem *problem;
    const BeamGrid *grid;
    const BeamCombination *combination;
    BeamPosition position;
    BeamLoading loading;
    BeamDiagram diagram;
    BeamDiagram spare;
    const BeamDiagram *bending; /* with no axial force */
    BeamDemand demand;          /* of that one */
    bool bends;                 /* beyond rounding */
    double noise;               /* a force up to this is rounding */

    BeamForces forces;
    BeamStation *stations;
    size_t count, capacity;
    double *marks; /* the places that this set adds to the grid */
    size_t mark_capacity;
    BeamCut *cuts; /* theirs, in a taper */
    size_t cut_count, cut_capacity;
} BeamSet;

/* Finds the moments; then, if they are wanted, the forces and the stations. */
bool beam_load_set(BeamSet *set, const BeamCombination *combination, BeamPosition position,
                   WbError *error);
void beam_place_stations(BeamSet *set);

/* In place of loads, a unit sagging moment throughout. */
void beam_load_uniformly(BeamSet *set);

/* A place as it is reported: without the hair's breadth by which a train has been moved. */
double beam_reported_place(const BeamSet *set, double x);

void beam_set_free(BeamSet *set);

static inline const BeamSense *beam_sense_at(const BeamStation *station)
{
    return &station->cut->senses[station->side];
}

#endif
