#include "checks/panel/stages.h"

#include "checks/panel/plots/plots.h"
#include "checks/panel/report.h"

#include <stdlib.h>

void *panel_prepare(const WbInput *input, const WbJob *job, WbResult *result, WbError *error)
{
    (void)result;
    return panel_run_new(input, job, error);
}

size_t panel_load_count(const void *model)
{
    return ((const PanelRun *)model)->panel.load_count;
}

bool panel_evaluate(void *model, size_t load, WbFinding *findings, WbError *error)
{
    return panel_judge_load(model, load, findings, error);
}

void panel_release(void *model)
{
    panel_run_free(model);
}

/* The first load with the greatest utilisation. */
static size_t governing_load(const PanelRun *run)
{
    size_t governing = 0;
    double greatest = -1;
    for (size_t i = 0; i < run->panel.load_count; i++) {
        const double utilisation = fmax(run->answers[i].yield, run->answers[i].buckling);
        if (utilisation > greatest * (1 + 1e-9)) {
            greatest = utilisation;
            governing = i;
        }
    }
    return governing;
}

/* The paper's figures, which no verdict needs. */
static bool research(const PanelRun *run, PanelFindings *findings, WbError *error)
{
    const PanelProblem *problem = run->problem;
    const bool traced = run->detail == WB_DETAIL_FIGURES || findings->signature.roots != NULL;
    const bool drawn_apart = run->detail == WB_DETAIL_FULL && problem->frame.survey.combined;
    return panel_find_local(problem, findings, error) &&
           (traced || panel_find_signature(problem, findings, error)) &&
           (!drawn_apart || panel_find_critical(problem, findings, error));
}

bool panel_summarise(void *model, WbTally *tally, WbResult *result, WbError *error)
{
    PanelRun *run = model;
    const PanelCase *panel = &run->panel;
    panel_set_basis(run, tally, result);
    if (run->detail == WB_DETAIL_VERDICT) {
        return true;
    }
    run->governing = governing_load(run);
    run->problem = panel_problem_new(panel, &panel->loads[run->governing], run->progress);
    if (!research(run, &run->answers[run->governing].findings, error)) {
        return false;
    }
    panel_put_figures(run, result);
    if (run->detail != WB_DETAIL_FIGURES && !isnan(panel->length) &&
        wb_choice(panel->input, "shape") == PANEL_YES) {
        panel_put_shape(run, result);
    }
    panel_put_loads(run, result);
    panel_add_remarks(run, result);
    return wb_progress_step(run->progress, 1, error);
}

/* Enough to draw each plate's buckles smoothly, without storing many thousands of points. */
static size_t drawn_parts(const PanelSection *section)
{
    if (section->plate_count <= 3) {
        return 36;
    }
    return section->plate_count <= 60 ? 12 : 4;
}

void panel_explain(void *model, const WbTally *tally, WbResult *result, WbCalc *calc)
{
    const PanelRun *run = model;
    const PanelProblem *problem = run->problem;
    const PanelFindings *findings = &run->answers[run->governing].findings;
    const PanelShape shape = panel_shape_of(problem, findings, drawn_parts(&problem->section));
    panel_plot_section(run, result);
    panel_plot_plan(run, &shape, result);
    panel_plot_shape(problem, findings, &shape, result);
    free(shape.amplitudes);
    panel_plot_parts(run, result);
    panel_plot_interaction(run, result);
    panel_plot_signature(problem, findings, result);
    panel_plot_lengths(problem, findings, result);
    panel_plot_stress(problem, findings, result);
    panel_add_steps(calc, run, tally);
}
