#include "codes/en1993_1_1/tube_member.h"
#include "codes/en1993_1_1/buckling_curve.h"
#include "codes/en1993_1_1/interaction_factor.h"

const WbClause en1993_tube_curve_clause = {
    .standard = &wb_en1993_1_1,
    .number = "Table 6.2",
    .title = "Buckling curve of a tube",
    .standing = WB_RECALLED,
    .evidence = "curve a agrees with Example 6.7 of the Designers' Guide; a0 and c are recalled"};

const WbClause en1993_tube_column_clause = {.standard = &wb_en1993_1_1,
                                            .number = "6.3.1",
                                            .title = "Buckling resistance of a tube in compression",
                                            .standing = WB_CONFIRMED,
                                            .evidence =
                                                "agrees with Example 6.7 of the Designers' Guide"};

const WbClause en1993_tube_member_clause = {
    .standard = &wb_en1993_1_1,
    .number = "6.3.3",
    .title = "A tube in bending and compression, by Annex B",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with independent programs; taking the largest of each force along the "
                "member together is ours"};

const WbClause en1993_tube_member_torsion_clause = {
    .standard = &wb_en1993_1_1,
    .number = "6.3.3",
    .title = "Torsion in a tube that may buckle",
    .standing = WB_OURS,
    .evidence = "the standard has no rule; it is the factor of the cross-section"};

const WbClause en1993_tube_lateral_clause = {.standard = &wb_en1993_1_1,
                                             .number = "6.3.2.2",
                                             .title = "Lateral-torsional buckling of a tube",
                                             .standing = WB_RECALLED};

double en1993_tube_imperfection(WbCalc *calc, bool hot_finished, double fy)
{
    CLAUSE(en1993_tube_curve_clause);
    En1993Curve curve = EN1993_CURVE_C;
    const char *what = "Imperfection of curve c, for a cold-formed tube";
    if (hot_finished && fy >= mpa(460)) {
        curve = EN1993_CURVE_A0;
        what = "Imperfection of curve a0, for a hot-finished tube of S460";
    } else if (hot_finished) {
        curve = EN1993_CURVE_A;
        what = "Imperfection of curve a, for a hot-finished tube";
    }
    FOUND(alpha, WB_PLAIN, what, en1993_imperfection(curve));
    return alpha;
}

En1993Column en1993_tube_column(WbCalc *calc, const En1993Tube *tube, double alpha, double N_cr)
{
    CLAUSE(en1993_tube_column_clause);
    USE(N_cr, WB_FORCE);
    GIVEN(fy, WB_STRESS, tube->basis.fy);
    GIVEN(gamma_M1, WB_PLAIN, tube->basis.gamma_M1);
    GIVEN(A_eff, WB_AREA, tube->effective_area);
    LET(lambda, WB_PLAIN, "Relative slenderness", sqrt(A_eff * fy / N_cr));
    GIVEN(chi, WB_PLAIN, en1993_buckling_reduction(calc, lambda, alpha));
    LET(N_b, WB_FORCE, "Buckling resistance", chi * A_eff * fy / gamma_M1);
    return (En1993Column){.slenderness = lambda, .resistance = N_b};
}

/* The terms of (6.61) and (6.62) that belong to one axis. */
typedef struct {
    double n, m;
    bool plastic;
} Terms;

static Terms terms_of(WbCalc *calc, const En1993Tube *tube, const HollowForces *demand,
                      HollowAxis axis, En1993Column column, double C_m)
{
    const Hollow *section = tube->basis.section;
    CLAUSE(en1993_tube_member_clause);
    GIVEN(P, WB_FORCE, demand->axial);
    GIVEN(N_b, WB_FORCE, column.resistance);
    LET(n, WB_PLAIN, ABOUT(section, axis, "Axial ratio for buckling"), P / N_b);
    if (demand->moment[axis] == 0) {
        return (Terms){.n = n, .plastic = true};
    }
    const En1993Bending bending = en1993_tube_bending(calc, tube, axis, P);
    const bool plastic = bending.section_class < 3;
    GIVEN(k, WB_PLAIN, en1993_interaction_factor(calc, plastic, C_m, column.slenderness, n));
    GIVEN(M, WB_MEMBER_MOMENT, demand->moment[axis]);
    GIVEN(W, WB_MODULUS, bending.modulus);
    GIVEN(fy, WB_STRESS, tube->basis.fy);
    GIVEN(gamma_M1, WB_PLAIN, tube->basis.gamma_M1);
    LET(m, WB_PLAIN, ABOUT(section, axis, "Moment ratio"), k * M * gamma_M1 / (W * fy));
    return (Terms){.n = n, .m = m, .plastic = plastic};
}

