/* The limit states of a panel, and what each load does to them. */
#ifndef CHECKS_PANEL_JUDGE_STATES_H
#define CHECKS_PANEL_JUDGE_STATES_H

#include "checks/panel/judge/parts.h"
#include "checks/panel/judge/problem.h"
#include "checks/panel/judge/tripping.h"

enum { PANEL_STATE_YIELD, PANEL_STATE_BUCKLING, PANEL_STATE_TRIPPING };

extern const WbStateSpec panel_states[];
extern const WbClause panel_strips_clause;
extern const WbClause panel_series_clause;

/* What is found for one load. */
typedef struct {
    PanelFindings findings;
    PanelParts parts;
    double yield, buckling; /* utilisations; NaN where there is none */
} PanelAnswer;

typedef struct {
    PanelCase panel;
    WbDetail detail;
    WbProgress *progress;
    WbTally *exclusions; /* holds no findings */
    double resistance;   /* on the effective-width route */
    PanelReducer reducer;
    PanelTripping tripping;
    PanelAnswer *answers;
    size_t governing;      /* the load that the results describe, */
    PanelProblem *problem; /* and its problem; both are set when the loads are done */
} PanelRun;

/* NULL if the case is refused. */
PanelRun *panel_run_new(const WbInput *input, const WbJob *job, WbError *error);
void panel_run_free(PanelRun *run);

/* Any number of loads may be judged at once. */
bool panel_judge_load(PanelRun *run, size_t load, WbFinding *findings, WbError *error);

/* These only do arithmetic, on what has been found for the load. */
WbFinding panel_judge_yield(WbCalc *calc, const PanelRun *run, const PanelProblem *problem);
WbFinding panel_judge_buckling(WbCalc *calc, const PanelRun *run, const PanelProblem *problem,
                               const PanelAnswer *answer);

#endif
