#include "codes/en1993_1_1/tube_section.h"
#include "codes/aisc360/round_hss.h"
#include "codes/en1993_1_1/buckling_curve.h"
#include "codes/en1993_1_5/effective_width.h"

const WbClause en1993_tube_class_clause = {.standard = &wb_en1993_1_1,
                                           .number = "Table 5.2",
                                           .title = "Class of a tube's wall in compression",
                                           .standing = WB_CONFIRMED,
                                           .evidence = "agrees with independent programs"};

const WbClause en1993_tube_web_class_clause = {
    .standard = &wb_en1993_1_1,
    .number = "Table 5.2",
    .title = "Class of a tube's web in bending and compression",
    .standing = WB_RECALLED,
    .evidence = "alpha and psi are recalled; giving each axis its own class is ours"};

const WbClause en1993_tube_resistance_clause = {
    .standard = &wb_en1993_1_1,
    .number = "6.2.3 to 6.2.7",
    .title = "Resistance of a tube to each force",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with Example 5 of SCI P374, Blueprints and Metku"};

const WbClause en1993_thin_round_clause = {.standard = &wb_en1993_1_1_2022,
                                           .number = "8.2.2.5",
                                           .title = "Effective section of a round tube in class 4",
                                           .standing = WB_RECALLED};

const WbClause en1993_thin_round_shear_clause = {
    .standard = &wb_en1993_1_1,
    .number = "6.2.6, 6.2.7",
    .title = "Shear buckling of a round tube in class 4",
    .standing = WB_OURS,
    .evidence = "the standard has no rule, so the resistances are capped by those of AISC 360"};

const WbClause en1993_tube_wall_shear_clause = {
    .standard = &wb_en1993_1_5,
    .number = "5.3",
    .title = "Shear strength of a rectangular tube's wall",
    .standing = WB_RECALLED,
    .evidence = "0.83 / lambda_w, for a web without stiffeners"};

double en1993_tube_class_limit(const Hollow *section, int section_class, double fy)
{
    static const double round[] = {50, 70, 90, 240};
    static const double flat[] = {33, 38, 42, 100};
    const double epsilon = en1993_epsilon(NULL, fy);
    return section->round ? round[section_class - 1] * square(epsilon)
                          : flat[section_class - 1] * epsilon;
}

static int wall_class(WbCalc *calc, const Hollow *section, HollowAxis wall, double fy)
{
    CLAUSE(en1993_tube_class_clause);
    int found = 1;
    while (found < 4 && section->slenderness[wall] > en1993_tube_class_limit(section, found, fy)) {
        found++;
    }
    SAY("%s = %s is class %d in compression: classes 1, 2 and 3 end at %s, %s and %s",
        hollow_words(section, wall, "d/t", "The h wall's c/t", "The b wall's c/t"),
        WB_N(section->slenderness[wall]), found, WB_N(en1993_tube_class_limit(section, 1, fy)),
        WB_N(en1993_tube_class_limit(section, 2, fy)),
        WB_N(en1993_tube_class_limit(section, 3, fy)));
    return found;
}

static void add_round(WbCalc *calc, En1993Tube *tube)
{
    const En1993TubeBasis *basis = &tube->basis;
    const Hollow *section = basis->section;
    CLAUSE(en1993_tube_resistance_clause);
    GIVEN(fy, WB_STRESS, basis->fy);
    GIVEN(gamma_M0, WB_PLAIN, basis->gamma_M0);
    GIVEN(A, WB_AREA, section->area);
    GIVEN(W_t, WB_MODULUS, section->torsion_modulus);
    double V_R = SHOW(V_R, WB_FORCE, "Shear resistance", 2 * A / WB_PI * fy / (sqrt(3) * gamma_M0));
    double T_R = SHOW(T_R, WB_MEMBER_MOMENT, "Torsion resistance", W_t * fy / (sqrt(3) * gamma_M0));
    if (tube->wall_class[ABOUT_Y] == 4) {
        CLAUSE(en1993_thin_round_shear_clause);
        GIVEN(V_n, WB_FORCE, aisc_round_shear(calc, section, fy, basis->E, basis->length));
        V_R = SHOW(V_R, WB_FORCE, "Shear resistance of a thin wall", fmin(V_R, V_n / gamma_M0));
        GIVEN(T_n, WB_MEMBER_MOMENT, aisc_round_torque(calc, section, fy, basis->E, basis->length));
        T_R = SHOW(T_R, WB_MEMBER_MOMENT, "Torsion resistance of a thin wall",
                   fmin(T_R, T_n / gamma_M0));
        CLAUSE(en1993_thin_round_clause);
        GIVEN(epsilon, WB_PLAIN, tube->epsilon);
        GIVEN(lambda, WB_PLAIN, section->slenderness[ABOUT_Y]);
        tube->effective_area = SHOW(A_eff, WB_AREA, "Effective area in compression",
                                    A * sqrt(90 * square(epsilon) / lambda));
    }
    tube->shear[ABOUT_Y] = tube->shear[ABOUT_Z] = V_R;
    tube->torque = T_R;
}

static double lost_area(WbCalc *calc, const En1993Tube *tube, HollowAxis wall)
{
    CLAUSE(en1993_effective_width_clause);
    GIVEN(c, WB_LENGTH, tube->basis.section->flat[wall]);
    GIVEN(t, WB_LENGTH, tube->basis.section->t);
    const double k_sigma = en1993_internal_buckling_factor(NULL, 1);
    const double lambda_p = en1993_plate_slenderness(calc, c, t, tube->epsilon, k_sigma);
    GIVEN(rho, WB_PLAIN, en1993_internal_reduction(calc, lambda_p, 1));
    return SHOW(a, WB_AREA, wall == ABOUT_Y ? "Area lost by an h wall" : "Area lost by a b wall",
                (1 - rho) * c * t);
}

/* No web is in class 4 unless the h wall is so in compression. */
static void add_losses(WbCalc *calc, En1993Tube *tube)
{
    const Hollow *section = tube->basis.section;
    CLAUSE(en1993_effective_width_clause);
    GIVEN(A, WB_AREA, section->area);
    GIVEN(a_h, WB_AREA, lost_area(calc, tube, ABOUT_Y));
    GIVEN(a_b, WB_AREA, lost_area(hollow_recorder(calc, section, ABOUT_Z), tube, ABOUT_Z));
    tube->lost_area[ABOUT_Y] = a_h;
    tube->lost_area[ABOUT_Z] = a_b;
    tube->effective_area =
        SHOW(A_eff, WB_AREA, "Effective area in compression", A - 2 * a_h - 2 * a_b);
}

static void add_wall_shear(WbCalc *calc, En1993Tube *tube, HollowAxis wall)
{
    const Hollow *section = tube->basis.section;
    CLAUSE(en1993_tube_wall_shear_clause);
    GIVEN(fy, WB_STRESS, tube->basis.fy);
    GIVEN(gamma_M0, WB_PLAIN, tube->basis.gamma_M0);
    GIVEN(gamma_M1, WB_PLAIN, tube->basis.gamma_M1);
    GIVEN(epsilon, WB_PLAIN, tube->epsilon);
    GIVEN(t, WB_LENGTH, section->t);
    GIVEN(w, WB_LENGTH, section->depth[wall]);
    LET(f_v, WB_STRESS,
        wall == ABOUT_Y ? "Shear strength of the h wall" : "Shear strength of the b wall",
        fy / sqrt(3) * fmin(1 / gamma_M0, 71.7 * epsilon * t / ((w - 2 * t) * gamma_M1)));
    CLAUSE(en1993_tube_resistance_clause);
    GIVEN(A, WB_AREA, section->area);
    GIVEN(h, WB_LENGTH, section->depth[ABOUT_Y]);
    GIVEN(b, WB_LENGTH, section->depth[ABOUT_Z]);
    if (wall == ABOUT_Z) {
        tube->shear[wall] = SHOW(Vy_R, WB_FORCE, "Shear resistance along y", f_v * A * b / (h + b));
        return;
    }
    GIVEN(W_t, WB_MODULUS, section->torsion_modulus);
    tube->shear[wall] = SHOW(Vz_R, WB_FORCE, "Shear resistance along z", f_v * A * h / (h + b));
    tube->torque = SHOW(T_R, WB_MEMBER_MOMENT, "Torsion resistance", f_v * W_t);
}

En1993Tube en1993_tube(WbCalc *calc, En1993TubeBasis basis)
{
    const Hollow *section = basis.section;
    WbCalc *minor = hollow_recorder(calc, section, ABOUT_Z);
    En1993Tube tube = {.basis = basis, .effective_area = section->area};
    tube.epsilon = en1993_epsilon(calc, basis.fy);
    tube.wall_class[ABOUT_Y] = wall_class(calc, section, ABOUT_Y, basis.fy);
    tube.wall_class[ABOUT_Z] = wall_class(minor, section, ABOUT_Z, basis.fy);
    if (section->round) {
        add_round(calc, &tube);
        return tube;
    }
    if (tube.wall_class[ABOUT_Y] == 4) {
        add_losses(calc, &tube);
    }
    add_wall_shear(calc, &tube, ABOUT_Y);
    add_wall_shear(minor, &tube, ABOUT_Z);
    return tube;
}

/* The first class that it meets. */
static int web_class(WbCalc *calc, const En1993Tube *tube, HollowAxis axis, double P)
{
    const Hollow *section = tube->basis.section;
    CLAUSE(en1993_tube_web_class_clause);
    USE(P, WB_FORCE);
    GIVEN(fy, WB_STRESS, tube->basis.fy);
    GIVEN(epsilon, WB_PLAIN, tube->epsilon);
    GIVEN(c, WB_LENGTH, section->flat[axis]);
    GIVEN(t, WB_LENGTH, section->t);
    GIVEN(A, WB_AREA, section->area);
    const double slenderness = section->slenderness[axis];
    LET(alpha, WB_PLAIN, ABOUT(section, axis, "Compressed share of the web in bending"),
        fmin(1, 0.5 + P / (4 * c * t * fy)));
    int found = 1;
    double limit = SHOW(lambda_1, WB_PLAIN, "End of class 1", 396 * epsilon / (13 * alpha - 1));
    if (slenderness > limit) {
        found = 2;
        limit = SHOW(lambda_2, WB_PLAIN, "End of class 2", 456 * epsilon / (13 * alpha - 1));
    }
    if (slenderness > limit) {
        LET(psi, WB_PLAIN, "Ratio of its edge stresses", fmin(1, 2 * P / (A * fy) - 1));
        limit = SHOW(lambda_3, WB_PLAIN, "End of class 3", 42 * epsilon / (0.67 + 0.33 * psi));
        found = slenderness > limit ? 4 : 3;
    }
    SAY("The web's c/t = %s is class %d", WB_N(slenderness), found);
    return found;
}

/* The compressed flange loses the area a, and the neutral axis moves away from it by e. */
static double effective_modulus(WbCalc *calc, const En1993Tube *tube, HollowAxis axis)
{
    const Hollow *section = tube->basis.section;
    if (section->round) {
        CLAUSE(en1993_thin_round_clause);
        GIVEN(W_el, WB_MODULUS, section->elastic_modulus[axis]);
        GIVEN(epsilon, WB_PLAIN, tube->epsilon);
        GIVEN(lambda, WB_PLAIN, section->slenderness[axis]);
        return SHOW(W, WB_MODULUS, "Effective modulus",
                    W_el * fmin(1, pow(140 * square(epsilon) / lambda, 0.25)));
    }
    CLAUSE(en1993_effective_width_clause);
    GIVEN(a, WB_AREA, tube->lost_area[hollow_other(axis)]);
    if (a == 0) {
        GIVEN(W_el, WB_MODULUS, section->elastic_modulus[axis]);
        return SHOW(W, WB_MODULUS, ABOUT(section, axis, "Modulus with a whole flange"), W_el);
    }
    GIVEN(A, WB_AREA, section->area);
    GIVEN(I, WB_INERTIA, section->inertia[axis]);
    GIVEN(depth, WB_LENGTH, section->depth[axis]);
    GIVEN(t, WB_LENGTH, section->t);
    LET(z, WB_LENGTH, "Arm of the flange", (depth - t) / 2);
    LET(e, WB_LENGTH, "Shift of the neutral axis", a * z / (A - a));
    return SHOW(W, WB_MODULUS, ABOUT(section, axis, "Modulus of class 4"),
                (I - a * square(z) - (A - a) * square(e)) / (depth / 2 + e));
}

En1993Bending en1993_tube_bending(WbCalc *calc, const En1993Tube *tube, HollowAxis axis, double P)
{
    const Hollow *section = tube->basis.section;
    En1993Bending bending = {.section_class = tube->wall_class[hollow_other(axis)]};
    /* A web is never in a worse class than it is in compression alone. */
    if (tube->wall_class[axis] > bending.section_class) {
        const int web = web_class(calc, tube, axis, P);
        bending.section_class = web > bending.section_class ? web : bending.section_class;
    }
    CLAUSE(en1993_tube_resistance_clause);
    if (bending.section_class < 3) {
        GIVEN(W_pl, WB_MODULUS, section->plastic_modulus[axis]);
        bending.modulus =
            SHOW(W, WB_MODULUS, ABOUT(section, axis, "Modulus of class 1 or 2"), W_pl);
    } else if (bending.section_class == 3) {
        GIVEN(W_el, WB_MODULUS, section->elastic_modulus[axis]);
        bending.modulus = SHOW(W, WB_MODULUS, ABOUT(section, axis, "Modulus of class 3"), W_el);
    } else {
        bending.modulus = effective_modulus(calc, tube, axis);
    }
    return bending;
}

HollowForces en1993_tube_resistance(WbCalc *calc, const En1993Tube *tube,
                                    const HollowForces *demand, double P)
{
    const Hollow *section = tube->basis.section;
    HollowForces resistance = {.shear = {tube->shear[ABOUT_Y], tube->shear[ABOUT_Z]},
                               .torque = tube->torque};
    CLAUSE(en1993_tube_resistance_clause);
    GIVEN(fy, WB_STRESS, tube->basis.fy);
    GIVEN(gamma_M0, WB_PLAIN, tube->basis.gamma_M0);
    if (demand->axial != 0 && P > 0 && tube->wall_class[ABOUT_Y] == 4) {
        GIVEN(A_eff, WB_AREA, tube->effective_area);
        resistance.axial = SHOW(N_R, WB_FORCE, "Resistance in compression", A_eff * fy / gamma_M0);
    } else if (demand->axial != 0) {
        GIVEN(A, WB_AREA, section->area);
        resistance.axial = SHOW(N_R, WB_FORCE, "Axial resistance", A * fy / gamma_M0);
    }
    for (HollowAxis axis = ABOUT_Y; axis < HOLLOW_AXES; axis++) {
        if (demand->moment[axis] != 0) {
            GIVEN(W, WB_MODULUS, en1993_tube_bending(calc, tube, axis, P).modulus);
            resistance.moment[axis] =
                SHOW(M_R, WB_MEMBER_MOMENT, ABOUT(section, axis, "Moment resistance"),
                     W * fy / gamma_M0);
        }
    }
    return resistance;
}
