/* One load on the panel, and the searches for its buckling loads. They let through no load that
 * failed, or is lost in rounding. */
#ifndef CHECKS_PANEL_JUDGE_PROBLEM_H
#define CHECKS_PANEL_JUDGE_PROBLEM_H

#include "checks/panel/read/case.h"
#include "solve/panel/curve.h"
#include "solve/panel/length.h"
#include "solve/panel/series/series.h"

typedef struct {
    const WbInput *input;
    const PanelLoad *load;
    bool loaded;   /* otherwise the stresses are a reference of 1 MPa */
    double length; /* NaN without one */
    PanelSection section;
    PanelFrame frame;
    PanelModel model;
} PanelProblem;

/* Of the length, under all the stresses of the load. */
typedef struct {
    double factor; /* infinite if it does not buckle; NaN until it is found */
    size_t halfwaves;
    PanelMode mode;
    PanelSeriesRoot series; /* with shear or transverse stress */
} PanelBuckling;

typedef struct {
    PanelBuckling buckling;
    /* The rest is under the longitudinal stress alone. */
    PanelCritical critical; /* of the length */
    bool has_local;
    PanelRoot local;
    double spacing;
    PanelCurve signature; /* the owner frees its roots */
} PanelFindings;

PanelProblem *panel_problem_new(const PanelCase *panel, const PanelLoad *load,
                                WbProgress *progress);
void panel_problem_free(PanelProblem *problem);

/* The first two need a length, and the last the local minimum. If it `reports`, a long search
 * counts as the whole of the work. */
bool panel_find_buckling(const PanelProblem *problem, bool reports, PanelFindings *findings,
                         WbError *error);
bool panel_find_critical(const PanelProblem *problem, PanelFindings *findings, WbError *error);
bool panel_find_local(const PanelProblem *problem, PanelFindings *findings, WbError *error);
bool panel_find_signature(const PanelProblem *problem, PanelFindings *findings, WbError *error);

/* Refuses shear or transverse stress on a panel that it would take too long to solve. */
bool panel_series_is_bounded(const PanelProblem *problem, WbError *error);

/* Round half-waves, yet to be traced, that show both local and overall buckling. */
PanelCurve panel_default_signature(const PanelProblem *problem, const PanelFindings *findings,
                                   size_t modes);

/* For a search that gave NaN: cancelled, or not converged. Always false. */
bool panel_search_failed(WbProgress *progress, WbError *error);

bool panel_curve_reaches_zero(const PanelFindings *findings);
bool panel_residual_buckles(const PanelProblem *problem, const PanelFindings *findings);

/* The root of the longitudinal stress that the pictures show: that of the length, or else the local
 * minimum, or else the lowest of the signature. Its load is infinite if nothing buckles. */
PanelRoot panel_pictured_root(const PanelProblem *problem, const PanelFindings *findings);

/* The buckled shape of the whole load, with each plate in at least 2 parts. */
PanelShape panel_shape_of(const PanelProblem *problem, const PanelFindings *findings, size_t parts);

/* The plate that is most slender for its compression. */
const PanelProfile *panel_slenderest_plate(const PanelProblem *problem);

#endif
