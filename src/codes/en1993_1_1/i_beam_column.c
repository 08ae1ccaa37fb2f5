#include "codes/en1993_1_1/i_beam_column.h"

const WbClause en1993_i_column_clause = {
    .standard = &wb_en1993_1_1,
    .number = "6.3.1",
    .title = "Buckling of an I section in compression",
    .standing = WB_CONFIRMED,
    .evidence = "Table 6.2 agrees with independent programs; S460 gets no better curve"};

const WbClause en1993_i_beam_column_clause = {
    .standard = &wb_en1993_1_1,
    .number = "6.3.3",
    .title = "An I section in compression and bending, with Annex B",
    .standing = WB_CONFIRMED,
    .evidence = "Table B.2 agrees with independent programs; holding n at 1 in a factor is ours"};

const WbClause en1993_i_uniform_moment_clause = {
    .standard = &wb_en1993_1_1,
    .number = "Table B.3",
    .title = "Equivalent uniform moment of a span",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with independent programs; 1 for any other loading is ours"};

const WbClause en1993_i_in_plane_clause = {
    .standard = &wb_en1993_1_1,
    .number = "6.3.4(2)",
    .title = "Failure in the plane, for the general method",
    .standing = WB_OURS,
    .evidence = "buckling in the plane is brought in by chi_y and Annex B's largest k_yy"};

En1993ColumnCurves en1993_i_column_curves(bool rolled, double depth_ratio, double t_f)
{
    if (!rolled && t_f > 40) {
        return (En1993ColumnCurves){EN1993_CURVE_C, EN1993_CURVE_D};
    }
    if (rolled && depth_ratio > 1.2 + 1e-9 && t_f <= 40) {
        return (En1993ColumnCurves){EN1993_CURVE_A, EN1993_CURVE_B};
    }
    if (t_f > 100) {
        return (En1993ColumnCurves){EN1993_CURVE_D, EN1993_CURVE_D};
    }
    return (En1993ColumnCurves){EN1993_CURVE_B, EN1993_CURVE_C};
}

En1993Strut en1993_i_strut(WbCalc *calc, En1993Curve curve, double N, double N_Rk, double N_cr,
                           double gamma_M1)
{
    CLAUSE(en1993_i_column_clause);
    USE(N, WB_FORCE);
    USE(N_Rk, WB_FORCE);
    USE(N_cr, WB_FORCE);
    USE(gamma_M1, WB_PLAIN);
    LET(lambda, WB_PLAIN, "Slenderness", sqrt(N_Rk / N_cr));
    SAY("Table 6.2 gives curve %s", en1993_curve_name(curve));
    GIVEN(chi, WB_PLAIN, en1993_buckling_reduction(calc, lambda, en1993_imperfection(curve)));
    LET(n, WB_PLAIN, "Share of that resistance", N * gamma_M1 / (chi * N_Rk));
    return (En1993Strut){.lambda = lambda, .chi = chi, .n = n};
}

double en1993_i_uniform_moment_factor(WbCalc *calc, double left, double middle, double right)
{
    static const char what[] = "Equivalent uniform moment factor";
    CLAUSE(en1993_i_uniform_moment_clause);
    const bool left_leads = fabs(left) >= fabs(right);
    FOUND(M_h, WB_MEMBER_MOMENT, "The larger end moment", left_leads ? left : right);
    FOUND(M_s, WB_MEMBER_MOMENT, "The moment at midspan", middle);
    GIVEN(M_2, WB_MEMBER_MOMENT, left_leads ? right : left);
    if (M_h == 0) {
        return SHOW(C_m, WB_PLAIN, what, 0.95);
    }
    LET(psi, WB_PLAIN, "Ratio of the end moments", M_2 / M_h);
    if (WHEN(fabs(M_s) <= fabs(M_h))) {
        LET(a, WB_PLAIN, "Ratio to the larger", M_s / M_h);
        return a < 0 ? SHOW(C_m, WB_PLAIN, what, fmax(0.4, 0.1 * (1 - fmin(psi, 0)) - 0.8 * a))
                     : SHOW(C_m, WB_PLAIN, what, fmax(0.4, 0.2 + 0.8 * a));
    }
    LET(a, WB_PLAIN, "Ratio to the larger", M_h / M_s);
    return a < 0 && psi < 0 ? SHOW(C_m, WB_PLAIN, what, 0.95 + 0.05 * a * (1 + 2 * psi))
                            : SHOW(C_m, WB_PLAIN, what, 0.95 + 0.05 * a);
}

double en1993_i_lateral_factor(WbCalc *calc, bool plastic, double C_mLT, En1993Strut z)
{
    static const char what[] = "Interaction factor out of the plane";
    CLAUSE(en1993_i_beam_column_clause);
    USE(C_mLT, WB_PLAIN);
    GIVEN(lambda_z, WB_PLAIN, z.lambda);
    GIVEN(n_z, WB_PLAIN, z.n);
    if (!plastic) {
        return SHOW(k_zy, WB_PLAIN, what,
                    1 - 0.05 * fmin(lambda_z, 1) * fmin(n_z, 1) / (C_mLT - 0.25));
    }
    if (WHEN(lambda_z < 0.4)) {
        return SHOW(k_zy, WB_PLAIN, what,
                    fmin(0.6 + lambda_z, 1 - 0.1 * lambda_z * fmin(n_z, 1) / (C_mLT - 0.25)));
    }
    return SHOW(k_zy, WB_PLAIN, what, 1 - 0.1 * fmin(lambda_z, 1) * fmin(n_z, 1) / (C_mLT - 0.25));
}

double en1993_i_beam_column(WbCalc *calc, double n_y, double k_yy, double n_z, double k_zy,
                            double m)
{
    CLAUSE(en1993_i_beam_column_clause);
    USE(n_y, WB_PLAIN);
    USE(k_yy, WB_PLAIN);
    USE(n_z, WB_PLAIN);
    USE(k_zy, WB_PLAIN);
    USE(m, WB_PLAIN);
    return SHOW(u, WB_PLAIN, "Utilisation: (6.61) and (6.62)",
                fmax(n_y + k_yy * m, n_z + k_zy * m));
}

double en1993_i_in_plane_sum(WbCalc *calc, En1993Strut y, double N, double N_Rk, double M,
                             double M_Rk)
{
    CLAUSE(en1993_i_in_plane_clause);
    USE(N, WB_FORCE);
    USE(N_Rk, WB_FORCE);
    USE(M, WB_MEMBER_MOMENT);
    USE(M_Rk, WB_MEMBER_MOMENT);
    GIVEN(chi_y, WB_PLAIN, y.chi);
    GIVEN(lambda_y, WB_PLAIN, y.lambda);
    GIVEN(n_y, WB_PLAIN, y.n);
    return SHOW(u_y, WB_PLAIN, "Share of the strength in the plane",
                N / (chi_y * N_Rk) + (1 + 0.8 * fmin(lambda_y, 1) * fmin(n_y, 1)) * M / M_Rk);
}
