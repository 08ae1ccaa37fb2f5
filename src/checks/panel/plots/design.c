/* The utilisation of each part, and the interaction of longitudinal stress and shear. */
#include "checks/panel/plots/plots.h"

#include <math.h>
#include <stdlib.h>

/* Directions from pure longitudinal stress to pure shear, and points drawn between each two. */
enum { RAYS = 7, POINTS_A_SECTOR = 6, MOST_NAMED_LOADS = 6 };

static void add_level(WbResult *result, WbPlot *plot, WbSeriesStyle style, const char *label,
                      double level)
{
    WbSeries *series = wb_plot_add_series(result, plot, style, label);
    wb_series_add(series, 0, level);
    wb_series_add(series, plot->x.to, level);
}

void panel_plot_parts(const PanelRun *run, WbResult *result)
{
    const PanelParts *parts = &run->answers[run->governing].parts;
    const PanelTemplate *layout = &run->panel.layout;
    if (parts->count <= 1) {
        return;
    }
    WbPlot *plot = wb_put_plot(
        result, "parts", "Utilisation of each subpanel, across the width",
        (WbAxis){"y", WB_LENGTH, .to = layout->width},
        (WbAxis){"utilisation", WB_PLAIN, .to = 1.1 * fmax(panel_parts_utilisation(parts), 1)});
    add_level(result, plot, WB_SERIES_FAINT, "", 1);
    add_level(result, plot, WB_SERIES_DASHED, "panel",
              parts->items[parts->subpanels + PANEL_WHOLE].reduction.utilisation);
    add_level(result, plot, WB_SERIES_LINE, "struts",
              parts->items[parts->subpanels + PANEL_STRUTS].reduction.utilisation);
    WbSeries *series = wb_plot_add_series(result, plot, WB_SERIES_HEAVY, "subpanels");
    for (size_t i = 0; i < parts->subpanels; i++) {
        const WbInterval piece = panel_subpanel(layout, i);
        const double gap = 0.06 * (piece.high - piece.low);
        wb_series_break(series);
        wb_series_add(series, piece.low + gap, parts->items[i].reduction.utilisation);
        wb_series_add(series, piece.high - gap, parts->items[i].reduction.utilisation);
    }
}

/* Loads of one pattern, by their greatest longitudinal compression x and their shear y. */
typedef struct {
    const PanelRun *run;
    PanelLoad pattern; /* whose greatest compression is 1 MPa */
    double tau_sign;
    WbPoint unit;    /* the elastic critical stress of each alone */
    double stress_y; /* for each unit of radius in those units */
    double angles[RAYS];
    double elastic[RAYS], design[RAYS]; /* radii */
} Interaction;

static PanelLoad load_at(const Interaction *curve, WbPoint at, double stress_y)
{
    return (PanelLoad){.stress = curve->pattern.stress * at.x,
                       .scale = curve->pattern.scale * at.x,
                       .psi = curve->pattern.psi,
                       .stress_y = stress_y,
                       .tau = curve->tau_sign * at.y};
}

static double elastic_factor(const PanelRun *run, const PanelLoad *load)
{
    PanelSection section = panel_section_under(&run->panel, load);
    const PanelSeries series = {.section = &section,
                                .steel = run->panel.steel,
                                .length = run->panel.length,
                                .rough = true,
                                .progress = run->progress};
    const double factor = panel_series_root(&series).factor;
    panel_section_free(&section);
    return factor;
}

/* The multiple of a load at which its worst part, or yielding, reaches 1. */
static double design_factor(const PanelRun *run, const PanelLoad *load, double elastic)
{
    const PanelCase *panel = &run->panel;
    const bool plain = !panel->survey.sprung && panel->steel.residual == PANEL_NO_RESIDUAL;
    PanelReducer reducer = run->reducer;
    reducer.rough = true;
    PanelParts parts;
    const double buckling = panel_judge_parts(&reducer, load, plain ? elastic : nan(""), &parts)
                                ? panel_parts_utilisation(&parts)
                                : nan("");
    const double yield = panel_von_mises(panel_survey_under(panel, load).peak) *
                         wb_number(panel->input, "gamma_m0") / panel->steel.fy;
    free(parts.items);
    return 1 / (yield > buckling ? yield : buckling);
}

static WbPoint point_at(const Interaction *curve, double angle, double radius)
{
    return (WbPoint){angle < WB_PI / 2 ? radius * curve->unit.x * cos(angle) : 0,
                     radius * curve->unit.y * sin(angle)};
}

static void solve_ray(size_t ray, void *context)
{
    Interaction *curve = context;
    const PanelLoad load = load_at(curve, point_at(curve, curve->angles[ray], 1), curve->stress_y);
    const bool known =
        curve->stress_y == 0 && (curve->angles[ray] == 0 || curve->angles[ray] == WB_PI / 2);
    curve->elastic[ray] = known ? 1 : elastic_factor(curve->run, &load);
    if (curve->run->panel.route == PANEL_REDUCED_STRESS) {
        curve->design[ray] = design_factor(curve->run, &load, curve->elastic[ray]);
    }
}

static WbPoint point_of(const PanelCase *panel, const PanelLoad *load)
{
    return (WbPoint){panel_survey_under(panel, load).compression, fabs(load->tau)};
}

