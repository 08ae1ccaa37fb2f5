#include "codes/en1993_1_1/buckling_curve.h"

const WbClause en1993_material_factor_clause = {.standard = &wb_en1993_1_1,
                                                .number = "Table 5.2",
                                                .title = "Material factor",
                                                .standing = WB_CONFIRMED,
                                                .evidence = "agrees with independent programs"};

const WbClause en1993_buckling_curve_clause = {.standard = &wb_en1993_1_1,
                                               .number = "6.3.1.2",
                                               .title = "Buckling curves",
                                               .standing = WB_CONFIRMED,
                                               .evidence =
                                                   "(6.49) agrees with Blueprints and Metku"};

static const struct {
    const char *name;
    double imperfection;
} curves[] = {
    [EN1993_CURVE_A0] = {"a0", 0.13}, [EN1993_CURVE_A] = {"a", 0.21},
    [EN1993_CURVE_B] = {"b", 0.34},   [EN1993_CURVE_C] = {"c", 0.49},
    [EN1993_CURVE_D] = {"d", 0.76},
};

double en1993_imperfection(En1993Curve curve)
{
    return curves[curve].imperfection;
}

const char *en1993_curve_name(En1993Curve curve)
{
    return curves[curve].name;
}

double en1993_epsilon(WbCalc *calc, double fy)
{
    CLAUSE(en1993_material_factor_clause);
    USE(fy, WB_STRESS);
    return SHOW(epsilon, WB_PLAIN, "Material factor", sqrt(mpa(235) / fy));
}

double en1993_buckling_reduction(WbCalc *calc, double lambda, double alpha)
{
    CLAUSE(en1993_buckling_curve_clause);
    USE(lambda, WB_PLAIN);
    USE(alpha, WB_PLAIN);
    LET(Phi, WB_PLAIN, "Curve parameter", (1 + alpha * (lambda - 0.2) + square(lambda)) / 2);
    if (!isfinite(square(Phi))) { /* fmin would turn what follows into 1 */
        return isnan(Phi) ? Phi : 0;
    }
    return SHOW(chi, WB_PLAIN, "Reduction for buckling",
                fmin(1, 1 / (Phi + sqrt(square(Phi) - square(lambda)))));
}
