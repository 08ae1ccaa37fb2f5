/* The calculation sheet: the section, each state at its worst load, and then the paper's results.
 */
#include "checks/panel/report.h"
#include "codes/en1993_1_5/critical_stress.h"

static const char RESEARCH[] = "research";

static void section_steps(WbCalc *calc, const PanelCase *panel)
{
    wb_calc_begin(calc, NULL, "Section");
    if (!panel->from_template || panel->layout.stiffeners > 0) {
        FOUND(A, WB_AREA, "Area: the sum of b t over the plates, to centre lines",
              panel->survey.area);
        (void)A;
        return;
    }
    GIVEN(b, WB_LENGTH, panel->layout.width);
    GIVEN(t, WB_LENGTH, panel->layout.t);
    (void)SHOW(A, WB_AREA, "Area", b * t);
}

static void state_steps(WbCalc *calc, const PanelRun *run, const WbTally *tally, size_t state)
{
    const WbFinding *worst = wb_tally_worst(tally, state);
    if (worst->kind <= WB_UNCHECKED || wb_tally_excludes(tally, state)) {
        return;
    }
    PanelProblem *problem =
        panel_problem_new(&run->panel, &run->panel.loads[worst->load_index], run->progress);
    if (state == PANEL_STATE_YIELD) {
        panel_judge_yield(calc, run, problem);
    } else if (state == PANEL_STATE_BUCKLING) {
        panel_judge_buckling(calc, run, problem, &run->answers[worst->load_index]);
    } else {
        panel_judge_tripping(calc, &run->panel, &run->tripping);
    }
    panel_problem_free(problem);
}

static void residual_steps(WbCalc *calc, const PanelProblem *problem)
{
    const PanelSteel *steel = &problem->model.steel;
    const PanelProfile *plate = panel_slenderest_plate(problem);
    static const char zone[] = "Zone of tension beside each weld of the most slender plate";
    wb_calc_begin(calc, RESEARCH, "Residual stress");
    CLAUSE(panel_strips_clause);
    GIVEN(fy, WB_STRESS, steel->fy);
    GIVEN(sigma_r, WB_STRESS, steel->sigma_r);
    GIVEN(b, WB_LENGTH, plate->width);
    GIVEN(welds, WB_PLAIN, plate->welded[0] + plate->welded[1]);
    (void)SHOW(sigma_1, WB_STRESS, "Applied stress at first yield", fy - sigma_r);
    if (welds > 0 && steel->residual == PANEL_TRIANGULAR) {
        (void)SHOW(c, WB_LENGTH, zone, 2 * b * sigma_r / (welds * (fy + sigma_r)));
    } else if (welds > 0) {
        (void)SHOW(c, WB_LENGTH, zone, b * sigma_r / (welds * (fy + sigma_r)));
    }
}

/* The classical coefficient, for a checker to compare with 4 for a plate or 0.43 for an outstand.
 */
static void local_steps(WbCalc *calc, const PanelProblem *problem, const PanelFindings *findings)
{
    const PanelSteel *steel = &problem->model.steel;
    const PanelProfile *plate = panel_slenderest_plate(problem);
    wb_calc_begin(calc, RESEARCH, "Local buckling of a perfect panel%s",
                  problem->frame.survey.combined ? ", under sigma_x alone" : "");
    CLAUSE(panel_strips_clause);
    FOUND(sigma_local, WB_STRESS, "Lowest valley of the signature curve",
          panel_stress_at(&problem->model, findings->local.load));
    FOUND(halfwave, WB_LENGTH, "Its half-wave", findings->local.halfwave);
    (void)halfwave;
    const En1993Plate slenderest = {
        .width = plate->width, .t = plate->t, .young = steel->young, .nu = steel->nu};
    GIVEN(sigma_E, WB_STRESS, en1993_euler_across(calc, &slenderest));
    GIVEN(share, WB_PLAIN, plate->stress[0]);
    (void)SHOW(k, WB_PLAIN,
               "Buckling factor of that plate, the most slender, at its share of the stress",
               share * sigma_local / sigma_E);
    if (isfinite(findings->spacing)) {
        FOUND(diaphragm_spacing, WB_LENGTH, "Half-wave at which the curve falls below sigma_local",
              findings->spacing);
        (void)diaphragm_spacing;
    }
}

static void length_steps(WbCalc *calc, const PanelProblem *problem, const PanelCritical *critical)
{
    const PanelModel *model = &problem->model;
    wb_calc_begin(calc, RESEARCH, "Buckling of a perfect panel between diaphragms");
    CLAUSE(panel_strips_clause);
    FOUND(sigma_1, WB_STRESS, "In one half-wave", panel_stress_at(model, critical->single.load));
    (void)sigma_1;
    if (critical->mode != PANEL_YIELD) {
        GIVEN(length, WB_LENGTH, problem->length);
        FOUND(n, WB_PLAIN, "Half-waves of the lowest load", (double)critical->halfwaves);
        (void)SHOW(halfwave, WB_LENGTH, "Their length", length / n);
    }
    if (model->steel.plastic) {
        FOUND(strain_ratio, WB_PLAIN, "Applied strain over yield strain, with Bijlaard's moduli",
              panel_strain_ratio(model, critical->root.load));
        (void)strain_ratio;
    }
    FOUND(sigma_cr, WB_STRESS, model->steel.plastic ? "Mean stress then" : "Critical stress",
          panel_stress_at(model, critical->root.load));
    (void)sigma_cr;
}

void panel_add_steps(WbCalc *calc, const PanelRun *run, const WbTally *tally)
{
    const PanelProblem *problem = run->problem;
    const PanelFindings *findings = &run->answers[run->governing].findings;
    section_steps(calc, &run->panel);
    for (size_t state = 0; panel_states[state].id != NULL; state++) {
        state_steps(calc, run, tally, state);
    }
    if (panel_has_residual(&problem->model)) {
        residual_steps(calc, problem);
    }
    if (findings->local.load > 0 && findings->local.load < panel_last_load(&problem->model)) {
        local_steps(calc, problem, findings);
    }
    if (!isnan(problem->length) && !problem->frame.survey.combined &&
        findings->critical.mode != PANEL_STABLE) {
        length_steps(calc, problem, &findings->critical);
    }
}
