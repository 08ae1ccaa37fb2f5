/* The elastic method at the worst point, as it would be done by hand. */
#include "checks/weld/sheet/parts.h"

#include "codes/aisc360/weld.h"
#include "codes/en1993_1_8/fillet.h"
#include "codes/mv103/throat.h"

/* One line has only the polar moment; principal axes need no product of inertia. */
static WeldPoint planar_traction(WbCalc *calc, const WeldGroup *group, const WeldLoad *load,
                                 WeldPoint at)
{
    const WeldVector felt = weld_tidy_load(group, load->actual);
    GIVEN(F_x, WB_FORCE, felt.at[WELD_FX]);
    GIVEN(F_y, WB_FORCE, felt.at[WELD_FY]);
    GIVEN(F_z, WB_FORCE, felt.at[WELD_FZ]);
    GIVEN(M_x, WB_MOMENT, felt.at[WELD_MX]);
    GIVEN(M_y, WB_MOMENT, felt.at[WELD_MY]);
    GIVEN(M_z, WB_MOMENT, felt.at[WELD_MZ]);
    GIVEN(A, WB_AREA, group->area);
    GIVEN(I_x, WB_INERTIA, group->ix);
    GIVEN(I_y, WB_INERTIA, group->iy);
    GIVEN(I_xy, WB_INERTIA, weld_tidy(group->ixy, sqrt(I_x * I_y)));
    GIVEN(I_p, WB_INERTIA, I_x + I_y);
    GIVEN(x, WB_LENGTH, weld_tidy(at.x - group->centroid.x, group->radius));
    GIVEN(y, WB_LENGTH, weld_tidy(at.y - group->centroid.y, group->radius));
    LET(t_x, WB_STRESS, "Stress along x, with x and y from the centroid", F_x / A - M_z * y / I_p);
    LET(t_y, WB_STRESS, "Stress along y", F_y / A + M_z * x / I_p);
    WeldPoint traction = {.x = t_x, .y = t_y};
    if (load->in_plane) {
        return traction;
    }
    if (group->collinear) {
        traction.z = SHOW(t_z, WB_STRESS, "Stress along z", F_z / A + (M_x * y - M_y * x) / I_p);
    } else if (I_xy == 0) {
        traction.z =
            SHOW(t_z, WB_STRESS, "Stress along z", F_z / A + M_x * y / I_x - M_y * x / I_y);
    } else {
        traction.z = SHOW(t_z, WB_STRESS, "Stress along z",
                          F_z / A + ((M_x * I_y + M_y * I_xy) * y - (M_y * I_x + M_x * I_xy) * x) /
                                        (I_x * I_y - square(I_xy)));
    }
    return traction;
}

static WeldPoint spatial_traction(WbCalc *calc, WeldPoint traction)
{
    const double size = weld_size(traction);
    FOUND(t_x, WB_STRESS, "Stress along x, of the field u + theta x r that balances the load",
          weld_tidy(traction.x, size));
    FOUND(t_y, WB_STRESS, "Stress along y", weld_tidy(traction.y, size));
    FOUND(t_z, WB_STRESS, "Stress along z", weld_tidy(traction.z, size));
    return (WeldPoint){t_x, t_y, t_z};
}

