#include "codes/aisc360/rectangular_hss.h"
#include "codes/aisc360/slender_element.h"

const WbClause aisc_rectangle_flexure_clause = {
    .standard = &wb_aisc360,
    .number = "F7",
    .title = "Flexure of a rectangular tube",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with Design Example F.7B and Table 3-12 of the Manual"};

const WbClause aisc_rectangle_lateral_clause = {
    .standard = &wb_aisc360,
    .number = "F7.4",
    .title = "Lateral-torsional buckling of a rectangular tube",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with independent programs; C_b is taken as 1"};

const WbClause aisc_rectangle_shear_clause = {.standard = &wb_aisc360,
                                              .number = "G4",
                                              .title = "Shear of a rectangular tube",
                                              .standing = WB_CONFIRMED,
                                              .evidence = "agrees with independent programs"};

const WbClause aisc_rectangle_torsion_clause = {.standard = &wb_aisc360,
                                                .number = "H3.1(b)",
                                                .title = "Torsion of a rectangular tube",
                                                .standing = WB_CONFIRMED,
                                                .evidence = "agrees with Design Example H.5A"};

double aisc_rectangle_column_width(WbCalc *calc, const Hollow *section, HollowAxis wall, double F_y,
                                   double E, double F_n)
{
    CLAUSE(aisc_slender_element_clause);
    USE(F_y, WB_STRESS);
    USE(E, WB_STRESS);
    LET(lambda_r, WB_PLAIN, wall == ABOUT_Y ? "Limit for the h wall" : "Limit for the b wall",
        1.40 * sqrt(E / F_y));
    const AiscElement element = {
        .b = section->flat[wall], .t = section->t, .lambda_r = lambda_r, .c_1 = 0.20, .c_2 = 1.38};
    return aisc_effective_width(calc, element, F_y, F_n);
}

double aisc_rectangle_effective_area(WbCalc *calc, const Hollow *section, double F_y, double E,
                                     double F_n)
{
    CLAUSE(aisc_slender_element_clause);
    GIVEN(b_e_h, WB_LENGTH, aisc_rectangle_column_width(calc, section, ABOUT_Y, F_y, E, F_n));
    GIVEN(A, WB_AREA, section->area);
    GIVEN(t, WB_LENGTH, section->t);
    GIVEN(c_h, WB_LENGTH, section->flat[ABOUT_Y]);
    GIVEN(c_b, WB_LENGTH, section->flat[ABOUT_Z]);
    if (b_e_h == c_h) {
        return SHOW(A_e, WB_AREA, "Effective area", A);
    }
    GIVEN(b_e_b, WB_LENGTH,
          aisc_rectangle_column_width(hollow_recorder(calc, section, ABOUT_Z), section, ABOUT_Z,
                                      F_y, E, F_n));
    return SHOW(A_e, WB_AREA, "Effective area", A - 2 * t * (c_h - b_e_h + c_b - b_e_b));
}

double aisc_rectangle_flange_width(WbCalc *calc, const Hollow *section, HollowAxis wall, double F_y,
                                   double E)
{
    CLAUSE(aisc_rectangle_flexure_clause);
    GIVEN(c, WB_LENGTH, section->flat[wall]);
    GIVEN(t, WB_LENGTH, section->t);
    GIVEN(lambda_f, WB_PLAIN, section->slenderness[wall]);
    GIVEN(s, WB_PLAIN, sqrt(E / F_y));
    if (WHEN(lambda_f <= 1.40 * s)) {
        return SHOW(b_e, WB_LENGTH, "The flange is whole", c);
    }
    return SHOW(b_e, WB_LENGTH, "Effective width of the flange",
                fmin(c, 1.92 * t * s * (1 - 0.38 * s / lambda_f)));
}

/* Both flanges lose the width, as in Design Example F.8B. */
static double slender_flange_moment(WbCalc *calc, const Hollow *section, HollowAxis axis,
                                    double F_y, double E)
{
    CLAUSE(aisc_rectangle_flexure_clause);
    USE(F_y, WB_STRESS);
    GIVEN(b_e, WB_LENGTH, aisc_rectangle_flange_width(calc, section, hollow_other(axis), F_y, E));
    GIVEN(c, WB_LENGTH, section->flat[hollow_other(axis)]);
    GIVEN(t, WB_LENGTH, section->t);
    GIVEN(depth, WB_LENGTH, section->depth[axis]);
    GIVEN(I, WB_INERTIA, section->inertia[axis]);
    LET(I_e, WB_INERTIA, "Effective second moment",
        I - 2 * (c - b_e) * t * (square(depth - t) / 4 + square(t) / 12));
    return SHOW(M_f, WB_MEMBER_MOMENT, "Slender flange", F_y * 2 * I_e / depth);
}

double aisc_rectangle_moment(WbCalc *calc, const Hollow *section, HollowAxis axis, double F_y,
                             double E)
{
    CLAUSE(aisc_rectangle_flexure_clause);
    USE(F_y, WB_STRESS);
    USE(E, WB_STRESS);
    GIVEN(W_el, WB_MODULUS, section->elastic_modulus[axis]);
    GIVEN(W_pl, WB_MODULUS, section->plastic_modulus[axis]);
    GIVEN(lambda_f, WB_PLAIN, section->slenderness[hollow_other(axis)]);
    GIVEN(lambda_w, WB_PLAIN, section->slenderness[axis]);
    LET(M_p, WB_MEMBER_MOMENT, ABOUT(section, axis, "Plastic moment"), F_y * W_pl);
    LET(s, WB_PLAIN, "Material factor", sqrt(E / F_y));
    double M_f = NAN;
    if (lambda_f > 1.40 * s) {
        M_f = slender_flange_moment(calc, section, axis, F_y, E);
        USE(M_f, WB_MEMBER_MOMENT);
    } else if (WHEN(lambda_f <= 1.12 * s)) {
        M_f = SHOW(M_f, WB_MEMBER_MOMENT, "Compact flange", M_p);
    } else {
        M_f = SHOW(M_f, WB_MEMBER_MOMENT, "Noncompact flange",
                   M_p - (M_p - F_y * W_el) * (lambda_f / s - 1.12) / (1.40 - 1.12));
    }
    if (WHEN(lambda_w <= 2.42 * s)) {
        return SHOW(M_n, WB_MEMBER_MOMENT, "Nominal moment, with a compact web", M_f);
    }
    LET(M_w, WB_MEMBER_MOMENT, "Noncompact web",
        M_p - (M_p - F_y * W_el) * (lambda_w / s - 2.42) / (5.70 - 2.42));
    return SHOW(M_n, WB_MEMBER_MOMENT, "Nominal moment", fmin(M_f, M_w));
}

double aisc_rectangle_lateral_moment(WbCalc *calc, const Hollow *section, double F_y, double E,
                                     double L_b)
{
    static const char what[] = "Nominal moment against lateral buckling";
    CLAUSE(aisc_rectangle_lateral_clause);
    USE(F_y, WB_STRESS);
    USE(E, WB_STRESS);
    USE(L_b, WB_SPAN);
    GIVEN(I_z, WB_INERTIA, section->inertia[ABOUT_Z]);
    GIVEN(I_t, WB_INERTIA, section->torsion_constant);
    GIVEN(W_el, WB_MODULUS, section->elastic_modulus[ABOUT_Y]);
    GIVEN(M_p, WB_MEMBER_MOMENT, F_y * section->plastic_modulus[ABOUT_Y]);
    LET(J, WB_RIGIDITY, "Mean rigidity", E * sqrt(I_z * I_t));
    LET(L_p, WB_SPAN, "Longest plastic length", 0.13 * J / M_p);
    if (WHEN(L_b <= L_p)) {
        return SHOW(M_lt, WB_MEMBER_MOMENT, what, M_p);
    }
    LET(M_r, WB_MEMBER_MOMENT, "Moment at the elastic limit", 0.7 * F_y * W_el);
    LET(L_r, WB_SPAN, "Longest inelastic length", 2 * J / M_r);
    if (WHEN(L_b <= L_r)) {
        return SHOW(M_lt, WB_MEMBER_MOMENT, what, M_p - (M_p - M_r) * (L_b - L_p) / (L_r - L_p));
    }
    return SHOW(M_lt, WB_MEMBER_MOMENT, what, 2 * J / L_b);
}

double aisc_rectangle_shear(WbCalc *calc, const Hollow *section, HollowAxis wall, double F_y,
                            double E)
{
    static const char what[] = "Shear buckling coefficient";
    CLAUSE(aisc_rectangle_shear_clause);
    USE(F_y, WB_STRESS);
    USE(E, WB_STRESS);
    GIVEN(c, WB_LENGTH, section->flat[wall]);
    GIVEN(t, WB_LENGTH, section->t);
    LET(x, WB_PLAIN, wall == ABOUT_Y ? "The h wall, under Vz" : "The b wall, under Vy",
        c / t / sqrt(5 * E / F_y));
    double C_v = NAN;
    if (WHEN(x <= 1.37)) {
        C_v = SHOW(C_v, WB_PLAIN, what, fmin(1, 1.10 / x));
    } else {
        C_v = SHOW(C_v, WB_PLAIN, what, 1.51 / square(x));
    }
    return SHOW(V_n, WB_FORCE, "Nominal shear", 0.6 * F_y * 2 * c * t * C_v);
}

double aisc_rectangle_torque(WbCalc *calc, const Hollow *section, double F_y, double E)
{
    static const char what[] = "Critical stress in torsion";
    CLAUSE(aisc_rectangle_torsion_clause);
    USE(F_y, WB_STRESS);
    USE(E, WB_STRESS);
    GIVEN(lambda, WB_PLAIN, section->slenderness[ABOUT_Y]);
    GIVEN(A_h, WB_AREA, section->enclosed_area);
    GIVEN(t, WB_LENGTH, section->t);
    double F_cr = NAN;
    if (WHEN(lambda <= 2.45 * sqrt(E / F_y))) {
        F_cr = SHOW(F_cr, WB_STRESS, what, 0.6 * F_y);
    } else if (WHEN(lambda <= 3.07 * sqrt(E / F_y))) {
        F_cr = SHOW(F_cr, WB_STRESS, what, 0.6 * F_y * 2.45 * sqrt(E / F_y) / lambda);
    } else {
        F_cr = SHOW(F_cr, WB_STRESS, what, 0.458 * square(WB_PI) * E / square(lambda));
    }
    return SHOW(T_n, WB_MEMBER_MOMENT, "Nominal torque", 2 * A_h * t * F_cr);
}
