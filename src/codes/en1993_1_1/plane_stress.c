#include "codes/en1993_1_1/plane_stress.h"

const WbClause en1993_plane_stress_clause = {
    .standard = &wb_en1993_1_1,
    .number = "6.2.1(5)",
    .title = "Yield criterion of a plate",
    .standing = WB_CONFIRMED,
    .evidence = "the von Mises stress, which agrees with eurocodedesign"};

double en1993_plane_stress(WbCalc *calc, double sigma_x, double sigma_y, double tau)
{
    static const char what[] = "Equivalent stress";
    CLAUSE(en1993_plane_stress_clause);
    USE(sigma_x, WB_STRESS);
    USE(sigma_y, WB_STRESS);
    USE(tau, WB_STRESS);
    if (sigma_y == 0 && tau == 0) {
        return SHOW(sigma_eq, WB_STRESS, what, fabs(sigma_x));
    }
    if (sigma_y == 0) {
        return SHOW(sigma_eq, WB_STRESS, what, sqrt(square(sigma_x) + 3 * square(tau)));
    }
    return SHOW(sigma_eq, WB_STRESS, what,
                sqrt(square(sigma_x) + square(sigma_y) - sigma_x * sigma_y + 3 * square(tau)));
}
