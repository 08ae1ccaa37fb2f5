#include "codes/aisc360/hss_member.h"
#include "codes/aisc360/amplifier.h"
#include "codes/aisc360/column.h"
#include "codes/aisc360/rectangular_hss.h"
#include "codes/aisc360/round_hss.h"

const WbClause aisc_hss_axial_clause = {.standard = &wb_aisc360,
                                        .number = "D2, E7",
                                        .title = "Axial strength of a tube",
                                        .standing = WB_CONFIRMED,
                                        .evidence = "agrees with Design Example E.10 and Table 4-5 "
                                                    "of the Manual; rupture is not checked"};

const WbClause aisc_hss_combined_clause = {
    .standard = &wb_aisc360,
    .number = "H1, H3.2",
    .title = "A tube under combined forces",
    .standing = WB_RECALLED,
    .evidence = "adding a round tube's moments, and its shears, as vectors is ours"};

/* E3 allows at most 0.877 of the elastic load, so a column has failed before this share of it. */
static const double AMPLIFIER_CAP = 0.9;

static double available(WbCalc *calc, const AiscHssBasis *basis, double nominal,
                        WbDimension dimension)
{
    return aisc_available(calc, basis->method, AISC_MEMBER_FACTORS, nominal, dimension);
}

static double compression_at(WbCalc *calc, const AiscHssBasis *basis, double F_n)
{
    const Hollow *section = basis->section;
    CLAUSE(aisc_hss_axial_clause);
    USE(F_n, WB_STRESS);
    GIVEN(A_e, WB_AREA,
          section->round ? aisc_round_effective_area(calc, section, basis->F_y, basis->E)
                         : aisc_rectangle_effective_area(calc, section, basis->F_y, basis->E, F_n));
    LET(P_n, WB_FORCE, "Nominal compression", F_n * A_e);
    return available(calc, basis, P_n, WB_FORCE);
}

static double tension(WbCalc *calc, const AiscHssBasis *basis)
{
    CLAUSE(aisc_hss_axial_clause);
    GIVEN(F_y, WB_STRESS, basis->F_y);
    GIVEN(A, WB_AREA, basis->section->area);
    LET(P_n, WB_FORCE, "Nominal tension", F_y * A);
    return available(calc, basis, P_n, WB_FORCE);
}

AiscHss aisc_hss(WbCalc *calc, AiscHssBasis basis)
{
    const Hollow *section = basis.section;
    const double F_y = basis.F_y;
    const double E = basis.E;
    AiscHss hss = {.basis = basis};
    hss.tension = tension(calc, &basis);
    hss.strength.axial = compression_at(calc, &basis, F_y);
    for (HollowAxis axis = ABOUT_Y; axis < HOLLOW_AXES; axis++) {
        WbCalc *shown = hollow_recorder(calc, section, axis);
        const double M_n = section->round ? aisc_round_moment(shown, section, F_y, E)
                                          : aisc_rectangle_moment(shown, section, axis, F_y, E);
        hss.strength.moment[axis] = available(shown, &basis, M_n, WB_MEMBER_MOMENT);
        const double V_n = section->round ? aisc_round_shear(shown, section, F_y, E, basis.length)
                                          : aisc_rectangle_shear(shown, section, axis, F_y, E);
        hss.strength.shear[axis] = available(shown, &basis, V_n, WB_FORCE);
    }
    const double T_n = section->round ? aisc_round_torque(calc, section, F_y, E, basis.length)
                                      : aisc_rectangle_torque(calc, section, F_y, E);
    hss.strength.torque = available(calc, &basis, T_n, WB_MEMBER_MOMENT);
    return hss;
}

static double moment_ratio(WbCalc *calc, const HollowRatios *ratios)
{
    CLAUSE(aisc_hss_combined_clause);
    GIVEN(m_y, WB_PLAIN, ratios->m[ABOUT_Y]);
    GIVEN(m_z, WB_PLAIN, ratios->m[ABOUT_Z]);
    return m_y == 0 || m_z == 0 ? m_y + m_z : SHOW(m, WB_PLAIN, "Both moments", m_y + m_z);
}

static double combination(WbCalc *calc, const HollowRatios *ratios, double m)
{
    CLAUSE(aisc_hss_combined_clause);
    USE(m, WB_PLAIN);
    GIVEN(n, WB_PLAIN, ratios->n);
    GIVEN(v, WB_PLAIN, ratios->v);
    GIVEN(tau, WB_PLAIN, ratios->tau);
    if (tau > 0 && WHEN(tau > 0.2)) {
        return SHOW(u, WB_PLAIN, "Interaction H3-6", n + m + square(v + tau));
    }
    if (tau > 0) {
        SAY("The torque is neglected");
    }
    return aisc_combined(calc, n, m);
}

double aisc_hss_section(WbCalc *calc, const AiscHss *hss, const HollowForces *demand,
                        bool compressed)
{
    HollowForces strength = hss->strength;
    strength.axial = compressed ? strength.axial : hss->tension;
    const HollowRatios ratios = hollow_ratios(calc, hss->basis.section, demand, &strength);
    CLAUSE(aisc_hss_combined_clause);
    GIVEN(n, WB_PLAIN, ratios.n);
    GIVEN(v, WB_PLAIN, ratios.v);
    GIVEN(tau, WB_PLAIN, ratios.tau);
    GIVEN(m, WB_PLAIN, moment_ratio(calc, &ratios));
    GIVEN(u, WB_PLAIN, combination(calc, &ratios, m));
    return SHOW(U, WB_PLAIN, "Utilisation", fmax(u, fmax(fmax(n, m), fmax(v, tau))));
}

double aisc_hss_column(WbCalc *calc, const AiscHss *hss, double N_cr)
{
    CLAUSE(aisc_column_clause);
    USE(N_cr, WB_FORCE);
    GIVEN(A, WB_AREA, hss->basis.section->area);
    LET(F_e, WB_STRESS, "Least elastic buckling stress", N_cr / A);
    return compression_at(calc, &hss->basis, aisc_column_stress(calc, hss->basis.F_y, F_e));
}

double aisc_hss_member(WbCalc *calc, const AiscHss *hss, const HollowForces *demand,
                       const double critical[HOLLOW_AXES], double P_c, double C_m)
{
    const Hollow *section = hss->basis.section;
    HollowForces amplified = *demand;
    CLAUSE(aisc_amplifier_clause);
    for (HollowAxis axis = ABOUT_Y; axis < hollow_axes(section); axis++) {
        if (demand->moment[axis] != 0) {
            GIVEN(M_1, WB_MEMBER_MOMENT, demand->moment[axis]);
            GIVEN(B_1, WB_PLAIN,
                  aisc_amplifier(calc, hss->basis.method, C_m, demand->axial, critical[axis],
                                 AMPLIFIER_CAP));
            amplified.moment[axis] =
                SHOW(M, WB_MEMBER_MOMENT, ABOUT(section, axis, "Second-order moment"), B_1 * M_1);
        }
    }
    HollowForces strength = hss->strength;
    strength.axial = P_c;
    const HollowRatios ratios = hollow_ratios(calc, section, &amplified, &strength);
    CLAUSE(aisc_hss_combined_clause);
    GIVEN(n, WB_PLAIN, ratios.n);
    GIVEN(u, WB_PLAIN, combination(calc, &ratios, moment_ratio(calc, &ratios)));
    return SHOW(U, WB_PLAIN, "Utilisation", fmax(n, u));
}
