#include "codes/en1993_1_8/fillet.h"

const WbClause en1993_directional_clause = {.standard = &wb_en1993_1_8,
                                            .number = "4.5.3.2",
                                            .title = "Fillet welds, directional method",
                                            .standing = WB_RECALLED};

const WbClause en1993_groove_clause = {
    .standard = &wb_en1993_1_8,
    .number = "4.5.3.2, 4.7",
    .title = "Butt welds: a partial one as a fillet, and a full one as its part",
    .standing = WB_RECALLED,
    .evidence = "4.7.1 and 4.7.2 agree with public sources"};

const WbClause en1993_fillet_strength_clause = {.standard = &wb_en1993_1_8,
                                                .number = "4.5.3.3",
                                                .title = "Fillet welds, simplified method",
                                                .standing = WB_RECALLED};

const WbClause en1993_least_throat_clause = {.standard = &wb_en1993_1_8,
                                             .number = "4.5.2",
                                             .title = "Least throat of a fillet weld",
                                             .standing = WB_RECALLED};

const WbClause en1993_least_run_clause = {.standard = &wb_en1993_1_8,
                                          .number = "4.5.1",
                                          .title = "Least length of a fillet weld",
                                          .standing = WB_RECALLED};

const WbClause en1993_long_joint_clause = {
    .standard = &wb_en1993_1_8, .number = "4.11", .title = "Long joints", .standing = WB_RECALLED};

En1993ThroatLimits en1993_throat_limits(WbCalc *calc, double f_u, double beta_w, double gamma_M2)
{
    CLAUSE(en1993_directional_clause);
    USE(f_u, WB_STRESS);
    USE(beta_w, WB_PLAIN);
    USE(gamma_M2, WB_PLAIN);
    LET(f_w, WB_STRESS, "Limit on the comparison stress", f_u / (beta_w * gamma_M2));
    LET(f_n, WB_STRESS, "Limit on the normal stress", 0.9 * f_u / gamma_M2);
    return (En1993ThroatLimits){.comparison = f_w, .normal = f_n};
}

double en1993_throat_usage(WbCalc *calc, En1993ThroatLimits limits, double sigma, double tau_perp,
                           double tau_par)
{
    CLAUSE(en1993_directional_clause);
    USE(sigma, WB_STRESS);
    USE(tau_perp, WB_STRESS);
    USE(tau_par, WB_STRESS);
    GIVEN(f_w, WB_STRESS, limits.comparison);
    GIVEN(f_n, WB_STRESS, limits.normal);
    LET(f, WB_STRESS, "Comparison stress",
        sqrt(square(sigma) + 3 * (square(tau_perp) + square(tau_par))));
    return SHOW(u, WB_PLAIN, "Use of the throat", fmax(f / f_w, fabs(sigma) / f_n));
}

double en1993_fillet_strength(WbCalc *calc, double f_u, double beta_w, double gamma_M2)
{
    CLAUSE(en1993_fillet_strength_clause);
    USE(f_u, WB_STRESS);
    USE(beta_w, WB_PLAIN);
    USE(gamma_M2, WB_PLAIN);
    return SHOW(f_vwd, WB_STRESS, "Design shear strength of the throat",
                f_u / (sqrt(3) * beta_w * gamma_M2));
}

double en1993_least_throat(WbCalc *calc)
{
    CLAUSE(en1993_least_throat_clause);
    return SHOW(a_min, WB_LENGTH, "Least throat", mm(3));
}

double en1993_least_run(WbCalc *calc, double a)
{
    CLAUSE(en1993_least_run_clause);
    USE(a, WB_LENGTH);
    return SHOW(L_min, WB_LENGTH, "Least length of a run", fmax(mm(30), 6 * a));
}

double en1993_long_joint(WbCalc *calc, double L, double a)
{
    CLAUSE(en1993_long_joint_clause);
    USE(L, WB_LENGTH);
    USE(a, WB_LENGTH);
    return SHOW(beta_L, WB_PLAIN, "Reduction for a long lap", fmin(1.2 - 0.2 * L / (150 * a), 1));
}
