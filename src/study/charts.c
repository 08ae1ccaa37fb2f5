/* A sweep's charts: each figure against one key, with a curve for each combination of the
 * others, and for two keys a map of the verdicts. */
#include "study/summary.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_CURVES = 6, MOST_ABSCISSAE = 101, MAP_COLUMNS = 60, MAP_ROWS = 30, MOST_CHARTS = 9 };
enum { REFUSED = WB_FAIL + 1, INCOMPLETE, OUTCOME_COUNT };

struct SweepCharts {
    const Sweep *sweep;
    size_t along; /* the axis on x */
    size_t curve_count;
    size_t curve_points[MOST_CURVES]; /* a point of each curve, plus 1; 0 if none came */
    double x[MOST_ABSCISSAE];
    double *y[MOST_CURVES][MOST_ABSCISSAE]; /* the utilisation, then the figures; NULL if unseen */
    WbSeries map[OUTCOME_COUNT];
    WbResult *scratch;
};

SweepCharts *sweep_charts_begin(const Sweep *sweep)
{
    SweepCharts *charts = wb_alloc(1, sizeof *charts);
    charts->sweep = sweep;
    charts->scratch = wb_result_new("", "");
    for (size_t i = 1; i < sweep->axis_count; i++) {
        const SweepAxis *best = &sweep->axes[charts->along];
        const SweepAxis *axis = &sweep->axes[i];
        if (axis->numeric == best->numeric ? axis->count > best->count : axis->numeric) {
            charts->along = i;
        }
    }
    charts->curve_count = sweep->definition.points / sweep->axes[charts->along].count;
    return charts;
}

/* Words stand at 1, 2, 3... */
static double coordinate(const Sweep *sweep, size_t point, size_t axis)
{
    const size_t position = sweep_position(sweep, point, axis);
    return sweep->axes[axis].numeric ? sweep_axis_number(&sweep->axes[axis], position)
                                     : (double)position + 1;
}

static void take_for_curves(SweepCharts *charts, const WbSweepPoint *point)
{
    const Sweep *sweep = charts->sweep;
    const size_t stride = sweep_stride(sweep, charts->along);
    const size_t count = sweep->axes[charts->along].count;
    const size_t combination = point->index / (stride * count) * stride + point->index % stride;
    size_t curve = 0;
    size_t slot = 0;
    if (!sweep_sampled(combination, charts->curve_count, MOST_CURVES, &curve) ||
        !sweep_sampled(sweep_position(sweep, point->index, charts->along), count, MOST_ABSCISSAE,
                       &slot)) {
        return;
    }
    const WbDatum *figures = sweep_read_line(sweep, point, charts->scratch).figures;
    charts->curve_points[curve] = point->index + 1;
    charts->y[curve][slot] =
        wb_arena_alloc(&charts->scratch->arena, sweep->figure_count + 1, sizeof(double));
    charts->x[slot] = coordinate(sweep, point->index, charts->along);
    charts->y[curve][slot][0] = point->outcome.utilisation;
    for (size_t i = 0; i < sweep->figure_count; i++) {
        charts->y[curve][slot][i + 1] =
            figures[i].kind == WB_DATUM_NUMBER ? figures[i].number : (double)NAN;
    }
}

void sweep_charts_take(SweepCharts *charts, const WbSweepPoint *point)
{
    const Sweep *sweep = charts->sweep;
    const size_t across = 1 - charts->along;
    size_t slot = 0;
    take_for_curves(charts, point);
    if (sweep->axis_count == 2 &&
        sweep_sampled(sweep_position(sweep, point->index, charts->along),
                      sweep->axes[charts->along].count, MAP_COLUMNS, &slot) &&
        sweep_sampled(sweep_position(sweep, point->index, across), sweep->axes[across].count,
                      MAP_ROWS, &slot)) {
        const int outcome = sweep_is_incomplete(point) ? INCOMPLETE : (int)point->outcome.verdict;
        wb_series_add(&charts->map[point->refused ? REFUSED : outcome],
                      coordinate(sweep, point->index, charts->along),
                      coordinate(sweep, point->index, across));
    }
}

static WbAxis axis_of(const SweepAxis *axis, WbResult *result)
{
    if (axis->numeric) {
        return (WbAxis){.label = axis->key, .dimension = axis->field->dimension};
    }
    WbText label = {0};
    wb_text_printf(&label, "%s:", axis->key);
    for (size_t i = 0; i < axis->count && label.length < 48; i++) {
        wb_text_printf(&label, " %zu %s%s", i + 1, axis->list.items[i],
                       i + 1 < axis->count ? "," : "");
    }
    const WbAxis words = {.label = wb_result_keep(result, wb_text_string(&label)),
                          .to = (double)axis->count + 1};
    wb_text_free(&label);
    return words;
}

static const char *curve_label(const SweepCharts *charts, size_t point, WbResult *result)
{
    WbText label = {0};
    for (size_t i = 0; i < charts->sweep->axis_count; i++) {
        const WbField *field = charts->sweep->axes[i].field;
        const WbDatum value = sweep_value_at(charts->sweep, point, i, result);
        if (i != charts->along) {
            wb_text_printf(
                &label, "%s%s %s", label.length > 0 ? ", " : "", charts->sweep->axes[i].key,
                value.kind == WB_DATUM_TEXT ? value.text : WB_Q(value.number, field->dimension));
        }
    }
    const char *kept = wb_result_keep(result, wb_text_string(&label));
    wb_text_free(&label);
    return kept;
}

