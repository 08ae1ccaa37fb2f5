#include "solve/tube/section.h"

Hollow tube_round(WbCalc *calc, double d, double t)
{
    USE(d, WB_LENGTH);
    USE(t, WB_LENGTH);
    LET(d_i, WB_LENGTH, "Inside diameter", d - 2 * t);
    LET(A, WB_AREA, "Area", WB_PI * (d - t) * t);
    LET(I, WB_INERTIA, "Second moment of area", A * (square(d) + square(d_i)) / 16);
    LET(W_el, WB_MODULUS, "Elastic modulus", 2 * I / d);
    LET(W_pl, WB_MODULUS, "Plastic modulus", t * (square(d) + d * d_i + square(d_i)) / 3);
    LET(W_t, WB_MODULUS, "Torsion modulus", 2 * W_el);
    LET(lambda, WB_PLAIN, "Slenderness of the wall", d / t);
    const double slenderness = lambda * (1 - HOLLOW_HAIR);
    return (Hollow){.round = true,
                    .t = t,
                    .depth = {d, d},
                    .flat = {d, d},
                    .slenderness = {slenderness, slenderness},
                    .area = A,
                    .inertia = {I, I},
                    .elastic_modulus = {W_el, W_el},
                    .plastic_modulus = {W_pl, W_pl},
                    .torsion_constant = 2 * I,
                    .torsion_modulus = W_t};
}

typedef struct {
    double inertia, plastic_modulus;
} Bending;

/* A solid rectangle less four spandrels, each the part of a square of side r outside its arc. */
static Bending rounded_solid(double depth, double width, double r)
{
    const double area = (1 - WB_PI / 4) * square(r);
    const double arm = depth / 2 - r * (10 - 3 * WB_PI) / (12 - 3 * WB_PI);
    const double own_inertia = (1.0 / 3 - WB_PI / 16 - 1 / (36 - 9 * WB_PI)) * square(square(r));
    return (Bending){.inertia = width * cube(depth) / 12 - 4 * (own_inertia + area * square(arm)),
                     .plastic_modulus = width * square(depth) / 4 - 4 * area * arm};
}

static Bending rounded_tube(double depth, double width, double t, HollowCorners corners)
{
    const Bending solid = rounded_solid(depth, width, corners.outer);
    const Bending hole = rounded_solid(depth - 2 * t, width - 2 * t, corners.inner);
    return (Bending){solid.inertia - hole.inertia, solid.plastic_modulus - hole.plastic_modulus};
}

/* Bredt's thin tube with the wall's own stiffness, as EN 10210-2 and EN 10219-2 have it. */
static void add_torsion(WbCalc *calc, Hollow *section)
{
    GIVEN(h, WB_LENGTH, section->depth[ABOUT_Y]);
    GIVEN(b, WB_LENGTH, section->depth[ABOUT_Z]);
    GIVEN(t, WB_LENGTH, section->t);
    GIVEN(r_o, WB_LENGTH, section->corners.outer);
    GIVEN(r_i, WB_LENGTH, section->corners.inner);
    LET(p, WB_LENGTH, "Perimeter of the wall's middle",
        2 * (h + b - 2 * t) - (r_o + r_i) * (4 - WB_PI));
    LET(A_h, WB_AREA, "Area within it", (h - t) * (b - t) - square((r_o + r_i) / 2) * (4 - WB_PI));
    LET(I_t, WB_INERTIA, "Torsion constant", cube(t) * p / 3 + 4 * square(A_h) * t / p);
    section->torsion_modulus = SHOW(W_t, WB_MODULUS, "Torsion modulus", I_t / (t + 2 * A_h / p));
    section->torsion_constant = I_t;
    section->enclosed_area = A_h;
}

Hollow tube_rectangle(WbCalc *calc, double h, double b, double t, HollowCorners corners)
{
    const Bending major = rounded_tube(h, b, t, corners);
    const Bending minor = rounded_tube(b, h, t, corners);
    USE(h, WB_LENGTH);
    USE(b, WB_LENGTH);
    USE(t, WB_LENGTH);
    FOUND(r_o, WB_LENGTH, "Outer corner radius", corners.outer);
    FOUND(r_i, WB_LENGTH, "Inner corner radius", corners.inner);
    LET(A, WB_AREA, "Area", 2 * t * (h + b - 2 * t) - (4 - WB_PI) * (square(r_o) - square(r_i)));
    FOUND(I_y, WB_INERTIA, "Second moment of that outline about y", major.inertia);
    FOUND(I_z, WB_INERTIA, "Second moment about z", minor.inertia);
    LET(W_el_y, WB_MODULUS, "Elastic modulus about y", 2 * I_y / h);
    LET(W_el_z, WB_MODULUS, "Elastic modulus about z", 2 * I_z / b);
    FOUND(W_pl_y, WB_MODULUS, "Plastic modulus about y", major.plastic_modulus);
    FOUND(W_pl_z, WB_MODULUS, "Plastic modulus about z", minor.plastic_modulus);
    LET(c_h, WB_LENGTH, "Flat of the h wall", h - 3 * t);
    LET(c_b, WB_LENGTH, "Flat of the b wall", b - 3 * t);
    LET(lambda_h, WB_PLAIN, "Slenderness of the h wall", c_h / t);
    LET(lambda_b, WB_PLAIN, "Slenderness of the b wall", c_b / t);
    Hollow section = {.t = t,
                      .depth = {h, b},
                      .flat = {c_h, c_b},
                      .slenderness = {lambda_h * (1 - HOLLOW_HAIR), lambda_b * (1 - HOLLOW_HAIR)},
                      .corners = corners,
                      .area = A,
                      .inertia = {I_y, I_z},
                      .elastic_modulus = {W_el_y, W_el_z},
                      .plastic_modulus = {W_pl_y, W_pl_z}};
    add_torsion(calc, &section);
    return section;
}
