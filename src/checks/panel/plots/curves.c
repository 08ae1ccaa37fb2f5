/* The signature curve, and the critical stress against the length of the panel. */
#include "checks/panel/plots/plots.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    FULL_CURVE = 30, /* a listed signature of this many points is drawn as it is */
    MOST_DRAWN_MODES = 3,
    COARSE_POINTS = 26, /* solved for each overlaid curve */
    DRAWN_LENGTHS = 90,
    MOST_HALVINGS = 5,  /* of a residual level */
    COUNTED_WAVES = 12, /* beyond these, a length can take any half-wave, near enough */
};

static int by_halfwave(const void *a, const void *b)
{
    const double difference = ((const PanelRoot *)a)->halfwave - ((const PanelRoot *)b)->halfwave;
    return (difference > 0) - (difference < 0);
}

static size_t drawn_modes(const PanelCurve *curve)
{
    return curve->modes < MOST_DRAWN_MODES ? curve->modes : MOST_DRAWN_MODES;
}

/* The signature in order, or the default one if only a few points were asked for. */
static PanelCurve drawn_signature(const PanelProblem *problem, const PanelFindings *findings)
{
    PanelCurve curve = findings->signature;
    if (curve.count < FULL_CURVE && wb_given(problem->input, "signature")) {
        curve = panel_default_signature(problem, findings, drawn_modes(&curve));
        panel_trace(&problem->model, PANEL_ROUGH, &curve);
        curve.count = panel_resolved_count(&problem->model, &curve);
        return curve;
    }
    curve.roots = wb_alloc(curve.count * curve.modes, sizeof(PanelRoot));
    memcpy(curve.roots, findings->signature.roots, curve.count * curve.modes * sizeof(PanelRoot));
    qsort(curve.roots, curve.count, curve.modes * sizeof(PanelRoot), by_halfwave);
    return curve;
}

/* The ends of a curve can be a hundred times its valleys, which are what matters. */
static double ceiling_of(const PanelModel *model, const PanelCurve *curve, PanelRoot local)
{
    const size_t top_mode = drawn_modes(curve) - 1;
    double greatest = 0;
    double log_sum = 0;
    double count = 0;
    for (size_t i = 0; i < curve->count; i++) {
        const double stress = panel_stress_at(model, panel_curve_at(curve, i, 0)->load);
        if (stress > 0 && isfinite(stress)) {
            greatest =
                fmax(greatest, panel_stress_at(model, panel_curve_at(curve, i, top_mode)->load));
            log_sum += log(stress);
            count++;
        }
    }
    const double valley = isfinite(local.load) ? panel_stress_at(model, local.load) : 0;
    const double typical = exp(log_sum / count);
    return fmin(1.05 * greatest,
                valley > 0 ? fmin(fmax(3 * valley, 2 * typical), 5 * valley) : 2 * typical);
}

static void mark(WbResult *result, WbPlot *plot, const char *label, char sign, WbPoint point)
{
    if (isfinite(point.x) && isfinite(point.y)) {
        WbSeries *series = wb_plot_add_marks(result, plot, label, sign);
        wb_series_add(series, point.x, point.y);
    }
}

