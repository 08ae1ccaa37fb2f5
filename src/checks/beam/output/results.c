/* The figures, in the order of their columns in CSV. */
#include "checks/beam/output/output.h"
#include "checks/beam/states/deflection.h"
#include "checks/beam/states/lateral.h"

static const char RESEARCH[] =
    "sigma_rc myc myc_simple mcr_approx ly c imbalance_force "
    "imbalance_moment weld_constant efficiency heat_constant cut_constant";

static double finite_or_none(double value)
{
    return isfinite(value) ? value : (double)NAN;
}

static void put_moment(WbResult *result, const char *key, const char *label, double value)
{
    wb_put_number(result, key, label, finite_or_none(value), WB_MEMBER_MOMENT);
}

static void put_buckling(const BeamJob *job, WbResult *result)
{
    const BeamTrial *trial = &job->trial;
    const BeamLateral *lateral = &trial->lateral;
    if (job->governing != NULL && trial->set.bends) {
        put_moment(result, "m_ed", lateral->side == BEAM_TOP ? "sagging moment" : "hogging moment",
                   lateral->moment);
    }
    if (job->problem.rules.code != CODE_NONE && trial->set.bends) {
        put_moment(result, "mb_rd", "buckling resistance", lateral->resistance);
    }
    if (job->has_paper) {
        put_moment(result, "mcr_inelastic", "inelastic Mcr", job->paper.inelastic);
    }
    put_moment(result, "mcr", "elastic Mcr", beam_mcr(job));
    if (job->governing != NULL) {
        wb_put_number(result, "load_factor", "elastic load factor",
                      finite_or_none(trial->load_factor), WB_PLAIN);
    }
    if (!isnan(job->uniform_mcr)) {
        wb_put_number(result, "c1", "C1",
                      finite_or_none(beam_mcr(job)) / finite_or_none(job->uniform_mcr), WB_PLAIN);
    }
}

static void put_en1993(const BeamJob *job, WbResult *result)
{
    const BeamLateral *lateral = &job->trial.lateral;
    const BeamSense *sense = &lateral->cut->senses[lateral->side];
    wb_put_number(result, "class", "class in bending", sense->class, WB_PLAIN);
    wb_put_number(result, "w_y", sense->class == 4 ? "effective modulus" : "section modulus",
                  sense->modulus, WB_MODULUS);
    wb_put_text(result, "curve", "buckling curve", en1993_curve_name(lateral->curve.curve));
    wb_put_number(result, "lambda_lt", "slenderness", lateral->slenderness, WB_PLAIN);
    wb_put_number(result, "chi_lt", "reduction factor", lateral->reduction, WB_PLAIN);
}

static void put_aisc(const BeamJob *job, WbResult *result)
{
    static const char *const states[] = {
        [AISC_FLANGE_YIELDING] = "yielding",
        [AISC_LATERAL_BUCKLING] = "lateral buckling",
        [AISC_LOCAL_BUCKLING] = "flange local buckling",
        [AISC_TENSION_YIELDING] = "tension flange yielding",
    };
    const BeamLateral *lateral = &job->trial.lateral;
    wb_put_text(result, "clause", "clause",
                aisc_i_flexure_clause(&lateral->cut->senses[lateral->side].flexure)->number);
    wb_put_text(result, "limit_state", "flexure is limited by",
                lateral->capped ? "elastic buckling" : states[lateral->state]);
    if (beam_by_segments(&job->problem.member)) {
        wb_put_number(result, "cb", "Cb", lateral->segments[lateral->governing].cb, WB_PLAIN);
    }
}

static void put_yielding(const BeamJob *job, WbResult *result)
{
    const BeamSection *section = &beam_governing_cut(job)->section;
    const BeamSteel *steel = &job->problem.member.steel;
    const BeamPaperMoments *paper = &job->paper;
    const double my = steel->fy * beam_least_modulus(section);
    put_moment(result, "mp", "plastic moment Mp", steel->fy * section->w_plastic);
    put_moment(result, "my", "yield moment My", my);
    if (job->has_paper) {
        wb_put_number(result, "sigma_rc", "residual compression", paper->sigma_rc, WB_STRESS);
        put_moment(result, "myc", "flange yield moment Myc", paper->myc);
        put_moment(result, "myc_simple", "Myc by the simple rule", paper->cut.myc);
        put_moment(result, "mcr_approx", "short-cut Mcr", paper->short_cut);
    }
    wb_put_number(result, "ly", "span Ly for Mcr = My",
                  beam_length_at(section, steel, job->trial.set.demand.side, my), WB_SPAN);
}

