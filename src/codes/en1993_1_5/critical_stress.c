#include "codes/en1993_1_5/critical_stress.h"

const WbClause en1993_orthotropic_clause = {.standard = &wb_en1993_1_5,
                                            .number = "A.1",
                                            .title = "Critical stress of an orthotropic plate",
                                            .standing = WB_RECALLED};

const WbClause en1993_foundation_clause = {.standard = &wb_en1993_1_5,
                                           .number = "A.2",
                                           .title = "A stiffener as a strut on the plate",
                                           .standing = WB_RECALLED};

const WbClause en1993_stiffened_shear_clause = {.standard = &wb_en1993_1_5,
                                                .number = "A.3",
                                                .title = "Shear buckling of a stiffened panel",
                                                .standing = WB_RECALLED};

double en1993_euler_across(WbCalc *calc, const En1993Plate *plate)
{
    GIVEN(E, WB_STRESS, plate->young);
    GIVEN(nu, WB_PLAIN, plate->nu);
    GIVEN(t, WB_LENGTH, plate->t);
    GIVEN(b, WB_LENGTH, plate->width);
    return SHOW(sigma_E, WB_STRESS, "Euler stress of a strip across the plate",
                square(WB_PI) * E * square(t / b) / (12 * (1 - square(nu))));
}

double en1993_euler_along(WbCalc *calc, const En1993Plate *plate)
{
    GIVEN(E, WB_STRESS, plate->young);
    GIVEN(nu, WB_PLAIN, plate->nu);
    GIVEN(t, WB_LENGTH, plate->t);
    GIVEN(a, WB_LENGTH, plate->length);
    return SHOW(sigma_c, WB_STRESS, "Euler stress of a strip along the plate",
                square(WB_PI) * E * square(t / a) / (12 * (1 - square(nu))));
}

double en1993_orthotropic_stress(WbCalc *calc, const En1993Plate *plate, double I_y, double A_sl)
{
    static const char what[] = "Buckling factor";
    CLAUSE(en1993_orthotropic_clause);
    USE(I_y, WB_INERTIA);
    USE(A_sl, WB_AREA);
    GIVEN(a, WB_LENGTH, plate->length);
    GIVEN(b, WB_LENGTH, plate->width);
    GIVEN(t, WB_LENGTH, plate->t);
    GIVEN(sigma_E, WB_STRESS, en1993_euler_across(calc, plate));
    LET(gamma, WB_PLAIN, "Relative stiffness", I_y / (b * cube(t) / 10.92));
    LET(delta, WB_PLAIN, "Relative area of the stiffeners", A_sl / (b * t));
    LET(alpha, WB_PLAIN, "Aspect ratio", a / b);
    const double k =
        WHEN(alpha <= pow(gamma, 0.25))
            ? SHOW(k, WB_PLAIN, what,
                   (square(1 + square(alpha)) + gamma - 1) / (square(alpha) * (1 + delta)))
            : SHOW(k, WB_PLAIN, what, 2 * (1 + sqrt(gamma)) / (1 + delta));
    return SHOW(sigma_p, WB_STRESS, "Critical stress as a plate", k * sigma_E);
}

double en1993_foundation_stress(WbCalc *calc, const En1993Plate *plate, En1993Foundation strut)
{
    static const char what[] = "Critical stress as a plate";
    CLAUSE(en1993_foundation_clause);
    GIVEN(E, WB_STRESS, plate->young);
    GIVEN(nu, WB_PLAIN, plate->nu);
    GIVEN(a, WB_LENGTH, plate->length);
    GIVEN(t, WB_LENGTH, plate->t);
    GIVEN(A_sl, WB_AREA, strut.area);
    GIVEN(I_sl, WB_INERTIA, strut.inertia);
    GIVEN(b_1, WB_LENGTH, strut.spans[0]);
    GIVEN(b_2, WB_LENGTH, strut.spans[1]);
    LET(a_c, WB_LENGTH, "Natural half-wave",
        4.33 * pow(I_sl * square(b_1 * b_2) / (cube(t) * (b_1 + b_2)), 0.25));
    if (WHEN(a < a_c)) {
        return SHOW(
            sigma_p, WB_STRESS, what,
            E / A_sl *
                (square(WB_PI / a) * I_sl +
                 cube(t) * (b_1 + b_2) * square(a / (2 * WB_PI * b_1 * b_2)) / (1 - square(nu))));
    }
    return SHOW(sigma_p, WB_STRESS, what,
                1.05 * E * sqrt(I_sl * cube(t) * (b_1 + b_2)) / (A_sl * b_1 * b_2));
}