void panel_plot_signature(const PanelProblem *problem, const PanelFindings *findings,
                          WbResult *result)
{
    static const char *const labels[MOST_DRAWN_MODES] = {"lowest", "2nd", "3rd"};
    const PanelModel *model = &problem->model;
    if (problem->frame.survey.compression == 0) {
        return;
    }
    const PanelCurve curve = drawn_signature(problem, findings);
    WbPlot *plot = wb_put_plot(
        result, "signature",
        problem->frame.survey.combined ? "Signature curve of sigma_x alone"
                                       : "Signature curve: buckling in one half-wave",
        (WbAxis){"half-wave", WB_LENGTH, .logarithmic = true},
        (WbAxis){"sigma_cr", WB_STRESS, .to = ceiling_of(model, &curve, findings->local)});
    plot->role = WB_PLOT_RESEARCH;
    for (size_t mode = 0; mode < drawn_modes(&curve); mode++) {
        WbSeries *series = wb_plot_add_series(
            result, plot, mode == 0 ? WB_SERIES_LINE : WB_SERIES_DASHED, labels[mode]);
        for (size_t i = 0; i < curve.count; i++) {
            const PanelRoot *root = panel_curve_at(&curve, i, mode);
            wb_series_add(series, root->halfwave, panel_stress_at(model, root->load));
        }
    }
    const double local = panel_stress_at(model, findings->local.load);
    mark(result, plot, "local", 'L', (WbPoint){findings->local.halfwave, local});
    mark(result, plot, "diaphragms", 'D', (WbPoint){findings->spacing, local});
    free(curve.roots);
}

/* The least load over the numbers of half-waves, read from a curve in equal ratios. */
static double load_of_length(const PanelCurve *curve, double length)
{
    const PanelRoot *roots = curve->roots;
    const double step = log(roots[1].halfwave / roots[0].halfwave);
    double least = HUGE_VAL;
    for (int n = 1; n <= COUNTED_WAVES && length / n >= roots[0].halfwave; n++) {
        const double place = log(length / n / roots[0].halfwave) / step;
        const size_t i = (size_t)fmin(place, (double)curve->count - 2);
        const double part = place - (double)i;
        least = fmin(least, roots[i].load + part * (roots[i + 1].load - roots[i].load));
    }
    for (size_t i = 0; i < curve->count && roots[i].halfwave < length / COUNTED_WAVES; i++) {
        least = fmin(least, roots[i].load);
    }
    return least;
}

typedef struct {
    WbResult *result;
    WbPlot *plot;
    WbInterval lengths;
} Overlay;

static PanelCurve coarse_curve(const Overlay *overlay, const PanelModel *model)
{
    PanelCurve curve = panel_curve_spanning(overlay->lengths, COARSE_POINTS, 1);
    panel_trace(model, PANEL_ROUGH, &curve);
    curve.count = panel_resolved_count(model, &curve);
    return curve;
}

static void overlay_curve(const Overlay *overlay, const PanelModel *model, const PanelCurve *curve,
                          WbSeriesStyle style, const char *label)
{
    if (curve->count < 2 || !panel_curve_is_whole(curve)) {
        return;
    }
    WbSeries *series = wb_plot_add_series(overlay->result, overlay->plot, style, label);
    const double low = curve->roots[0].halfwave;
    const double high = curve->roots[curve->count - 1].halfwave;
    for (int i = 0; i <= DRAWN_LENGTHS; i++) {
        const double length = low * pow(high / low, (double)i / DRAWN_LENGTHS);
        const double load = load_of_length(curve, length);
        wb_series_add(series, length, panel_stress_at(model, load));
        if (load == 0) {
            overlay->plot->title = "Critical stress; 0 if welding alone buckles it";
        }
    }
}

static bool stands_unloaded(const Overlay *overlay, const PanelModel *model)
{
    const PanelCurve curve = panel_curve_spanning(overlay->lengths, COARSE_POINTS, 1);
    PanelCounter counter = panel_counter_new(model);
    bool stands = true;
    for (size_t i = 0; stands && i < curve.count; i++) {
        stands =
            !(panel_count(&counter, (PanelTrial){curve.roots[i].halfwave, .pairs = 2}).roots > 0);
    }
    panel_counter_free(&counter);
    free(curve.roots);
    return stands;
}

/* The paper's upper level of fy/2, halved while it alone would buckle the panel: slender plates
 * cannot hold so much, and a curve at 0 shows nothing. */
static double upper_level(const Overlay *overlay, PanelModel model)
{
    model.steel.sigma_r = model.steel.fy / 2;
    for (int i = 0; i < MOST_HALVINGS && !stands_unloaded(overlay, &model); i++) {
        model.steel.sigma_r /= 2;
    }
    return model.steel.sigma_r;
}

