/* Moment, shear, deflection and utilisation along the girder, over all the load sets. */
#include "checks/beam/output/output.h"
#include "checks/beam/states/deflection.h"

enum { CURVES_IN_VIEW = 3 };

typedef struct {
    const BeamJob *job;
    WbResult *result;
    WbPlot *plot;
} Chart;

/* One figure of a slot; not finite where there is none. `which` is the figure's own. */
typedef double (*Figure)(const BeamJob *job, size_t slot, int which);

static Chart start(const BeamJob *job, WbResult *result, const char *name, const char *title,
                   WbAxis y)
{
    const double span = job->problem.member.girder.span;
    WbPlot *plot = wb_put_plot(result, name, title, (WbAxis){"x", WB_SPAN, .to = span}, y);
    WbSeries *axis = wb_plot_add_series(result, plot, WB_SERIES_FAINT, "");
    wb_series_add(axis, 0, 0);
    wb_series_add(axis, span, 0);
    return (Chart){job, result, plot};
}

/* Leaves out a point that only prolongs a straight line. */
static void extend(WbSeries *series, double x, double y)
{
    if (series->count > 1) {
        const WbPoint first = series->points[series->count - 2];
        const WbPoint last = series->points[series->count - 1];
        const double bend = (last.y - first.y) * (x - first.x) - (y - first.y) * (last.x - first.x);
        series->count -= x > last.x && last.x > first.x &&
                         fabs(bend) <= 1e-9 * (fabs(y) + fabs(first.y)) * (x - first.x);
    }
    const WbPoint *last = series->count > 0 ? &series->points[series->count - 1] : NULL;
    if (last == NULL || last->x != x || last->y != y) {
        wb_series_add(series, x, y);
    }
}

static void add_curve(const Chart *chart, WbSeries *series, Figure figure, int which)
{
    const BeamGrid *grid = &chart->job->grid;
    for (size_t slot = 1; slot + 1 < 2 * grid->count; slot++) {
        const BeamGridPoint *point = &grid->points[slot / 2];
        const double y = figure(chart->job, slot, which);
        if ((point->two_sided || slot % 2 == BEAM_AFTER) && isfinite(y)) {
            extend(series, point->x, y);
        }
    }
}

static WbSeries *new_curve(const Chart *chart, WbSeriesStyle style, const char *label)
{
    return wb_plot_add_series(chart->result, chart->plot, style, label);
}

/* The lowest of a figure for `which` -1, and the highest for 1. */
static double extreme(const BeamJob *job, Figure figure, int which)
{
    double found = 0;
    for (size_t slot = 0; slot < 2 * job->grid.count; slot++) {
        const double value = which * figure(job, slot, which);
        found = isfinite(value) && value > found ? value : found;
    }
    return found;
}

/* An envelope's two edges, and the limit on each side of the axis that it reaches. */
static void add_envelope(const Chart *chart, Figure figure, const char *label, Figure limit,
                         const char *limit_label)
{
    const BeamJob *job = chart->job;
    const double largest = fmax(extreme(job, figure, 1), extreme(job, figure, -1));
    WbSeries *limits = NULL;
    for (int way = 1; limit != NULL && way >= -1; way -= 2) {
        if (extreme(job, figure, way) > 1e-6 * largest && extreme(job, limit, way) > 0) {
            limits = limits != NULL ? limits : new_curve(chart, WB_SERIES_DASHED, limit_label);
            add_curve(chart, limits, limit, way);
            wb_series_break(limits);
        }
    }
    WbSeries *series = new_curve(chart, WB_SERIES_LINE, label);
    add_curve(chart, series, figure, 1);
    bool spread = false;
    for (size_t slot = 0; slot < 2 * job->grid.count; slot++) {
        spread = spread || figure(job, slot, 1) > figure(job, slot, -1);
    }
    if (spread) {
        wb_series_break(series);
        add_curve(chart, series, figure, -1);
    }
}

static double edge_of(WbInterval range, int way)
{
    return way > 0 ? range.high : range.low;
}

