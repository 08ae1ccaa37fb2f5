#include "codes/en1993_1_1/plate_yield.h"

const WbClause en1993_plate_yield_clause = {
    .standard = &wb_en1993_1_1,
    .number = "6.2.1",
    .title = "Yield of the plates of a joint",
    .standing = WB_OURS,
    .evidence = "the criterion is recalled; its use in a limit analysis of the joint is ours"};

double en1993_plate_normal_strength(WbCalc *calc, double f_y, double gamma_M0)
{
    CLAUSE(en1993_plate_yield_clause);
    USE(f_y, WB_STRESS);
    USE(gamma_M0, WB_PLAIN);
    return SHOW(f_sigma, WB_STRESS, "Design strength in tension", f_y / gamma_M0);
}

double en1993_plate_shear_strength(WbCalc *calc, double f_y, double gamma_M0)
{
    CLAUSE(en1993_plate_yield_clause);
    USE(f_y, WB_STRESS);
    USE(gamma_M0, WB_PLAIN);
    return SHOW(f_tau, WB_STRESS, "Design strength in shear", f_y / (sqrt(3) * gamma_M0));
}
