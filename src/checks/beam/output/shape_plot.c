/* Both flanges' sway in the elastic buckle of the governing set. */
#include "checks/beam/output/output.h"
#include "checks/beam/states/lateral.h"

#include <stdlib.h>

enum { SHAPE_POINTS = 120 };

static double flange_sway(const BeamGirder *girder, BeamModePoint point, BeamSide side)
{
    BeamSection room;
    const BeamSection *section = beam_section_at(beam_run_at(girder, point.x), point.x, &room);
    const double height = beam_block_middle(beam_flange_block(&section->plates, side));
    return point.sway + beam_depth(girder, section, height) * point.twist;
}

static void add_restraints(const BeamMember *member, WbResult *result, WbPlot *plot)
{
    WbSeries *braces = NULL;
    WbSeries *supports = wb_plot_add_marks(result, plot, "support", '^');
    for (size_t i = 0; i < member->count; i++) {
        const BeamRestraint *restraint = &member->restraints[i];
        if (restraint->supported) {
            wb_series_add(supports, restraint->x, 0);
        } else if (beam_is_braced(restraint) || (i > 0 && i + 1 < member->count)) {
            braces = braces != NULL ? braces : wb_plot_add_marks(result, plot, "brace", 'x');
            wb_series_add(braces, restraint->x, 0);
        }
    }
}

static void put_mode(const BeamModel *model, const char *title, WbResult *result)
{
    const BeamGirder *girder = &model->member->girder;
    BeamMode mode = {0};
    double factor = 0;
    WbError error;
    if (!beam_elastic_factor(model, &factor, &mode, &error) || mode.count == 0) {
        return;
    }
    double largest = 0;
    for (size_t i = 0; i < mode.count * BEAM_SIDES; i++) {
        const double sway = flange_sway(girder, mode.points[i / 2], (BeamSide)(i % 2));
        largest = fabs(sway) > fabs(largest) ? sway : largest;
    }
    WbPlot *plot = wb_put_plot(result, "shape", title, (WbAxis){"x", WB_SPAN, .to = girder->span},
                               (WbAxis){"sway", WB_PLAIN, .to = 0});
    const size_t stride = 1 + mode.count / SHAPE_POINTS;
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        WbSeries *series =
            wb_plot_add_series(result, plot, side == BEAM_TOP ? WB_SERIES_LINE : WB_SERIES_DASHED,
                               side == BEAM_TOP ? "top flange" : "bottom flange");
        for (size_t i = 0; i < mode.count; i++) {
            if (i % stride == 0 || i == mode.count - 1) {
                wb_series_add(series, mode.points[i].x,
                              flange_sway(girder, mode.points[i], side) / largest);
            }
        }
    }
    add_restraints(model->member, result, plot);
    free(mode.points);
}

/* With an effective length factor, the shape is that of a beam of length kL between forks. */
static void put_effective_shape(const BeamJob *job, WbResult *result)
{
    const BeamMember *real = &job->problem.member;
    BeamRun run = real->girder.runs[0];
    run.to *= job->problem.rules.k;
    BeamRestraint ends[] = {beam_full_restraint(0, true), beam_full_restraint(run.to, true)};
    const BeamMember member = {.girder = {.span = run.to, .runs = &run, .count = 1},
                               .steel = real->steel,
                               .restraints = ends,
                               .count = WB_COUNT(ends)};
    BeamDiagram diagram = {0};
    beam_uniform_diagram(&member, beam_sign(job->trial.set.demand.side), &diagram);
    put_mode(&(BeamModel){.member = &member, .diagram = &diagram},
             "Elastic buckled shape over kL, in plan", result);
    beam_diagram_free(&diagram);
}

void beam_put_shape(const BeamJob *job, WbResult *result)
{
    if (job->problem.rules.k != 1) {
        put_effective_shape(job, result);
        return;
    }
    const BeamModel model = beam_model_of(&job->trial.set, true);
    put_mode(&model, "Elastic buckled shape, in plan", result);
}
