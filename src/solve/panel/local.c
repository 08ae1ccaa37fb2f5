/* The local minimum of the signature curve, and where the curve next falls below it. */
#include "solve/panel/curve.h"

#include "weldbench/memory.h"

#include <math.h>
#include <stdlib.h>

/* Ratios of neighbouring half-waves. The curve is the least of smooth branches, so its corners
 * point up and its valleys are wide; but another branch can cut one off just past its floor. So
 * wherever the coarse scan is near level, on logarithmic axes, it is scanned again finely. */
static const double COARSE_SCAN = 1.2;
static const double NEAR_LEVEL = 0.6;
enum { FINE_STEPS = 10 };

/* Within a coarse step a valley lies less than this below the ends. A point that stands this far
 * above a known valley is not the floor of a lower one. */
static const double DEEPEST_DIP = 1.06;
static const double CEILING = 1.001;
enum { CEILING_PAIRS = 8 };

static const double CROSSING_SCAN = 1.04;
static const double SCAN_TOLERANCE = 1e-6;

typedef struct {
    PanelCounter counter;
    PanelRoot lowest;
} Valley;

static double load_in_valley(double log_halfwave, void *context)
{
    Valley *valley = context;
    const double offset = log_halfwave - log(valley->lowest.halfwave);
    const PanelQuery query = {exp(log_halfwave), 0, PANEL_EXACT, valley->lowest.load,
                              2 * offset * offset + SCAN_TOLERANCE};
    const PanelRoot root = panel_find_root(&valley->counter, query);
    if (root.load < valley->lowest.load || isnan(root.load)) {
        valley->lowest = root;
    }
    return root.load;
}

/* The floor of the valley about the middle one of three scanned points. */
static PanelRoot descend(const PanelModel *model, const PanelRoot *points)
{
    Valley valley = {panel_counter_new(model), points[1]};
    const PanelQuery query = {points[1].halfwave, 0, PANEL_EXACT, points[1].load, SCAN_TOLERANCE};
    valley.lowest = panel_find_root(&valley.counter, query);
    const WbInterval range = {log(points[0].halfwave), log(points[2].halfwave)};
    wb_find_minimum((WbFunction){load_in_valley, &valley}, range, 2e-3);
    panel_counter_free(&valley.counter);
    return valley.lowest;
}

static PanelRoot lowest_valley(const PanelModel *model, const PanelCurve *scan)
{
    PanelRoot best = {nan(""), HUGE_VAL, 0};
    for (size_t i = 1; i + 1 < scan->count && !isnan(best.load); i++) {
        const PanelRoot *points = &scan->roots[i - 1];
        const double load = points[1].load;
        if (!(load <= points[0].load && load <= points[2].load && load < 1.002 * best.load) ||
            load == best.load) {
            continue;
        }
        /* Yielding and residual stress leave level stretches, which have no floor to seek. */
        const bool level = load == points[0].load || load == points[2].load;
        const PanelRoot floor = level ? points[1] : descend(model, points);
        if (isnan(floor.load) ||
            (floor.load < best.load && floor.halfwave <= panel_longest_local_wave(model))) {
            best = floor;
        }
    }
    return best;
}

static bool is_near_level(const PanelRoot *start)
{
    return start[0].load == 0 || start[1].load == 0 ||
           fabs(log(start[1].load / start[0].load)) < NEAR_LEVEL * log(COARSE_SCAN);
}

static bool may_dip_below(const PanelRoot *start, double ceiling)
{
    return !(fmin(start[0].load, start[1].load) > DEEPEST_DIP * ceiling);
}

/* The half-waves of the coarse scan, with more in and just after each step that is near level.
 * Those that cannot be below the ceiling have an infinite load, and the rest are yet to be traced.
 */
static PanelCurve finer_scan(const PanelCurve *coarse, double ceiling)
{
    PanelCurve scan = {.modes = 1,
                       .roots = wb_alloc(coarse->count * FINE_STEPS, sizeof(PanelRoot))};
    for (size_t i = 0; i < coarse->count; i++) {
        const PanelRoot *start = &coarse->roots[i];
        const bool fine = i + 1 < coarse->count && may_dip_below(start, ceiling) &&
                          (is_near_level(start) || (i > 0 && is_near_level(start - 1)));
        scan.roots[scan.count++] = (PanelRoot){
            start->halfwave, .load = start->load > DEEPEST_DIP * ceiling ? HUGE_VAL : 0};
        for (int step = 1; fine && step < FINE_STEPS; step++) {
            scan.roots[scan.count++].halfwave =
                start->halfwave *
                pow(start[1].halfwave / start->halfwave, (double)step / FINE_STEPS);
        }
    }
    return scan;
}

/* One count dismisses a point that stands at the ceiling. */
static void trace_below(const PanelModel *model, double ceiling, PanelCurve *scan)
{
    PanelCounter counter = panel_counter_new(model);
    PanelCurve rest = {.modes = 1, .roots = wb_alloc(scan->count, sizeof(PanelRoot))};
    for (PanelRoot *point = scan->roots; point < scan->roots + scan->count; point++) {
        const PanelTrial trial = {point->halfwave, ceiling, CEILING_PAIRS, 0};
        if (point->load == 0 && isfinite(ceiling) && panel_roots_passed(&counter, trial) == 0) {
            point->load = HUGE_VAL;
        } else if (point->load == 0) {
            rest.roots[rest.count++] = *point;
        }
    }
    panel_trace(model, SCAN_TOLERANCE, &rest);
    const PanelRoot *traced = rest.roots;
    for (PanelRoot *point = scan->roots; point < scan->roots + scan->count; point++) {
        *point = point->load == 0 ? *traced++ : *point;
    }
    free(rest.roots);
    panel_counter_free(&counter);
}

