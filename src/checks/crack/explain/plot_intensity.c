/* The paper's curves: K along the front, Mk against depth, and the stress under the toe. */
#include "checks/crack/explain/explain.h"

enum { MK_POINTS = 40, FRONTS = 4, FRONT_POINTS = 31 };

static WbPlot *put_research(WbResult *result, const char *name, const char *title, WbAxis x,
                            WbAxis y)
{
    WbPlot *plot = wb_put_plot(result, name, title, x, y);
    plot->role = WB_PLOT_RESEARCH;
    return plot;
}

static double plate_range(const CrackModel *model, CrackFlaw flaw, double sine)
{
    return crack_intensity(crack_plain_factors(model->joint.plate, flaw, sine),
                           model->loading.range, flaw.a);
}

/* The weld's effect is known only at the two points, so between them it is blended by sin phi.
 * A fit knows one point, and scales the plate's whole curve. */
static void add_front(const CrackModel *model, CrackFlaw flaw, WbSeries *series)
{
    const CrackRanges k = crack_k_ranges(&model->service, flaw);
    const double deep = plate_range(model, flaw, 1);
    const double end = plate_range(model, flaw, 0);
    for (size_t i = 0; i < FRONT_POINTS; i++) {
        const double angle = 90.0 * (double)i / (FRONT_POINTS - 1);
        const double sine = sin(radians(angle));
        double range = plate_range(model, flaw, sine);
        if (model->joint.kind != CRACK_BUTT_FIT) {
            range += sine * (k.at[CRACK_DEEPEST] - deep) + (1 - sine) * (k.at[CRACK_END] - end);
        } else if (deep > 0) {
            range *= k.at[CRACK_DEEPEST] / deep;
        }
        wb_series_add(series, angle, range);
    }
}

static void plot_front(const CrackModel *model)
{
    WbResult *result = model->result;
    const bool surface = model->flaw.kind == CRACK_SURFACE_FLAW;
    const char *title = "dK along the front";
    if (model->joint.kind == CRACK_BUTT_FIT) {
        title = "dK along the front, as in a plain plate";
    } else if (model->joint.kind != CRACK_PLAIN && surface) {
        title = "dK along the front, with Mk interpolated";
    }
    WbPlot *plot = put_research(
        result, "front", title,
        (WbAxis){.label = surface ? "angle from the surface" : "angle from the long axis",
                 .dimension = WB_ANGLE,
                 .to = 90},
        (WbAxis){.label = "dK", .dimension = WB_INTENSITY});
    CrackLeg legs[CRACK_MOST_LEGS];
    crack_legs(crack_as_asked(model), legs);
    double previous = -1;
    for (size_t front = 0; front < FRONTS; front++) {
        const CrackState state = crack_state_at(legs[0], (double)front / (FRONTS - 1));
        if (state.blocks != previous) {
            const char *label = wb_label(result, "a %s", MM(state.flaw.a));
            add_front(model, state.flaw, wb_plot_add_series(result, plot, WB_SERIES_LINE, label));
        }
        previous = state.blocks;
    }
}

static void plot_mk(const CrackModel *model)
{
    WbResult *result = model->result;
    CrackMk samples[MK_POINTS];
    const size_t count = crack_sample_mk(model, samples, MK_POINTS);
    if (count == 0) {
        return;
    }
    const char *title = model->joint.kind == CRACK_BUTT_FIT
                            ? "The paper's Mk = K / (s sqrt(pi a)) against depth"
                            : "Weld magnification in tension against depth";
    WbPlot *plot =
        put_research(result, "mk", title, (WbAxis){.label = "a/t"}, (WbAxis){.label = "Mk"});
    for (CrackPoint point = crack_points(&model->joint, samples[0].flaw.kind); point-- > 0;) {
        const WbSeriesStyle style = point == CRACK_DEEPEST ? WB_SERIES_LINE : WB_SERIES_DASHED;
        WbSeries *series = wb_plot_add_series(result, plot, count > 1 ? style : WB_SERIES_POINTS,
                                              point == CRACK_DEEPEST ? "deepest" : "surface");
        for (size_t i = 0; i < count; i++) {
            wb_series_add(series, samples[i].flaw.a / model->joint.plate.t, samples[i].mk[point]);
        }
    }
}

static void plot_toe_stress(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackToeStress *toe = &model->joint.toe;
    WbPlot *plot = put_research(result, "stress", "Stress under the toe, before it cracks",
                                (WbAxis){.label = "depth", .dimension = WB_LENGTH},
                                (WbAxis){.label = "stress / remote stress"});
    WbSeries *tension = wb_plot_add_series(result, plot, WB_SERIES_LINE, "tension");
    WbSeries *bending =
        model->joint.bending ? wb_plot_add_series(result, plot, WB_SERIES_DASHED, "bending") : NULL;
    for (size_t i = 0; i < toe->count; i++) {
        wb_series_add(tension, toe->depths[i], toe->stresses[i].tension);
        if (bending != NULL) {
            wb_series_add(bending, toe->depths[i], toe->stresses[i].bending);
        }
    }
}

void crack_plot_intensity(const CrackModel *model)
{
    if (model->loading.given && crack_is_ellipse(model->flaw.kind)) {
        plot_front(model);
    }
    if (model->joint.kind != CRACK_PLAIN) {
        plot_mk(model);
    }
    if (crack_is_meshed(model->joint.kind)) {
        plot_toe_stress(model);
    }
}