/* The least and greatest values of a figure; NaN if it has none. */
static WbPoint spread(const SweepCharts *charts, size_t figure)
{
    WbPoint range = {NAN, NAN};
    for (size_t curve = 0; curve < MOST_CURVES; curve++) {
        for (size_t slot = 0; slot < MOST_ABSCISSAE; slot++) {
            const double *y = charts->y[curve][slot];
            if (y != NULL && isfinite(y[figure])) {
                range = (WbPoint){fmin(range.x, y[figure]), fmax(range.y, y[figure])};
            }
        }
    }
    return range;
}

static int by_abscissa(const void *a, const void *b)
{
    const double difference = ((const WbPoint *)a)->x - ((const WbPoint *)b)->x;
    return (difference > 0) - (difference < 0);
}

static void add_curve(const SweepCharts *charts, size_t curve, size_t figure, WbResult *result,
                      WbPlot *plot)
{
    const SweepAxis *axis = &charts->sweep->axes[charts->along];
    WbSeries *series = wb_plot_add_series(
        result, plot, axis->numeric && axis->count > 1 ? WB_SERIES_LINE : WB_SERIES_POINTS,
        curve_label(charts, charts->curve_points[curve] - 1, result));
    for (size_t slot = 0; slot < MOST_ABSCISSAE; slot++) {
        if (charts->y[curve][slot] != NULL) {
            wb_series_add(series, charts->x[slot], charts->y[curve][slot][figure]);
        }
    }
    if (series->count > 1) {
        qsort(series->points, series->count, sizeof(WbPoint), by_abscissa);
    }
}

static void add_limit(const WbSeries *curve, WbResult *result, WbPlot *plot)
{
    WbSeries *limit = wb_plot_add_series(result, plot, WB_SERIES_FAINT, "fully used");
    wb_series_add(limit, curve->points[0].x, 1);
    wb_series_add(limit, curve->points[curve->count - 1].x, 1);
}

static void add_chart(const SweepCharts *charts, size_t figure, WbResult *result)
{
    static const SweepFigure utilisation = {.column.label = "utilisation",
                                            .heading = "utilisation"};
    const SweepFigure *shown = figure == 0 ? &utilisation : &charts->sweep->figures[figure - 1];
    const SweepAxis *axis = &charts->sweep->axes[charts->along];
    const WbPoint range = spread(charts, figure);
    if (figure == 0 ? isnan(range.x) : !(range.y > range.x)) {
        return;
    }
    const char *sampled =
        charts->curve_count <= MOST_CURVES
            ? ""
            : wb_label(result, " (%d curves of %zu)", MOST_CURVES, charts->curve_count);
    WbPlot *plot =
        wb_put_plot(result, shown->heading,
                    wb_label(result, "%s against %s%s", shown->column.label, axis->key, sampled),
                    axis_of(axis, result),
                    (WbAxis){.label = shown->heading,
                             .dimension = shown->column.dimension,
                             .logarithmic = range.x > 0 && range.y > 200 * range.x});
    for (size_t curve = 0; curve < MOST_CURVES; curve++) {
        if (charts->curve_points[curve] > 0) {
            add_curve(charts, curve, figure, result, plot);
        }
    }
    if (figure == 0 && range.y > 0.5) {
        add_limit(plot->series[0], result, plot);
    }
}

static void add_map(const SweepCharts *charts, WbResult *result)
{
    /* Failures are drawn last, so that a pass never hides one. */
    static const struct {
        int outcome;
        char mark;
        const char *label;
    } layers[] = {{WB_PASS, 'o', "pass"},
                  {WB_INFO, '.', "info"},
                  {REFUSED, '?', "refused"},
                  {INCOMPLETE, '!', "incomplete"},
                  {WB_FAIL, 'X', "fail"}};
    const SweepAxis *axes = charts->sweep->axes;
    WbPlot *plot =
        wb_put_plot(result, "map", "Where it passes", axis_of(&axes[charts->along], result),
                    axis_of(&axes[1 - charts->along], result));
    for (size_t i = 0; i < WB_COUNT(layers); i++) {
        const WbSeries *points = &charts->map[layers[i].outcome];
        if (points->count == 0) {
            continue;
        }
        WbSeries *series = wb_plot_add_marks(result, plot, layers[i].label, layers[i].mark);
        for (size_t j = 0; j < points->count; j++) {
            wb_series_add(series, points->points[j].x, points->points[j].y);
        }
    }
}

void sweep_charts_finish(SweepCharts *charts, WbResult *result)
{
    const bool has_map =
        charts->map[WB_PASS].count + charts->map[WB_FAIL].count + charts->map[INCOMPLETE].count > 0;
    const bool map_first = has_map && charts->curve_count > MOST_CURVES;
    if (map_first) {
        add_map(charts, result);
    }
    add_chart(charts, 0, result);
    if (has_map && !map_first) {
        add_map(charts, result);
    }
    for (size_t i = 0; i < charts->sweep->figure_count && result->plot_count < MOST_CHARTS; i++) {
        add_chart(charts, i + 1, result);
    }
    for (size_t i = 0; i < OUTCOME_COUNT; i++) {
        free(charts->map[i].points);
    }
    wb_result_free(charts->scratch);
    free(charts);
}
