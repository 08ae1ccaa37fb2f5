/* The damage along the welds, and the ranges at the worst point on their S-N curve. */
#include "checks/weld/plots/plots.h"

enum { CURVE_POINTS = 120, MOST_RANGES_SHOWN = 200 };

static const double fewest_cycles = 1e4;
static const double most_cycles = 1e9;

static bool is_drawn(const WeldFatigue *fatigue)
{
    return fatigue->standing.solvable && !fatigue->pried;
}

static void trace_damage(const WeldFatigue *fatigue, WbSeries *series)
{
    const WeldList *welds = &fatigue->joint->layout.list;
    const double *damage = fatigue->profile;
    double start = 0;
    for (size_t i = 0; i < welds->count; i++) {
        const size_t steps = weld_fatigue_steps(&welds->items[i]);
        for (size_t point = 0; point <= steps; point++) {
            wb_series_add(series, start + welds->items[i].length * (double)point / (double)steps,
                          *damage++);
        }
        wb_series_break(series);
        start += welds->items[i].length;
    }
}

static void put_damage_plot(const WeldModel *model, double worst, WbResult *result)
{
    static const char *const labels[WELD_SITES][2] = {{"root (estimate)", "root"},
                                                      {"toe (estimate)", "toe"}};
    const double length = model->joint.body->group.length;
    WbPlot *plot =
        wb_put_plot(result, "damage", "Fatigue damage along the welds",
                    (WbAxis){.label = "welds end to end", .dimension = WB_LENGTH, .to = length},
                    (WbAxis){.label = "Miner's sum", .to = 1.05 * fmax(worst, 1)});
    WbSeries *limit = wb_plot_add_series(result, plot, WB_SERIES_FAINT, "limit");
    wb_series_add(limit, 0, 1);
    wb_series_add(limit, length, 1);
    for (size_t site = 0; site < WELD_SITES; site++) {
        const WeldFatigue *fatigue = &model->fatigue[site];
        if (is_drawn(fatigue)) {
            trace_damage(fatigue,
                         wb_plot_add_series(result, plot,
                                            site == WELD_TOE ? WB_SERIES_DASHED : WB_SERIES_LINE,
                                            labels[site][weld_is_settled(&fatigue->standing)]));
        }
    }
}

/* From 2000 MPa down to 1, and level from its cut-off. */
static void trace_curve(const WeldCurve *curve, WbSeries *series)
{
    double last = NAN;
    for (size_t i = 0; i <= CURVE_POINTS; i++) {
        const double range = pow(2000, 1 - (double)i / CURVE_POINTS);
        const double cycles = weld_endurance(NULL, curve, range);
        if (isinf(cycles)) {
            wb_series_add(series, most_cycles, last);
        }
        if (cycles > most_cycles) {
            return;
        }
        if (cycles >= fewest_cycles) {
            wb_series_add(series, cycles, range);
            last = range;
        }
    }
}

static void put_curve_plot(const WeldFatigue *fatigue, WbResult *result)
{
    const WeldRows *ranges = &fatigue->joint->ranges;
    WbPlot *plot =
        wb_put_plot(result, "sn",
                    wb_label(result, "Ranges at the worst point of the %s, on its design curve",
                             fatigue->toe ? "toe" : "root"),
                    (WbAxis){.label = "cycles", .logarithmic = true},
                    (WbAxis){.label = "stress range", .dimension = WB_STRESS, .logarithmic = true});
    for (size_t i = 0; i < fatigue->curve_count; i++) {
        WeldCurve curve;
        if (!weld_curve(NULL, fatigue->joint, fatigue->worst.weld, fatigue->curves[i], &curve)) {
            continue;
        }
        const char *name = weld_curve_name(curve.kind);
        trace_curve(&curve, wb_plot_add_series(result, plot,
                                               i == 0 ? WB_SERIES_LINE : WB_SERIES_DASHED, name));
        WbSeries *points = NULL;
        for (size_t row = 0; row < ranges->count; row += 1 + ranges->count / MOST_RANGES_SHOWN) {
            const double range = weld_stress_range(NULL, &curve, weld_worst_stress(fatigue, row));
            if (range > 0.5 && points == NULL) {
                points = wb_plot_add_marks(result, plot, wb_label(result, "%s ranges", name),
                                           i == 0 ? '@' : 'x');
            }
            if (range > 0.5) {
                wb_series_add(points, ranges->items[row].cycles, range);
            }
        }
    }
}

void weld_put_fatigue_plots(const WeldModel *model, WbResult *result)
{
    const WeldFatigue *worst = NULL;
    for (size_t site = 0; site < WELD_SITES; site++) {
        const WeldFatigue *fatigue = &model->fatigue[site];
        if (is_drawn(fatigue) && (worst == NULL || fatigue->worst.damage > worst->worst.damage)) {
            worst = fatigue;
        }
    }
    if (worst != NULL) {
        put_damage_plot(model, worst->worst.damage, result);
        put_curve_plot(worst, result);
    }
}
