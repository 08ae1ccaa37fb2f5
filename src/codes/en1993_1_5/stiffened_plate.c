#include "codes/en1993_1_5/stiffened_plate.h"

#include "codes/en1993_1_1/buckling_curve.h"

const WbClause en1993_stiffened_plate_clause = {
    .standard = &wb_en1993_1_5,
    .number = "4.5",
    .title = "Effective section of a stiffened plate",
    .standing = WB_RECALLED,
    .evidence = "widths are to centre lines, and the shift of the centroid is not considered"};

const WbClause en1993_plate_like_clause = {.standard = &wb_en1993_1_5,
                                           .number = "4.5.2",
                                           .title = "Buckling as a plate",
                                           .standing = WB_RECALLED};

const WbClause en1993_column_like_clause = {
    .standard = &wb_en1993_1_5,
    .number = "4.5.3",
    .title = "Buckling as a column",
    .standing = WB_RECALLED,
    .evidence = "a bare plate agrees with eurocodedesign; a stiffener is only recalled"};

const WbClause en1993_plate_column_clause = {.standard = &wb_en1993_1_5,
                                             .number = "4.5.4",
                                             .title = "Between plate and column",
                                             .standing = WB_CONFIRMED,
                                             .evidence = "agrees with eurocodedesign"};

double en1993_plate_like_slenderness(WbCalc *calc, double A_loc, double A_c, double fy,
                                     double sigma_p)
{
    CLAUSE(en1993_plate_like_clause);
    USE(A_loc, WB_AREA);
    USE(A_c, WB_AREA);
    USE(fy, WB_STRESS);
    USE(sigma_p, WB_STRESS);
    return SHOW(lambda_p, WB_PLAIN, "Slenderness as a plate", sqrt(A_loc * fy / (A_c * sigma_p)));
}

double en1993_strut_stress(WbCalc *calc, const En1993Strut *strut, double E, double a)
{
    CLAUSE(en1993_column_like_clause);
    USE(E, WB_STRESS);
    USE(a, WB_LENGTH);
    GIVEN(A_sl, WB_AREA, strut->area);
    GIVEN(I_sl, WB_INERTIA, strut->inertia);
    return SHOW(sigma_c, WB_STRESS, "Critical stress as a column",
                square(WB_PI) * E * I_sl / (A_sl * square(a)));
}

double en1993_strut_slenderness(WbCalc *calc, double A_eff, double A_sl, double fy, double sigma_c)
{
    CLAUSE(en1993_column_like_clause);
    USE(A_eff, WB_AREA);
    USE(A_sl, WB_AREA);
    USE(fy, WB_STRESS);
    USE(sigma_c, WB_STRESS);
    return SHOW(lambda, WB_PLAIN, "Slenderness as a column", sqrt(A_eff * fy / (A_sl * sigma_c)));
}

double en1993_bare_column_slenderness(WbCalc *calc, double fy, double sigma_c)
{
    CLAUSE(en1993_column_like_clause);
    USE(fy, WB_STRESS);
    USE(sigma_c, WB_STRESS);
    return SHOW(lambda, WB_PLAIN, "Slenderness as a column", sqrt(fy / sigma_c));
}

double en1993_strut_imperfection(WbCalc *calc, const En1993Strut *strut)
{
    CLAUSE(en1993_column_like_clause);
    GIVEN(alpha_0, WB_PLAIN, en1993_imperfection(strut->closed ? EN1993_CURVE_B : EN1993_CURVE_C));
    GIVEN(A_sl, WB_AREA, strut->area);
    GIVEN(I_sl, WB_INERTIA, strut->inertia);
    GIVEN(z_sl, WB_LENGTH, strut->centroid);
    GIVEN(z_s, WB_LENGTH, strut->stiffener_centroid);
    return SHOW(alpha, WB_PLAIN,
                strut->closed ? "Imperfection of a closed stiffener, from curve b"
                              : "Imperfection of an open stiffener, from curve c",
                alpha_0 + 0.09 * fmax(z_sl, z_s - z_sl) / sqrt(I_sl / A_sl));
}

double en1993_plate_share(WbCalc *calc, double plate, double column, WbDimension dimension)
{
    CLAUSE(en1993_plate_column_clause);
    USE(plate, dimension);
    USE(column, dimension);
    return SHOW(xi, WB_PLAIN, "From column (0) to plate (1)", fmin(fmax(plate / column - 1, 0), 1));
}

double en1993_plate_column_reduction(WbCalc *calc, double rho, double chi, double xi)
{
    CLAUSE(en1993_plate_column_clause);
    USE(rho, WB_PLAIN);
    USE(chi, WB_PLAIN);
    USE(xi, WB_PLAIN);
    return SHOW(rho_c, WB_PLAIN, "Reduction between column and plate",
                chi + (rho - chi) * xi * (2 - xi));
}

double en1993_effective_resistance(WbCalc *calc, double rho_c, double A_loc, double A_edge,
                                   double fy, double gamma_M0)
{
    static const char what[] = "Design resistance";
    CLAUSE(en1993_stiffened_plate_clause);
    USE(rho_c, WB_PLAIN);
    USE(A_loc, WB_AREA);
    USE(A_edge, WB_AREA);
    USE(fy, WB_STRESS);
    USE(gamma_M0, WB_PLAIN);
    if (A_edge == 0) {
        GIVEN(A, WB_AREA, A_loc);
        return SHOW(N_Rd, WB_FORCE, what, rho_c * A * fy / gamma_M0);
    }
    return SHOW(N_Rd, WB_FORCE, what, (rho_c * A_loc + A_edge) * fy / gamma_M0);
}