/* That level and half of it; the case's own replaces the nearer. */
static void overlay_residuals(const Overlay *overlay, PanelModel model, const PanelSteel *own)
{
    const bool has_own = own->residual != PANEL_NO_RESIDUAL;
    model.steel.residual = PANEL_RECTANGULAR;
    if (has_own) {
        model.steel = *own;
    }
    const double upper = upper_level(overlay, model);
    double levels[] = {upper / 2, upper};
    if (has_own) {
        levels[own->sigma_r > 0.75 * upper] = own->sigma_r;
    }
    for (size_t i = 0; i < WB_COUNT(levels); i++) {
        model.steel.sigma_r = levels[i];
        const PanelCurve curve = coarse_curve(overlay, &model);
        overlay_curve(overlay, &model, &curve, WB_SERIES_LINE,
                      wb_label(overlay->result, "residual %s fy",
                               WB_N(round(1000 * levels[i] / own->fy) / 1000)));
        free(curve.roots);
    }
}

static WbInterval drawn_lengths(const PanelProblem *problem, const PanelFindings *findings)
{
    const double widest = problem->frame.survey.widest;
    const double spacing = isfinite(findings->spacing) ? findings->spacing : 10 * widest;
    const double local = findings->local.load > 0 ? findings->local.halfwave : widest;
    return (WbInterval){fmin(fmax(0.6 * fmin(local, widest), 0.15 * widest), problem->length),
                        fmax(3 * spacing, 1.5 * problem->length)};
}

/* From 0 to a little above the case's own stress, or yield. */
static void limit_height(WbPlot *plot, double wanted)
{
    double greatest = 0;
    for (size_t i = 0; i < plot->count; i++) {
        for (size_t j = 0; j < plot->series[i]->count; j++) {
            const double stress = plot->series[i]->points[j].y;
            greatest = isfinite(stress) ? fmax(greatest, stress) : greatest;
        }
    }
    plot->y.to = fmin(1.05 * greatest, 1.3 * wanted);
}

void panel_plot_lengths(const PanelProblem *problem, const PanelFindings *findings,
                        WbResult *result)
{
    const PanelSurvey *survey = &problem->frame.survey;
    const PanelSteel *own = &problem->model.steel;
    if (survey->compression == 0) {
        return;
    }
    const bool welded = survey->welded && !isnan(own->fy);
    WbPlot *plot = wb_put_plot(result, "length",
                               survey->combined ? "Critical sigma_x alone, against length"
                                                : "Critical stress against length",
                               (WbAxis){"length", WB_LENGTH, .logarithmic = true},
                               (WbAxis){"sigma_cr", .dimension = WB_STRESS});
    plot->role = WB_PLOT_RESEARCH;
    const Overlay overlay = {result, plot, drawn_lengths(problem, findings)};
    PanelModel model = problem->model;
    model.steel = (PanelSteel){own->young, own->nu, own->fy, .residual = PANEL_NO_RESIDUAL};
    const PanelCurve elastic = coarse_curve(&overlay, &model);
    model.steel.plastic = survey->uniform && !isnan(own->fy);
    /* With no residual stress, yielding only cuts the elastic curve off at fy. */
    if (model.steel.plastic) {
        overlay_curve(&overlay, &model, &elastic, WB_SERIES_DASHED, "plastic");
    }
    overlay_curve(&overlay, &(PanelModel){.frame = model.frame}, &elastic, WB_SERIES_LINE,
                  "elastic");
    if (welded) {
        overlay_residuals(&overlay, model, own);
    }
    const double critical =
        panel_stress_at(&problem->model, panel_pictured_root(problem, findings).load);
    mark(result, plot, "this panel", '@', (WbPoint){problem->length, critical});
    limit_height(plot, isnan(own->fy) ? HUGE_VAL : fmax(own->fy, critical));
    free(elastic.roots);
}