double en1993_loading_width(WbCalc *calc, double b_1, double sigma_s, double sigma_o)
{
    static const char what[] = "Plate on one side that loads it";
    CLAUSE(en1993_foundation_clause);
    USE(b_1, WB_LENGTH);
    USE(sigma_s, WB_STRESS);
    USE(sigma_o, WB_STRESS);
    if (sigma_o >= sigma_s) {
        return SHOW(c, WB_LENGTH, what, b_1 * (3 - sigma_s / sigma_o) / (5 - sigma_s / sigma_o));
    }
    if (sigma_o >= 0) {
        return SHOW(c, WB_LENGTH, what, 2 * b_1 / (5 - sigma_o / sigma_s));
    }
    return SHOW(c, WB_LENGTH, what, 0.4 * b_1 * sigma_s / (sigma_s - sigma_o));
}

double en1993_bending_width(WbCalc *calc, double b_1, double t, double epsilon)
{
    CLAUSE(en1993_stiffened_shear_clause);
    USE(b_1, WB_LENGTH);
    USE(t, WB_LENGTH);
    USE(epsilon, WB_PLAIN);
    return SHOW(b_e, WB_LENGTH, "Plate on one side of a foot that bends with it",
                fmin(15 * epsilon * t, b_1 / 2));
}

static double shear_factor(WbCalc *calc, size_t stiffeners, double alpha, double R)
{
    static const char what[] = "Shear buckling factor";
    CLAUSE(en1993_stiffened_shear_clause);
    USE(alpha, WB_PLAIN);
    USE(R, WB_PLAIN);
    if (stiffeners <= 2 && WHEN(alpha < 3)) {
        return SHOW(k_tau, WB_PLAIN, what, 4.1 + (6.3 + 0.18 * R) / square(alpha) + 2.2 * cbrt(R));
    }
    LET(k_sl, WB_PLAIN, "Share of the stiffeners",
        fmax(9 * pow(R, 0.75) / square(alpha), 2.1 * cbrt(R)));
    if (WHEN(alpha >= 1)) {
        return SHOW(k_tau, WB_PLAIN, what, 5.34 + 4 / square(alpha) + k_sl);
    }
    return SHOW(k_tau, WB_PLAIN, what, 4 + 5.34 / square(alpha) + k_sl);
}

double en1993_stiffened_shear_stress(WbCalc *calc, const En1993Plate *plate, size_t stiffeners,
                                     double I_sum)
{
    CLAUSE(en1993_stiffened_shear_clause);
    USE(I_sum, WB_INERTIA);
    GIVEN(a, WB_LENGTH, plate->length);
    GIVEN(b, WB_LENGTH, plate->width);
    GIVEN(t, WB_LENGTH, plate->t);
    LET(alpha, WB_PLAIN, "Aspect ratio", a / b);
    LET(R, WB_PLAIN, "Relative stiffness of the stiffeners", I_sum / (cube(t) * b));
    GIVEN(k_tau, WB_PLAIN, shear_factor(calc, stiffeners, alpha, R));
    GIVEN(sigma_E, WB_STRESS, en1993_euler_across(calc, plate));
    return SHOW(tau_cr, WB_STRESS, "Critical shear stress", k_tau * sigma_E);
}