static double moment(const BeamJob *job, size_t slot, int way)
{
    return edge_of(job->extremes.envelope[slot].moment, way);
}

static double moment_limit(const BeamJob *job, size_t slot, int way)
{
    const BeamCut *cut = job->grid.points[slot / 2].cuts[slot % 2];
    return way * cut->senses[way > 0 ? BEAM_TOP : BEAM_BOTTOM].resistance;
}

static double shear(const BeamJob *job, size_t slot, int way)
{
    return edge_of(job->extremes.envelope[slot].shear, way);
}

static double shear_limit(const BeamJob *job, size_t slot, int way)
{
    return way * fmin(job->extremes.envelope[slot].shear_resistance,
                      job->grid.points[slot / 2].cuts[slot % 2]->shear_resistance);
}

/* Upward is positive here, so that the picture sags as the girder does. */
static double rise(const BeamJob *job, size_t slot, int way)
{
    return -edge_of(job->extremes.envelope[slot].drop, -way);
}

static double rise_limit(const BeamJob *job, size_t slot, int way)
{
    const BeamElasticLine *line = &job->trial.line;
    const double x = job->grid.points[slot / 2].x;
    const BeamSpan *span = line->spans;
    while (span + 1 < line->spans + line->span_count &&
           (slot % 2 == BEAM_AFTER ? span->to <= x : span->to < x)) {
        span++;
    }
    const BeamSet set = {.problem = &job->problem, .combination = job->deflected};
    return way * beam_allowed_deflection(NULL, &set, span);
}

static double utilisation(const BeamJob *job, size_t slot, int state)
{
    return job->extremes.envelope[slot].utilisation[state];
}

/* A train stops at about every second grid point; this fills the gaps between its stops. */
static double swept_utilisation(const BeamJob *job, size_t slot, int state)
{
    enum { REACH = 3 };
    double highest = 0;
    for (size_t i = slot > REACH ? slot - REACH : 0; i <= slot + REACH && i < 2 * job->grid.count;
         i++) {
        highest = fmax(highest, utilisation(job, i, state));
    }
    return highest;
}

static bool has_train(const BeamProblem *problem)
{
    bool found = false;
    for (size_t i = 0; i < problem->combination_count; i++) {
        found = found || (problem->combinations[i].uls && problem->combinations[i].train != NULL);
    }
    return found;
}

static void add_supports(const Chart *chart)
{
    const BeamMember *member = &chart->job->problem.member;
    WbSeries *supports = wb_plot_add_marks(chart->result, chart->plot, "", '^');
    for (size_t i = 0; i < member->count; i++) {
        if (member->restraints[i].supported) {
            wb_series_add(supports, member->restraints[i].x, 0);
        }
    }
}

static void put_moments(const BeamJob *job, WbResult *result)
{
    const bool coded = job->problem.rules.code != CODE_NONE;
    const BeamSet *set = &job->trial.set;
    const BeamLateral *lateral = &job->trial.lateral;
    const Chart chart = start(job, result, "moment", "Bending moment, sagging positive",
                              (WbAxis){"M", WB_MEMBER_MOMENT, .to = 0});
    const double critical = job->has_paper ? job->paper.inelastic : beam_mcr(job);
    if (set->bends && (!coded || job->governing == NULL) && isfinite(critical)) {
        WbSeries *buckling = new_curve(&chart, WB_SERIES_DASHED, "at buckling");
        for (const BeamStation *each = set->stations; each < set->stations + set->count; each++) {
            extend(buckling, each->x, critical / set->demand.largest * each->bending);
        }
    }
    if (job->governing != NULL) {
        add_envelope(&chart, moment, "M", coded ? moment_limit : NULL, "section");
    }
    if (set->bends && coded) {
        wb_series_add(wb_plot_add_marks(result, chart.plot, "resistance to buckling", 'B'),
                      lateral->x, beam_sign(lateral->side) * lateral->resistance);
    }
    add_supports(&chart);
}

