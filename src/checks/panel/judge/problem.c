#include "checks/panel/judge/problem.h"

#include "solve/panel/shape.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_DEFAULT_POINTS = 64, STEPS_A_DECADE = 20 };

PanelProblem *panel_problem_new(const PanelCase *panel, const PanelLoad *load, WbProgress *progress)
{
    PanelProblem *problem = wb_alloc(1, sizeof *problem);
    *problem = (PanelProblem){.input = panel->input,
                              .load = load,
                              .loaded = panel->loaded,
                              .length = panel->length,
                              .section = panel_section_under(panel, load)};
    problem->frame = panel_frame_new(&problem->section, NULL);
    problem->model = (PanelModel){&problem->frame, panel->steel, progress};
    return problem;
}

void panel_problem_free(PanelProblem *problem)
{
    if (problem != NULL) {
        panel_frame_free(&problem->frame);
        panel_section_free(&problem->section);
        free(problem);
    }
}

bool panel_search_failed(WbProgress *progress, WbError *error)
{
    return wb_progress_step(progress, 1, error) &&
           wb_fail(error, WB_FAULT_SOLVER,
                   "the search for a buckling load did not converge; look for a plate or a "
                   "half-wave out of all proportion to the rest");
}

/* The R20 series of ISO 3, with 1 at index 0. */
static double preferred_number(int index)
{
    static const double series[STEPS_A_DECADE] = {100, 112, 125, 140, 160, 180, 200, 224, 250, 280,
                                                  315, 355, 400, 450, 500, 560, 630, 710, 800, 900};
    const int decade = (int)floor((double)index / STEPS_A_DECADE);
    return series[index - decade * STEPS_A_DECADE] * pow(10, decade) / 100;
}

PanelCurve panel_default_signature(const PanelProblem *problem, const PanelFindings *findings,
                                   size_t modes)
{
    const PanelSurvey *survey = &problem->frame.survey;
    const double size = hypot(survey->span, survey->depth);
    const double spacing = isfinite(findings->spacing) ? findings->spacing : 0;
    const double low = fmin(fmax(survey->widest / 5, panel_shortest_wave(&problem->model)),
                            fmin(findings->local.halfwave / 2, size));
    const double high = fmax(12 * size, 2 * fmax(spacing, problem->length));
    const double unit = wb_input_units(problem->input) == WB_UNITS_US ? 25.4 : 1;
    const int first = (int)floor(STEPS_A_DECADE * log10(low / unit));
    const int last = (int)ceil(STEPS_A_DECADE * log10(high / unit));
    const int stride = (last - first) / MOST_DEFAULT_POINTS + 1;
    double halfwaves[MOST_DEFAULT_POINTS];
    size_t count = 0;
    for (int index = first; index <= last; index += stride) {
        halfwaves[count++] = unit * preferred_number(index);
    }
    return panel_curve_listed(halfwaves, count, modes);
}

static bool refuse_unresolved(const PanelProblem *problem, const char *key, double halfwave,
                              WbError *error)
{
    return wb_progress_step(problem->model.progress, 1, error) &&
           wb_refuse(problem->input, error, key,
                     "a half-wave of %s is so long beside the narrowest plates that rounding "
                     "would spoil its load; give a shorter one, or leave out any tiny plate",
                     WB_Q(halfwave, WB_LENGTH));
}

bool panel_find_signature(const PanelProblem *problem, PanelFindings *findings, WbError *error)
{
    const double *halfwaves = NULL;
    const size_t listed = wb_list(problem->input, "signature", &halfwaves);
    const size_t modes = (size_t)wb_number(problem->input, "modes");
    PanelCurve *curve = &findings->signature;
    *curve = listed > 0 ? panel_curve_listed(halfwaves, listed, modes)
                        : panel_default_signature(problem, findings, modes);
    panel_trace(&problem->model, PANEL_EXACT, curve);
    const size_t resolved = panel_resolved_count(&problem->model, curve);
    if (listed > 0 && resolved < listed) {
        return refuse_unresolved(problem, "signature", halfwaves[resolved], error);
    }
    curve->count = resolved;
    /* A default curve is also cut short where rounding keeps its bands from settling. */
    for (size_t i = 0; listed == 0 && i < curve->count * modes; i++) {
        const PanelRoot *root = &curve->roots[i];
        if (isnan(root->load) &&
            root->halfwave > 10 * hypot(problem->frame.survey.span, problem->frame.survey.depth)) {
            curve->count = i / modes;
        }
    }
    return panel_curve_is_whole(curve) || panel_search_failed(problem->model.progress, error);
}

bool panel_find_local(const PanelProblem *problem, PanelFindings *findings, WbError *error)
{
    const PanelModel *model = &problem->model;
    if (!findings->has_local) {
        findings->has_local = true;
        findings->local = panel_local_minimum(model);
        findings->spacing = panel_diaphragm_spacing(model, findings->local);
    }
    const bool sound =
        !isnan(findings->spacing) &&
        (isinf(findings->local.load) || panel_root_is_resolved(model, findings->local));
    return sound || panel_search_failed(model->progress, error);
}

