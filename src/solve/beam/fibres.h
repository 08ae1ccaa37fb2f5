/* The section as fibres: upright strips with edges on the residual pattern's own. Strain is linear
 * up a strip, so each is integrated exactly. Strains are in units of the yield strain. */
#ifndef SOLVE_BEAM_FIBRES_H
#define SOLVE_BEAM_FIBRES_H

#include "solve/beam/residual.h"
#include "solve/beam/uniform.h"

typedef struct {
    BeamBlock block;     /* both sides of the web together */
    double inner, outer; /* its reach from the web's middle plane */
    double strain[2];    /* residual, at its bottom and its top */
    double torsion;      /* its share of It, per unit of area */
    int plate;           /* BEAM_TOP, BEAM_BOTTOM or BEAM_WEB, which includes the fillets */
} BeamStrip;

/* The strain added at a height z is axial - curvature (z - centroid). */
typedef struct {
    double axial, curvature;
} BeamPlane;

typedef struct {
    const BeamSection *section;
    const BeamSteel *steel;
    BeamStrip *strips;
    size_t count, capacity;
    double stray_force, stray_moment; /* the pattern's imbalance, as it was given */
    BeamPlane rest;                   /* the strain that removes it */
    double iz, it, iw;                /* of the strips, to scale them to the section's own */
} BeamFibres;

/* A part of a strip that lies on one straight piece of the stress-strain line. */
typedef struct {
    double low, high;
    double strain[2];
} BeamZone;

enum { BEAM_MOST_ZONES = 5 };

/* Borrows the section and the steel. False if the pattern cannot be balanced. */
bool beam_fibres_build(const BeamSection *section, const BeamSteel *steel,
                       const BeamResidual *residual, BeamFibres *fibres);
void beam_fibres_free(BeamFibres *fibres);

/* The plane of this curvature that leaves no axial force; its `axial` is NaN if there is none. The
 * search starts from `guess`. */
BeamPlane beam_plane(const BeamFibres *fibres, double curvature, double guess);

static inline double beam_added_strain(const BeamFibres *fibres, BeamPlane plane, double z)
{
    return plane.axial - plane.curvature * (z - fibres->section->centroid);
}

size_t beam_zones(const BeamFibres *fibres, const BeamStrip *strip, BeamPlane plane,
                  BeamZone zones[BEAM_MOST_ZONES]);

BeamState beam_fibre_state(const BeamFibres *fibres, BeamPlane plane);

/* Gst = 2 G / (1 + E / (4 Est (1 + nu))) */
double beam_hardened_shear_modulus(const BeamSteel *steel);

#endif
