#include "checks/weld/states/curves.h"

#include "codes/aisc360/fatigue.h"

static void make_en1993_curve(WbCalc *calc, const WeldJoint *joint, size_t weld, WeldCurve *curve)
{
    const WeldSource *source = &joint->layout.sources[weld];
    const WbValue *detail = wb_value(joint->input, "detail");
    const double gamma = wb_number(joint->input, "gamma_mf");
    curve->most = en1993_fatigue_range_limit(NULL, joint->steel.fy);
    if (curve->kind == WELD_EN_SHEAR) {
        curve->shear = en1993_shear_fatigue_curve(calc, EN1993_THROAT_SHEAR_CATEGORY, gamma);
        curve->most /= sqrt(3);
        return;
    }
    const bool toe = curve->kind == WELD_EN_TOE;
    const double category =
        toe && detail->given
            ? wb_field_named(wb_input_check(joint->input), "detail")->choices[detail->choice].value
            : EN1993_ROOT_CATEGORY;
    const double size =
        toe && source->type == WELD_CJP ? en1993_fatigue_size_effect(calc, source->t) : 1;
    curve->direct = en1993_fatigue_curve(calc, category, size, gamma);
    curve->threshold = curve->direct.limit;
}

static bool make_root_curve(WbCalc *calc, const WeldLayout *layout, size_t index, WeldCurve *curve)
{
    const Weld *weld = &layout->list.items[index];
    if (layout->kind != WELD_TEE || !layout->thickness_given) {
        return false;
    }
    CLAUSE(aisc_root_fatigue_clause);
    GIVEN(s, WB_LENGTH, layout->plates[index].share);
    LET(t_p, WB_LENGTH, "Plate, from this weld's share of it", 2 * s);
    curve->a = weld->throat;
    curve->s = s;
    curve->R = layout->sources[index].type == WELD_PJP
                   ? aisc_groove_root_factor(calc, t_p, weld->throat)
                   : aisc_fillet_root_factor(calc, t_p, weld_leg(weld));
    curve->C_f = aisc_fatigue_category("C")->C_f;
    return curve->R < 1;
}

bool weld_curve(WbCalc *calc, const WeldJoint *joint, size_t weld, WeldCurveKind kind,
                WeldCurve *curve)
{
    *curve = (WeldCurve){.kind = kind, .most = NAN};
    if (kind != WELD_EN_TOE && kind != WELD_AISC_TOE &&
        joint->layout.sources[weld].type == WELD_CJP) {
        return false;
    }
    if (kind == WELD_AISC_ROOT) {
        return make_root_curve(calc, &joint->layout, weld, curve);
    }
    if (kind == WELD_AISC_THROAT) {
        CLAUSE(aisc_root_fatigue_clause);
        FOUND(F_TH, WB_STRESS, "Threshold of category F", AISC_THROAT_THRESHOLD);
        curve->threshold = F_TH;
    } else if (kind == WELD_AISC_TOE) {
        const WbValue *detail = wb_value(joint->input, "detail");
        const AiscFatigueCategory *category =
            aisc_fatigue_category(detail->given ? detail->text : "E'");
        CLAUSE(aisc_fatigue_clause);
        FOUND(F_TH, WB_STRESS, "Threshold of the toe's category", category->threshold);
        curve->threshold = F_TH;
        curve->C_f = category->C_f;
    } else {
        make_en1993_curve(calc, joint, weld, curve);
    }
    return true;
}

const char *weld_curve_name(WeldCurveKind kind)
{
    static const char *const names[] = {
        [WELD_EN_ROOT] = "root",       [WELD_EN_SHEAR] = "root shear", [WELD_EN_TOE] = "toe",
        [WELD_AISC_THROAT] = "throat", [WELD_AISC_ROOT] = "root",      [WELD_AISC_TOE] = "toe"};
    return names[kind];
}

double weld_stress_range(WbCalc *calc, const WeldCurve *curve, WeldLocal stress)
{
    const double noise = calc != NULL ? 1e-9 * sqrt(weld_local_dot(stress, stress)) : 0;
    GIVEN(t_e, WB_STRESS, fabs(stress.at[WELD_TAU_PAR]) > noise ? stress.at[WELD_TAU_PAR] : 0);
    GIVEN(t_m, WB_STRESS, fabs(weld_toward_metal(stress)) > noise ? weld_toward_metal(stress) : 0);
    GIVEN(t_n, WB_STRESS, fabs(weld_off_face(stress)) > noise ? weld_off_face(stress) : 0);
    GIVEN(a, WB_LENGTH, curve->a);
    GIVEN(s, WB_LENGTH, curve->s);
    GIVEN(R, WB_PLAIN, curve->R);
    switch (curve->kind) {
    case WELD_EN_ROOT:
        return SHOW(ds, WB_STRESS, "Range across the throat", sqrt(square(t_m) + square(t_n)));
    case WELD_EN_SHEAR:
        return SHOW(dt, WB_STRESS, "Range of shear along the throat", fabs(t_e));
    case WELD_AISC_THROAT:
        return SHOW(ds, WB_STRESS, "Range of the throat's resultant",
                    sqrt(square(t_e) + square(t_m) + square(t_n)));
    case WELD_AISC_ROOT:
        return SHOW(ds, WB_STRESS, "Range in the plate, over R", fabs(t_n) * a / (R * s));
    default:
        return SHOW(ds, WB_STRESS, "Range of the principal stress in the part",
                    fabs(t_n) / 2 + sqrt(square(t_n) / 4 + square(t_e) + square(t_m)));
    }
}

double weld_endurance(WbCalc *calc, const WeldCurve *curve, double range)
{
    switch (curve->kind) {
    case WELD_EN_ROOT:
    case WELD_EN_TOE:
        return en1993_fatigue_endurance(calc, curve->direct, range, false);
    case WELD_EN_SHEAR:
        return en1993_shear_endurance(calc, curve->shear, range);
    case WELD_AISC_THROAT:
        return range > 0 ? aisc_throat_endurance(calc, range) : HUGE_VAL;
    default:
        return range > 0 ? aisc_fatigue_endurance(calc, curve->C_f, range) : HUGE_VAL;
    }
}