/* Its parts along e, m and n, as x, y and z. */
static WeldPoint resolve(WbCalc *calc, WeldPoint traction, WeldFrame frame)
{
    const double size = weld_size(traction);
    GIVEN(t_x, WB_STRESS, weld_tidy(traction.x, size));
    GIVEN(t_y, WB_STRESS, weld_tidy(traction.y, size));
    GIVEN(t_z, WB_STRESS, weld_tidy(traction.z, size));
    if (frame.normal.z != 1) {
        FOUND(t_e, WB_STRESS, "Its part along the weld",
              weld_tidy(weld_inner(traction, frame.along), size));
        FOUND(t_m, WB_STRESS, "Its part toward the weld metal",
              weld_tidy(weld_inner(traction, frame.metal), size));
        FOUND(t_n, WB_STRESS, "Its part off this weld's face",
              weld_tidy(weld_inner(traction, frame.normal), size));
        return (WeldPoint){t_e, t_m, t_n};
    }
    GIVEN(e_x, WB_PLAIN, weld_tidy(frame.along.x, 1));
    GIVEN(e_y, WB_PLAIN, weld_tidy(frame.along.y, 1));
    GIVEN(m_x, WB_PLAIN, weld_tidy(frame.metal.x, 1));
    GIVEN(m_y, WB_PLAIN, weld_tidy(frame.metal.y, 1));
    LET(t_e, WB_STRESS, "Stress along the weld's direction e", t_x * e_x + t_y * e_y);
    LET(t_m, WB_STRESS, "Stress along m, toward the weld metal", t_x * m_x + t_y * m_y);
    return (WeldPoint){t_e, t_m, t_z};
}

static double usage_of(WbCalc *calc, const WeldJoint *joint, WeldType type, WeldPoint parts)
{
    const WeldThroatStrength *throat = &joint->throat;
    GIVEN(t_e, WB_STRESS, parts.x);
    GIVEN(t_m, WB_STRESS, parts.y);
    GIVEN(t_n, WB_STRESS, parts.z);
    if (type == WELD_CJP) {
        const WeldPlateStrength strength = weld_plate_strength(calc, &joint->steel, 1);
        GIVEN(f_sigma, WB_STRESS, strength.normal);
        GIVEN(f_tau, WB_STRESS, strength.shear);
        return SHOW(u, WB_PLAIN, "Use of the part, which a cjp weld is",
                    hypot(t_n / f_sigma, hypot(t_e / f_tau, t_m / f_tau)));
    }
    if (joint->steel.code == CODE_AISC) {
        return type == WELD_PJP
                   ? aisc_groove_usage(calc, throat->shear, throat->groove, t_e, t_m, t_n)
                   : aisc_fillet_usage(calc, throat->shear, t_e, t_m, t_n);
    }
    LET(tau_par, WB_STRESS, "Shear along the throat", t_e);
    LET(tau_perp, WB_STRESS, "Shear across the throat", (t_n + t_m) / sqrt(2));
    LET(sigma, WB_STRESS, "Normal stress on the throat", (t_n - t_m) / sqrt(2));
    if (joint->steel.code == CODE_MV103) {
        return mv103_throat_usage(calc, throat->normal, sigma, tau_perp, tau_par);
    }
    const En1993ThroatLimits limits = {.comparison = throat->normal, .normal = throat->cap};
    return en1993_throat_usage(calc, limits, sigma, tau_perp, tau_par);
}

void weld_explain_elastic(WbCalc *calc, const WeldSheet *sheet, const WeldFactors *factors)
{
    const WeldJoint *joint = &sheet->model->joint;
    const WeldGroup *group = &joint->body->group;
    const size_t index = factors->elastic.weld;
    const WeldMember *member = &group->members[index];
    const WeldFrame frame = weld_frame(&member->weld, factors->elastic.s);
    const WeldLocal stress = weld_elastic_stress(member, &factors->load, factors->elastic.s);
    SAY("The worst point is %s, on %s", weld_place_words(sheet, frame.at),
        weld_name(&joint->layout, index).text);
    const WeldPoint traction = group->planar
                                   ? planar_traction(calc, group, &factors->load, frame.at)
                                   : spatial_traction(calc, weld_traction(frame, stress));
    GIVEN(u, WB_PLAIN,
          usage_of(calc, joint, joint->layout.sources[index].type, resolve(calc, traction, frame)));
    if (member->weld.reduction < 1) {
        GIVEN(beta_L, WB_PLAIN,
              weld_lap_factor(calc, &joint->steel, &member->weld, wb_number(joint->input, "lap")));
        SHOW(k_el, WB_PLAIN, "Elastic factor", beta_L / u);
    } else {
        SHOW(k_el, WB_PLAIN, "Elastic factor", 1 / u);
    }
}
