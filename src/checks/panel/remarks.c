/* What the verdict rests on, and what the reader must know about it. */
#include "checks/panel/judge/stiffener.h"
#include "checks/panel/judge/widths.h"
#include "checks/panel/report.h"
#include "codes/en1993_1_5/tripping.h"

#include <math.h>

static const char *basis_without_code(const PanelRun *run, const WbTally *tally)
{
    const WbFinding *yield = wb_tally_worst(tally, PANEL_STATE_YIELD);
    const WbFinding *buckling = wb_tally_worst(tally, PANEL_STATE_BUCKLING);
    const bool has_fy = !isnan(run->panel.steel.fy);
    if (buckling->kind == WB_LEFT_OUT) {
        return has_fy ? "yield in tension" : "the panel is in tension, and fy is unknown";
    }
    if (isnan(run->panel.length)) {
        return has_fy ? "first yield alone, since no length is given" : "no length is given";
    }
    return yield->utilisation > buckling->utilisation
               ? "first yield, with no design code"
               : "the buckling load of a perfect panel, which is no design resistance";
}

void panel_set_basis(const PanelRun *run, const WbTally *tally, WbResult *result)
{
    const WbFinding *buckling = wb_tally_worst(tally, PANEL_STATE_BUCKLING);
    const char *basis = "EN 1993-1-5 reduced stress method";
    if (buckling->kind == WB_THEORY && isinf(buckling->utilisation)) {
        basis = "residual stress alone buckles the panel";
    } else if (!run->panel.loaded) {
        basis = "no stress is given";
    } else if (run->panel.route == PANEL_NO_ROUTE) {
        basis = basis_without_code(run, tally);
    } else if (run->panel.route == PANEL_EFFECTIVE_WIDTH) {
        basis = "EN 1993-1-5 resistance of the effective section";
    } else if (buckling->kind == WB_LEFT_OUT) {
        basis = "yield in tension";
    }
    wb_set_basis(result, "%s", basis);
}

static void remark_on_section(const PanelProblem *problem, WbResult *result)
{
    const PanelSection *section = &problem->section;
    for (size_t i = 0; i < section->plate_count; i++) {
        if (panel_plate_width(section, i) < 2 * section->plates[i].t) {
            wb_warn(result, "a plate %s wide and %s thick is too stocky for thin-plate theory",
                    WB_Q(panel_plate_width(section, i), WB_LENGTH),
                    WB_Q(section->plates[i].t, WB_LENGTH));
            break;
        }
    }
    const double *halfwaves = NULL;
    double shortest = problem->length;
    for (size_t i = wb_list(problem->input, "signature", &halfwaves); i-- > 0;) {
        shortest = fmin(shortest, halfwaves[i]);
    }
    if (shortest < panel_shortest_wave(&problem->model)) {
        wb_warn(result,
                "a half-wave of %s is below twice the thinnest plate, where thin-plate theory "
                "does not hold",
                WB_Q(shortest, WB_LENGTH));
    }
}

static void remark_on_welds(const PanelProblem *problem, WbResult *result)
{
    size_t node = 0;
    if (!problem->frame.survey.welded) {
        wb_warn(result, "nothing is welded, so there is no residual stress; set weld = yes in "
                        "[nodes]");
    } else if (!panel_uses_template(problem->input) &&
               panel_find_splitting_node(&problem->section, &node)) {
        wb_warn(result,
                "unwelded node \"%.60s\" merely splits a flat plate, so each part balances its own "
                "residual stress, or has none; remove the node",
                wb_cell(wb_rows(problem->input, "nodes"), node, PANEL_NODE_ID)->text);
    }
}

static void remark_on_residual(const PanelProblem *problem, const PanelFindings *findings,
                               WbResult *result)
{
    const PanelModel *model = &problem->model;
    if (panel_residual_buckles(problem, findings)) {
        wb_note(result,
                "The residual compression of %s alone buckles the panel, before any load, so "
                "its critical factor is 0.",
                WB_Q(model->steel.sigma_r, WB_STRESS));
        return;
    }
    if (panel_curve_reaches_zero(findings)) {
        wb_note(result, "Residual stress alone would buckle a longer panel, so the signature curve "
                        "reaches 0.");
    }
    if (panel_has_residual(model) && !model->steel.plastic &&
        problem->frame.survey.compression > 0) {
        wb_note(result,
                "Yielding starts at fy - sigma_r = %s, and buckling loads above that are too high. "
                "In uniform compression, plastic = yes follows the panel further.",
                WB_Q(panel_first_yield(model), WB_STRESS));
    }
}

