/* What no load changes: the sections at close steps along the girder, and the web's panels. */
#ifndef CHECKS_BEAM_SETS_GRID_H
#define CHECKS_BEAM_SETS_GRID_H

#include "checks/beam/sets/cut.h"
#include "codes/aisc360/i_shear.h"
#include "codes/en1993_1_5/girder_web.h"

enum { BEAM_BEFORE, BEAM_AFTER };

typedef struct {
    double x;
    bool two_sided; /* something may change here */
    const BeamCut *cuts[2];
    size_t panels[2];
} BeamGridPoint;

/* Between two stiffeners or ends. Its greatest depth, thinnest web and least flange stand for it.
 */
typedef struct {
    double from, to;
    bool stiffened[2]; /* at each side */
    double a;          /* infinite unless both are */
    En1993WebPanel en1993;
    double slenderness, reduction; /* lambda_w and chi_w */
    AiscWebPanel aisc;
    AiscWebShares shares;
} BeamPanel;

/* Starts as {0}. */
typedef struct {
    BeamGridPoint *points;
    size_t count, capacity;
    BeamPanel *panels;
    size_t panel_count;
    BeamAxis axis;
    bool stocky;        /* the web cannot buckle in shear anywhere */
    double depth_ratio; /* the greatest h / b, with the narrower flange */
    double thickest_flange;
    WbArena cuts;
} BeamGrid;

void beam_make_grid(const BeamProblem *problem, BeamGrid *grid);
void beam_grid_free(BeamGrid *grid);

/* The panel that starts at or before x. */
size_t beam_panel_at(const BeamGrid *grid, double x);

/* Whether a pair, or a cantilever's root, stands at x. */
bool beam_is_stiffened(const BeamGrid *grid, double x);

/* chi_w; the end post counts only between stiffeners. */
double beam_panel_reduction(WbCalc *calc, const BeamRules *rules, const BeamPanel *panel);

#endif
