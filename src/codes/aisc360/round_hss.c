#include "codes/aisc360/round_hss.h"

const WbClause aisc_round_area_clause = {.standard = &wb_aisc360,
                                         .number = "E7.2",
                                         .title = "Effective area of a round tube",
                                         .standing = WB_CONFIRMED,
                                         .evidence = "agrees with independent programs"};

const WbClause aisc_round_flexure_clause = {.standard = &wb_aisc360,
                                            .number = "F8",
                                            .title = "Flexure of a round tube",
                                            .standing = WB_RECALLED};

const WbClause aisc_round_shear_clause = {.standard = &wb_aisc360,
                                          .number = "G5",
                                          .title = "Shear of a round tube",
                                          .standing = WB_RECALLED};

const WbClause aisc_round_torsion_clause = {
    .standard = &wb_aisc360,
    .number = "H3.1(a)",
    .title = "Torsion of a round tube",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with Design Example H.5B; C is the exact modulus of the ring"};

double aisc_round_effective_area(WbCalc *calc, const Hollow *section, double F_y, double E)
{
    CLAUSE(aisc_round_area_clause);
    USE(F_y, WB_STRESS);
    USE(E, WB_STRESS);
    GIVEN(A, WB_AREA, section->area);
    GIVEN(lambda, WB_PLAIN, section->slenderness[ABOUT_Y]);
    if (WHEN(lambda <= 0.11 * E / F_y)) {
        return SHOW(A_e, WB_AREA, "The wall is whole in compression", A);
    }
    return SHOW(A_e, WB_AREA, "Effective area", A * fmin(1, 2.0 / 3 + 0.038 * E / (F_y * lambda)));
}

double aisc_round_moment(WbCalc *calc, const Hollow *section, double F_y, double E)
{
    CLAUSE(aisc_round_flexure_clause);
    USE(F_y, WB_STRESS);
    USE(E, WB_STRESS);
    GIVEN(W_el, WB_MODULUS, section->elastic_modulus[ABOUT_Y]);
    GIVEN(W_pl, WB_MODULUS, section->plastic_modulus[ABOUT_Y]);
    GIVEN(lambda, WB_PLAIN, section->slenderness[ABOUT_Y]);
    if (WHEN(lambda <= 0.07 * E / F_y)) {
        return SHOW(M_n, WB_MEMBER_MOMENT, "Nominal moment, compact", F_y * W_pl);
    }
    if (WHEN(lambda <= 0.31 * E / F_y)) {
        return SHOW(M_n, WB_MEMBER_MOMENT, "Nominal moment, noncompact",
                    fmin(F_y * W_pl, (0.021 * E / lambda + F_y) * W_el));
    }
    return SHOW(M_n, WB_MEMBER_MOMENT, "Nominal moment, slender", 0.33 * E / lambda * W_el);
}

/* The factors of a short and of a long cylinder. */
typedef struct {
    const WbClause *clause;
    const char *what;
    double c_1, c_2;
} WallBuckling;

static double critical_stress(WbCalc *calc, WallBuckling wall, const Hollow *section, double F_y,
                              double E, double L)
{
    CLAUSE(*wall.clause);
    USE(F_y, WB_STRESS);
    USE(E, WB_STRESS);
    GIVEN(lambda, WB_PLAIN, section->slenderness[ABOUT_Y]);
    GIVEN(c_2, WB_PLAIN, wall.c_2);
    if (isnan(L)) {
        return SHOW(F_cr, WB_STRESS, wall.what, fmin(0.6 * F_y, c_2 * E / pow(lambda, 1.5)));
    }
    USE(L, WB_SPAN);
    GIVEN(d, WB_LENGTH, section->depth[ABOUT_Y]);
    GIVEN(c_1, WB_PLAIN, wall.c_1);
    return SHOW(
        F_cr, WB_STRESS, wall.what,
        fmin(0.6 * F_y, E * fmax(c_1 / (sqrt(L / d) * pow(lambda, 1.25)), c_2 / pow(lambda, 1.5))));
}

double aisc_round_shear(WbCalc *calc, const Hollow *section, double F_y, double E, double L)
{
    const WallBuckling wall = {&aisc_round_shear_clause, "Critical stress in shear", 1.60, 0.78};
    CLAUSE(aisc_round_shear_clause);
    GIVEN(F_cr, WB_STRESS, critical_stress(calc, wall, section, F_y, E, L));
    GIVEN(A, WB_AREA, section->area);
    return SHOW(V_n, WB_FORCE, "Nominal shear", F_cr * A / 2);
}

double aisc_round_torque(WbCalc *calc, const Hollow *section, double F_y, double E, double L)
{
    const WallBuckling wall = {&aisc_round_torsion_clause, "Critical stress in torsion", 1.23,
                               0.60};
    CLAUSE(aisc_round_torsion_clause);
    GIVEN(F_cr, WB_STRESS, critical_stress(calc, wall, section, F_y, E, L));
    GIVEN(W_t, WB_MODULUS, section->torsion_modulus);
    return SHOW(T_n, WB_MEMBER_MOMENT, "Nominal torque", F_cr * W_t);
}