static double both_axes(WbCalc *calc, Terms major, Terms minor)
{
    CLAUSE(en1993_tube_member_clause);
    GIVEN(n_y, WB_PLAIN, major.n);
    GIVEN(m_y, WB_PLAIN, major.m);
    GIVEN(n_z, WB_PLAIN, minor.n);
    GIVEN(m_z, WB_PLAIN, minor.m);
    GIVEN(c_y, WB_PLAIN, major.plastic ? 0.6 : 0.8); /* k_zy / k_yy */
    GIVEN(c_z, WB_PLAIN, minor.plastic ? 0.6 : 1);   /* k_yz / k_zz */
    return SHOW(u, WB_PLAIN, "The greater of (6.61) and (6.62)",
                fmax(n_y + m_y + c_z * m_z, n_z + c_y * m_y + m_z));
}

double en1993_tube_member(WbCalc *calc, const En1993Tube *tube, const HollowForces *demand,
                          const En1993Column columns[HOLLOW_AXES], double C_m)
{
    const Terms major = terms_of(calc, tube, demand, ABOUT_Y, columns[ABOUT_Y], C_m);
    double u = NAN;
    if (tube->basis.section->round) {
        CLAUSE(en1993_tube_member_clause);
        GIVEN(n, WB_PLAIN, major.n);
        GIVEN(m, WB_PLAIN, major.m);
        u = SHOW(u, WB_PLAIN, "Interaction (6.61)", n + m);
    } else {
        u = both_axes(calc, major, terms_of(calc, tube, demand, ABOUT_Z, columns[ABOUT_Z], C_m));
    }
    if (demand->torque == 0) {
        return u;
    }
    CLAUSE(en1993_tube_member_torsion_clause);
    USE(u, WB_PLAIN);
    GIVEN(T, WB_MEMBER_MOMENT, demand->torque);
    GIVEN(T_R, WB_MEMBER_MOMENT, tube->torque);
    return SHOW(U, WB_PLAIN, "Utilisation, with the torque", hypot(u, T / T_R));
}

bool en1993_lateral_buckling_is_negligible(WbCalc *calc, double M, double M_cr)
{
    CLAUSE(en1993_tube_lateral_clause);
    USE(M, WB_MEMBER_MOMENT);
    USE(M_cr, WB_MEMBER_MOMENT);
    const bool negligible = WHEN(M <= 0.16 * M_cr);
    SAY("It %s be neglected", negligible ? "may" : "may not");
    return negligible;
}

double en1993_tube_lateral_moment(WbCalc *calc, const En1993Tube *tube, double M_cr)
{
    CLAUSE(en1993_tube_lateral_clause);
    USE(M_cr, WB_MEMBER_MOMENT);
    GIVEN(fy, WB_STRESS, tube->basis.fy);
    GIVEN(gamma_M1, WB_PLAIN, tube->basis.gamma_M1);
    GIVEN(W, WB_MODULUS, en1993_tube_bending(calc, tube, ABOUT_Y, 0).modulus);
    LET(lambda, WB_PLAIN, "Relative slenderness", sqrt(W * fy / M_cr));
    GIVEN(chi, WB_PLAIN,
          en1993_buckling_reduction(calc, lambda, en1993_imperfection(EN1993_CURVE_D)));
    return SHOW(M_b, WB_MEMBER_MOMENT, "Buckling resistance", chi * W * fy / gamma_M1);
}
