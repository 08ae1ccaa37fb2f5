/* From a concluded job to its result. Each expects the governing set in the job's trial; the last
 * two leave another there. */
#ifndef CHECKS_BEAM_OUTPUT_OUTPUT_H
#define CHECKS_BEAM_OUTPUT_OUTPUT_H

#include "checks/beam/states/job.h"

void beam_put_results(const BeamJob *job, WbResult *result);
void beam_put_tables(const BeamJob *job, const WbTally *tally, WbResult *result);
void beam_put_remarks(BeamJob *job, const WbTally *tally, WbResult *result);

void beam_put_elevation(const BeamJob *job, WbResult *result);
void beam_put_panels_drawing(const BeamJob *job, WbResult *result);
void beam_put_section_drawing(const BeamJob *job, WbResult *result);
void beam_put_diagrams(const BeamJob *job, const WbTally *tally, WbResult *result);
void beam_put_shape(const BeamJob *job, WbResult *result);
void beam_put_research_plots(const BeamJob *job, WbResult *result);
void beam_put_fibre_plots(const BeamJob *job);
void beam_put_research_steps(WbCalc *calc, const BeamJob *job);

void beam_put_interaction(BeamJob *job, const WbTally *tally, WbResult *result);
void beam_put_steps(WbCalc *calc, BeamJob *job, const WbTally *tally);

/* The section that the figures of lateral buckling belong to. */
static inline const BeamCut *beam_governing_cut(const BeamJob *job)
{
    return job->trial.set.bends ? job->trial.lateral.cut : job->governing_cut;
}

/* The elastic critical moment; infinite if there is none. */
static inline double beam_mcr(const BeamJob *job)
{
    return job->trial.set.bends ? job->trial.moment_factor * job->trial.set.demand.largest
                                : HUGE_VAL;
}

static inline bool beam_is_settled(const WbTally *tally, BeamStateId state)
{
    return wb_tally_worst(tally, state)->kind > WB_UNCHECKED && !wb_tally_excludes(tally, state);
}

#endif