static void add_places(const Chart *chart, BeamStateId state, char mark)
{
    const BeamGrid *grid = &chart->job->grid;
    WbSeries *series = wb_plot_add_marks(chart->result, chart->plot, beam_states[state].id, mark);
    for (size_t slot = 0; slot < 2 * grid->count; slot++) {
        if (utilisation(chart->job, slot, (int)state) > 0) {
            wb_series_add(series, grid->points[slot / 2].x,
                          utilisation(chart->job, slot, (int)state));
        }
    }
}

/* A state that arises only under forces is marked at each, unless they move. */
static void add_state(const Chart *chart, BeamStateId state)
{
    const bool under_forces = state == BEAM_PATCH || state == BEAM_BENDING_PATCH;
    const bool moving = has_train(&chart->job->problem);
    if (state == BEAM_STIFFENERS) {
        add_places(chart, state, 'S');
    } else if (under_forces && !moving) {
        add_places(chart, state, state == BEAM_PATCH ? 'P' : 'B');
    } else {
        add_curve(chart, new_curve(chart, WB_SERIES_LINE, beam_states[state].id),
                  moving && (under_forces || state == BEAM_FLANGE_WELD) ? swept_utilisation
                                                                        : utilisation,
                  (int)state);
    }
}

/* The three highest states are in view, and the rest a key away. */
static void put_utilisation(const BeamJob *job, const WbTally *tally, WbResult *result)
{
    double peaks[BEAM_STATES] = {0};
    double highest = 0;
    for (size_t i = 0; i < 2 * job->grid.count * BEAM_STATES; i++) {
        const BeamStateId state = (BeamStateId)(i % BEAM_STATES);
        const double value = utilisation(job, i / BEAM_STATES, (int)state);
        if (value > peaks[state] && isfinite(value) && beam_is_settled(tally, state)) {
            peaks[state] = value;
            highest = fmax(highest, value);
        }
    }
    if (highest == 0) {
        return;
    }
    const Chart chart = start(job, result, "utilisation", "Utilisation along the girder",
                              (WbAxis){"utilisation", WB_PLAIN, .to = fmax(1, highest)});
    for (BeamStateId state = 0; state < BEAM_STATES; state++) {
        int higher = 0;
        for (BeamStateId other = 0; other < BEAM_STATES; other++) {
            higher +=
                peaks[other] > peaks[state] || (peaks[other] == peaks[state] && other < state);
        }
        if (peaks[state] > 0) {
            add_state(&chart, state);
        }
        chart.plot->series[chart.plot->count - 1]->secondary |=
            peaks[state] > 0 && higher >= CURVES_IN_VIEW;
    }
}

void beam_put_diagrams(const BeamJob *job, const WbTally *tally, WbResult *result)
{
    const bool coded = job->problem.rules.code != CODE_NONE;
    if (coded) {
        put_utilisation(job, tally, result);
    }
    put_moments(job, result);
    if (extreme(job, shear, 1) + extreme(job, shear, -1) > job->trial.set.noise) {
        const Chart chart =
            start(job, result, "shear", "Shear in the web", (WbAxis){"V", WB_FORCE, .to = 0});
        add_envelope(&chart, shear, "V", coded ? shear_limit : NULL,
                     wb_tally_worst(tally, BEAM_SHEAR_BUCKLING)->kind == WB_UNCHECKED
                         ? "estimate"
                         : "resistance");
        add_supports(&chart);
    }
    if (job->deflected != NULL) {
        const Chart chart = start(job, result, "deflection", "Deflection, upward positive",
                                  (WbAxis){"deflection", WB_LENGTH, .to = 0});
        add_envelope(&chart, rise, "deflection",
                     beam_is_settled(tally, BEAM_DEFLECTION) ? rise_limit : NULL, "limit");
        add_supports(&chart);
    }
    if (beam_is_settled(tally, BEAM_SHEAR_BUCKLING) && job->problem.layout.count > 0) {
        beam_put_panels_drawing(job, result);
    }
}
