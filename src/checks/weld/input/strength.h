/* The strengths of the weld metal and of the plates, by the case's code. */
#ifndef CHECKS_WELD_INPUT_STRENGTH_H
#define CHECKS_WELD_INPUT_STRENGTH_H

#include "checks/weld/input/welds.h"

/* What the codes' formulas take. NaN where unknown, or of no use. */
typedef struct {
    DesignCode code;
    AiscMethod design;
    double filler;    /* fu, FEXX or fy, by the code */
    double band_upto; /* of the band that gave it, if no thickness was given to pick one */
    double beta_w, gamma_m0, gamma_m2;
    double fy, fu;     /* of the plates */
    const char *needs; /* the keys that the plates' strength lacks, or NULL */
} WeldSteel;

bool weld_read_steel(const WbInput *input, const WeldLayout *layout, WeldSteel *steel,
                     WbError *error);

/* Design stresses on a throat: the ellipsoid's semi-axes, the cap on sigma, and under aisc the
 * strength across a groove. */
typedef struct {
    double normal, shear, cap, groove;
} WeldThroatStrength;

WeldThroatStrength weld_throat_strength(WbCalc *calc, const WeldSteel *steel, bool grooved);

typedef struct {
    double normal, shear;
} WeldPlateStrength;

/* `shear_lag` is AISC's U, or 1. */
WeldPlateStrength weld_plate_strength(WbCalc *calc, const WeldSteel *steel, double shear_lag);

/* The share of its strength that a weld keeps in a lap of this length. */
double weld_lap_factor(WbCalc *calc, const WeldSteel *steel, const Weld *weld, double length);

#endif
