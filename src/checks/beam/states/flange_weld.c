/* The two fillets that join the web to a flange. */
#include "checks/beam/states/attachments.h"
#include "checks/beam/states/patch.h"
#include "checks/beam/states/web_shear.h"
#include "codes/aisc360/i_concentrated_force.h"
#include "codes/aisc360/weld.h"
#include "codes/en1993_1_5/girder_stiffener.h"
#include "codes/en1993_1_8/fillet.h"

static const WbStandard own = {"weldbench", "weldbench"};

const WbClause beam_weld_pressure_clause = {
    .standard = &own,
    .number = "",
    .title = "Loads on the welds of a flange",
    .standing = WB_OURS,
    .evidence = "the web is taken not to touch the flange, and a force spreads at 1 in 2.5"};

static double least_throat(WbCalc *calc, const BeamProblem *problem, double web)
{
    if (problem->rules.code == CODE_EN1993) {
        return en1993_least_throat(calc);
    }
    GIVEN(w_min, WB_LENGTH, aisc_least_leg(calc, web));
    return SHOW(a_min, WB_LENGTH, "Its throat", w_min / sqrt(2));
}

static double thickest_web(const BeamGirder *girder)
{
    double thickest = 0;
    for (size_t i = 0; i < girder->count; i++) {
        thickest = fmax(thickest, girder->runs[i].section.plates.tw);
    }
    return thickest;
}

/* Of both fillets. An estimate takes the least size and E70 for what is missing. */
static double weld_resistance(WbCalc *calc, const BeamProblem *problem, double web)
{
    const BeamFlangeWelds *welds = &problem->welds;
    FOUND(a, WB_LENGTH,
          isnan(welds->throat) ? "The least throat, assumed" : "Throat of each fillet",
          isnan(welds->throat) ? least_throat(NULL, problem, web) : welds->throat);
    GIVEN(f_w, WB_STRESS,
          problem->rules.code == CODE_AISC
              ? aisc_fillet_strength(calc, problem->rules.method,
                                     isnan(welds->fexx) ? ksi(70) : welds->fexx)
              : en1993_fillet_strength(calc, welds->fu, welds->beta_w, welds->gamma_m2));
    return SHOW(r_w, WB_LINE_LOAD, "Resistance of both fillets", 2 * a * f_w);
}

static double shear_flow(WbCalc *calc, const BeamSet *set, const BeamStation *station)
{
    const BeamRules *rules = &set->problem->rules;
    const IShape *shape = &beam_sense_at(station)->shape;
    FOUND(V, WB_FORCE, "Shear in the web", station->web_shear);
    if (rules->code == CODE_AISC) {
        return aisc_flange_weld_flow(calc, shape, V);
    }
    const bool buckled = set->problem->layout.given && !set->grid->stocky &&
                         V > beam_web_resistance(NULL, set, station);
    return en1993_flange_weld_flow(calc, shape, V, buckled, rules->eta, rules->gamma_m1);
}

static double force_pressure(WbCalc *calc, const BeamSet *set, const BeamStation *station,
                             const BeamForce *force)
{
    static const char what[] = "Spread along the welds";
    FOUND(F, WB_FORCE, beam_force_name(force), force->force);
    CLAUSE(beam_weld_pressure_clause);
    GIVEN(s_s, WB_LENGTH, force->bearing);
    GIVEN(t_f, WB_LENGTH, station->cut->section.plates.flange[force->flange].t);
    GIVEN(h, WB_LENGTH, station->cut->section.plates.h);
    GIVEN(e, WB_LENGTH, beam_end_distance(set, station->x));
    return WHEN(e <= h) ? SHOW(p_F, WB_LINE_LOAD, what, F / (s_s + 2.5 * t_f))
                        : SHOW(p_F, WB_LINE_LOAD, what, F / (s_s + 5 * t_f));
}

static double greatest_pressure(WbCalc *calc, const BeamTrial *trial, const BeamStation *station)
{
    const BeamForce *hardest = NULL;
    double greatest = 0;
    for (size_t i = 0; i < station->force_count && !trial->unmeasured; i++) {
        const BeamForce *force = &station->forces[i];
        const double pressure = force->stiffened || force->unmeasured
                                    ? 0
                                    : force_pressure(NULL, &trial->set, station, force);
        if (pressure > greatest) {
            greatest = pressure;
            hardest = force;
        }
    }
    return calc != NULL && hardest != NULL ? force_pressure(calc, &trial->set, station, hardest)
                                           : greatest;
}

static BeamRatio weld_at(WbCalc *calc, const BeamTrial *trial, const BeamStation *station)
{
    GIVEN(q, WB_LINE_LOAD, shear_flow(calc, &trial->set, station));
    FOUND(w, WB_LINE_LOAD, "Line load", station->line_load);
    GIVEN(p_F, WB_LINE_LOAD, greatest_pressure(calc, trial, station));
    LET(r, WB_LINE_LOAD, "Force per length on both fillets", sqrt(square(q) + square(w + p_F)));
    GIVEN(r_w, WB_LINE_LOAD,
          weld_resistance(calc, trial->set.problem, station->cut->section.plates.tw));
    return BEAM_RATIO(r, r_w);
}

/* Forces count once all their bearings are given; but one that is known to fail the welds is not
 * hidden by another that lacks its bearing. */
static void count_known_failures(BeamTrial *trial)
{
    if (trial->unmeasured && trial->set.problem->layout.given) {
        BeamRatio worst;
        trial->unmeasured = false;
        beam_worst_station(trial, BEAM_STATES, weld_at, &worst);
        trial->unmeasured = worst.utilisation <= 1;
    }
}

WbFinding beam_check_flange_weld(WbCalc *calc, BeamTrial *trial)
{
    const BeamProblem *problem = trial->set.problem;
    const BeamFlangeWelds *welds = &problem->welds;
    const bool aisc = problem->rules.code == CODE_AISC;
    const WbClause *clause = aisc ? &aisc_fillet_strength_clause : &en1993_fillet_strength_clause;
    if (problem->rules.rolled) {
        return wb_left_out();
    }
    WbFinding finding = wb_unchecked(clause, welds->needs, NAN);
    if (aisc || !isnan(welds->fu + welds->beta_w)) {
        count_known_failures(trial);
        finding = beam_scan(calc, trial, BEAM_FLANGE_WELD, weld_at, clause, WB_LINE_LOAD);
    } else {
        beam_begin_state(calc, trial, BEAM_FLANGE_WELD, NULL);
    }
    if (*welds->needs != '\0' && !isnan(finding.utilisation)) {
        const char *size =
            aisc && isnan(welds->fexx) ? "for the minimum size in E70" : "for the minimum size";
        finding = beam_estimate(finding, welds->needs, isnan(welds->throat) ? size : "for E70");
    }
    if (!isnan(welds->throat)) {
        const double least = least_throat(calc, problem, thickest_web(&problem->member.girder));
        finding.broken = welds->throat < least * (1 - 1e-6);
        finding.remark = finding.broken ? "the fillets are below the minimum size" : finding.remark;
        SAY("The rule is %s", finding.broken ? "broken" : "met");
    }
    return finding;
}
