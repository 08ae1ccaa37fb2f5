#include "codes/en1993_1_5/tripping.h"

const WbClause en1993_tripping_clause = {
    .standard = &wb_en1993_1_5,
    .number = "9.2.1(8)",
    .title = "Tripping, by a more advanced method",
    .standing = WB_OURS,
    .evidence = "the clause allows an analysis; the model, and its margin theta, are ours"};

const WbClause en1993_torsion_ratio_clause = {.standard = &wb_en1993_1_5,
                                              .number = "9.2.1(8)",
                                              .title = "Torsional stiffness of an open stiffener",
                                              .standing = WB_RECALLED};

double en1993_least_torsion_ratio(WbCalc *calc, double fy, double E)
{
    CLAUSE(en1993_torsion_ratio_clause);
    USE(fy, WB_STRESS);
    USE(E, WB_STRESS);
    return SHOW(r_min, WB_PLAIN, "Least I_t / I_p that needs no analysis", 5.3 * fy / E);
}

double en1993_tripping_spring(WbCalc *calc, double D, double b_1, double b_2)
{
    CLAUSE(en1993_tripping_clause);
    USE(D, WB_MOMENT);
    USE(b_1, WB_LENGTH);
    USE(b_2, WB_LENGTH);
    return SHOW(k_r, WB_FORCE, "Spring at the foot: half of what an unloaded plate gives",
                D / b_1 + D / b_2);
}

double en1993_tripping_demand(WbCalc *calc, double theta, double fy)
{
    CLAUSE(en1993_tripping_clause);
    USE(theta, WB_PLAIN);
    USE(fy, WB_STRESS);
    return SHOW(sigma_min, WB_STRESS, "Least critical stress allowed", theta * fy);
}
