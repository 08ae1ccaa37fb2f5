#include "codes/en1993_1_5/girder_web.h"
#include "codes/en1993_1_1/buckling_curve.h"

const WbClause en1993_web_scope_clause = {.standard = &wb_en1993_1_5,
                                          .number = "5.1(2)",
                                          .title = "A slender web has stiffeners at the supports",
                                          .standing = WB_RECALLED};

const WbClause en1993_web_shear_clause = {
    .standard = &wb_en1993_1_5,
    .number = "5.2",
    .title = "Shear buckling of a girder's web",
    .standing = WB_CONFIRMED,
    .evidence =
        "agrees with Metku and other independent programs; a panel of at least hw/3 is ours"};

const WbClause en1993_web_flange_clause = {
    .standard = &wb_en1993_1_5,
    .number = "5.4",
    .title = "The flanges' contribution to shear",
    .standing = WB_RECALLED,
    .evidence =
        "Vbf agrees with independent programs; the choice of flange and its 30 epsilon t are "
        "only recalled"};

const WbClause en1993_web_interaction_clause = {
    .standard = &wb_en1993_1_5,
    .number = "7.1",
    .title = "Bending with shear in a slender web",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with independent programs; no relief is taken near supports"};

const WbClause en1993_flange_induced_clause = {.standard = &wb_en1993_1_5,
                                               .number = "8",
                                               .title = "Flange-induced buckling",
                                               .standing = WB_RECALLED};

double en1993_stocky_web_limit(double fy, double eta)
{
    return 72 * en1993_epsilon(NULL, fy) / eta;
}

static double buckling_coefficient(WbCalc *calc, double a, double h_w)
{
    static const char what[] = "Buckling coefficient";
    CLAUSE(en1993_web_shear_clause);
    if (isinf(a)) {
        return SHOW(k_tau, WB_PLAIN, "Buckling coefficient, without stiffeners on both sides",
                    5.34);
    }
    USE(a, WB_LENGTH);
    USE(h_w, WB_LENGTH);
    return WHEN(a < h_w) ? SHOW(k_tau, WB_PLAIN, what, 4 + 5.34 * square(h_w / a))
                         : SHOW(k_tau, WB_PLAIN, what, 5.34 + 4 * square(h_w / a));
}

double en1993_web_slenderness(WbCalc *calc, const En1993WebPanel *panel)
{
    CLAUSE(en1993_web_shear_clause);
    GIVEN(h_w, WB_LENGTH, panel->hw);
    GIVEN(t_w, WB_LENGTH, panel->tw);
    GIVEN(epsilon, WB_PLAIN, en1993_epsilon(NULL, panel->fy));
    GIVEN(k_tau, WB_PLAIN, buckling_coefficient(calc, panel->a, h_w));
    return SHOW(lambda_w, WB_PLAIN, "Slenderness of the web",
                h_w / (37.4 * t_w * epsilon * sqrt(k_tau)));
}

double en1993_web_yield_shear(WbCalc *calc, const IShape *shape)
{
    CLAUSE(en1993_web_shear_clause);
    GIVEN(h_w, WB_LENGTH, i_web_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(fy, WB_STRESS, shape->fy);
    return SHOW(V_y, WB_FORCE, "Shear at which the web yields", h_w * t_w * fy / sqrt(3));
}

double en1993_web_contribution(WbCalc *calc, double chi_w, double V_y, double gamma_M1)
{
    CLAUSE(en1993_web_shear_clause);
    USE(chi_w, WB_PLAIN);
    USE(V_y, WB_FORCE);
    USE(gamma_M1, WB_PLAIN);
    return SHOW(V_bw, WB_FORCE, "The web's contribution", chi_w * V_y / gamma_M1);
}

double en1993_flanges_moment(WbCalc *calc, const IShape *shape, double lost, double gamma_M0)
{
    CLAUSE(en1993_web_flange_clause);
    USE(gamma_M0, WB_PLAIN);
    GIVEN(h_0, WB_LENGTH, i_lever_arm(shape));
    GIVEN(A_fc, WB_AREA, i_flange_area(shape->compressed) - lost);
    GIVEN(A_ft, WB_AREA, i_flange_area(shape->stretched));
    GIVEN(fy, WB_STRESS, shape->fy);
    return SHOW(M_f, WB_MEMBER_MOMENT, "Resistance of the flanges alone",
                fmin(A_fc, A_ft) * h_0 * fy / gamma_M0);
}

double en1993_flanges_moment_left(WbCalc *calc, const IShape *shape, double M_f, double N,
                                  double gamma_M0)
{
    if (N == 0) {
        return M_f;
    }
    CLAUSE(en1993_web_flange_clause);
    USE(M_f, WB_MEMBER_MOMENT);
    USE(N, WB_FORCE);
    USE(gamma_M0, WB_PLAIN);
    GIVEN(A_f, WB_AREA, i_flange_area(shape->compressed) + i_flange_area(shape->stretched));
    GIVEN(fy, WB_STRESS, shape->fy);
    return SHOW(M_fN, WB_MEMBER_MOMENT, "What the axial force leaves of it",
                M_f * fmax(0, 1 - fabs(N) * gamma_M0 / (A_f * fy)));
}

double en1993_flange_contribution(WbCalc *calc, const En1993WebPanel *panel, double m,
                                  double gamma_M1)
{
    CLAUSE(en1993_web_flange_clause);
    USE(m, WB_PLAIN);
    USE(gamma_M1, WB_PLAIN);
    if (isinf(panel->a) || WHEN(m >= 1)) {
        return SHOW(V_bf, WB_FORCE, "The flanges add nothing", 0);
    }
    GIVEN(a, WB_LENGTH, panel->a);
    GIVEN(h_w, WB_LENGTH, panel->hw);
    GIVEN(t_w, WB_LENGTH, panel->tw);
    GIVEN(b, WB_LENGTH, panel->flange.b);
    GIVEN(t_f, WB_LENGTH, panel->flange.t);
    GIVEN(fy, WB_STRESS, panel->fy);
    GIVEN(epsilon, WB_PLAIN, en1993_epsilon(NULL, fy));
    LET(b_f, WB_LENGTH, "Width of the lesser flange that counts",
        fmin(b, t_w + 30 * epsilon * t_f));
    LET(c, WB_LENGTH, "Distance between its hinges",
        a * (0.25 + 1.6 * b_f * square(t_f) / (t_w * square(h_w))));
    return SHOW(V_bf, WB_FORCE, "The flanges' contribution",
                b_f * square(t_f) * fy * (1 - square(m)) / (c * gamma_M1));
}

double en1993_shear_buckling_resistance(WbCalc *calc, double V_bw, double V_bf, double V_y,
                                        double eta, double gamma_M1)
{
    CLAUSE(en1993_web_shear_clause);
    USE(V_bw, WB_FORCE);
    USE(V_bf, WB_FORCE);
    USE(V_y, WB_FORCE);
    USE(eta, WB_PLAIN);
    USE(gamma_M1, WB_PLAIN);
    return SHOW(V_b, WB_FORCE, "Resistance to shear buckling",
                fmin(V_bw + V_bf, eta * V_y / gamma_M1));
}

double en1993_flange_induced_limit(WbCalc *calc, const IShape *shape, int class, double A_fc)
{
    CLAUSE(en1993_flange_induced_clause);
    USE(A_fc, WB_AREA);
    GIVEN(k, WB_PLAIN, class > 2 ? 0.55 : 0.4);
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(fy, WB_STRESS, shape->fy);
    GIVEN(h_w, WB_LENGTH, i_web_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    return SHOW(limit, WB_PLAIN, "Limit; k is 0.4 in classes 1 and 2, else 0.55",
                k * E / fy * sqrt(h_w * t_w / A_fc));
}
