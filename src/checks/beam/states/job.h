/* One run of the beam check: each combination in turn, with each position of its train. */
#ifndef CHECKS_BEAM_STATES_JOB_H
#define CHECKS_BEAM_STATES_JOB_H

#include "checks/beam/states/extremes.h"
#include "solve/beam/inelastic.h"

/* A combination's extremes. Moments and shears are magnitudes. */
typedef struct {
    double sagging, hogging, shear, deflection;
    double load_factor;
    size_t weakest;         /* the position at which theory is nearest to failure */
    double weakness;        /* and how near */
    BeamPaperMoments paper; /* found for each combination only without a code */
} BeamOutcome;

typedef struct {
    const WbJob *request;
    bool excluded[BEAM_STATES];
    BeamProblem problem;
    BeamGrid grid;
    BeamPositions *trains; /* by case */
    BeamTrial trial;
    BeamYielding yielding;

    BeamOutcome *outcomes; /* by combination */
    BeamExtremes extremes;
    bool sheared;      /* some set's shear raises the state bending_shear */
    WbFinding dormant; /* that state, in the sets whose own shear does not */
    double column_resistance, column_utilisation; /* in the worst set with compression */

    /* The set that the figures of lateral buckling belong to, and its paper's moments. */
    const BeamCombination *governing; /* NULL if nothing is loaded */
    size_t governing_position;
    const BeamCut *governing_cut; /* where axial is worst, if nothing bends */
    bool has_paper;
    BeamPaperMoments paper;
    double uniform_mcr;               /* NaN where C1 has no meaning */
    const BeamCombination *deflected; /* the one that governs deflection, or NULL */
} BeamJob;

/* Given the problem. */
void beam_start_job(BeamJob *job);
void beam_job_free(BeamJob *job);

/* Under WB_DETAIL_VERDICT each combination counts twice: all are tried without an eigenproblem
 * before any is tried with one. */
size_t beam_load_count(const BeamJob *job);
bool beam_evaluate(BeamJob *job, size_t load_index, WbFinding *findings, WbError *error);

/* Checks one set again, and puts the steps of the state `shown` on the sheet. A NULL combination
 * stands for uniform sagging moment. */
bool beam_revisit(WbCalc *calc, BeamJob *job, const BeamCombination *combination, size_t position,
                  BeamStateId shown, WbError *error);

/* Offers what no one combination decides. Unless only the verdict is wanted, it then leaves the
 * governing set in the trial, with its paper's moments. */
bool beam_conclude(BeamJob *job, WbTally *tally, WbError *error);

#endif
