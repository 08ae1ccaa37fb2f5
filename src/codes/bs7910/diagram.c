#include "codes/bs7910/diagram.h"

const WbClause bs7910_diagram_clause = {.standard = &wb_bs7910,
                                        .number = "7.3",
                                        .title = "Option 1 failure assessment diagram",
                                        .standing = WB_CONFIRMED,
                                        .evidence = "agrees across public implementations"};

const WbClause bs7910_plateau_clause = {
    .standard = &wb_bs7910,
    .number = "7.3",
    .title = "Option 1 diagram with a yield plateau",
    .standing = WB_RECALLED,
    .evidence = "only its plateau strain agrees with public implementations"};

const WbClause bs7910_plasticity_clause = {
    .standard = &wb_bs7910,
    .number = "Annex R",
    .title = "Interaction of primary and residual stress",
    .standing = WB_CONFIRMED,
    .evidence = "agrees across public implementations up to chi = 4; beyond it they differ, and "
                "0.25 is the cautious value"};

double bs7910_load_ratio(WbCalc *calc, const Bs7910Steel *steel, double s_ref)
{
    CLAUSE(bs7910_diagram_clause);
    USE(s_ref, WB_STRESS);
    GIVEN(fy, WB_STRESS, steel->fy);
    return SHOW(Lr, WB_PLAIN, "Load ratio", s_ref / fy);
}

double bs7910_cut_off(WbCalc *calc, const Bs7910Steel *steel)
{
    CLAUSE(bs7910_diagram_clause);
    GIVEN(fy, WB_STRESS, steel->fy);
    GIVEN(fu, WB_STRESS, steel->fu);
    return SHOW(Lr_max, WB_PLAIN, "Cut-off of the diagram", (fy + fu) / (2 * fy));
}

double bs7910_collapse(WbCalc *calc, const Bs7910Steel *steel, double s_ref)
{
    CLAUSE(bs7910_diagram_clause);
    USE(s_ref, WB_STRESS);
    GIVEN(fy, WB_STRESS, steel->fy);
    GIVEN(fu, WB_STRESS, steel->fu);
    return SHOW(U, WB_PLAIN, "Plastic collapse of the ligament", 2 * s_ref / (fy + fu));
}

static double continuous_up_to_yield(WbCalc *calc, const Bs7910Steel *steel, double Lr)
{
    CLAUSE(bs7910_diagram_clause);
    USE(Lr, WB_PLAIN);
    GIVEN(fy, WB_STRESS, steel->fy);
    GIVEN(E, WB_STRESS, steel->young);
    LET(mu, WB_PLAIN, "Onset of yield", fmin(0.001 * E / fy, 0.6));
    return SHOW(f, WB_PLAIN, Lr < 1 ? "The diagram" : "The diagram at Lr = 1",
                (0.3 + 0.7 * exp(-mu * pow(Lr, 6))) / sqrt(1 + square(Lr) / 2));
}

static double plateau_up_to_yield(WbCalc *calc, const Bs7910Steel *steel, double Lr)
{
    CLAUSE(bs7910_plateau_clause);
    USE(Lr, WB_PLAIN);
    GIVEN(fy, WB_STRESS, steel->fy);
    GIVEN(E, WB_STRESS, steel->young);
    if (Lr < 1) {
        return SHOW(f, WB_PLAIN, "The diagram", 1 / sqrt(1 + square(Lr) / 2));
    }
    LET(lambda, WB_PLAIN, "Yield plateau", 1 + fmax(0.0375 * (1 - fy / mpa(1000)), 0) * E / fy);
    return SHOW(f, WB_PLAIN, "The diagram at Lr = 1", 1 / sqrt(lambda + 1 / (2 * lambda)));
}

double bs7910_diagram(WbCalc *calc, const Bs7910Steel *steel, double Lr)
{
    CLAUSE(bs7910_diagram_clause);
    USE(Lr, WB_PLAIN);
    if (!(Lr < bs7910_cut_off(NULL, steel))) {
        return SHOW(f, WB_PLAIN, "The diagram, from its cut-off on", 0);
    }
    GIVEN(f_1, WB_PLAIN,
          steel->plateau ? plateau_up_to_yield(calc, steel, fmin(Lr, 1))
                         : continuous_up_to_yield(calc, steel, fmin(Lr, 1)));
    if (Lr <= 1) {
        return f_1;
    }
    GIVEN(fy, WB_STRESS, steel->fy);
    GIVEN(fu, WB_STRESS, steel->fu);
    LET(N, WB_PLAIN, "Strain hardening", 0.3 * (1 - fy / fu));
    return SHOW(f, WB_PLAIN, "The diagram beyond yield", f_1 * pow(Lr, (N - 1) / (2 * N)));
}

static double plasticity_below_yield(WbCalc *calc, double K_p, double K_s, double Lr)
{
    static const char what[] = "Plasticity correction at low load";
    CLAUSE(bs7910_plasticity_clause);
    USE(K_p, WB_INTENSITY);
    USE(K_s, WB_INTENSITY);
    USE(Lr, WB_PLAIN);
    if (!(K_s * Lr > 0)) {
        return SHOW(rho_1, WB_PLAIN, what, 0);
    }
    if (K_s * Lr > 4 * K_p) {
        return SHOW(rho_1, WB_PLAIN, "Plasticity correction at low load, as chi is over 4", 0.25);
    }
    LET(chi, WB_PLAIN, "Weight of the residual stress", K_s * Lr / K_p);
    return SHOW(rho_1, WB_PLAIN, what,
                0.1 * pow(chi, 0.714) - 0.007 * square(chi) + 0.00003 * pow(chi, 5));
}

double bs7910_plasticity(WbCalc *calc, double K_p, double K_s, double Lr)
{
    CLAUSE(bs7910_plasticity_clause);
    USE(Lr, WB_PLAIN);
    GIVEN(rho_1, WB_PLAIN, plasticity_below_yield(calc, K_p, K_s, Lr));
    return SHOW(rho, WB_PLAIN, "Plasticity correction", rho_1 * fmin(1, 4 * fmax(1.05 - Lr, 0)));
}

double bs7910_fracture_ratio(WbCalc *calc, double K_p, double K_s, double K_mat, double rho)
{
    CLAUSE(bs7910_diagram_clause);
    USE(K_p, WB_INTENSITY);
    USE(K_s, WB_INTENSITY);
    USE(K_mat, WB_INTENSITY);
    USE(rho, WB_PLAIN);
    return SHOW(Kr, WB_PLAIN, "Fracture ratio", (K_p + K_s) / K_mat + rho);
}
