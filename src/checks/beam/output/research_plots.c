/* The paper's buckling curves under uniform moment, with this beam on them. */
#include "checks/beam/output/output.h"
#include "codes/aisc360/i_lateral.h"

enum { CURVE_POINTS = 160 };

static double code_moment(const BeamJob *job, double length, double elastic)
{
    const BeamRules *rules = &job->problem.rules;
    const BeamSense *sense = &job->trial.lateral.cut->senses[job->trial.set.demand.side];
    if (rules->code == CODE_AISC) {
        const double lateral = aisc_i_lateral_strength(NULL, &sense->shape, &sense->flexure,
                                                       length / fmin(rules->k, 1), 1);
        return aisc_available(NULL, rules->method, AISC_MEMBER_FACTORS,
                              fmin(fmin(lateral, sense->flexure.nominal), elastic), WB_MOMENT);
    }
    const En1993LateralCurve curve = job->trial.lateral.curve;
    const double section = sense->modulus * sense->shape.fy;
    const double slenderness = en1993_lateral_slenderness(NULL, curve, section, elastic);
    return en1993_lateral_resistance(
        NULL, curve, en1993_lateral_reduction(NULL, curve, slenderness), section, rules->gamma_m1);
}

static void add_curves(const BeamJob *job, WbResult *result, WbPlot *plot, double unit)
{
    const BeamMember *member = &job->problem.member;
    const BeamPaperMoments *paper = &job->paper;
    const BeamSide side = job->has_paper ? paper->demand.side : job->trial.set.demand.side;
    const DesignCode code = job->problem.rules.code;
    WbSeries *elastic = wb_plot_add_series(result, plot, WB_SERIES_FAINT, "elastic");
    WbSeries *cut = NULL;
    WbSeries *inelastic = NULL;
    WbSeries *design = NULL;
    if (job->has_paper) {
        cut = wb_plot_add_series(result, plot, WB_SERIES_DASHED, "short cut");
        cut->secondary = code != CODE_NONE;
        inelastic = wb_plot_add_series(result, plot, WB_SERIES_LINE, "inelastic");
    }
    if (code != CODE_NONE) {
        design = wb_plot_add_series(result, plot, WB_SERIES_LINE,
                                    code == CODE_AISC ? "AISC" : "EN 1993");
    }
    for (int i = 1; i <= CURVE_POINTS; i++) {
        const double length = plot->x.to * pow((double)i / CURVE_POINTS, 1.5);
        const double moment = beam_elastic_moment(NULL, &member->girder.runs[0].section,
                                                  &member->steel, side, length);
        if (moment / unit < 1.5 * plot->y.to) {
            wb_series_add(elastic, length, moment / unit);
        }
        if (job->has_paper) {
            wb_series_add(cut, length, beam_short_cut(NULL, paper->cut, length, moment) / unit);
            wb_series_add(inelastic, length,
                          beam_first_instability(&job->yielding.responses[side], length,
                                                 fmin(moment, paper->cut.mp)) /
                              unit);
        }
        if (design != NULL) {
            wb_series_add(design, length, code_moment(job, length, moment) / unit);
        }
    }
}

/* Any beam but a plain one stands at the span with the same elastic Mcr, with its moments scaled to
 * the largest along it. */
static void put_curve(const BeamJob *job, WbResult *result)
{
    const BeamMember *member = &job->problem.member;
    const BeamSection *section = &member->girder.runs[0].section;
    const BeamDemand *demand = &job->trial.set.demand;
    const bool yields = !isnan(member->steel.fy);
    const double unit = yields ? member->steel.fy * section->w_plastic : 1;
    const double applied = job->governing == NULL ? 0 : demand->largest;
    const double mcr = beam_mcr(job);
    const double length = beam_length_at(section, &member->steel, demand->side, mcr);
    WbAxis x = {demand->plain ? "effective span" : "equivalent span", WB_SPAN, .to = 2 * length};
    WbAxis y = {"M", WB_MEMBER_MOMENT, .to = fmax(3 * mcr, 1.1 * applied)};
    if (yields) {
        const double my = member->steel.fy * beam_least_modulus(section);
        x.to = fmax(1.25 * length, 2 * beam_length_at(section, &member->steel, demand->side, my));
        y = (WbAxis){"M/Mp", WB_PLAIN, .to = fmax(1.2, 1.1 * applied / unit)};
    }
    WbPlot *plot =
        wb_put_plot(result, "curve",
                    demand->plain ? "Buckling moment against span"
                                  : "Buckling curves, and this beam at its equivalent span",
                    x, y);
    plot->role = WB_PLOT_RESEARCH;
    add_curves(job, result, plot, unit);
    WbSeries *beam = wb_plot_add_marks(result, plot, "this beam", 'O');
    if (mcr / unit <= y.to) {
        wb_series_add(beam, length, mcr / unit);
    }
    if (job->has_paper) {
        wb_series_add(beam, length, job->paper.inelastic / unit);
    }
    if (job->problem.rules.code != CODE_NONE) {
        wb_series_add(beam, length, demand->largest / job->trial.lateral.utilisation / unit);
    }
    if (job->governing != NULL) {
        wb_series_add(wb_plot_add_marks(result, plot, "applied", 'X'), length, applied / unit);
    }
}

void beam_put_research_plots(const BeamJob *job, WbResult *result)
{
    const BeamSet *set = &job->trial.set;
    if (beam_is_uniform(&job->problem.member.girder) && set->bends && set->diagram.axial == 0 &&
        (job->has_paper || isfinite(beam_mcr(job)))) {
        put_curve(job, result);
    }
    if (job->has_paper) {
        beam_put_fibre_plots(job);
    }
}
