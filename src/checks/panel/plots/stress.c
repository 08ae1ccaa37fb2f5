/* The stress across the most slender plate. */
#include "checks/panel/plots/plots.h"

#include <math.h>

/* The stress under a load, cut off at fy if the steel yields. */
static void draw_stress(const PanelProfile *plate, const PanelSteel *steel, double load,
                        WbSeries *series)
{
    const double cap = steel->plastic ? steel->fy : HUGE_VAL;
    PanelZone zones[PANEL_MOST_ZONES];
    const size_t count = panel_zones(plate, steel, zones);
    for (const PanelZone *zone = zones; zone < zones + count; zone++) {
        const double a = panel_elastic_stress(plate, zone, load, zone->y[0]);
        const double b = panel_elastic_stress(plate, zone, load, zone->y[1]);
        wb_series_add(series, zone->y[0], fmin(a, cap));
        if ((a > cap) != (b > cap)) {
            wb_series_add(series, zone->y[0] + (zone->y[1] - zone->y[0]) * (cap - a) / (b - a),
                          cap);
        }
        wb_series_add(series, zone->y[1], fmin(b, cap));
    }
}

void panel_plot_stress(const PanelProblem *problem, const PanelFindings *findings, WbResult *result)
{
    const PanelSurvey *survey = &problem->frame.survey;
    const PanelSteel *steel = &problem->model.steel;
    const PanelProfile *plate = panel_slenderest_plate(problem);
    const double critical = panel_pictured_root(problem, findings).load;
    if (survey->compression == 0 && survey->tension == 0 && !panel_has_residual(&problem->model)) {
        return;
    }
    WbPlot *plot = wb_put_plot(result, "stress",
                               wb_label(result, "Stress across a plate %s x %s",
                                        WB_Q(plate->width, WB_LENGTH), WB_Q(plate->t, WB_LENGTH)),
                               (WbAxis){"across the plate", .dimension = WB_LENGTH},
                               (WbAxis){"compression", .dimension = WB_STRESS});
    plot->role = WB_PLOT_RESEARCH;
    const PanelSteel bare = {.residual = PANEL_NO_RESIDUAL};
    draw_stress(plate, &bare, 0, wb_plot_add_series(result, plot, WB_SERIES_FAINT, ""));
    if (problem->loaded) {
        draw_stress(plate, &bare, survey->compression > 0 ? survey->compression : survey->tension,
                    wb_plot_add_series(result, plot, WB_SERIES_DASHED, "applied"));
    }
    if (panel_has_residual(&problem->model)) {
        draw_stress(plate, steel, 0, wb_plot_add_series(result, plot, WB_SERIES_LINE, "residual"));
    }
    if (critical > 0 && isfinite(critical)) {
        draw_stress(plate, steel,
                    steel->plastic ? steel->fy * panel_strain_ratio(&problem->model, critical)
                                   : critical,
                    wb_plot_add_series(result, plot, WB_SERIES_LINE, "at sigma_cr"));
    }
}
