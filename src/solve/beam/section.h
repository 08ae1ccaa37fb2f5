/* An I section and its constants. Heights z run up from the bottom face; y runs sideways from the
 * web's middle plane. A positive moment is sagging: it compresses the top flange. */
#ifndef SOLVE_BEAM_SECTION_H
#define SOLVE_BEAM_SECTION_H

#include "weldbench/calc.h"

/* FOUND as a statement, for a value that is on the sheet only to be read. */
#define REPORT(name, dimension, what, ...)                                                         \
    (void)wb_step(calc, __func__, #name, (dimension), (__VA_ARGS__), (what), NULL)

/* The flange that a moment compresses also names its sense: top is sagging, bottom is hogging. */
typedef enum { BEAM_TOP, BEAM_BOTTOM, BEAM_SIDES } BeamSide;

typedef struct {
    double b, t;
} BeamFlange;

typedef struct {
    double h, tw;
    double r; /* root fillets; 0 for plates */
    BeamFlange flange[BEAM_SIDES];
} BeamPlates;

typedef struct {
    double young, nu;
    double fy;        /* NaN when only elastic buckling is wanted */
    double hardening; /* E / Est */
    double plateau;   /* strain at the start of hardening / yield strain */
} BeamSteel;

/* Steel of one width between two heights. */
typedef struct {
    double low, high, width;
    double y2; /* the mean of y^2 */
} BeamBlock;

typedef struct {
    BeamPlates plates;
    double d;  /* clear depth of the web */
    double h0; /* between the flanges' centres */
    double area, iy, iz, it, iw;
    double flange_iz[BEAM_SIDES];
    double centroid, shear_centre, plastic_axis; /* heights */
    double wagner; /* Kbar / M while elastic; positive when the top flange is the larger */
    double w_elastic[BEAM_SIDES]; /* to each outer face */
    double w_plastic;
} BeamSection;

BeamSection beam_section(BeamPlates plates);

/* Puts its constants on the sheet; `laterally` adds those of buckling out of the plane. */
void beam_explain_section(WbCalc *calc, const BeamSection *section, bool laterally);

bool beam_symmetric(const BeamSection *section);
double beam_least_modulus(const BeamSection *section);

/* The top flange's share of both flanges' lateral stiffness. */
static inline double beam_top_share(const BeamSection *section)
{
    return section->flange_iz[BEAM_TOP] /
           (section->flange_iz[BEAM_TOP] + section->flange_iz[BEAM_BOTTOM]);
}

BeamBlock beam_flange_block(const BeamPlates *plates, BeamSide side);
BeamBlock beam_web_block(const BeamPlates *plates);
/* A flange's two fillets, as a block of the same area, centroid and minor-axis inertia. */
BeamBlock beam_fillet_block(const BeamPlates *plates, BeamSide side);

static inline double beam_block_area(BeamBlock block)
{
    return block.width * (block.high - block.low);
}

static inline double beam_block_middle(BeamBlock block)
{
    return (block.low + block.high) / 2;
}

/* About a horizontal axis at this height. */
double beam_block_inertia(BeamBlock block, double axis);

static inline BeamSide beam_other_side(BeamSide side)
{
    return side == BEAM_TOP ? BEAM_BOTTOM : BEAM_TOP;
}

static inline double beam_sign(BeamSide side)
{
    return side == BEAM_TOP ? 1 : -1;
}

static inline double beam_shear_modulus(const BeamSteel *steel)
{
    return steel->young / (2 * (1 + steel->nu));
}

#endif
