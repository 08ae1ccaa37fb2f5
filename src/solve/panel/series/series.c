#include "solve/panel/series/series.h"

#include "solve/panel/series/mesh.h"
#include "solve/panel/series/search.h"
#include "weldbench/memory.h"

#include <math.h>
#include <stdlib.h>

/* The error that is left is a fraction of the last change. The looser limit serves when no finer
 * mesh would fit. */
static const double SETTLED = 2.5e-3;
static const double ACCEPTED = 5e-3;

/* The von Mises stress, over E, at which the search ends: short of the shear modulus, where a
 * membrane has endless roots. With shear it ends sooner, since the short waves are costly. */
static const double LAST_SHEARED_STRAIN = 0.1;
static const double LAST_STRAIN = 0.25;

typedef struct {
    PanelFrame frame;
    PanelSystem system;
    PanelLowest lowest;
} Solution;

static double last_factor(const PanelSeries *series)
{
    const PanelSurvey survey = panel_survey(series->section);
    return (survey.sheared ? LAST_SHEARED_STRAIN : LAST_STRAIN) * series->steel.young /
           panel_von_mises(survey.peak);
}

static void solve(const PanelSeries *series, const PanelMesh *mesh, double guess,
                  Solution *solution)
{
    solution->frame = panel_frame_new(series->section, mesh->strips);
    const PanelModel model = {&solution->frame, series->steel, series->progress};
    const double unit = solution->frame.unit;
    solution->system = panel_system_new(&model, series->length, mesh->terms);
    solution->lowest = panel_lowest(&solution->system, (PanelSearch){
                                                           .guess = guess * unit,
                                                           .last = last_factor(series) * unit,
                                                           .residual = panel_has_residual(&model),
                                                           .proven = guess > 0 && !series->rough,
                                                       });
}

static void release(Solution *solution)
{
    panel_system_free(&solution->system);
    panel_frame_free(&solution->frame);
}

bool panel_series_fits(const PanelSeries *series)
{
    PanelMesh mesh = panel_first_mesh(series->section, &series->steel, series->length);
    panel_refine_mesh(&mesh, 0);
    const bool fits = panel_mesh_fits(&mesh);
    free(mesh.strips);
    return fits;
}

/* Solves on a mesh, after the root of the last one. A factor beyond the last counts as that. */
static PanelSeriesRoot next_root(const PanelSeries *series, const PanelMesh *mesh, double before,
                                 double last)
{
    Solution solution;
    solve(series, mesh, before, &solution);
    const double factor = solution.lowest.load / solution.frame.unit;
    const PanelSeriesRoot root = {
        .factor = factor,
        .halfwaves = solution.lowest.term + 1,
        .terms = mesh->terms,
        .change = factor == 0 ? 0 : fabs(before / fmin(factor, last) - 1),
    };
    release(&solution);
    return root;
}

PanelSeriesRoot panel_series_root(const PanelSeries *series)
{
    const double last = last_factor(series);
    PanelMesh mesh = panel_first_mesh(series->section, &series->steel, series->length);
    PanelSeriesRoot root = next_root(series, &mesh, 0, last);
    double left = 1;
    while (root.factor > 0) {
        const double factor = fmin(root.factor, last);
        const bool resolved = panel_mesh_resolves(&mesh, series->rough ? factor / 4 : factor);
        if (resolved && (series->rough || root.change <= SETTLED)) {
            break;
        }
        panel_refine_mesh(&mesh, factor);
        if (!panel_mesh_fits(&mesh)) {
            root.factor = resolved && root.change <= ACCEPTED ? root.factor : nan("");
            break;
        }
        left *= 0.7;
        wb_progress_step(series->reports ? series->progress : NULL, 1 - left, &(WbError){0});
        root = next_root(series, &mesh, factor, last);
    }
    free(mesh.strips);
    return root;
}

/* Reads one term of the shape from the members' displacements. */
static void sample_term(const Solution *solution, const size_t *strips,
                        const PanelDisplacements *members, size_t term, PanelShape *shape)
{
    size_t first = 0;
    for (size_t plate = 0; plate < shape->plates; first += strips[plate++]) {
        for (size_t line = 0; line <= shape->parts; line++) {
            const double place = (double)(line * strips[plate]) / (double)shape->parts;
            const size_t strip = line == shape->parts ? strips[plate] - 1 : (size_t)place;
            const PanelMember *member = &solution->frame.members[first + strip];
            double v = 0;
            double w = 0;
            panel_element_sample(&solution->system.elements[member->kind], &members[first + strip],
                                 place - (double)strip, &v, &w);
            panel_amplitudes(shape, plate, member->reversed ? shape->parts - line : line)[term] =
                (PanelMovement){member->cosine * v - member->sine * w,
                                member->sine * v + member->cosine * w};
        }
    }
}

/* The forces that hold a coupled mode, and the load at which they do: the root itself, unless the
 * direct stresses alone all but buckle the panel there. */
static double find_mode(PanelSystem *system, PanelLowest lowest, const PanelForces *mode)
{
    const double loads[] = {lowest.load, lowest.brink};
    for (size_t i = 0; i < 2; i++) {
        size_t term = 0;
        while (term < system->terms && panel_factor_term(system, term, loads[i])) {
            term++;
        }
        if (term == system->terms) {
            const bool found = panel_shear_root(system, PANEL_THOROUGH, mode) > 0 &&
                               panel_shear_root(system, PANEL_POLISH, mode) > 0;
            return found ? loads[i] : nan("");
        }
    }
    return nan("");
}

static PanelShape shape_of(Solution *solution, const PanelMesh *mesh, size_t parts)
{
    PanelSystem *system = &solution->system;
    const PanelLowest lowest = solution->lowest;
    const size_t first = lowest.coupled ? 0 : lowest.term;
    PanelShape shape =
        panel_shape_new(mesh->section->plate_count, parts, lowest.coupled ? mesh->terms : 1,
                        mesh->length / (double)(first + 1));
    PanelForces mode = panel_forces_new(system);
    PanelDisplacements *members = wb_alloc(solution->frame.member_count, sizeof *members);
    const double load = lowest.coupled ? find_mode(system, lowest, &mode) : lowest.brink;
    bool found = !isnan(load);
    for (size_t i = 0; found && i < shape.terms; i++) {
        found = panel_displace_term(system, first + i, load, lowest.coupled ? mode.of[i % 2] : NULL,
                                    members);
        sample_term(solution, mesh->strips, members, i, &shape);
    }
    if (!found) {
        free(shape.amplitudes);
        shape.amplitudes = NULL;
    }
    free(members);
    panel_forces_free(&mode);
    return shape;
}

PanelShape panel_series_shape(const PanelSeries *series, PanelSeriesRoot root, size_t parts)
{
    if (!(root.factor > 0 && isfinite(root.factor))) {
        return (PanelShape){0};
    }
    PanelMesh mesh = panel_first_mesh(series->section, &series->steel, series->length);
    do {
        panel_refine_mesh(&mesh, root.factor);
    } while (mesh.terms < root.terms && !panel_mesh_resolves(&mesh, root.factor));
    mesh.terms = root.terms;
    Solution solution;
    solve(series, &mesh, root.factor, &solution);
    const bool buckles = solution.lowest.load > 0 && isfinite(solution.lowest.load);
    const PanelShape shape = buckles ? shape_of(&solution, &mesh, parts) : (PanelShape){0};
    release(&solution);
    free(mesh.strips);
    return shape;
}
