#include "codes/en1993_1_9/weld_details.h"

const WbClause en1993_root_fatigue_clause = {.standard = &wb_en1993_1_9,
                                             .number = "Table 8.5",
                                             .title =
                                                 "Fatigue of a weld's root, across it and in shear",
                                             .standing = WB_RECALLED};

const WbClause en1993_toe_fatigue_clause = {
    .standard = &wb_en1993_1_9,
    .number = "Table 8.5",
    .title = "Fatigue of a tee's toe",
    .standing = WB_OURS,
    .evidence = "the category is the user's; the principal stress on the part's section is ours"};

En1993ShearCurve en1993_shear_fatigue_curve(WbCalc *calc, double category, double gamma_Mf)
{
    CLAUSE(en1993_root_fatigue_clause);
    USE(category, WB_STRESS);
    USE(gamma_Mf, WB_PLAIN);
    LET(dt_C, WB_STRESS, "Design shear strength at 2e6 cycles", category / gamma_Mf);
    LET(dt_L, WB_STRESS, "Cut-off, at 1e8 cycles", dt_C * pow(2.0 / 100, 0.2));
    return (En1993ShearCurve){.strength = dt_C, .cut_off = dt_L};
}

double en1993_shear_endurance(WbCalc *calc, En1993ShearCurve curve, double range)
{
    CLAUSE(en1993_root_fatigue_clause);
    GIVEN(dt, WB_STRESS, range);
    GIVEN(dt_C, WB_STRESS, curve.strength);
    GIVEN(dt_L, WB_STRESS, curve.cut_off);
    if (WHEN(dt >= dt_L)) {
        return SHOW(N_R, WB_PLAIN, "Endurance in cycles", 2e6 * pow(dt_C / dt, 5));
    }
    SAY("The range does no damage");
    return HUGE_VAL;
}
