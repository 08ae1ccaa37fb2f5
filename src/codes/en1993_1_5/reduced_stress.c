#include "codes/en1993_1_5/reduced_stress.h"

#include "codes/en1993_1_1/buckling_curve.h"
#include "codes/en1993_1_1/plane_stress.h"
#include "codes/en1993_1_5/effective_width.h"
#include "codes/en1993_1_5/shear_reduction.h"
#include "codes/en1993_1_5/stiffened_plate.h"

const WbClause en1993_reduced_stress_clause = {
    .standard = &wb_en1993_1_5,
    .number = "10",
    .title = "Reduced stress method",
    .standing = WB_CONFIRMED,
    .evidence = "the slenderness and (10.5), as amended, agree with eurocodedesign; we found no "
                "published example of the whole method"};

const WbClause en1993_parts_clause = {
    .standard = &wb_en1993_1_5,
    .number = "10",
    .title = "Reduced stress method, part by part",
    .standing = WB_OURS,
    .evidence = "the choice of parts and of their edges, A.2 widened to any layout of stiffeners, "
                "the share w of column behaviour, and eta = 1"};

const WbClause en1993_transverse_curve_clause = {.standard = &wb_en1993_1_5,
                                                 .number = "B.1",
                                                 .title = "Buckling curve for transverse stress",
                                                 .standing = WB_RECALLED};

static double longitudinal_reduction(WbCalc *calc, const En1993Part *part, double lambda)
{
    CLAUSE(en1993_parts_clause);
    GIVEN(sigma_1, WB_STRESS, fmax(part->stress_x[0], part->stress_x[1]));
    GIVEN(sigma_2, WB_STRESS, fmin(part->stress_x[0], part->stress_x[1]));
    LET(psi, WB_PLAIN, "Stress ratio of its edges", fmax(sigma_2 / sigma_1, -3));
    GIVEN(rho, WB_PLAIN, en1993_internal_reduction(calc, lambda, psi));
    GIVEN(xi, WB_PLAIN, part->xi_x);
    GIVEN(w, WB_PLAIN, part->column_share);
    if (xi == 1 || w == 0) {
        return SHOW(rho_x, WB_PLAIN, "Reduction along x, with no column behaviour", rho);
    }
    GIVEN(chi, WB_PLAIN, en1993_buckling_reduction(calc, lambda, part->imperfection));
    GIVEN(rho_c, WB_PLAIN, en1993_plate_column_reduction(calc, rho, chi, xi));
    if (w == 1) {
        return SHOW(rho_x, WB_PLAIN, "Reduction along x", rho_c);
    }
    return SHOW(rho_x, WB_PLAIN, "Reduction along x", rho - (rho - rho_c) * w);
}

static double transverse_curve(WbCalc *calc, double lambda)
{
    CLAUSE(en1993_transverse_curve_clause);
    USE(lambda, WB_PLAIN);
    if (WHEN(lambda <= 0.8)) {
        return SHOW(rho, WB_PLAIN, "The plate is whole across y", 1);
    }
    LET(phi, WB_PLAIN, "Curve parameter", (1 + 0.34 * (lambda - 0.8) + lambda) / 2);
    return SHOW(rho, WB_PLAIN, "Reduction as a plate across y",
                1 / (phi + sqrt(square(phi) - lambda)));
}

static double transverse_reduction(WbCalc *calc, const En1993Part *part, double lambda)
{
    CLAUSE(en1993_reduced_stress_clause);
    GIVEN(rho, WB_PLAIN, transverse_curve(calc, lambda));
    if (part->xi_y == 1) {
        return SHOW(rho_y, WB_PLAIN, "Reduction across y, with no column behaviour", rho);
    }
    const double chi = en1993_buckling_reduction(calc, lambda, en1993_imperfection(EN1993_CURVE_A));
    GIVEN(rho_c, WB_PLAIN, en1993_plate_column_reduction(calc, rho, chi, part->xi_y));
    return SHOW(rho_y, WB_PLAIN, "Reduction across y", rho_c);
}

