#include "codes/en1993_1_9/curve.h"

const WbClause en1993_fatigue_curve_clause = {
    .standard = &wb_en1993_1_9,
    .number = "7.1",
    .title = "Fatigue strength curves for direct stress",
    .standing = WB_CONFIRMED,
    .evidence = "the categories, slopes and limits agree across public implementations"};

const WbClause en1993_fatigue_size_clause = {.standard = &wb_en1993_1_9,
                                             .number = "7.2.2",
                                             .title = "Size effect of a butt weld",
                                             .standing = WB_CONFIRMED,
                                             .evidence = "agrees across public implementations"};

const WbClause en1993_fatigue_damage_clause = {
    .standard = &wb_en1993_1_9,
    .number = "8 and Annex A",
    .title = "Fatigue verification by Miner's sum",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with public implementations; gamma_Mf of 1.00 to 1.35 is from one source"};

const WbClause en1993_fatigue_range_clause = {.standard = &wb_en1993_1_9,
                                              .number = "8(1)",
                                              .title = "Limit on the stress range",
                                              .standing = WB_RECALLED,
                                              .evidence = "applying it to crack growth is ours"};

double en1993_fatigue_size_effect(WbCalc *calc, double t)
{
    CLAUSE(en1993_fatigue_size_clause);
    USE(t, WB_LENGTH);
    return SHOW(k_s, WB_PLAIN, "Size effect", fmin(1, pow(mm(25) / t, 0.2)));
}

En1993FatigueCurve en1993_fatigue_curve(WbCalc *calc, double category, double k_s, double gamma_Mf)
{
    CLAUSE(en1993_fatigue_curve_clause);
    USE(category, WB_STRESS);
    USE(k_s, WB_PLAIN);
    USE(gamma_Mf, WB_PLAIN);
    LET(ds_C, WB_STRESS, "Design strength at 2e6 cycles", category * k_s / gamma_Mf);
    LET(ds_D, WB_STRESS, "Fatigue limit, at 5e6 cycles", ds_C * cbrt(2.0 / 5));
    LET(ds_L, WB_STRESS, "Cut-off, at 1e8 cycles", ds_D * pow(5.0 / 100, 0.2));
    return (En1993FatigueCurve){.strength = ds_C, .limit = ds_D, .cut_off = ds_L};
}

double en1993_fatigue_endurance(WbCalc *calc, En1993FatigueCurve curve, double range, bool constant)
{
    CLAUSE(en1993_fatigue_curve_clause);
    GIVEN(ds, WB_STRESS, range);
    GIVEN(ds_D, WB_STRESS, curve.limit);
    GIVEN(ds_L, WB_STRESS, curve.cut_off);
    if (WHEN(ds >= ds_D)) {
        return SHOW(N_R, WB_PLAIN, "Endurance in cycles", 5e6 * cube(ds_D / ds));
    }
    if (!constant && WHEN(ds >= ds_L)) {
        return SHOW(N_R, WB_PLAIN, "Endurance in cycles", 5e6 * pow(ds_D / ds, 5));
    }
    SAY("The range does no damage");
    return HUGE_VAL;
}

double en1993_fatigue_range_limit(WbCalc *calc, double fy)
{
    CLAUSE(en1993_fatigue_range_clause);
    USE(fy, WB_STRESS);
    return SHOW(ds_max, WB_STRESS, "Largest range allowed", 1.5 * fy);
}
