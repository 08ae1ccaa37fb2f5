#include "codes/en1993_1_5/effective_i_section.h"
#include "codes/en1993_1_1/buckling_curve.h"
#include "codes/en1993_1_1/i_class.h"
#include "codes/en1993_1_5/effective_width.h"

const WbClause en1993_effective_i_clause = {
    .standard = &wb_en1993_1_5,
    .number = "4.3",
    .title = "Effective section of an I girder",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with an independent program; one pass, as 4.4(3) allows, and no shear lag"};

static double flange_loss(WbCalc *calc, const IShape *shape, IFlange flange, double epsilon)
{
    CLAUSE(en1993_effective_i_clause);
    GIVEN(c, WB_LENGTH, en1993_outstand_width(NULL, shape, flange));
    GIVEN(t, WB_LENGTH, flange.t);
    const double lambda =
        en1993_plate_slenderness(calc, c, t, epsilon, EN1993_OUTSTAND_BUCKLING_FACTOR);
    GIVEN(rho, WB_PLAIN, en1993_outstand_reduction(calc, lambda));
    return rho == 1 ? 0 : SHOW(dA_f, WB_AREA, "Lost from the flange", 2 * c * t * (1 - rho));
}

static double web_reduction(WbCalc *calc, const IShape *shape, double epsilon, double psi)
{
    const double k_sigma = en1993_internal_buckling_factor(calc, psi);
    const double lambda =
        en1993_plate_slenderness(calc, i_flat_depth(shape), shape->tw, epsilon, k_sigma);
    return en1993_internal_reduction(calc, lambda, psi);
}

/* The part of the web that is lost: its length, and its middle below the compressed face. */
typedef struct {
    double length, middle;
} Hole;

/* The web's psi comes from the effective flange and the gross web. */
static Hole web_hole(WbCalc *calc, const IShape *shape, double epsilon, double z_1)
{
    static const char what[] = "Its middle, from the compressed face";
    CLAUSE(en1993_effective_i_clause);
    USE(z_1, WB_LENGTH);
    GIVEN(c, WB_LENGTH, i_flat_depth(shape));
    GIVEN(z_w, WB_LENGTH, shape->compressed.t + shape->r);
    if (z_1 <= z_w) {
        return (Hole){0};
    }
    LET(psi, WB_PLAIN, "Stress ratio of the web", 1 - c / (z_1 - z_w));
    GIVEN(rho, WB_PLAIN, web_reduction(calc, shape, epsilon, psi));
    if (rho == 1) {
        return (Hole){0};
    }
    LET(b_c, WB_LENGTH, "Depth of web in compression", fmin(c, z_1 - z_w));
    LET(l, WB_LENGTH, "Depth that is lost", (1 - rho) * b_c);
    return (Hole){l, psi < 0 ? SHOW(z_l, WB_LENGTH, what, z_w + 0.4 * rho * b_c + l / 2)
                             : SHOW(z_l, WB_LENGTH, what, z_w + 2 * rho * b_c / (5 - psi) + l / 2)};
}

En1993BentSection en1993_i_in_bending(WbCalc *calc, const IShape *shape)
{
    CLAUSE(en1993_effective_i_clause);
    const double epsilon = en1993_epsilon(NULL, shape->fy);
    GIVEN(A, WB_AREA, shape->area);
    GIVEN(h, WB_LENGTH, shape->h);
    GIVEN(t, WB_LENGTH, shape->compressed.t);
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(z_c, WB_LENGTH, shape->centroid);
    GIVEN(dA_f, WB_AREA, flange_loss(calc, shape, shape->compressed, epsilon));
    double z_1 = z_c;
    double I_1 = shape->iy;
    GIVEN(A_1, WB_AREA, A - dA_f);
    if (dA_f > 0) {
        GIVEN(I_y, WB_INERTIA, shape->iy);
        z_1 = SHOW(z_1, WB_LENGTH, "Centroid without it, from the compressed face",
                   (A * z_c - dA_f * t / 2) / (A - dA_f));
        I_1 = SHOW(I_1, WB_INERTIA, "Second moment without it",
                   I_y + A * square(z_1 - z_c) - dA_f * (square(t) / 12 + square(z_1 - t / 2)));
    }
    USE(z_1, WB_LENGTH);
    USE(I_1, WB_INERTIA);
    const Hole hole = web_hole(calc, shape, epsilon, z_1);
    GIVEN(l, WB_LENGTH, hole.length);
    GIVEN(z_l, WB_LENGTH, hole.middle);
    LET(z_e, WB_LENGTH, "Effective centroid, from the compressed face",
        (A_1 * z_1 - l * t_w * z_l) / (A_1 - l * t_w));
    LET(I_eff, WB_INERTIA, "Effective second moment",
        I_1 + A_1 * square(z_e - z_1) - l * t_w * (square(l) / 12 + square(z_e - z_l)));
    LET(W_eff, WB_MODULUS, "Effective modulus", I_eff / fmax(z_e, h - z_e));
    return (En1993BentSection){.modulus = W_eff, .flange_loss = dA_f};
}

En1993CompressedSection en1993_i_in_compression(WbCalc *calc, const IShape *shape)
{
    CLAUSE(en1993_effective_i_clause);
    const double epsilon = en1993_epsilon(NULL, shape->fy);
    SAY("Under uniform compression");
    GIVEN(A, WB_AREA, shape->area);
    GIVEN(c, WB_LENGTH, i_flat_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(dA_1, WB_AREA, flange_loss(calc, shape, shape->compressed, epsilon));
    GIVEN(dA_2, WB_AREA,
          shape->symmetric ? dA_1 : flange_loss(calc, shape, shape->stretched, epsilon));
    GIVEN(rho, WB_PLAIN, web_reduction(calc, shape, epsilon, 1));
    LET(dA_w, WB_AREA, "Lost from the web", c * t_w * (1 - rho));
    LET(A_eff, WB_AREA, "Effective area", A - dA_1 - dA_2 - dA_w);
    En1993CompressedSection section = {.area = A_eff, .web_loss = dA_w};
    if (!shape->symmetric) {
        GIVEN(z_1, WB_LENGTH, shape->compressed.t / 2 - shape->centroid);
        GIVEN(z_2, WB_LENGTH, shape->h - shape->stretched.t / 2 - shape->centroid);
        GIVEN(z_w, WB_LENGTH, shape->compressed.t + i_web_depth(shape) / 2 - shape->centroid);
        section.shift = SHOW(e_N, WB_LENGTH, "Shift of the centroid, with each z from it",
                             fabs(dA_1 * z_1 + dA_2 * z_2 + dA_w * z_w) / A_eff);
    }
    return section;
}
