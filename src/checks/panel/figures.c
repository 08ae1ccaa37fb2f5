/* The figures of the governing load. Their order is that of the columns of a CSV. */
#include "checks/panel/judge/widths.h"
#include "checks/panel/report.h"

#include <math.h>
#include <stdlib.h>

static double or_null(double value)
{
    return isinf(value) ? nan("") : value;
}

static double critical_stress(const PanelProblem *problem, const PanelFindings *findings)
{
    const PanelSurvey *survey = &problem->frame.survey;
    if (!survey->combined) {
        return panel_stress_at(&problem->model, findings->critical.root.load);
    }
    return survey->compression > 0 ? findings->buckling.factor * survey->compression : nan("");
}

static void put_critical(const PanelProblem *problem, const PanelFindings *findings,
                         WbResult *result)
{
    static const char *const modes[] = {
        [PANEL_LOCAL] = "local", [PANEL_OVERALL] = "overall", [PANEL_YIELD] = "yield"};
    const PanelBuckling *buckling = &findings->buckling;
    const bool waves = buckling->mode == PANEL_LOCAL || buckling->mode == PANEL_OVERALL;
    wb_put_number(result, "sigma_cr", "critical stress",
                  or_null(critical_stress(problem, findings)), WB_STRESS);
    wb_put_number(result, "factor", "critical over applied stress", or_null(buckling->factor),
                  WB_PLAIN);
    if (buckling->mode == PANEL_STABLE) {
        wb_put_number(result, "mode", "kind of buckling", nan(""), WB_PLAIN);
    } else {
        wb_put_text(result, "mode", "kind of buckling", modes[buckling->mode]);
    }
    wb_put_number(result, "halfwaves", "half-waves in the length",
                  waves ? (double)buckling->halfwaves : nan(""), WB_PLAIN);
    if (problem->model.steel.plastic) {
        wb_put_number(result, "strain_ratio", "applied over yield strain",
                      panel_strain_ratio(&problem->model, findings->critical.root.load), WB_PLAIN);
    }
}

static void put_combined(const PanelProblem *problem, const PanelBuckling *buckling,
                         WbResult *result)
{
    const double factor = or_null(buckling->factor);
    wb_put_number(result, "tau_cr", "critical shear stress", factor * problem->load->tau,
                  WB_STRESS);
    wb_put_number(result, "stress_y_cr", "critical transverse stress",
                  factor * problem->load->stress_y, WB_STRESS);
    if (buckling->series.terms > 0) {
        wb_put_number(result, "convergence", "last change of the factor, as a share",
                      buckling->series.change, WB_PLAIN);
        wb_put_number(result, "terms", "sine terms in the length", (double)buckling->series.terms,
                      WB_PLAIN);
    }
}

static void put_signature(const PanelProblem *problem, const PanelCurve *curve, WbResult *result)
{
    const PanelModel *model = &problem->model;
    WbColumn columns[4] = {{"halfwave", "half-wave", WB_LENGTH, false},
                           {"sigma_cr", "sigma_cr", WB_STRESS, false}};
    size_t count = 2;
    if (model->steel.plastic) {
        columns[count++] = (WbColumn){"strain_ratio", "strain ratio", WB_PLAIN, false};
    }
    if (curve->modes > 1) {
        columns[count++] = (WbColumn){"higher", "higher modes", WB_STRESS, false};
    }
    WbTable *table =
        wb_put_table(result, &result->tables, "signature", "Signature curve", columns, count);
    table->detail = !wb_given(problem->input, "signature");
    double *stresses = wb_alloc(curve->modes, sizeof *stresses);
    for (size_t i = 0; i < curve->count; i++) {
        const PanelRoot *roots = panel_curve_at(curve, i, 0);
        for (size_t mode = 0; mode < curve->modes; mode++) {
            stresses[mode] = or_null(panel_stress_at(model, roots[mode].load));
        }
        WbDatum *cell = wb_table_add_row(table);
        *cell++ = wb_datum_number(roots->halfwave);
        *cell++ = wb_datum_number(stresses[0]);
        if (model->steel.plastic) {
            *cell++ = wb_datum_number(panel_strain_ratio(model, roots->load));
        }
        if (curve->modes > 1) {
            *cell = wb_datum_list(result, stresses + 1, curve->modes - 1);
        }
    }
    free(stresses);
}

/* They are absent on the other route, but keep their columns in a sweep that takes both. */
static void put_forces(const PanelRun *run, WbResult *result)
{
    const PanelCase *panel = &run->panel;
    WbQuantity n_rd = {.key = "n_rd", .label = "design resistance", .dimension = WB_FORCE};
    WbQuantity n_ed = {.key = "n_ed", .label = "applied force", .dimension = WB_FORCE};
    if (panel->route == PANEL_EFFECTIVE_WIDTH) {
        n_rd.label = panel_is_short_and_bare(panel) ? "resistance with k = 4" : n_rd.label;
        n_rd.value = wb_datum_number(panel_effective_resistance(NULL, panel, false));
        n_ed.value = wb_datum_number(run->problem->load->stress * panel->survey.area);
    }
    if (panel->route == PANEL_EFFECTIVE_WIDTH || run->detail == WB_DETAIL_FIGURES) {
        wb_put_quantity(result, &result->results, n_rd);
        if (panel->loaded) {
            wb_put_quantity(result, &result->results, n_ed);
        }
    }
}

void panel_put_figures(const PanelRun *run, WbResult *result)
{
    static const char *const routes[] = {
        [PANEL_EFFECTIVE_WIDTH] = "effective-width", [PANEL_REDUCED_STRESS] = "reduced-stress"};
    const PanelCase *panel = &run->panel;
    const PanelProblem *problem = run->problem;
    const PanelFindings *findings = &run->answers[run->governing].findings;
    const bool has_length = !isnan(panel->length);
    if (panel->route != PANEL_NO_ROUTE) {
        put_forces(run, result);
    }
    if (has_length) {
        put_critical(problem, findings, result);
    }
    wb_put_number(result, "sigma_local", "least local buckling stress",
                  or_null(panel_stress_at(&problem->model, findings->local.load)), WB_STRESS);
    wb_put_number(result, "diaphragm_spacing", "useful diaphragm spacing",
                  or_null(findings->spacing), WB_LENGTH);
    wb_put_number(result, "area", "area of the section", panel->survey.area, WB_AREA);
    if (has_length) {
        wb_put_number(result, "mass", "mass", panel_mass(panel), WB_MASS);
    }
    wb_put_text(result, "governing", "governing load", problem->load->name);
    if (panel->route != PANEL_NO_ROUTE) {
        wb_put_text(result, "route", "route", routes[panel->route]);
    }
    if (has_length &&
        (panel->combined || wb_given(panel->input, "tau") || wb_given(panel->input, "stress_y"))) {
        put_combined(problem, &findings->buckling, result);
    }
    if (run->detail != WB_DETAIL_FIGURES) {
        put_signature(problem, &findings->signature, result);
    }
    wb_mark_research(result, "sigma_local diaphragm_spacing strain_ratio signature");
}