static PanelRoot minimum_below(const PanelModel *model, const PanelCurve *coarse, double ceiling)
{
    PanelCurve scan = finer_scan(coarse, ceiling);
    trace_below(model, ceiling, &scan);
    const PanelRoot failed = {nan(""), nan(""), 0};
    const PanelRoot minimum = panel_curve_is_whole(&scan) ? lowest_valley(model, &scan) : failed;
    free(scan.roots);
    return minimum;
}

/* Just above the load at the foot of a parabola through three coarse points of a valley. */
static double ceiling_over(PanelCounter *counter, const PanelRoot *points)
{
    const double left = log(points[0].load / points[1].load);
    const double right = log(points[2].load / points[1].load);
    const double offset = (left - right) / (left + right) / 2;
    const PanelQuery query = {points[1].halfwave *
                                  pow(points[2].halfwave / points[1].halfwave, offset),
                              0, 1e-4, points[1].load, 0.01};
    const double ceiling = CEILING * panel_find_root(counter, query).load;
    return ceiling < panel_last_load(counter->model) ? ceiling : HUGE_VAL;
}

/* Traces the coarse scan from its long end. Once a valley is seen it returns a load just above
 * that, and cuts the scan short where no wave could buckle under it. */
static double trace_coarsely(const PanelModel *model, PanelCurve *coarse)
{
    PanelCounter counter = panel_counter_new(model);
    double ceiling = HUGE_VAL;
    double guess = 0;
    size_t first = coarse->count;
    while (first > 0) {
        PanelRoot *point = &coarse->roots[--first];
        *point =
            panel_find_root(&counter, (PanelQuery){point->halfwave, 0, PANEL_ROUGH, guess, 0.05});
        const size_t known = coarse->count - first;
        guess = known > 1 ? point->load * point->load / point[1].load : point->load;
        if (known > 2 && point[1].load > 0 &&
            point[1].load < fmin(ceiling, fmin(point->load, point[2].load)) &&
            isfinite(point->load + point[2].load)) {
            ceiling = fmin(ceiling, ceiling_over(&counter, point));
        }
        if (isfinite(ceiling) && point->halfwave < panel_safe_wave(model, DEEPEST_DIP * ceiling)) {
            break;
        }
    }
    panel_counter_free(&counter);
    coarse->roots += first;
    coarse->count -= first;
    return ceiling;
}

PanelRoot panel_local_minimum(const PanelModel *model)
{
    const WbInterval range = {panel_shortest_wave(model), 1.05 * panel_longest_local_wave(model)};
    const double steps = ceil(log(range.high / range.low) / log(COARSE_SCAN));
    if (steps < 2) {
        return (PanelRoot){nan(""), HUGE_VAL, 0};
    }
    PanelCurve coarse = panel_curve_spanning(range, (size_t)steps + 1, 1);
    PanelCurve traced = coarse;
    const double ceiling = trace_coarsely(model, &traced);
    PanelRoot minimum = minimum_below(model, &traced, ceiling);
    /* The valley that was seen may have been the roughness of the scan, or too long to be local. */
    if (isinf(minimum.load) && isfinite(ceiling)) {
        panel_trace(model, PANEL_ROUGH, &coarse);
        minimum = minimum_below(model, &coarse, HUGE_VAL);
    }
    free(coarse.roots);
    return minimum;
}

/* Bisects between a half-wave that stands under the trial's load and one that buckles. */
static double crossing_within(PanelCounter *counter, PanelTrial trial, WbInterval range)
{
    while (range.high > range.low * (1 + 1e-7)) {
        trial.halfwave = (range.low + range.high) / 2;
        const double roots = panel_count(counter, trial).roots;
        if (isnan(roots)) {
            return roots;
        }
        *(roots > 0 ? &range.high : &range.low) = trial.halfwave;
    }
    return range.high;
}

double panel_diaphragm_spacing(const PanelModel *model, PanelRoot local)
{
    if (local.load == 0 || !isfinite(local.load)) {
        return isnan(local.load) ? local.load : HUGE_VAL;
    }
    const PanelSurvey *survey = &model->frame->survey;
    const double longest = 1000 * hypot(survey->span, survey->depth);
    PanelCounter counter = panel_counter_new(model);
    PanelTrial trial = {local.halfwave, local.load * (1 - 1e-7), 2 * local.pairs, 0};
    double roots = 0;
    while (roots == 0 && trial.halfwave < longest &&
           panel_rounding(model, trial.halfwave) < 0.01 * local.load) {
        trial.halfwave *= CROSSING_SCAN;
        roots = panel_count(&counter, trial).roots;
    }
    double spacing = isnan(roots) ? roots : HUGE_VAL;
    if (roots > 0) {
        spacing = crossing_within(&counter, trial,
                                  (WbInterval){trial.halfwave / CROSSING_SCAN, trial.halfwave});
    }
    panel_counter_free(&counter);
    return spacing;
}
