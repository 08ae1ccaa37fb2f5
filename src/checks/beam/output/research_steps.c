/* The calculation sheet: the residual stress and the paper's moments. */
#include "checks/beam/input/read.h"
#include "checks/beam/output/output.h"

static const char RESEARCH[] = "research";

static void put_pattern(WbCalc *calc, const BeamJob *job)
{
    const BeamPattern pattern = job->problem.stresses.pattern;
    const BeamFibres *fibres = &job->yielding.fibres;
    wb_calc_begin(calc, RESEARCH, "Residual stress");
    if (beam_pattern_is_welded(pattern)) {
        beam_explain_welding(calc, &job->problem);
    } else if (pattern == BEAM_ROLLED) {
        beam_rolled_compression(calc, fibres->section);
    } else if (pattern == BEAM_MEASURED) {
        REPORT(N, WB_FORCE, "Force out of balance, removed", fibres->stray_force);
        REPORT(M, WB_MEMBER_MOMENT, "Moment out of balance, removed", fibres->stray_moment);
        REPORT(sigma_rc, WB_STRESS, "Greatest compression left in the compressed flange",
               job->paper.sigma_rc);
    }
}

/* A value that is only rounding error beside `scale` reads as 0. */
static double without_noise(double value, double scale)
{
    return fabs(value) < 1e-9 * scale ? 0 : value;
}

static void put_stiffnesses(WbCalc *calc, const BeamJob *job)
{
    const BeamPaperMoments *paper = &job->paper;
    const BeamSide side = paper->demand.side;
    const BeamState state =
        beam_response_at(&job->yielding.responses[side], beam_sign(side) * paper->inelastic);
    CLAUSE(beam_fibres_clause);
    GIVEN(E, WB_STRESS, job->problem.member.steel.young);
    FOUND(B_y, WB_RIGIDITY, "Lateral rigidity left at buckling, where the moment peaks",
          state.bending);
    FOUND(C_T, WB_RIGIDITY, "Torsional rigidity left", state.torsion);
    FOUND(I_w, WB_WARPING, "Warping constant left", state.warping / E);
    FOUND(K, WB_RIGIDITY, "Effect of the stresses on twist",
          without_noise(state.wagner, state.torsion));
    REPORT(e, WB_LENGTH, "Rise of the shear centre",
           without_noise(state.shift, job->yielding.fibres.section->h0));
    REPORT(M_inel, WB_MEMBER_MOMENT, "Lowest unstable moment", paper->inelastic);
    if (paper->demand.plain && paper->inelastic > 0) {
        CLAUSE(beam_equation_clause);
        GIVEN(kL, WB_SPAN, paper->length);
        SHOW(M, WB_MEMBER_MOMENT, "Which those rigidities bear out",
             WB_PI / kL * sqrt(B_y * (C_T + K + square(WB_PI / kL) * E * I_w)));
    }
}

void beam_put_research_steps(WbCalc *calc, const BeamJob *job)
{
    const BeamPaperMoments *paper = &job->paper;
    put_pattern(calc, job);
    wb_calc_begin(calc, RESEARCH, "Inelastic buckling, by the paper");
    GIVEN(fy, WB_STRESS, job->problem.member.steel.fy);
    GIVEN(W_el, WB_MODULUS, beam_least_modulus(job->yielding.fibres.section));
    GIVEN(W_pl, WB_MODULUS, job->yielding.fibres.section->w_plastic);
    CLAUSE(beam_fibres_clause);
    LET(M_y, WB_MEMBER_MOMENT, "Yield moment", W_el * fy);
    LET(M_p, WB_MEMBER_MOMENT, "Plastic moment", W_pl * fy);
    FOUND(M_cr, WB_MEMBER_MOMENT, "Elastic critical moment", paper->elastic);
    REPORT(M_yc, WB_MEMBER_MOMENT, "Moment at which the compressed face yields", paper->myc);
    if (paper->inelastic == M_cr || paper->inelastic == paper->cut.mp) {
        SHOW(M_inel, WB_MEMBER_MOMENT, "It is stable up to the lesser limit", fmin(M_p, M_cr));
    } else {
        put_stiffnesses(calc, job);
    }
    wb_calc_begin(calc, RESEARCH, "The paper's short cut");
    beam_simple_yield_moment(calc, paper->sigma_rc, fy, M_y);
    CLAUSE(beam_equation_clause);
    REPORT(L_y, WB_SPAN, "Span at which the elastic uniform moment is M_y", paper->cut.ly);
    REPORT(kL, WB_SPAN, "Span at which it is this beam's M_cr", paper->length);
    beam_short_cut(calc, paper->cut, paper->length, paper->elastic);
}
