#include "codes/en1993_1_1/interaction_factor.h"

const WbClause en1993_interaction_factor_clause = {
    .standard = &wb_en1993_1_1,
    .number = "Table B.1",
    .title = "Interaction factor in the plane of bending",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with independent programs; holding n at 1, where the member has already "
                "failed, is ours"};

double en1993_interaction_factor(WbCalc *calc, bool plastic, double C_m, double lambda, double n)
{
    CLAUSE(en1993_interaction_factor_clause);
    USE(C_m, WB_PLAIN);
    USE(lambda, WB_PLAIN);
    USE(n, WB_PLAIN);
    if (plastic) {
        return SHOW(k, WB_PLAIN, "Interaction factor, classes 1 and 2",
                    C_m * (1 + fmin(lambda - 0.2, 0.8) * fmin(n, 1)));
    }
    return SHOW(k, WB_PLAIN, "Interaction factor, classes 3 and 4",
                C_m * (1 + 0.6 * fmin(lambda, 1) * fmin(n, 1)));
}