static void put_pattern(const BeamJob *job, WbResult *result)
{
    static const struct {
        const char *key, *label;
    } constants[] = {{"weld_constant", "weld constant"},
                     {"efficiency", "process efficiency"},
                     {"heat_constant", "heat constant"},
                     {"cut_constant", "cut constant"}};
    const BeamStresses *stresses = &job->problem.stresses;
    const WbInput *input = job->problem.input;
    if (stresses->pattern == BEAM_MEASURED) {
        const BeamFibres *fibres = &job->yielding.fibres;
        wb_put_number(result, "imbalance_force", "force removed", fibres->stray_force, WB_FORCE);
        put_moment(result, "imbalance_moment", "moment removed", fibres->stray_moment);
    } else if (beam_pattern_is_welded(stresses->pattern)) {
        wb_put_number(result, "c", "tension block c",
                      stresses->welding.block[job->paper.demand.side], WB_LENGTH);
    }
    for (size_t i = 0; i < WB_COUNT(constants); i++) {
        if (wb_input_applies(input, constants[i].key)) {
            wb_put_number(result, constants[i].key, constants[i].label,
                          wb_number(input, constants[i].key), WB_PLAIN);
        }
    }
}

static void put_actions(const BeamJob *job, WbResult *result)
{
    const BeamProblem *problem = &job->problem;
    BeamOutcome most = {0};
    for (size_t i = 0; i < problem->combination_count; i++) {
        const BeamOutcome *outcome = &job->outcomes[i];
        if (problem->combinations[i].uls) {
            most.sagging = fmax(most.sagging, outcome->sagging);
            most.hogging = fmax(most.hogging, outcome->hogging);
            most.shear = fmax(most.shear, outcome->shear);
        }
        if (beam_deflection_uses(problem, &problem->combinations[i])) {
            most.deflection = fmax(most.deflection, outcome->deflection);
        }
    }
    put_moment(result, "m_max", "largest moment", fmax(most.sagging, most.hogging));
    put_moment(result, "m_sagging", "largest sagging", most.sagging);
    put_moment(result, "m_hogging", "largest hogging", most.hogging);
    wb_put_number(result, "v_max", "largest shear", most.shear, WB_FORCE);
    wb_put_number(result, "deflection", "largest deflection", most.deflection, WB_LENGTH);
}

static void put_columns(const BeamJob *job, WbResult *result)
{
    const BeamColumnLoads *loads = &job->trial.columns;
    if (job->problem.rules.code != CODE_NONE) {
        wb_put_number(result, "nb_rd", "resistance as a column", job->column_resistance, WB_FORCE);
    }
    wb_put_number(result, "ncr_y", "Ncr in the plane", finite_or_none(loads->in_plane), WB_FORCE);
    wb_put_number(result, "ncr_z", "Ncr sideways", finite_or_none(loads->sideways), WB_FORCE);
    wb_put_number(result, "ncr_t", "Ncr with twist", finite_or_none(loads->twisting), WB_FORCE);
}

static void set_basis(const BeamJob *job, WbResult *result)
{
    const BeamRules *rules = &job->problem.rules;
    const char *code = "EN 1993-1-1 and EN 1993-1-5";
    if (rules->code == CODE_AISC) {
        code = rules->method == AISC_ASD ? "AISC 360, ASD" : "AISC 360, LRFD";
    }
    if (rules->code != CODE_NONE) {
        wb_set_basis(result,
                     job->governing == NULL ? "no bending: %s, for uniform sagging moment" : "%s",
                     code);
    } else if (job->governing == NULL) {
        wb_set_basis(result, "no load: the moments are for uniform sagging");
    } else if (job->has_paper || isnan(job->problem.member.steel.fy)) {
        wb_set_basis(result, "the %s buckling moment, which is no design resistance",
                     job->has_paper ? "inelastic" : "elastic");
    } else {
        wb_set_basis(result,
                     "elastic buckling and plastic strength, which are no design resistance");
    }
}

void beam_put_results(const BeamJob *job, WbResult *result)
{
    const BeamProblem *problem = &job->problem;
    set_basis(job, result);
    put_buckling(job, result);
    if (problem->rules.code != CODE_NONE && job->trial.set.bends) {
        (problem->rules.code == CODE_AISC ? put_aisc : put_en1993)(job, result);
    }
    if (!isnan(problem->member.steel.fy)) {
        put_yielding(job, result);
    }
    if (job->has_paper) {
        put_pattern(job, result);
    }
    if (job->governing != NULL && job->governing->name != NULL) {
        wb_put_text(result, "governing", "buckling is worst under", job->governing->name);
    }
    wb_put_number(result, "mass", "mass, without stiffeners", beam_mass(&problem->member.girder),
                  WB_MASS);
    put_actions(job, result);
    if (job->trial.has_columns) {
        put_columns(job, result);
    }
    wb_mark_research(result, RESEARCH);
}