static void remark_on_tripping(const PanelRun *run, WbResult *result)
{
    const PanelCase *panel = &run->panel;
    const WbFinding rule = panel_judge_tripping(NULL, panel, &run->tripping);
    const bool ruled =
        run->tripping.arises && !wb_tally_excludes(run->exclusions, PANEL_STATE_TRIPPING);
    if (ruled && rule.broken) {
        wb_warn(result,
                "the stiffeners trip: one alone buckles at %s, below theta fy = %s. Make them "
                "thicker or shallower, or give them a wider flange",
                WB_Q(rule.resistance, WB_STRESS), WB_Q(rule.demand, WB_STRESS));
    }
    if (panel->layout.stiffeners == 0 || panel_is_closed(panel->layout.shape) ||
        (panel->loaded && !run->tripping.arises)) {
        return;
    }
    const double ratio = panel_torsion_ratio(NULL, &panel->layout);
    const double least = en1993_least_torsion_ratio(NULL, panel->steel.fy, panel->steel.young);
    if (ratio < least) {
        wb_warn(result, "the stiffeners may trip by 9.2.1(8): It/Ip = %s is below 5.3 fy/E = %s%s",
                WB_N(ratio), WB_N(least),
                ruled && !rule.broken ? ". Their pass rests on our own analysis of tripping" : "");
    }
}

static void remark_on_widths(const PanelRun *run, WbResult *result)
{
    const PanelCase *panel = &run->panel;
    if (panel->layout.stiffeners > 2 && panel->length < 0.5 * panel->layout.width) {
        wb_warn(result,
                "length/width = %s is below 0.5, the least for which A.1 states its formula",
                WB_N(panel->length / panel->layout.width));
    }
    if (panel_is_short_and_bare(panel)) {
        wb_note(
            result,
            "n_rd = %s takes k = 4. This plate is shorter than it is wide, so the verdict takes "
            "its own k, which gives a resistance of %s.",
            WB_Q(panel_effective_resistance(NULL, panel, false), WB_FORCE),
            WB_Q(run->resistance, WB_FORCE));
    }
}

static void remark_on_code(const PanelRun *run, WbResult *result)
{
    const PanelProblem *problem = run->problem;
    remark_on_tripping(run, result);
    if (run->panel.route == PANEL_EFFECTIVE_WIDTH) {
        remark_on_widths(run, result);
    }
    if (problem->loaded && run->answers[run->governing].findings.buckling.factor < 1) {
        wb_note(result, "The load is above the critical one, so the resistance counts on strength "
                        "after buckling.");
    }
    if (panel_has_residual(&problem->model) || problem->model.steel.plastic) {
        wb_note(result, "The code's curves allow for welding and yielding themselves: residual "
                        "and plastic change the factor, but not the verdict.");
    }
    if (run->panel.survey.sprung) {
        wb_note(result,
                "The code's curves are for simple supports: edge_spring changes the factor, "
                "but not the verdict.");
    }
}

static void remark_on_load(const PanelProblem *problem, const PanelFindings *findings,
                           WbResult *result)
{
    const PanelSurvey *survey = &problem->frame.survey;
    if (!survey->compressed) {
        wb_note(result, "The panel is all in tension, and the load does not buckle it.");
    }
    if (isnan(problem->length) || !survey->compressed) {
        return;
    }
    if (!problem->loaded) {
        wb_note(result, "No stress is given, so the factor is on %s.", WB_Q(1.0, WB_STRESS));
    }
    if (findings->buckling.mode == PANEL_YIELD) {
        wb_note(result, "The whole section yields before it buckles, so sigma_cr is fy.");
    }
    if (survey->combined && findings->buckling.mode == PANEL_STABLE) {
        wb_note(result, "The panel does not buckle at any stress that steel can reach.");
    }
}

void panel_add_remarks(const PanelRun *run, WbResult *result)
{
    const PanelProblem *problem = run->problem;
    const PanelFindings *findings = &run->answers[run->governing].findings;
    remark_on_section(problem, result);
    if (problem->model.steel.residual != PANEL_NO_RESIDUAL) {
        remark_on_welds(problem, result);
        remark_on_residual(problem, findings, result);
    }
    remark_on_load(problem, findings, result);
    if (run->panel.route != PANEL_NO_ROUTE) {
        remark_on_code(run, result);
    }
    wb_note(result, "The diaphragms are taken as rigid simple supports. Patch loads, lateral "
                    "pressure, shear lag and the diaphragms themselves are not checked.");
}
