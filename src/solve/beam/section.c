#include "solve/beam/section.h"

#include "weldbench/calc.h"

enum { BLOCKS = 5 };

/* The spandrel between a square and its quarter circle, for r = 1, about either straight side. */
static const double FILLET_AREA = 1 - WB_PI / 4;
static const double FILLET_MOMENT = 5.0 / 6 - WB_PI / 4;
static const double FILLET_INERTIA = 1 - 5 * WB_PI / 16;

/* A block that lies between two depths, measured in from one flange's outer face. */
static BeamBlock inward(const BeamPlates *plates, BeamSide side, BeamBlock block)
{
    if (side == BEAM_BOTTOM) {
        return block;
    }
    return (BeamBlock){plates->h - block.high, plates->h - block.low, block.width, block.y2};
}

BeamBlock beam_flange_block(const BeamPlates *plates, BeamSide side)
{
    const BeamFlange flange = plates->flange[side];
    return inward(plates, side, (BeamBlock){0, flange.t, flange.b, flange.b * flange.b / 12});
}

BeamBlock beam_web_block(const BeamPlates *plates)
{
    return (BeamBlock){plates->flange[BEAM_BOTTOM].t, plates->h - plates->flange[BEAM_TOP].t,
                       plates->tw, plates->tw * plates->tw / 12};
}

BeamBlock beam_fillet_block(const BeamPlates *plates, BeamSide side)
{
    const double r = plates->r;
    const double offset = FILLET_MOMENT / FILLET_AREA;
    const double face = plates->tw / 2;
    const double y2 = face * face + 2 * face * offset * r + FILLET_INERTIA / FILLET_AREA * r * r;
    const double t = plates->flange[side].t;
    return inward(plates, side, (BeamBlock){t, t + 2 * offset * r, FILLET_AREA * r / offset, y2});
}

double beam_block_inertia(BeamBlock block, double axis)
{
    return block.width * (cube(block.high - axis) - cube(block.low - axis)) / 3;
}

/* Going up, the width changes only where a block starts or ends. */
static double plastic_axis(const BeamBlock *blocks, double area)
{
    const BeamBlock web = blocks[2];
    const BeamBlock upper = blocks[3];
    const BeamBlock lower = blocks[4];
    const double tops[] = {web.low, lower.high, upper.low, web.high, blocks[BEAM_TOP].high};
    const double widths[] = {blocks[BEAM_BOTTOM].width, web.width + lower.width, web.width,
                             web.width + upper.width, blocks[BEAM_TOP].width};
    double height = 0;
    double left = area / 2;
    int i = 0;
    for (; i < BLOCKS - 1 && widths[i] * (tops[i] - height) < left; i++) {
        left -= widths[i] * (tops[i] - height);
        height = tops[i];
    }
    return height + left / widths[i];
}

static void add_plastic_constants(const BeamBlock *blocks, BeamSection *section)
{
    section->plastic_axis = plastic_axis(blocks, section->area);
    for (int i = 0; i < BLOCKS; i++) {
        const double high = blocks[i].high - section->plastic_axis;
        const double low = blocks[i].low - section->plastic_axis;
        section->w_plastic += blocks[i].width * (high * fabs(high) - low * fabs(low)) / 2;
    }
}

/* Kbar / M = -(1 / Iy) integral of z (y^2 + z^2) dA + 2 zs, with z and zs from the centroid. */
static double wagner_constant(const BeamBlock *blocks, const BeamSection *section)
{
    double integral = 0;
    for (int i = 0; i < BLOCKS; i++) {
        const double high = blocks[i].high - section->centroid;
        const double low = blocks[i].low - section->centroid;
        integral += beam_block_area(blocks[i]) * (high + low) / 2 *
                    (blocks[i].y2 + (high * high + low * low) / 2);
    }
    return 2 * (section->shear_centre - section->centroid) - integral / section->iy;
}

/* With fillets, a flange loses stiffness at its tips and gains it at the junction. */
static double flange_torsion(WbCalc *calc, const BeamPlates *plates, BeamSide side)
{
    GIVEN(b, WB_LENGTH, plates->flange[side].b);
    GIVEN(t, WB_LENGTH, plates->flange[side].t);
    GIVEN(t_w, WB_LENGTH, plates->tw);
    GIVEN(r, WB_LENGTH, plates->r);
    LET(D, WB_LENGTH, "Circle that fits where the web meets a flange",
        (square(r + t_w / 2) + square(r + t) - square(r)) / (2 * r + t));
    return SHOW(J, WB_INERTIA, "That flange's torsion constant, with its fillets",
                (b - 0.63 * t) * cube(t) / 3 + t_w / t * (0.145 + 0.1 * r / t) * pow(D, 4));
}

static inline double torsion_constant(WbCalc *calc, const BeamSection *section)
{
    static const char what[] = "Torsion constant";
    const BeamPlates *plates = &section->plates;
    GIVEN(h_w, WB_LENGTH, section->d);
    GIVEN(t_w, WB_LENGTH, plates->tw);
    if (plates->r > 0) {
        GIVEN(J_1, WB_INERTIA, flange_torsion(calc, plates, BEAM_TOP));
        GIVEN(J_2, WB_INERTIA,
              beam_symmetric(section) ? J_1 : flange_torsion(calc, plates, BEAM_BOTTOM));
        return SHOW(I_t, WB_INERTIA, what, J_1 + J_2 + h_w * cube(t_w) / 3);
    }
    GIVEN(b_1, WB_LENGTH, plates->flange[BEAM_TOP].b);
    GIVEN(t_1, WB_LENGTH, plates->flange[BEAM_TOP].t);
    GIVEN(b_2, WB_LENGTH, plates->flange[BEAM_BOTTOM].b);
    GIVEN(t_2, WB_LENGTH, plates->flange[BEAM_BOTTOM].t);
    return SHOW(I_t, WB_INERTIA, what, (b_1 * cube(t_1) + b_2 * cube(t_2) + h_w * cube(t_w)) / 3);
}

