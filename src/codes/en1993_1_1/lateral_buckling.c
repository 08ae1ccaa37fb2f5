#include "codes/en1993_1_1/lateral_buckling.h"

const WbClause en1993_lateral_clauses[2] = {
    [EN1993_GENERAL_CASE] = {.standard = &wb_en1993_1_1,
                             .number = "6.3.2.2",
                             .title = "Lateral-torsional buckling: the general case",
                             .standing = WB_RECALLED,
                             .evidence =
                                 "the imperfection factors agree with independent programs"},
    [EN1993_ROLLED_CASE] = {.standard = &wb_en1993_1_1,
                            .number = "6.3.2.3",
                            .title = "Lateral-torsional buckling of rolled or equivalent sections",
                            .standing = WB_RECALLED,
                            .evidence = "its constants agree with independent programs; f is 1"},
};

const WbClause en1993_general_method_clause = {
    .standard = &wb_en1993_1_1,
    .number = "6.3.4",
    .title = "General method for lateral buckling",
    .standing = WB_CONFIRMED,
    .evidence = "(6.63) and (6.64) agree with independent programs"};

En1993LateralCurve en1993_lateral_curve(En1993LateralCase lateral_case, bool rolled,
                                        double depth_ratio)
{
    En1993Curve curve = EN1993_CURVE_C;
    if (rolled) {
        curve = lateral_case == EN1993_ROLLED_CASE ? EN1993_CURVE_B : EN1993_CURVE_A;
    }
    return (En1993LateralCurve){lateral_case, depth_ratio > 2 + 1e-9 ? curve + 1 : curve};
}

double en1993_lateral_slenderness(WbCalc *calc, En1993LateralCurve curve, double M_Rk, double M_cr)
{
    CLAUSE(en1993_lateral_clauses[curve.lateral_case]);
    USE(M_Rk, WB_MEMBER_MOMENT);
    USE(M_cr, WB_MEMBER_MOMENT);
    if (isinf(M_cr)) {
        return SHOW(lambda_LT, WB_PLAIN, "Slenderness, where nothing can buckle", 0);
    }
    return SHOW(lambda_LT, WB_PLAIN, "Slenderness", sqrt(M_Rk / M_cr));
}

double en1993_lateral_reduction(WbCalc *calc, En1993LateralCurve curve, double lambda_LT)
{
    static const char *const curves[] = {[EN1993_CURVE_A] = "Imperfection of lateral curve a",
                                         [EN1993_CURVE_B] = "Imperfection of lateral curve b",
                                         [EN1993_CURVE_C] = "Imperfection of lateral curve c",
                                         [EN1993_CURVE_D] = "Imperfection of lateral curve d"};
    CLAUSE(en1993_lateral_clauses[curve.lateral_case]);
    USE(lambda_LT, WB_PLAIN);
    FOUND(alpha_LT, WB_PLAIN, curves[curve.curve], en1993_imperfection(curve.curve));
    if (curve.lateral_case == EN1993_GENERAL_CASE || !isfinite(pow(lambda_LT, 4))) {
        return en1993_buckling_reduction(calc, lambda_LT, alpha_LT);
    }
    if (WHEN(lambda_LT <= 0.4)) {
        return SHOW(chi_LT, WB_PLAIN, "No reduction", 1);
    }
    LET(Phi, WB_PLAIN, "Curve parameter",
        (1 + alpha_LT * (lambda_LT - 0.4) + 0.75 * square(lambda_LT)) / 2);
    return SHOW(chi_LT, WB_PLAIN, "Reduction for buckling",
                fmin(1, fmin(1 / square(lambda_LT),
                             1 / (Phi + sqrt(square(Phi) - 0.75 * square(lambda_LT))))));
}

double en1993_lateral_resistance(WbCalc *calc, En1993LateralCurve curve, double chi_LT, double M_Rk,
                                 double gamma_M1)
{
    CLAUSE(en1993_lateral_clauses[curve.lateral_case]);
    USE(chi_LT, WB_PLAIN);
    USE(M_Rk, WB_MEMBER_MOMENT);
    USE(gamma_M1, WB_PLAIN);
    return SHOW(M_b, WB_MEMBER_MOMENT, "Resistance to buckling", chi_LT * M_Rk / gamma_M1);
}

double en1993_general_method(WbCalc *calc, En1993LateralCurve curve, En1993Curve column,
                             double alpha_ult, double alpha_cr, double gamma_M1)
{
    CLAUSE(en1993_general_method_clause);
    USE(alpha_ult, WB_PLAIN);
    USE(alpha_cr, WB_PLAIN);
    USE(gamma_M1, WB_PLAIN);
    LET(lambda_op, WB_PLAIN, "Slenderness out of the plane", sqrt(alpha_ult / alpha_cr));
    SAY("As a column, on curve %s", en1993_curve_name(column));
    GIVEN(chi_z, WB_PLAIN, en1993_buckling_reduction(calc, lambda_op, en1993_imperfection(column)));
    GIVEN(chi_LT, WB_PLAIN, en1993_lateral_reduction(calc, curve, lambda_op));
    return SHOW(u, WB_PLAIN, "Utilisation", gamma_M1 / (fmin(chi_z, chi_LT) * alpha_ult));
}
