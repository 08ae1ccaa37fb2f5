#include "codes/hollow_forces.h"

static double shear_ratio(WbCalc *calc, const Hollow *section, const HollowForces *demand,
                          const HollowForces *strength)
{
    if (section->round) {
        GIVEN(V, WB_FORCE, demand->shear[ABOUT_Y]);
        GIVEN(V_R, WB_FORCE, strength->shear[ABOUT_Y]);
        return SHOW(v, WB_PLAIN, "Shear ratio", V / V_R);
    }
    GIVEN(Vz, WB_FORCE, demand->shear[ABOUT_Y]);
    GIVEN(Vz_R, WB_FORCE, strength->shear[ABOUT_Y]);
    GIVEN(Vy, WB_FORCE, demand->shear[ABOUT_Z]);
    GIVEN(Vy_R, WB_FORCE, strength->shear[ABOUT_Z]);
    return SHOW(v, WB_PLAIN, "Larger shear ratio", fmax(Vz / Vz_R, Vy / Vy_R));
}

HollowRatios hollow_ratios(WbCalc *calc, const Hollow *section, const HollowForces *demand,
                           const HollowForces *strength)
{
    HollowRatios ratios = {0};
    if (demand->axial != 0) {
        GIVEN(N, WB_FORCE, demand->axial);
        GIVEN(N_R, WB_FORCE, strength->axial);
        ratios.n = SHOW(n, WB_PLAIN, "Axial ratio", N / N_R);
    }
    for (HollowAxis axis = ABOUT_Y; axis < hollow_axes(section); axis++) {
        if (demand->moment[axis] != 0) {
            GIVEN(M, WB_MEMBER_MOMENT, demand->moment[axis]);
            GIVEN(M_R, WB_MEMBER_MOMENT, strength->moment[axis]);
            ratios.m[axis] = SHOW(m, WB_PLAIN, ABOUT(section, axis, "Moment ratio"), M / M_R);
        }
    }
    if (demand->shear[ABOUT_Y] != 0 || demand->shear[ABOUT_Z] != 0) {
        ratios.v = shear_ratio(calc, section, demand, strength);
    }
    if (demand->torque != 0) {
        GIVEN(T, WB_MEMBER_MOMENT, demand->torque);
        GIVEN(T_R, WB_MEMBER_MOMENT, strength->torque);
        ratios.tau = SHOW(tau, WB_PLAIN, "Torque ratio", T / T_R);
    }
    return ratios;
}