static inline double warping_constant(WbCalc *calc, const BeamSection *section)
{
    GIVEN(h_0, WB_LENGTH, section->h0);
    GIVEN(I_1, WB_INERTIA, section->flange_iz[BEAM_TOP]);
    GIVEN(I_2, WB_INERTIA, section->flange_iz[BEAM_BOTTOM]);
    return SHOW(I_w, WB_WARPING, "Warping constant, from each flange's t b^3/12",
                square(h_0) * I_1 * I_2 / (I_1 + I_2));
}

static void add_torsion_constants(const BeamBlock *blocks, BeamSection *section)
{
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        section->flange_iz[side] = beam_block_area(blocks[side]) * blocks[side].y2;
    }
    const double base = beam_block_middle(blocks[BEAM_BOTTOM]);
    section->h0 = beam_block_middle(blocks[BEAM_TOP]) - base;
    section->shear_centre = base + section->h0 * beam_top_share(section);
    section->it = torsion_constant(NULL, section);
    section->iw = warping_constant(NULL, section);
}

BeamSection beam_section(BeamPlates plates)
{
    const BeamBlock web = beam_web_block(&plates);
    const BeamBlock blocks[BLOCKS] = {
        beam_flange_block(&plates, BEAM_TOP), beam_flange_block(&plates, BEAM_BOTTOM), web,
        beam_fillet_block(&plates, BEAM_TOP), beam_fillet_block(&plates, BEAM_BOTTOM)};
    BeamSection section = {.plates = plates, .d = web.high - web.low};
    for (int i = 0; i < BLOCKS; i++) {
        const double area = beam_block_area(blocks[i]);
        section.area += area;
        section.centroid += area * beam_block_middle(blocks[i]);
        section.iz += area * blocks[i].y2;
    }
    section.centroid /= section.area;
    for (int i = 0; i < BLOCKS; i++) {
        section.iy += beam_block_inertia(blocks[i], section.centroid);
    }
    section.w_elastic[BEAM_TOP] = section.iy / (plates.h - section.centroid);
    section.w_elastic[BEAM_BOTTOM] = section.iy / section.centroid;
    add_plastic_constants(blocks, &section);
    add_torsion_constants(blocks, &section);
    section.wagner = beam_symmetric(&section) ? 0 : wagner_constant(blocks, &section);
    return section;
}

static void explain_lateral_constants(WbCalc *calc, const BeamSection *section)
{
    const BeamSection plain = beam_section(section->plates);
    REPORT(I_z, WB_INERTIA,
           plain.iz == section->iz ? "Second moment, minor axis" : "Minor axis, as given",
           section->iz);
    if (plain.it == section->it) {
        torsion_constant(calc, section);
    } else {
        REPORT(I_t, WB_INERTIA, "Torsion constant, as given", section->it);
    }
    if (plain.iw == section->iw) {
        warping_constant(calc, section);
    } else {
        REPORT(I_w, WB_WARPING, "Warping constant, as given", section->iw);
    }
    if (!beam_symmetric(section)) {
        REPORT(z_s, WB_LENGTH, "Shear centre, above the bottom face", section->shear_centre);
        REPORT(beta, WB_LENGTH, "Monosymmetry constant, in sagging", section->wagner);
    }
}

void beam_explain_section(WbCalc *calc, const BeamSection *section, bool laterally)
{
    const BeamPlates *plates = &section->plates;
    GIVEN(h, WB_LENGTH, plates->h);
    GIVEN(t_1, WB_LENGTH, plates->flange[BEAM_TOP].t);
    GIVEN(t_2, WB_LENGTH, plates->flange[BEAM_BOTTOM].t);
    SHOW(h_w, WB_LENGTH, "Clear depth of the web", h - t_1 - t_2);
    REPORT(A, WB_AREA, plates->r > 0 ? "Area, with the fillets" : "Area", section->area);
    FOUND(I_y, WB_INERTIA, "Second moment, major axis", section->iy);
    FOUND(z_c, WB_LENGTH, "Centroid, above the bottom face", section->centroid);
    SHOW(W_el, WB_MODULUS, "Elastic modulus, to the farther face", I_y / fmax(z_c, h - z_c));
    REPORT(W_pl, WB_MODULUS, "Plastic modulus", section->w_plastic);
    if (laterally) {
        explain_lateral_constants(calc, section);
    }
}

bool beam_symmetric(const BeamSection *section)
{
    const BeamFlange top = section->plates.flange[BEAM_TOP];
    const BeamFlange bottom = section->plates.flange[BEAM_BOTTOM];
    return fabs(top.b - bottom.b) <= 1e-9 * top.b && fabs(top.t - bottom.t) <= 1e-9 * top.t;
}

double beam_least_modulus(const BeamSection *section)
{
    return fmin(section->w_elastic[BEAM_TOP], section->w_elastic[BEAM_BOTTOM]);
}