static double interaction(WbCalc *calc, const En1993Part *part, double sigma_x,
                          const En1993Reduction *reduction, const En1993PlateDesign *design)
{
    static const char what[] = "Utilisation, by (10.5)";
    CLAUSE(en1993_reduced_stress_clause);
    USE(sigma_x, WB_STRESS);
    GIVEN(sigma_y, WB_STRESS, part->stress_y);
    GIVEN(tau, WB_STRESS, part->tau);
    GIVEN(rho_x, WB_PLAIN, reduction->rho_x);
    GIVEN(rho_y, WB_PLAIN, reduction->rho_y);
    GIVEN(chi_w, WB_PLAIN, reduction->chi_w);
    GIVEN(fy, WB_STRESS, design->fy);
    GIVEN(gamma_M1, WB_PLAIN, design->gamma_m1);
    if (sigma_y == 0 && tau == 0) {
        return SHOW(u, WB_PLAIN, what, fabs(sigma_x) / rho_x * gamma_M1 / fy);
    }
    if (sigma_y == 0) {
        return SHOW(u, WB_PLAIN, what,
                    sqrt(square(sigma_x / rho_x) + 3 * square(tau / chi_w)) * gamma_M1 / fy);
    }
    LET(X, WB_STRESS, "Stress along x, over its reduction", sigma_x / rho_x);
    LET(Y, WB_STRESS, "Stress across y, over its reduction", sigma_y / rho_y);
    const double V = sigma_x > 0 && sigma_y > 0
                         ? SHOW(V, WB_PLAIN, "Both stresses are compression", rho_x * rho_y)
                         : SHOW(V, WB_PLAIN, "The stresses are not both compression", 1);
    return SHOW(u, WB_PLAIN, what,
                sqrt(square(X) + square(Y) - V * X * Y + 3 * square(tau / chi_w)) * gamma_M1 / fy);
}

static En1993Reduction at_edge(WbCalc *calc, const En1993Part *part, double stress,
                               const En1993PlateDesign *design)
{
    En1993Reduction reduction = {.rho_x = 1, .rho_y = 1, .chi_w = 1};
    CLAUSE(en1993_parts_clause);
    FOUND(sigma_x, WB_STRESS, "Stress at the worse of its long edges", stress);
    CLAUSE(en1993_reduced_stress_clause);
    const bool buckles = isfinite(part->alpha_cr);
    GIVEN(sigma_eq, WB_STRESS,
          en1993_plane_stress(buckles ? calc : NULL, sigma_x, part->stress_y, part->tau));
    GIVEN(alpha_cr, WB_PLAIN, part->alpha_cr);
    GIVEN(fy, WB_STRESS, design->fy);
    if (!buckles || sigma_eq == 0) {
        SAY("It cannot buckle, so nothing is reduced");
    } else {
        LET(lambda, WB_PLAIN, "Slenderness, for every curve", sqrt(fy / (sigma_eq * alpha_cr)));
        reduction.slenderness = lambda;
        reduction.rho_x = sigma_x > 0 ? longitudinal_reduction(calc, part, lambda) : 1;
        reduction.rho_y = part->stress_y > 0 ? transverse_reduction(calc, part, lambda) : 1;
        reduction.chi_w =
            en1993_shear_reduction(part->tau != 0 ? calc : NULL, lambda, 1, design->rigid_end_post);
    }
    reduction.utilisation = interaction(calc, part, sigma_x, &reduction, design);
    return reduction;
}

En1993Reduction en1993_reduced_stress(WbCalc *calc, const En1993Part *part,
                                      const En1993PlateDesign *design)
{
    const double greater = fmax(part->stress_x[0], part->stress_x[1]);
    const double lesser = fmin(part->stress_x[0], part->stress_x[1]);
    const bool lesser_is_worse = at_edge(NULL, part, lesser, design).utilisation >
                                 at_edge(NULL, part, greater, design).utilisation * (1 + 1e-12);
    return at_edge(calc, part, lesser_is_worse ? lesser : greater, design);
}

double en1993_combined_factor(WbCalc *calc, double alpha_s, double alpha_tau)
{
    static const char what[] = "Critical factor of the part";
    CLAUSE(en1993_reduced_stress_clause);
    USE(alpha_s, WB_PLAIN);
    USE(alpha_tau, WB_PLAIN);
    if (isinf(alpha_s)) {
        return isinf(alpha_tau) ? alpha_tau : SHOW(alpha_cr, WB_PLAIN, what, alpha_tau);
    }
    if (isinf(alpha_tau)) {
        return SHOW(alpha_cr, WB_PLAIN, what, alpha_s);
    }
    return SHOW(alpha_cr, WB_PLAIN, "Critical factor of the part, by (10.6)",
                1 / (0.5 / alpha_s + sqrt(square(0.5 / alpha_s) + square(1 / alpha_tau))));
}

double en1993_reduced_wall(WbCalc *calc, double sigma, double rho, const En1993PlateDesign *design)
{
    CLAUSE(en1993_reduced_stress_clause);
    USE(sigma, WB_STRESS);
    USE(rho, WB_PLAIN);
    GIVEN(fy, WB_STRESS, design->fy);
    GIVEN(gamma_M1, WB_PLAIN, design->gamma_m1);
    return SHOW(u, WB_PLAIN, "Utilisation", sigma * gamma_M1 / (rho * fy));
}