/* That of the governing load, or of the first that has some compression, or else an even one. */
static PanelLoad pattern_of(const PanelRun *run)
{
    const PanelCase *panel = &run->panel;
    PanelLoad pattern = panel->loads[run->governing];
    for (size_t i = 0; i < panel->load_count && point_of(panel, &pattern).x == 0; i++) {
        pattern = panel->loads[i];
    }
    if (point_of(panel, &pattern).x == 0) {
        pattern = (PanelLoad){.stress = 1, .psi = 1, .scale = 1};
    }
    const double compression = point_of(panel, &pattern).x;
    pattern.stress /= compression;
    pattern.scale /= compression;
    return pattern;
}

/* One ray runs through the governing load, so that the curves are right where it matters. */
static bool find_curves(Interaction *curve)
{
    const PanelLoad *load = curve->run->problem->load;
    if (!isfinite(curve->pattern.scale)) {
        return false;
    }
    const PanelLoad along = load_at(curve, (WbPoint){1, 0}, 0);
    const PanelLoad sheared = load_at(curve, (WbPoint){0, 1}, 0);
    curve->unit =
        (WbPoint){elastic_factor(curve->run, &along), elastic_factor(curve->run, &sheared)};
    if (!isnormal(curve->unit.x) || !isnormal(curve->unit.y)) {
        return false;
    }
    const WbPoint own = point_of(&curve->run->panel, load);
    const double radius = hypot(own.x / curve->unit.x, own.y / curve->unit.y);
    const double angle = atan2(own.y / curve->unit.y, own.x / curve->unit.x);
    curve->stress_y = radius > 0 ? load->stress_y / radius : 0;
    for (size_t ray = 0; ray < RAYS; ray++) {
        curve->angles[ray] = (double)ray / (RAYS - 1) * (WB_PI / 2);
    }
    if (angle > 0 && angle < WB_PI / 2) {
        curve->angles[(size_t)fmin(fmax(round(angle / curve->angles[1]), 1), RAYS - 2)] = angle;
    }
    wb_parallel_for(RAYS, solve_ray, curve);
    return true;
}

static void draw_curve(const Interaction *curve, const double *radii, WbSeries *series)
{
    for (size_t i = 0; i <= (RAYS - 1) * POINTS_A_SECTOR; i++) {
        const size_t ray = i == 0 ? 0 : (i - 1) / POINTS_A_SECTOR;
        const double share = (double)(i - ray * POINTS_A_SECTOR) / POINTS_A_SECTOR;
        const WbPoint at = point_at(
            curve, curve->angles[ray] + share * (curve->angles[ray + 1] - curve->angles[ray]),
            radii[ray] + share * (radii[ray + 1] - radii[ray]));
        wb_series_add(series, at.x, at.y);
    }
}

static const char *interaction_title(const Interaction *curve, WbResult *result)
{
    const PanelRun *run = curve->run;
    const char *ratio =
        run->panel.from_template ? wb_label(result, ", psi = %s", WB_N(curve->pattern.psi)) : "";
    return wb_label(result, "Compression with shear%s%s", ratio,
                    curve->stress_y != 0 ? ", and stress_y in proportion" : "");
}

/* A load of another pattern has curves of its own, so it is marked apart. */
static void draw_loads(const Interaction *curve, WbResult *result, WbPlot *plot)
{
    const PanelCase *panel = &curve->run->panel;
    const PanelLoad *governing = curve->run->problem->load;
    WbSeries *series[2] = {NULL, NULL};
    for (const PanelLoad *load = panel->loads; load < panel->loads + panel->load_count; load++) {
        const WbPoint at = point_of(panel, load);
        const bool same_ratio = load->stress == 0 || (load->psi == curve->pattern.psi &&
                                                      load->stress * curve->pattern.stress > 0);
        const bool alike =
            same_ratio && load->scale * curve->pattern.scale >= 0 &&
            (load == governing ? at.x + at.y > 0 : load->stress_y == 0 && curve->stress_y == 0);
        if (series[alike] == NULL) {
            series[alike] = wb_plot_add_marks(
                result, plot, alike ? "loads" : "loads of another pattern", alike ? '@' : 'x');
        }
        wb_series_add(series[alike], at.x, at.y);
        if (panel->tabled && (panel->load_count <= MOST_NAMED_LOADS || load == governing)) {
            wb_plot_caption(result, plot, at, WB_TO_THE_RIGHT, "%.16s", load->name);
        }
    }
}

void panel_plot_interaction(const PanelRun *run, WbResult *result)
{
    bool sheared = false;
    for (size_t i = 0; i < run->panel.load_count; i++) {
        sheared = sheared || run->panel.loads[i].tau != 0;
    }
    if (!sheared) {
        return;
    }
    Interaction curve = {
        .run = run, .pattern = pattern_of(run), .tau_sign = run->problem->load->tau < 0 ? -1 : 1};
    if (!find_curves(&curve)) {
        return;
    }
    WbPlot *plot = wb_put_plot(result, "interaction", interaction_title(&curve, result),
                               (WbAxis){"greatest compression", .dimension = WB_STRESS},
                               (WbAxis){"tau", .dimension = WB_STRESS});
    draw_curve(&curve, curve.elastic,
               wb_plot_add_series(result, plot, WB_SERIES_DASHED, "elastic"));
    if (run->panel.route == PANEL_REDUCED_STRESS) {
        draw_curve(&curve, curve.design,
                   wb_plot_add_series(result, plot, WB_SERIES_LINE, "design"));
    }
    draw_loads(&curve, result, plot);
}
