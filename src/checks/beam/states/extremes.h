/* The worst that all the load sets do at each support, panel, force and grid point. */
#ifndef CHECKS_BEAM_STATES_EXTREMES_H
#define CHECKS_BEAM_STATES_EXTREMES_H

#include "checks/beam/states/trial.h"

typedef struct {
    double x;
    WbInterval range; /* upward */
} BeamReaction;

typedef struct {
    double x;
    bool reaction;
    BeamRatio worst;
} BeamPatch;

/* Starts as {0}. */
typedef struct {
    bool wanted; /* the result will have tables of them */
    BeamReaction *reactions;
    size_t reaction_count;
    BeamRatio *panels;
    BeamPatch *patches; /* in order of x, and a reaction before its load */
    size_t patch_count, patch_capacity;
    BeamEnvelope *envelope; /* by slot; NULL unless there will be pictures */
} BeamExtremes;

void beam_start_extremes(BeamExtremes *extremes, const BeamSet *set, WbDetail detail);
void beam_gather_extremes(BeamExtremes *extremes, const BeamTrial *trial,
                          const WbFinding *findings);
void beam_extremes_free(BeamExtremes *extremes);

#endif
