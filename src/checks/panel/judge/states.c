#include "checks/panel/judge/states.h"

#include "checks/panel/judge/widths.h"
#include "codes/en1993_1_1/plane_stress.h"
#include "codes/en1993_1_5/stiffened_plate.h"

#include <stdlib.h>

const WbStateSpec panel_states[] = {
    [PANEL_STATE_YIELD] =
        {"yield", "Yielding",
         "The greatest von Mises stress against fy/gamma_m0. With no code, longitudinal "
         "compression is also held to fy, less any elastic residual stress. Needs fy."},
    [PANEL_STATE_BUCKLING] =
        {"buckling", "Plate buckling",
         "With a code, the applied force against that of the effective section, "
         "or the worst part by reduced stress. With none, 1/factor, which can "
         "fail but never pass. Arises under any compression, and needs length."},
    [PANEL_STATE_TRIPPING] = {"tripping", "Stiffener tripping",
                              "A rule, with a code: an open stiffener alone must not buckle below "
                              "theta fy, unless it is in tension under every load."},
    {0},
};

static const WbStandard paper = {"Atienza and Pantaleon", "Atienza and Pantaleon"};
static const WbStandard theory = {"Plate theory", "Plate theory"};

const WbClause panel_strips_clause = {
    .standard = &paper,
    .number = "",
    .title = "Buckling of a perfect panel, by exact strips",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with the classical factors and with meshed strips; the slight hardening of "
                "a yielded membrane is ours"};

