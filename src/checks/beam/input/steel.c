/* The steel, the flange welds, and the rules of the code. */
#include "checks/beam/input/read.h"

#include <stdio.h>

static const double THINNEST_EN1993_PLATE = 3;
static const double STRONGEST_EN1993_STEEL = 700;
static const double STRONGEST_WITH_ETA = 460;

static BeamRules rules_of(const WbInput *input)
{
    return (BeamRules){
        .code = checks_code(input),
        .rolled = wb_given(input, "section"),
        .k = wb_number(input, "k"),
        .k_y = wb_number(input, "k_y"),
        .deflection_max = wb_number(input, "deflection_max"),
        .lateral_case = (En1993LateralCase)wb_choice(input, "clause"),
        .gamma_m0 = wb_number(input, "gamma_m0"),
        .gamma_m1 = wb_number(input, "gamma_m1"),
        .eta = wb_number(input, "eta"),
        .rigid_end_post = checks_rigid_end_post(input),
        .method = checks_aisc_method(input),
        .cb = wb_input_applies(input, "cb") ? wb_number(input, "cb") : (double)NAN,
    };
}

static bool en1993_covers_plates(const WbInput *input, const BeamPlates *plates, WbError *error)
{
    const double thicknesses[] = {plates->tw, plates->flange[BEAM_TOP].t,
                                  plates->flange[BEAM_BOTTOM].t};
    for (size_t i = 0; i < WB_COUNT(thicknesses); i++) {
        if (thicknesses[i] < THINNEST_EN1993_PLATE) {
            return wb_refuse(
                input, error,
                beam_plate_key(input, i == 2 ? BEAM_BOTTOM : BEAM_TOP, i ? "tf" : "tw"),
                "a plate of %s is outside code = en1993, which starts at %s",
                BEAM_MM(thicknesses[i]), BEAM_MM(THINNEST_EN1993_PLATE));
        }
    }
    return true;
}

static bool en1993_covers(const BeamProblem *problem, WbError *error)
{
    const WbInput *input = problem->input;
    const BeamGirder *girder = &problem->member.girder;
    const double fy = problem->member.steel.fy;
    for (size_t i = 0; i < girder->count; i++) {
        if (!en1993_covers_plates(input, &girder->runs[i].section.plates, error)) {
            return false;
        }
    }
    if (fy > STRONGEST_EN1993_STEEL) {
        return wb_refuse(input, error, wb_given(input, "fy") ? "fy" : "material",
                         "a yield strength of %s is outside code = en1993, which ends at %s",
                         BEAM_MPA(fy), BEAM_MPA(STRONGEST_EN1993_STEEL));
    }
    return problem->rules.eta == 1 || fy <= STRONGEST_WITH_ETA ||
           wb_refuse(input, error, "eta", "%s is for steels up to %s; with fy of %s it must be 1",
                     WB_N(problem->rules.eta), BEAM_MPA(STRONGEST_WITH_ETA), BEAM_MPA(fy));
}

static void read_welds(BeamProblem *problem, const WbSteel *steel)
{
    const WbInput *input = problem->input;
    BeamFlangeWelds *welds = &problem->welds;
    const double throat =
        wb_value_or(wb_value(input, "weld_throat"), wb_number(input, "weld_leg") / sqrt(2));
    *welds = (BeamFlangeWelds){
        .throat = throat > 0 ? throat : (double)NAN,
        .fu = steel->fu,
        .beta_w = wb_value_or(wb_value(input, "beta_w"), steel->beta_w),
        .gamma_m2 = wb_number(input, "gamma_m2"),
        .fexx = wb_number(input, "fexx"),
    };
    const bool en1993 = problem->rules.code == CODE_EN1993;
    const bool leg_is_barred = wb_given(input, "weld_throat") || wb_given(input, "sw") ||
                               wb_given(input, "sigma_rc") || wb_given(input, "heat_input");
    const char *const keys[] = {leg_is_barred ? "weld_throat" : "weld_leg", "fu", "beta_w", "fexx"};
    const bool missing[] = {isnan(welds->throat), en1993 && isnan(welds->fu),
                            en1993 && isnan(welds->beta_w), !en1993 && isnan(welds->fexx)};
    size_t length = 0;
    for (size_t i = 0; i < WB_COUNT(keys); i++) {
        if (missing[i]) {
            length += (size_t)snprintf(welds->needs + length, sizeof welds->needs - length, "%s%s",
                                       length == 0 ? "" : " ", keys[i]);
        }
    }
}

static double thickest_plate(const BeamGirder *girder)
{
    double thickest = 0;
    for (size_t i = 0; i < girder->count; i++) {
        const BeamPlates *plates = &girder->runs[i].section.plates;
        thickest = fmax(fmax(thickest, plates->tw),
                        fmax(plates->flange[BEAM_TOP].t, plates->flange[BEAM_BOTTOM].t));
    }
    return thickest;
}

bool beam_read_steel(BeamProblem *problem, WbError *error)
{
    const WbInput *input = problem->input;
    problem->rules = rules_of(input);
    const bool needs_fy =
        problem->rules.code != CODE_NONE ||
        (wb_choice(input, "residual") != BEAM_STRESS_FREE && beam_takes_residual(input));
    WbSteel steel;
    if (!wb_input_steel(input, thickest_plate(&problem->member.girder),
                        WB_STEEL_E | WB_STEEL_NU | (needs_fy ? WB_STEEL_FY : 0), &steel, error)) {
        return false;
    }
    problem->member.steel = (BeamSteel){steel.young, steel.nu, steel.fy,
                                        wb_number(input, "hardening"), wb_number(input, "plateau")};
    read_welds(problem, &steel);
    return problem->rules.code != CODE_EN1993 || en1993_covers(problem, error);
}
