#include "checks/beam/sets/grid.h"
#include "codes/en1993_1_5/shear_reduction.h"

#include <stdlib.h>
#include <string.h>

enum { STEPS_IN_SPAN = 200 };

static void place_panels(const BeamProblem *problem, BeamGrid *grid)
{
    const BeamLayout *layout = &problem->layout;
    const BeamRestraint *root = beam_root(&problem->member);
    const double span = problem->member.girder.span;
    grid->panels = wb_alloc(layout->count + 1, sizeof *grid->panels);
    BeamPanel *panel = grid->panels;
    *panel = (BeamPanel){.to = span, .stiffened = {root != NULL && root->x == 0}};
    for (size_t i = 0; i < layout->count; i++) {
        const double x = layout->pairs[i].x;
        panel->stiffened[x == 0 ? BEAM_BEFORE : BEAM_AFTER] = true;
        if (x > 0 && x < span) {
            panel->to = x;
            *++panel = (BeamPanel){.from = x, .to = span, .stiffened = {true}};
        }
    }
    panel->stiffened[BEAM_AFTER] |= root != NULL && root->x == span;
    grid->panel_count = (size_t)(panel - grid->panels) + 1;
}

size_t beam_panel_at(const BeamGrid *grid, double x)
{
    size_t low = 0;
    size_t high = grid->panel_count;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(grid->panels[middle].from <= x ? &low : &high) = middle;
    }
    return low;
}

bool beam_is_stiffened(const BeamGrid *grid, double x)
{
    const double slack = beam_resolution(grid->panels[grid->panel_count - 1].to);
    const BeamPanel *panel = &grid->panels[beam_panel_at(grid, x)];
    return (x - panel->from <= slack && panel->stiffened[BEAM_BEFORE]) ||
           (panel->to - x <= slack && panel->stiffened[BEAM_AFTER]);
}

/* Places in rising order, of which the first to be added stands for any that rounding splits. */
typedef struct {
    double *places;
    size_t count, capacity;
    double slack;
} Breaks;

static void add_break(Breaks *breaks, double x)
{
    size_t i = breaks->count;
    while (i > 0 && breaks->places[i - 1] > x + breaks->slack) {
        i--;
    }
    if (i == 0 || breaks->places[i - 1] < x - breaks->slack) {
        breaks->places = wb_reserve(breaks->places, &breaks->capacity, breaks->count + 1, sizeof x);
        memmove(&breaks->places[i + 1], &breaks->places[i], (breaks->count++ - i) * sizeof x);
        breaks->places[i] = x;
    }
}

static Breaks breaks_of(const BeamProblem *problem)
{
    const BeamMember *member = &problem->member;
    Breaks breaks = {.slack = beam_resolution(member->girder.span)};
    for (size_t i = 0; i < member->count; i++) {
        if (member->restraints[i].supported || i == 0 || i + 1 == member->count) {
            add_break(&breaks, member->restraints[i].x);
        }
    }
    for (size_t i = 1; i < member->girder.count; i++) {
        add_break(&breaks, member->girder.runs[i].from);
    }
    for (size_t i = 0; i < problem->layout.count; i++) {
        add_break(&breaks, problem->layout.pairs[i].x);
    }
    for (size_t i = 0; i < problem->case_count; i++) {
        const BeamLoading *loading = &problem->cases[i].loading;
        for (size_t j = 0; j < loading->point_count; j++) {
            add_break(&breaks, loading->points[j].x);
        }
    }
    return breaks;
}

static const BeamCut *new_cut(const BeamProblem *problem, BeamGrid *grid, const BeamRun *run,
                              double x)
{
    BeamSection room;
    BeamCut *cut = wb_arena_alloc(&grid->cuts, 1, sizeof *cut);
    beam_make_cut(problem, beam_section_at(run, x, &room), cut);
    return cut;
}

/* Adds the points after the last, up to `to`. `cut` is the last point's, on the side after it. */
static void add_stretch(const BeamProblem *problem, BeamGrid *grid, const BeamRun *run,
                        const BeamCut *cut, double to)
{
    const double from = grid->points[grid->count - 1].x;
    const size_t panel = beam_panel_at(grid, (from + to) / 2);
    const int steps =
        (int)fmax(1, ceil(STEPS_IN_SPAN * (to - from) / problem->member.girder.span - 1e-9));
    grid->points[grid->count - 1].cuts[BEAM_AFTER] = cut;
    grid->points[grid->count - 1].panels[BEAM_AFTER] = panel;
    grid->points = wb_reserve(grid->points, &grid->capacity, grid->count + (size_t)steps,
                              sizeof *grid->points);
    for (int i = 1; i <= steps; i++) {
        const double x = i == steps ? to : from + (to - from) * i / steps;
        cut = run->slope == 0 ? cut : new_cut(problem, grid, run, x);
        grid->points[grid->count++] = (BeamGridPoint){x, i == steps, {cut, cut}, {panel, panel}};
    }
}

