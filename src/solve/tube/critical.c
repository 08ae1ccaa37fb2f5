#include "solve/tube/critical.h"

static const WbStandard stability = {"Elastic stability", "Elastic stability"};

const WbClause tube_euler_clause = {.standard = &stability,
                                    .number = "(Euler)",
                                    .title = "Buckling load of a perfect strut",
                                    .standing = WB_CONFIRMED,
                                    .evidence = "agrees with an independent solution"};

const WbClause tube_lateral_clause = {.standard = &stability,
                                      .number = "(Prandtl)",
                                      .title = "Critical uniform moment, without warping",
                                      .standing = WB_CONFIRMED,
                                      .evidence = "agrees with an independent solution"};

double tube_euler_load(WbCalc *calc, const Hollow *section, HollowAxis axis, double E, double L_c)
{
    CLAUSE(tube_euler_clause);
    USE(E, WB_STRESS);
    USE(L_c, WB_SPAN);
    GIVEN(I, WB_INERTIA, section->inertia[axis]);
    return SHOW(N_cr, WB_FORCE, ABOUT(section, axis, "Elastic buckling load"),
                square(WB_PI) * E * I / square(L_c));
}

double tube_critical_moment(WbCalc *calc, const Hollow *section, double E, double nu, double L)
{
    CLAUSE(tube_lateral_clause);
    USE(E, WB_STRESS);
    USE(nu, WB_PLAIN);
    USE(L, WB_SPAN);
    GIVEN(I_z, WB_INERTIA, section->inertia[ABOUT_Z]);
    GIVEN(I_t, WB_INERTIA, section->torsion_constant);
    LET(G, WB_STRESS, "Shear modulus", E / (2 + 2 * nu));
    return SHOW(M_cr, WB_MEMBER_MOMENT, "Elastic critical moment",
                WB_PI * sqrt(E * I_z * G * I_t) / L);
}
