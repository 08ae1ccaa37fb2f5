#include "codes/en1993_1_1/i_resistance.h"

const WbClause en1993_i_bending_clause = {.standard = &wb_en1993_1_1,
                                          .number = "6.2.5",
                                          .title = "Bending of an I section",
                                          .standing = WB_CONFIRMED,
                                          .evidence = "agrees with a worked example of the JRC"};

const WbClause en1993_i_shear_clause = {.standard = &wb_en1993_1_1,
                                        .number = "6.2.6",
                                        .title = "Shear of an I section",
                                        .standing = WB_CONFIRMED,
                                        .evidence = "agrees with a worked example of the JRC"};

const WbClause en1993_i_sum_clause = {.standard = &wb_en1993_1_1,
                                      .number = "6.2.1(7)",
                                      .title = "Axial force with bending, by the linear sum",
                                      .standing = WB_RECALLED};

const WbClause en1993_i_bending_shear_clause = {
    .standard = &wb_en1993_1_1,
    .number = "6.2.8",
    .title = "Bending of an I section with shear",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with independent programs; the term for axial force is ours"};

double en1993_i_moment_resistance(WbCalc *calc, double W_y, double fy, double gamma_M0)
{
    CLAUSE(en1993_i_bending_clause);
    USE(W_y, WB_MODULUS);
    USE(fy, WB_STRESS);
    USE(gamma_M0, WB_PLAIN);
    return SHOW(M_c, WB_MEMBER_MOMENT, "Resistance to bending", W_y * fy / gamma_M0);
}

double en1993_i_axial_resistance(WbCalc *calc, double A, double fy, double gamma_M0)
{
    CLAUSE(en1993_i_sum_clause);
    USE(A, WB_AREA);
    USE(fy, WB_STRESS);
    USE(gamma_M0, WB_PLAIN);
    return SHOW(N_Rd, WB_FORCE, "Resistance to axial force", A * fy / gamma_M0);
}

double en1993_i_shear_resistance(WbCalc *calc, const IShape *shape, double eta, double gamma_M0)
{
    CLAUSE(en1993_i_shear_clause);
    USE(eta, WB_PLAIN);
    USE(gamma_M0, WB_PLAIN);
    GIVEN(h_w, WB_LENGTH, i_web_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(A, WB_AREA, shape->area);
    GIVEN(b, WB_LENGTH, shape->compressed.b);
    GIVEN(t_f, WB_LENGTH, shape->compressed.t);
    GIVEN(r, WB_LENGTH, shape->r);
    GIVEN(fy, WB_STRESS, shape->fy);
    const double A_v = shape->rolled
                           ? SHOW(A_v, WB_AREA, "Shear area",
                                  fmax(A - 2 * b * t_f + (t_w + 2 * r) * t_f, eta * h_w * t_w))
                           : SHOW(A_v, WB_AREA, "Shear area", eta * h_w * t_w);
    return SHOW(V_c, WB_FORCE, "Plastic resistance to shear", A_v * fy / (sqrt(3) * gamma_M0));
}

double en1993_i_shifted_moment(WbCalc *calc, double M, double N, double e_N)
{
    CLAUSE(en1993_i_sum_clause);
    USE(M, WB_MEMBER_MOMENT);
    USE(N, WB_FORCE);
    USE(e_N, WB_LENGTH);
    return SHOW(M_N, WB_MEMBER_MOMENT, "With the shift of the effective centroid", M + N * e_N);
}

double en1993_i_linear_sum(WbCalc *calc, double N, double N_Rd, double M, double M_Rd)
{
    CLAUSE(en1993_i_sum_clause);
    USE(N, WB_FORCE);
    USE(N_Rd, WB_FORCE);
    USE(M, WB_MEMBER_MOMENT);
    USE(M_Rd, WB_MEMBER_MOMENT);
    return SHOW(u, WB_PLAIN, "Utilisation", N / N_Rd + M / M_Rd);
}

double en1993_i_shear_share(WbCalc *calc, double V, double V_R)
{
    CLAUSE(en1993_i_bending_shear_clause);
    USE(V, WB_FORCE);
    USE(V_R, WB_FORCE);
    if (WHEN(V <= V_R / 2)) {
        return SHOW(rho, WB_PLAIN, "The web loses nothing to shear", 0);
    }
    return SHOW(rho, WB_PLAIN, "Share of the web lost to shear", fmin(1, square(2 * V / V_R - 1)));
}

double en1993_i_web_moment(WbCalc *calc, const IShape *shape, double gamma_M0)
{
    CLAUSE(en1993_i_bending_shear_clause);
    USE(gamma_M0, WB_PLAIN);
    GIVEN(h_w, WB_LENGTH, i_web_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(fy, WB_STRESS, shape->fy);
    return SHOW(M_w, WB_MEMBER_MOMENT, "The web's part", square(h_w) * t_w * fy / (4 * gamma_M0));
}

double en1993_i_moment_under_shear(WbCalc *calc, double M_c, double M_pl, double M_w, double rho)
{
    CLAUSE(en1993_i_bending_shear_clause);
    USE(M_c, WB_MEMBER_MOMENT);
    USE(M_pl, WB_MEMBER_MOMENT);
    USE(M_w, WB_MEMBER_MOMENT);
    USE(rho, WB_PLAIN);
    return SHOW(M_V, WB_MEMBER_MOMENT, "Resistance to bending under this shear",
                fmin(M_c, M_pl - rho * M_w));
}

double en1993_i_force_under_shear(WbCalc *calc, double N_Rd, double N_w, double rho)
{
    CLAUSE(en1993_i_bending_shear_clause);
    USE(N_Rd, WB_FORCE);
    USE(N_w, WB_FORCE);
    USE(rho, WB_PLAIN);
    return SHOW(N_V, WB_FORCE, "Resistance to axial force under this shear", N_Rd - rho * N_w);
}