static void place_points(const BeamProblem *problem, BeamGrid *grid)
{
    const Breaks breaks = breaks_of(problem);
    const BeamRun *last = NULL;
    grid->points = wb_reserve(grid->points, &grid->capacity, STEPS_IN_SPAN + breaks.count,
                              sizeof *grid->points);
    grid->points[grid->count++] = (BeamGridPoint){.two_sided = true};
    for (size_t i = 1; i < breaks.count; i++) {
        const double from = breaks.places[i - 1];
        const BeamRun *run = beam_run_at(&problem->member.girder, (from + breaks.places[i]) / 2);
        const BeamCut *cut = i > 1 && run == last ? grid->points[grid->count - 1].cuts[BEAM_BEFORE]
                                                  : new_cut(problem, grid, run, from);
        add_stretch(problem, grid, run, cut, breaks.places[i]);
        last = run;
    }
    grid->points[0].cuts[BEAM_BEFORE] = grid->points[0].cuts[BEAM_AFTER];
    free(breaks.places);
}

static bool is_lesser(IFlange flange, IFlange other)
{
    const double excess = i_flange_area(flange) - i_flange_area(other);
    return other.t == 0 || excess < 0 || (excess == 0 && flange.t < other.t);
}

static void take_into_panel(BeamPanel *panel, const IShape *shape)
{
    En1993WebPanel *web = &panel->en1993;
    web->hw = fmax(web->hw, i_web_depth(shape));
    web->tw = web->tw == 0 ? shape->tw : fmin(web->tw, shape->tw);
    web->flange = is_lesser(shape->compressed, web->flange) ? shape->compressed : web->flange;
    web->flange = is_lesser(shape->stretched, web->flange) ? shape->stretched : web->flange;
    panel->aisc.h = fmax(panel->aisc.h, i_flat_depth(shape));
    panel->aisc.light_flanges |= aisc_has_light_flanges(shape);
}

static bool is_stocky(const BeamRules *rules, const IShape *shape)
{
    if (rules->code == CODE_AISC) {
        return i_flat_depth(shape) / shape->tw <= aisc_stocky_web_limit(shape->fy, shape->young);
    }
    return i_web_depth(shape) / shape->tw <= en1993_stocky_web_limit(shape->fy, rules->eta);
}

/* Each extreme is at the end of a run or of a panel. */
static void survey(const BeamProblem *problem, BeamGrid *grid)
{
    grid->stocky = true;
    for (size_t i = 0; i < 2 * grid->count; i++) {
        const BeamGridPoint *point = &grid->points[i / 2];
        if (point->two_sided) {
            const IShape *shape = &point->cuts[i % 2]->senses[BEAM_TOP].shape;
            take_into_panel(&grid->panels[point->panels[i % 2]], shape);
            grid->stocky = grid->stocky && is_stocky(&problem->rules, shape);
            grid->depth_ratio =
                fmax(grid->depth_ratio, shape->h / fmin(shape->compressed.b, shape->stretched.b));
            grid->thickest_flange =
                fmax(grid->thickest_flange, fmax(shape->compressed.t, shape->stretched.t));
        }
    }
}

double beam_panel_reduction(WbCalc *calc, const BeamRules *rules, const BeamPanel *panel)
{
    const double slenderness = en1993_web_slenderness(calc, &panel->en1993);
    return en1993_shear_reduction(calc, slenderness, rules->eta,
                                  rules->rigid_end_post && isfinite(panel->a));
}

static bool is_interior(const BeamMember *member, const BeamPanel *panel)
{
    bool interior = panel->from > 0 && panel->to < member->girder.span;
    for (size_t i = 0; i < member->count; i++) {
        const BeamRestraint *restraint = &member->restraints[i];
        interior = interior && (!restraint->supported || restraint->x < panel->from ||
                                restraint->x > panel->to);
    }
    return interior;
}

/* The narrow panel between twin pairs counts as a third of its depth long. */
static void finish_panel(const BeamProblem *problem, BeamPanel *panel)
{
    const BeamSteel *steel = &problem->member.steel;
    const bool closed = panel->stiffened[BEAM_BEFORE] && panel->stiffened[BEAM_AFTER];
    panel->a = closed ? fmax(panel->to - panel->from, panel->en1993.hw / 3) : HUGE_VAL;
    panel->en1993.a = panel->aisc.a = panel->a;
    panel->en1993.fy = panel->aisc.fy = steel->fy;
    if (problem->rules.code == CODE_EN1993) {
        panel->slenderness = en1993_web_slenderness(NULL, &panel->en1993);
        panel->reduction = beam_panel_reduction(NULL, &problem->rules, panel);
        return;
    }
    panel->aisc.tw = panel->en1993.tw;
    panel->aisc.young = steel->young;
    panel->aisc.interior = is_interior(&problem->member, panel);
    panel->shares = aisc_web_shares(NULL, &panel->aisc);
}

void beam_make_grid(const BeamProblem *problem, BeamGrid *grid)
{
    grid->axis = beam_axis(&problem->member.girder);
    place_panels(problem, grid);
    place_points(problem, grid);
    if (problem->rules.code != CODE_NONE) {
        survey(problem, grid);
        for (size_t i = 0; i < grid->panel_count; i++) {
            finish_panel(problem, &grid->panels[i]);
        }
    }
}

void beam_grid_free(BeamGrid *grid)
{
    free(grid->points);
    free(grid->panels);
    wb_arena_free(&grid->cuts);
}
