/* The cross-section to scale, with its sizes. */
#include "checks/beam/output/output.h"

static void add_outline(WbSeries *series, const BeamPlates *plates)
{
    const BeamFlange top = plates->flange[BEAM_TOP];
    const BeamFlange bottom = plates->flange[BEAM_BOTTOM];
    const WbPoint half[] = {
        {bottom.b / 2, 0},
        {bottom.b / 2, bottom.t},
        {plates->tw / 2 + plates->r, bottom.t},
        {plates->tw / 2, bottom.t + plates->r},
        {plates->tw / 2, plates->h - top.t - plates->r},
        {plates->tw / 2 + plates->r, plates->h - top.t},
        {top.b / 2, plates->h - top.t},
        {top.b / 2, plates->h},
    };
    for (size_t i = 0; i < WB_COUNT(half); i++) {
        wb_series_add(series, half[i].x, half[i].y);
    }
    for (size_t i = WB_COUNT(half); i-- > 0;) {
        wb_series_add(series, -half[i].x, half[i].y);
    }
    wb_series_add(series, half[0].x, half[0].y);
}

void beam_put_section_drawing(const BeamJob *job, WbResult *result)
{
    const BeamProblem *problem = &job->problem;
    const BeamPlates *plates = &beam_governing_cut(job)->section.plates;
    const double edge = fmax(plates->flange[BEAM_TOP].b, plates->flange[BEAM_BOTTOM].b) / 2;
    const double reach = edge + plates->h;
    const char *title = problem->rules.rolled ? wb_input_section(problem->input)->name : "Section";
    WbPlot *plot = wb_put_plot(
        result, "section",
        beam_is_uniform(&problem->member.girder) ? title : "Section, where buckling is worst",
        (WbAxis){"", WB_LENGTH, .from = -reach, .to = reach},
        (WbAxis){"", WB_LENGTH, .to = plates->h});
    plot->role = WB_PLOT_DRAWING;
    plot->to_scale = true;
    WbSeries *outline = wb_plot_add_series(result, plot, WB_SERIES_LINE, "");
    outline->mark = '#';
    add_outline(outline, plates);
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        const BeamFlange flange = plates->flange[side];
        const double y = beam_block_middle(beam_flange_block(plates, side));
        wb_plot_caption(result, plot, (WbPoint){edge, y}, WB_TO_THE_RIGHT, "%s x %s",
                        BEAM_MM(flange.b), BEAM_MM(flange.t));
    }
    wb_plot_caption(result, plot, (WbPoint){plates->tw, plates->h / 2}, WB_TO_THE_RIGHT, "web %s",
                    BEAM_MM(plates->tw));
    wb_plot_caption(result, plot, (WbPoint){-edge, plates->h / 2}, WB_TO_THE_LEFT, "h %s",
                    BEAM_MM(plates->h));
    if (beam_has_flange_welds(problem->input) && !isnan(problem->welds.throat)) {
        const bool by_leg = wb_given(problem->input, "weld_leg");
        wb_plot_caption(result, plot, (WbPoint){-edge, plates->h - plates->flange[BEAM_TOP].t},
                        WB_TO_THE_LEFT, "weld %s %s", by_leg ? "leg" : "throat",
                        BEAM_MM(problem->welds.throat * (by_leg ? sqrt(2) : 1)));
    }
}
