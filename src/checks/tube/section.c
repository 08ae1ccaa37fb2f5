#include "checks/tube/section.h"
#include "codes/en1993_1_1/tube_interaction.h"

#include <assert.h>

TubeForces tube_signed_forces(const TubeModel *model, const TubeLoad *load)
{
    return load->signs_unknown && model->section.round
               ? tube_worst_signs(&model->section, &load->forces)
               : load->forces;
}

TubePeak tube_load_peak(WbCalc *calc, const TubeModel *model, const TubeLoad *load)
{
    const TubeForces forces = tube_signed_forces(model, load);
    return tube_peak(calc, &model->section, &forces);
}

double tube_yield_utilisation(WbCalc *calc, const TubeModel *model, const TubeLoad *load)
{
    GIVEN(sigma_v, WB_STRESS, tube_load_peak(calc, model, load).stress);
    GIVEN(f_d, WB_STRESS, model->yield_stress);
    return SHOW(U, WB_PLAIN, "Utilisation at first yield", sigma_v / f_d);
}

double tube_section_utilisation(WbCalc *calc, const TubeModel *model, const TubeLoad *load)
{
    if (model->code == CODE_NONE) {
        return tube_yield_utilisation(calc, model, load);
    }
    const HollowForces demand = tube_magnitudes(calc, &model->section, &load->forces);
    return model->code == CODE_EN1993
               ? en1993_tube_utilisation(calc, &model->en, &demand, load->compression)
               : aisc_hss_section(calc, &model->aisc, &demand, load->compression > 0);
}

WbFinding tube_section_finding(const TubeModel *model, double stress, double code_utilisation)
{
    if (model->code != CODE_NONE) {
        return wb_interaction(model->code == CODE_EN1993 ? &en1993_tube_interaction_clause
                                                         : &aisc_hss_combined_clause,
                              code_utilisation);
    }
    WbFinding finding =
        wb_ratio(model->section.round ? &tube_round_yield_clause : &tube_rectangle_yield_clause,
                 stress, model->yield_stress, WB_STRESS);
    if (tube_is_thin(model)) {
        finding = wb_in_theory(finding);
        finding.remark = "the wall buckles first";
    }
    return finding;
}

HollowForces tube_strengths(WbCalc *calc, const TubeModel *model)
{
    assert(model->code != CODE_NONE);
    if (model->code == CODE_AISC) {
        return model->aisc.strength;
    }
    const HollowForces axial = {.axial = 1};
    const HollowForces bending = {.moment = {1, hollow_is_oblong(&model->section) ? 1 : 0}};
    const double compression = en1993_tube_resistance(calc, &model->en, &axial, 1).axial;
    HollowForces strengths = en1993_tube_resistance(calc, &model->en, &bending, 0);
    strengths.axial = compression;
    if (!hollow_is_oblong(&model->section)) {
        strengths.moment[ABOUT_Z] = strengths.moment[ABOUT_Y];
    }
    return strengths;
}