const WbClause panel_series_clause = {
    .standard = &theory,
    .number = "",
    .title = "Buckling of a perfect panel, by polynomial strips and a sine series",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with Timoshenko, with Stein and Neff, and with EBPlate"};

static bool prepare_design(PanelRun *run, WbError *error)
{
    const PanelCase *panel = &run->panel;
    if (panel->route == PANEL_EFFECTIVE_WIDTH) {
        run->resistance = panel_effective_resistance(NULL, panel, true);
    }
    run->tripping = panel_find_tripping(panel, run->progress);
    const bool sound = !isnan(run->tripping.critical.root.load) &&
                       (panel->route != PANEL_REDUCED_STRESS ||
                        panel_reducer_init(&run->reducer, panel, run->progress));
    run->reducer.hasty = run->detail == WB_DETAIL_VERDICT;
    return sound || panel_search_failed(run->progress, error);
}

PanelRun *panel_run_new(const WbInput *input, const WbJob *job, WbError *error)
{
    PanelRun *run = wb_alloc(1, sizeof *run);
    run->detail = job->detail;
    run->progress = job->progress;
    run->exclusions = wb_tally_new(panel_states, 0, wb_value(input, "exclude")->text);
    if (!panel_read(input, &run->panel, error) || !prepare_design(run, error)) {
        panel_run_free(run);
        return NULL;
    }
    run->answers = wb_alloc(run->panel.load_count, sizeof *run->answers);
    return run;
}

void panel_run_free(PanelRun *run)
{
    for (size_t i = 0; run->answers != NULL && i < run->panel.load_count; i++) {
        free(run->answers[i].parts.items);
        free(run->answers[i].findings.signature.roots);
    }
    free(run->answers);
    panel_problem_free(run->problem);
    wb_tally_free(run->exclusions);
    panel_case_free(&run->panel);
    free(run);
}

static void begin_state(WbCalc *calc, const PanelRun *run, const PanelProblem *problem,
                        size_t state)
{
    const bool named = run->panel.tabled;
    wb_calc_begin(calc, panel_states[state].id, "%s%s%s", panel_states[state].name,
                  named ? " under " : "", named ? problem->load->name : "");
}

static WbFinding without_demand(const WbClause *clause)
{
    return wb_in_theory(wb_interaction(clause, nan("")));
}

static WbFinding yield_in_compression(WbCalc *calc, const PanelProblem *problem)
{
    CLAUSE(panel_strips_clause);
    GIVEN(sigma_x, WB_STRESS, problem->frame.survey.compression);
    GIVEN(fy, WB_STRESS, problem->model.steel.fy);
    GIVEN(sigma_r, WB_STRESS,
          panel_has_residual(&problem->model) ? problem->model.steel.sigma_r : 0);
    (void)SHOW(u, WB_PLAIN, "Longitudinal compression against first yield",
               sigma_x / (fy - sigma_r));
    return wb_ratio(&en1993_plane_stress_clause, sigma_x, fy - sigma_r, WB_STRESS);
}

/* The part `walls` holds a stiffener's compression to rho fy / gamma_M1, which is then the
 * stricter. */
static bool walls_cover_yield(const PanelRun *run)
{
    return run->panel.route == PANEL_REDUCED_STRESS &&
           run->reducer.design.gamma_m1 >= wb_number(run->panel.input, "gamma_m0") &&
           !wb_tally_excludes(run->exclusions, PANEL_STATE_BUCKLING);
}

/* Where the von Mises stress is greatest, but for what another state covers. */
static PanelStress peak_stress(const PanelRun *run, const PanelProblem *problem)
{
    const PanelSection *section = &problem->section;
    if (!walls_cover_yield(run)) {
        return problem->frame.survey.peak;
    }
    PanelStress peak = {0};
    for (size_t i = 0; i < 2 * section->plate_count; i++) {
        const PanelStress here = panel_stress_at_end(section, i / 2, i % 2);
        if ((here.x < 0 || panel_lies_in_deck(section, i / 2)) &&
            panel_von_mises(here) > panel_von_mises(peak)) {
            peak = here;
        }
    }
    return peak;
}

WbFinding panel_judge_yield(WbCalc *calc, const PanelRun *run, const PanelProblem *problem)
{
    const PanelSurvey *survey = &problem->frame.survey;
    const PanelModel *model = &problem->model;
    const bool coded = run->panel.route != PANEL_NO_ROUTE;
    if (isnan(model->steel.fy)) {
        return wb_unchecked(&en1993_plane_stress_clause, "fy", nan(""));
    }
    if (!problem->loaded) {
        return without_demand(&en1993_plane_stress_clause);
    }
    begin_state(calc, run, problem, PANEL_STATE_YIELD);
    CLAUSE(en1993_plane_stress_clause);
    const PanelStress peak = peak_stress(run, problem);
    GIVEN(sigma_eq, WB_STRESS, en1993_plane_stress(calc, peak.x, peak.y, peak.tau));
    GIVEN(fy, WB_STRESS, model->steel.fy);
    GIVEN(gamma_M0, WB_PLAIN, coded ? wb_number(problem->input, "gamma_m0") : 1);
    (void)SHOW(u, WB_PLAIN, "Utilisation", sigma_eq / (fy / gamma_M0));
    WbFinding finding = wb_ratio(&en1993_plane_stress_clause, sigma_eq, fy / gamma_M0, WB_STRESS);
    if (coded || !survey->compressed) {
        return finding;
    }
    if (!model->steel.plastic &&
        survey->compression / panel_first_yield(model) > finding.utilisation) {
        finding = yield_in_compression(calc, problem);
    }
    return wb_in_theory(finding);
}

static const WbClause *buckling_clause(const PanelRun *run, const PanelProblem *problem)
{
    if (run->panel.route == PANEL_NO_ROUTE) {
        return problem->frame.survey.combined ? &panel_series_clause : &panel_strips_clause;
    }
    return run->panel.route == PANEL_EFFECTIVE_WIDTH ? &en1993_stiffened_plate_clause
                                                     : &en1993_parts_clause;
}

static WbFinding buckled_by_welding(WbCalc *calc, const PanelRun *run, const PanelProblem *problem)
{
    begin_state(calc, run, problem, PANEL_STATE_BUCKLING);
    CLAUSE(panel_strips_clause);
    SAY("Residual stress alone buckles the panel, so it fails");
    WbFinding finding = wb_in_theory(wb_interaction(&panel_strips_clause, HUGE_VAL));
    finding.remark = "residual stress alone buckles it";
    return finding;
}

static WbFinding buckling_without_length(const PanelProblem *problem, const PanelFindings *findings)
{
    const double local = panel_stress_at(&problem->model, findings->local.load);
    const bool estimated = problem->loaded && isfinite(findings->local.load);
    WbFinding finding =
        wb_unchecked(&panel_strips_clause, "length",
                     estimated ? problem->frame.survey.compression / local : nan(""));
    finding.remark = estimated ? "against sigma_local" : NULL;
    return finding;
}

static WbFinding buckling_in_series(WbCalc *calc, const PanelSeriesRoot *root)
{
    CLAUSE(panel_series_clause);
    if (isinf(root->factor)) {
        SAY("The panel does not buckle at any stress that steel can reach");
        return wb_interaction(&panel_series_clause, 0);
    }
    SAY("%zu sine terms; the last refinement moved the factor by %.3f %%", root->terms,
        100 * root->change);
    FOUND(factor, WB_PLAIN, "Lowest multiple of all the stresses that buckles the panel",
          root->factor);
    return wb_interaction(&panel_series_clause,
                          SHOW(u, WB_PLAIN, "Against a perfect panel", 1 / factor));
}

static WbFinding buckling_in_strips(WbCalc *calc, const PanelProblem *problem,
                                    const PanelCritical *critical)
{
    CLAUSE(panel_strips_clause);
    GIVEN(sigma_x, WB_STRESS, problem->frame.survey.compression);
    if (isinf(critical->root.load)) {
        SAY("The panel does not buckle at any stress that steel can reach");
        return wb_interaction(&panel_strips_clause, 0);
    }
    FOUND(sigma_cr, WB_STRESS, "Lowest critical stress, over every number of half-waves",
          panel_stress_at(&problem->model, critical->root.load));
    (void)SHOW(u, WB_PLAIN, "Against a perfect panel", sigma_x / sigma_cr);
    return wb_ratio(&panel_strips_clause, sigma_x, sigma_cr, WB_STRESS);
}

static WbFinding buckling_by_widths(WbCalc *calc, const PanelRun *run, const PanelProblem *problem)
{
    CLAUSE(en1993_stiffened_plate_clause);
    GIVEN(N_Rd, WB_FORCE,
          calc != NULL ? panel_effective_resistance(calc, &run->panel, true) : run->resistance);
    if (!problem->loaded) {
        return wb_in_theory(wb_ratio(&en1993_stiffened_plate_clause, nan(""), N_Rd, WB_FORCE));
    }
    GIVEN(sigma_x, WB_STRESS, problem->load->stress);
    GIVEN(A, WB_AREA, problem->frame.survey.area);
    LET(N_Ed, WB_FORCE, "Applied force", sigma_x * A);
    (void)SHOW(u, WB_PLAIN, "Utilisation", N_Ed / N_Rd);
    return wb_ratio(&en1993_stiffened_plate_clause, N_Ed, N_Rd, WB_FORCE);
}

WbFinding panel_judge_buckling(WbCalc *calc, const PanelRun *run, const PanelProblem *problem,
                               const PanelAnswer *answer)
{
    const PanelFindings *findings = &answer->findings;
    if (panel_residual_buckles(problem, findings)) {
        return buckled_by_welding(calc, run, problem);
    }
    if (!problem->frame.survey.compressed) {
        return wb_left_out();
    }
    if (isnan(problem->length)) {
        return buckling_without_length(problem, findings);
    }
    if (run->panel.route == PANEL_EFFECTIVE_WIDTH) {
        return buckling_by_widths(calc, run, problem);
    }
    if (!problem->loaded) {
        return without_demand(buckling_clause(run, problem));
    }
    if (run->panel.route == PANEL_REDUCED_STRESS) {
        if (calc != NULL) {
            panel_explain_parts(calc, &run->reducer, problem->load, &answer->parts);
        }
        return wb_interaction(&en1993_parts_clause, panel_parts_utilisation(&answer->parts));
    }
    begin_state(calc, run, problem, PANEL_STATE_BUCKLING);
    return wb_in_theory(problem->frame.survey.combined
                            ? buckling_in_series(calc, &findings->buckling.series)
                            : buckling_in_strips(calc, problem, &findings->critical));
}

/* The searches that this load's findings and figures rest on. */
static bool search(const PanelRun *run, const PanelProblem *problem, PanelFindings *findings,
                   WbError *error)
{
    const bool welded = panel_has_residual(&problem->model);
    if (isnan(problem->length)) {
        return panel_find_local(problem, findings, error) &&
               (!welded || panel_find_signature(problem, findings, error));
    }
    if (run->detail == WB_DETAIL_VERDICT) {
        const bool needed = welded || run->panel.route == PANEL_NO_ROUTE;
        return needed ? panel_find_buckling(problem, false, findings, error)
                      : panel_series_is_bounded(problem, error);
    }
    /* A lone load will need its local minimum anyway, and that shortens the search of the length.
     */
    const bool lone = run->panel.load_count == 1;
    return (!lone || panel_find_local(problem, findings, error)) &&
           panel_find_buckling(problem, lone, findings, error);
}

static bool reduce(const PanelRun *run, const PanelProblem *problem, PanelAnswer *answer,
                   WbError *error)
{
    const PanelModel *model = &problem->model;
    if (run->panel.route != PANEL_REDUCED_STRESS || !problem->loaded ||
        !problem->frame.survey.compressed) {
        return true;
    }
    const bool plain =
        !panel_has_residual(model) && !model->steel.plastic && !problem->frame.survey.sprung;
    const double whole = plain ? answer->findings.buckling.factor : nan("");
    return panel_judge_parts(&run->reducer, problem->load, whole, &answer->parts) ||
           panel_search_failed(run->progress, error);
}

/* Whether a bare verdict is all that is wanted, and does not depend on buckling. */
static bool is_decided(const PanelRun *run, const WbFinding *findings)
{
    bool decided = wb_tally_excludes(run->exclusions, PANEL_STATE_BUCKLING);
    for (size_t i = 0; panel_states[i].id != NULL; i++) {
        decided =
            decided || (wb_finding_fails(&findings[i]) && !wb_tally_excludes(run->exclusions, i));
    }
    return decided && run->detail == WB_DETAIL_VERDICT;
}

static double settled_utilisation(const WbFinding *finding)
{
    return finding->kind > WB_UNCHECKED ? finding->utilisation : nan("");
}

bool panel_judge_load(PanelRun *run, size_t load, WbFinding *findings, WbError *error)
{
    PanelAnswer *answer = &run->answers[load];
    PanelProblem *problem = panel_problem_new(&run->panel, &run->panel.loads[load], run->progress);
    answer->findings.buckling.factor = nan("");
    findings[PANEL_STATE_YIELD] = panel_judge_yield(NULL, run, problem);
    findings[PANEL_STATE_TRIPPING] = panel_judge_tripping(NULL, &run->panel, &run->tripping);
    bool sound = true;
    if (!is_decided(run, findings)) {
        sound =
            search(run, problem, &answer->findings, error) && reduce(run, problem, answer, error);
        if (sound) {
            findings[PANEL_STATE_BUCKLING] = panel_judge_buckling(NULL, run, problem, answer);
        }
    }
    if (run->panel.tabled) {
        findings[PANEL_STATE_YIELD].load = findings[PANEL_STATE_BUCKLING].load =
            problem->load->name;
    }
    answer->yield = settled_utilisation(&findings[PANEL_STATE_YIELD]);
    answer->buckling = settled_utilisation(&findings[PANEL_STATE_BUCKLING]);
    panel_problem_free(problem);
    return sound;
}
