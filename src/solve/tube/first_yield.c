#include "solve/tube/first_yield.h"

static const WbStandard paper = {"Irles et al.", "Irles et al. (1994)"};
static const WbStandard beam_theory = {"Beam theory", "Beam theory"};

const WbClause tube_round_yield_clause = {
    .standard = &paper,
    .number = "",
    .title = "First yield on the outer contour of a round tube",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with a search around the contour; axial force and skew shear are ours"};

const WbClause tube_rectangle_yield_clause = {
    .standard = &beam_theory,
    .number = "",
    .title = "First yield of a rectangular tube",
    .standing = WB_OURS,
    .evidence = "it joins the peaks of normal and shear stress, so it is an upper bound"};

/* R0 = Rm^2/R: a shear Q stresses the wall as a torque of 2 Q R0 would. */
static double shear_arm(WbCalc *calc, const Hollow *section)
{
    CLAUSE(tube_round_yield_clause);
    GIVEN(d, WB_LENGTH, section->depth[ABOUT_Y]);
    GIVEN(t, WB_LENGTH, section->t);
    return SHOW(R_0, WB_LENGTH, "Arm of the shear", square(d - t) / (2 * d));
}

TubeStress tube_stress_at(WbCalc *calc, const Hollow *section, const TubeForces *forces,
                          double theta)
{
    CLAUSE(tube_round_yield_clause);
    USE(theta, WB_ANGLE);
    GIVEN(A, WB_AREA, section->area);
    GIVEN(W_t, WB_MODULUS, section->torsion_modulus);
    GIVEN(R_0, WB_LENGTH, shear_arm(NULL, section));
    GIVEN(N, WB_FORCE, forces->n);
    GIVEN(Vy, WB_FORCE, forces->vy);
    GIVEN(Vz, WB_FORCE, forces->vz);
    GIVEN(T, WB_MEMBER_MOMENT, forces->t);
    GIVEN(My, WB_MEMBER_MOMENT, forces->my);
    GIVEN(Mz, WB_MEMBER_MOMENT, forces->mz);
    LET(sigma, WB_STRESS, "Normal stress",
        N / A + 2 * (My * sin(radians(theta)) - Mz * cos(radians(theta))) / W_t);
    LET(tau, WB_STRESS, "Shear stress",
        (T + 2 * R_0 * (Vz * cos(radians(theta)) - Vy * sin(radians(theta)))) / W_t);
    LET(sigma_v, WB_STRESS, "Greatest stress", sqrt(square(sigma) + 3 * square(tau)));
    return (TubeStress){sigma, tau, sigma_v};
}

/* A stress around the contour: mean + along_y cos(theta) + along_z sin(theta). */
typedef struct {
    double mean, along_y, along_z;
} Harmonic;

/* Maximises gap cos^2(phi) + 2 g1 cos(phi) + 2 g2 sin(phi) for gap, g1, g2 >= 0. With u = tan(phi)
 * the maximum is the root of gap u/sqrt(1 + u^2) + g1 u - g2, which rises and is concave, so
 * Newton's method climbs to it from u = 0, or runs off to 90 degrees when there is none. */
static double best_in_quadrant(double gap, double g1, double g2)
{
    enum { MOST_STEPS = 200 }; /* reached only where a step underflows */
    double u = 0;
    for (int step = 0; step < MOST_STEPS && u < 1e12; step++) {
        const double cosine = 1 / sqrt(1 + u * u);
        const double shortfall = g2 - u * (gap * cosine + g1);
        if (!(shortfall > 1e-14 * g2)) {
            break;
        }
        u += shortfall / (gap * cosine * cosine * cosine + g1);
    }
    return atan(u);
}

/* The square of the stress is x'Qx + 2g'x + constant, for the unit vector x. On the principal axes
 * of Q its global maximum lies in the quadrant that g points to, and is the only one there. */
static TubePeak contour_peak(const Hollow *section, const TubeForces *forces)
{
    const double w = section->torsion_modulus;
    const double arm = 2 * shear_arm(NULL, section);
    const Harmonic s = {forces->n / section->area, -2 * forces->mz / w, 2 * forces->my / w};
    const Harmonic t = {forces->t / w, arm * forces->vz / w, -arm * forces->vy / w};
    const double qyy = s.along_y * s.along_y + 3 * t.along_y * t.along_y;
    const double qzz = s.along_z * s.along_z + 3 * t.along_z * t.along_z;
    const double qyz = s.along_y * s.along_z + 3 * t.along_y * t.along_z;
    const double gy = s.mean * s.along_y + 3 * t.mean * t.along_y;
    const double gz = s.mean * s.along_z + 3 * t.mean * t.along_z;
    const double axis = atan2(2 * qyz, qyy - qzz) / 2;
    const double g1 = gy * cos(axis) + gz * sin(axis);
    const double g2 = gz * cos(axis) - gy * sin(axis);
    const double phi = best_in_quadrant(hypot(qyy - qzz, 2 * qyz), fabs(g1), fabs(g2));
    const double turn = g1 < 0 ? WB_PI - phi : phi;
    const double theta = fmod(axis + (g2 < 0 ? -turn : turn) + 2 * WB_PI, 2 * WB_PI);
    const double sigma = s.mean + s.along_y * cos(theta) + s.along_z * sin(theta);
    const double tau = t.mean + t.along_y * cos(theta) + t.along_z * sin(theta);
    return (TubePeak){.stress = sqrt(sigma * sigma + 3 * tau * tau), .angle = degrees(theta)};
}

/* By the symmetries of the circle and of the criterion, the 64 combinations of sign fall into
 * four classes, which the signs of the two shears run through. */
TubeForces tube_worst_signs(const Hollow *section, const TubeForces *forces)
{
    TubeForces worst = *forces;
    double greatest = 0;
    for (unsigned flips = 0; flips < 4; flips++) {
        TubeForces trial = *forces;
        trial.vy = (flips & 1U) != 0 ? -trial.vy : trial.vy;
        trial.vz = (flips & 2U) != 0 ? -trial.vz : trial.vz;
        const double stress = contour_peak(section, &trial).stress;
        if (stress > greatest) {
            greatest = stress;
            worst = trial;
        }
    }
    return worst;
}

/* No axial force, and the shear at right angles to the moment vector. */
static bool has_closed_form(const TubeForces *forces)
{
    const double skew = forces->vy * forces->my + forces->vz * forces->mz;
    return forces->n == 0 &&
           fabs(skew) <= 1e-12 * hypot(forces->my, forces->mz) * hypot(forces->vy, forces->vz);
}

static TubePeak closed_form(WbCalc *calc, const Hollow *section, const TubeForces *forces)
{
    CLAUSE(tube_round_yield_clause);
    GIVEN(W_t, WB_MODULUS, section->torsion_modulus);
    GIVEN(R_0, WB_LENGTH, shear_arm(NULL, section));
    GIVEN(Vy, WB_FORCE, forces->vy);
    GIVEN(Vz, WB_FORCE, forces->vz);
    GIVEN(My, WB_MEMBER_MOMENT, forces->my);
    GIVEN(Mz, WB_MEMBER_MOMENT, forces->mz);
    GIVEN(T, WB_MEMBER_MOMENT, fabs(forces->t));
    LET(F, WB_MEMBER_MOMENT, "Resultant moment", hypot(My, Mz));
    LET(q, WB_MEMBER_MOMENT, "Resultant shear, as a moment", hypot(Vy, Vz) * R_0);
    TubePeak peak = {.region = TUBE_PLANE, .angle = contour_peak(section, forces).angle};
    if (WHEN(6 * square(q) + 3 * T * q >= 2 * square(F))) {
        peak.stress = SHOW(sigma_v, WB_STRESS, "Greatest stress, in the plane region",
                           sqrt(3) * (T + 2 * q) / W_t);
        return peak;
    }
    peak.region = TUBE_CURVED;
    peak.stress = SHOW(sigma_v, WB_STRESS, "Greatest stress, in the curved region",
                       F / W_t * sqrt(4 + 3 * square(T) / (square(F) - 3 * square(q))));
    return peak;
}

static double joined_peaks(WbCalc *calc, const Hollow *section, const TubeForces *forces)
{
    CLAUSE(tube_rectangle_yield_clause);
    GIVEN(t, WB_LENGTH, section->t);
    GIVEN(A, WB_AREA, section->area);
    GIVEN(I_y, WB_INERTIA, section->inertia[ABOUT_Y]);
    GIVEN(I_z, WB_INERTIA, section->inertia[ABOUT_Z]);
    GIVEN(W_el_y, WB_MODULUS, section->elastic_modulus[ABOUT_Y]);
    GIVEN(W_el_z, WB_MODULUS, section->elastic_modulus[ABOUT_Z]);
    GIVEN(W_pl_y, WB_MODULUS, section->plastic_modulus[ABOUT_Y]);
    GIVEN(W_pl_z, WB_MODULUS, section->plastic_modulus[ABOUT_Z]);
    GIVEN(W_t, WB_MODULUS, section->torsion_modulus);
    GIVEN(N, WB_FORCE, fabs(forces->n));
    GIVEN(Vy, WB_FORCE, fabs(forces->vy));
    GIVEN(Vz, WB_FORCE, fabs(forces->vz));
    GIVEN(T, WB_MEMBER_MOMENT, fabs(forces->t));
    GIVEN(My, WB_MEMBER_MOMENT, fabs(forces->my));
    GIVEN(Mz, WB_MEMBER_MOMENT, fabs(forces->mz));
    LET(sigma, WB_STRESS, "Peak of normal stress", N / A + My / W_el_y + Mz / W_el_z);
    LET(tau, WB_STRESS, "Peak of shear stress",
        T / W_t + hypot(Vz * W_pl_y / I_y, Vy * W_pl_z / I_z) / (4 * t));
    return SHOW(sigma_v, WB_STRESS, "Both at one point", sqrt(square(sigma) + 3 * square(tau)));
}

TubePeak tube_peak(WbCalc *calc, const Hollow *section, const TubeForces *forces)
{
    if (!section->round) {
        return (TubePeak){.stress = joined_peaks(calc, section, forces), .angle = NAN};
    }
    if (has_closed_form(forces)) {
        return closed_form(calc, section, forces);
    }
    CLAUSE(tube_round_yield_clause);
    const TubePeak peak = contour_peak(section, forces);
    if (calc != NULL) {
        FOUND(theta, WB_ANGLE, "Angle of the greatest stress, from y toward z", peak.angle);
        tube_stress_at(calc, section, forces, theta);
    }
    return peak;
}

TubeLimits tube_limits(WbCalc *calc, const Hollow *section, double f_d)
{
    CLAUSE(*(section->round ? &tube_round_yield_clause : &tube_rectangle_yield_clause));
    USE(f_d, WB_STRESS);
    GIVEN(W_el, WB_MODULUS, section->elastic_modulus[ABOUT_Y]);
    GIVEN(W_t, WB_MODULUS, section->torsion_modulus);
    LET(T_max, WB_MEMBER_MOMENT, "Torque alone", W_t * f_d / sqrt(3));
    LET(M_max, WB_MEMBER_MOMENT, ABOUT(section, ABOUT_Y, "Moment alone"), W_el * f_d);
    TubeLimits limits = {.n = section->area * f_d, .t = T_max, .m = M_max};
    if (section->round) {
        GIVEN(R_0, WB_LENGTH, shear_arm(calc, section));
        limits.v = SHOW(V_max, WB_FORCE, "Shear alone", T_max / (2 * R_0));
        return limits;
    }
    GIVEN(t, WB_LENGTH, section->t);
    GIVEN(I_y, WB_INERTIA, section->inertia[ABOUT_Y]);
    GIVEN(W_pl_y, WB_MODULUS, section->plastic_modulus[ABOUT_Y]);
    limits.v = SHOW(V_max, WB_FORCE, "Shear alone along z", 4 * t * I_y / W_pl_y * f_d / sqrt(3));
    return limits;
}

/* In fractions of the limits the plane is t + v = 1, the curved surface is
 * m^2 (1 + t^2/(m^2 - v^2)) = 1, and they meet where m^2 = v. */
double tube_torque_left(double moment, double shear)
{
    const double m2 = moment * moment;
    return m2 <= shear ? 1 - shear : sqrt((1 - m2) * (1 - shear * shear / m2));
}

double tube_shear_left(double moment, double torque)
{
    const double m2 = moment * moment;
    return m2 <= 1 - torque ? 1 - torque : moment * sqrt(1 - torque * torque / (1 - m2));
}
