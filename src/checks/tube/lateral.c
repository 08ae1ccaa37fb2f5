#include "checks/tube/lateral.h"
#include "codes/aisc360/rectangular_hss.h"
#include "codes/en1993_1_1/tube_member.h"
#include "solve/tube/critical.h"

/* These give the resistance, or NaN where the state is negligible. */

static double aisc_resistance(WbCalc *calc, const TubeModel *model, double length)
{
    const AiscHssBasis *basis = &model->aisc.basis;
    GIVEN(M_n, WB_MEMBER_MOMENT,
          aisc_rectangle_moment(NULL, basis->section, ABOUT_Y, basis->F_y, basis->E));
    GIVEN(M_lt, WB_MEMBER_MOMENT,
          aisc_rectangle_lateral_moment(calc, basis->section, basis->F_y, basis->E, length));
    if (WHEN(M_lt >= M_n)) {
        SAY("It may be neglected");
        return NAN;
    }
    SAY("It may not be neglected");
    return aisc_available(calc, basis->method, AISC_MEMBER_FACTORS, M_lt, WB_MEMBER_MOMENT);
}

static double elastic_resistance(WbCalc *calc, const TubeModel *model, double length, double moment)
{
    const double critical =
        tube_critical_moment(calc, &model->section, model->steel.young, model->steel.nu, length);
    if (en1993_lateral_buckling_is_negligible(calc, moment, critical)) {
        return NAN;
    }
    return model->code == CODE_EN1993 ? en1993_tube_lateral_moment(calc, &model->en, critical)
                                      : critical;
}

TubeLateral tube_lateral(WbCalc *calc, const TubeModel *model, const TubeLoads *loads)
{
    TubeLateral lateral = {.length = fmax(model->length, model->buckling_length[ABOUT_Z]),
                           .estimate = NAN};
    for (size_t row = 0; hollow_is_oblong(&model->section) && row < loads->rows->rows; row++) {
        const double moment = fabs(tube_load(loads, row).forces.my);
        if (moment > lateral.moment) {
            lateral.moment = moment;
            lateral.row = row;
        }
    }
    if (lateral.moment == 0 || isnan(lateral.length)) {
        return lateral;
    }
    FOUND(L, WB_SPAN, "The longer of the length and the buckling length about z", lateral.length);
    FOUND(M, WB_MEMBER_MOMENT, "Largest moment about y, taken as uniform", lateral.moment);
    GIVEN(M_R, WB_MEMBER_MOMENT,
          model->code == CODE_AISC ? aisc_resistance(calc, model, L)
                                   : elastic_resistance(calc, model, L, M));
    lateral.negligible = isnan(M_R);
    if (!lateral.negligible) {
        lateral.estimate = SHOW(U, WB_PLAIN, "Estimate, without axial force", M / M_R);
    }
    return lateral;
}

WbFinding tube_lateral_finding(const TubeModel *model, const TubeLateral *lateral)
{
    if (lateral->moment == 0 || lateral->negligible) {
        return wb_left_out();
    }
    const WbClause *clause = &tube_lateral_clause;
    if (model->code == CODE_EN1993) {
        clause = &en1993_tube_lateral_clause;
    } else if (model->code == CODE_AISC) {
        clause = &aisc_rectangle_lateral_clause;
    }
    if (isnan(lateral->length)) {
        return wb_unchecked(clause, "length", NAN);
    }
    WbFinding finding = wb_unchecked(clause, NULL, lateral->estimate);
    finding.remark = "for a uniform moment";
    return finding;
}