bool panel_find_critical(const PanelProblem *problem, PanelFindings *findings, WbError *error)
{
    const PanelModel *model = &problem->model;
    findings->critical = panel_critical(model, problem->length,
                                        findings->has_local ? findings->local.halfwave : nan(""));
    if (!panel_root_is_resolved(model, findings->critical.single)) {
        return refuse_unresolved(problem, "length", problem->length, error);
    }
    return !isnan(findings->critical.root.load) || panel_search_failed(model->progress, error);
}

static PanelSeries series_of(const PanelProblem *problem)
{
    return (PanelSeries){.section = &problem->section,
                         .steel = problem->model.steel,
                         .length = problem->length,
                         .progress = problem->model.progress};
}

bool panel_series_is_bounded(const PanelProblem *problem, WbError *error)
{
    const PanelSeries series = series_of(problem);
    return !problem->frame.survey.combined || panel_series_fits(&series) ||
           wb_refuse(
               problem->input, error, "length",
               "%s needs too many terms or strips with these plates under tau or stress_y; check a "
               "part of the panel that has fewer buckles, or join plates that lie in line",
               WB_Q(problem->length, WB_LENGTH));
}

static bool buckle_in_series(const PanelProblem *problem, bool reports, PanelBuckling *buckling,
                             WbError *error)
{
    const PanelModel *model = &problem->model;
    PanelSeries series = series_of(problem);
    series.reports = reports;
    buckling->series = (PanelSeriesRoot){.factor = HUGE_VAL};
    if (problem->frame.survey.compressed || panel_has_residual(model)) {
        buckling->series = panel_series_root(&series);
    }
    buckling->factor = buckling->series.factor;
    buckling->halfwaves = buckling->series.halfwaves;
    buckling->mode = PANEL_STABLE;
    if (isfinite(buckling->factor)) {
        const bool local =
            problem->length / (double)buckling->halfwaves <= panel_longest_local_wave(model);
        buckling->mode = local ? PANEL_LOCAL : PANEL_OVERALL;
    }
    return !isnan(buckling->factor) || panel_search_failed(model->progress, error);
}

bool panel_find_buckling(const PanelProblem *problem, bool reports, PanelFindings *findings,
                         WbError *error)
{
    PanelBuckling *buckling = &findings->buckling;
    if (problem->frame.survey.combined) {
        return panel_series_is_bounded(problem, error) &&
               buckle_in_series(problem, reports, buckling, error);
    }
    if (!panel_find_critical(problem, findings, error)) {
        return false;
    }
    const double stress = panel_stress_at(&problem->model, findings->critical.root.load);
    buckling->factor = stress == 0 ? 0 : stress / problem->frame.survey.compression;
    buckling->halfwaves = findings->critical.halfwaves;
    buckling->mode = findings->critical.mode;
    return true;
}

bool panel_curve_reaches_zero(const PanelFindings *findings)
{
    bool reaches = findings->has_local && findings->local.load == 0;
    for (size_t i = 0; i < findings->signature.count; i++) {
        reaches = reaches || panel_curve_at(&findings->signature, i, 0)->load == 0;
    }
    return reaches;
}

bool panel_residual_buckles(const PanelProblem *problem, const PanelFindings *findings)
{
    return isnan(problem->length) ? panel_curve_reaches_zero(findings)
                                  : findings->buckling.factor == 0;
}

PanelRoot panel_pictured_root(const PanelProblem *problem, const PanelFindings *findings)
{
    if (!isnan(problem->length)) {
        return findings->critical.root;
    }
    PanelRoot root = findings->local;
    for (size_t i = 0; isinf(findings->local.load) && i < findings->signature.count; i++) {
        const PanelRoot *point = panel_curve_at(&findings->signature, i, 0);
        root = point->load < root.load ? *point : root;
    }
    return root;
}

PanelShape panel_shape_of(const PanelProblem *problem, const PanelFindings *findings, size_t parts)
{
    if (problem->frame.survey.combined) {
        const PanelSeries series = series_of(problem);
        return panel_series_shape(&series, findings->buckling.series, parts);
    }
    const PanelRoot root = panel_pictured_root(problem, findings);
    const bool buckles = root.load == 0 || root.load < panel_last_load(&problem->model);
    return buckles ? panel_exact_shape(&problem->section, &problem->model, root, parts)
                   : (PanelShape){0};
}

static double severity(const PanelProfile *plate)
{
    return fmax(plate->stress[0], 1e-9) * pow(plate->width / plate->t, 2);
}

const PanelProfile *panel_slenderest_plate(const PanelProblem *problem)
{
    const PanelFrame *frame = &problem->frame;
    const PanelProfile *best = &frame->kinds[0].plate;
    for (size_t i = 1; i < frame->kind_count; i++) {
        best = severity(&frame->kinds[i].plate) > severity(best) ? &frame->kinds[i].plate : best;
    }
    return best;
}
