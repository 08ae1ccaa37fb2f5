/* EN 1993-1-5 Annex A: critical stresses of a plate with longitudinal stiffeners. */
#ifndef CODES_EN1993_1_5_CRITICAL_STRESS_H
#define CODES_EN1993_1_5_CRITICAL_STRESS_H

#include "codes/standards.h"

extern const WbClause en1993_orthotropic_clause;
extern const WbClause en1993_foundation_clause;
extern const WbClause en1993_stiffened_shear_clause;

typedef struct {
    double length, width, t;
    double young, nu;
} En1993Plate;

/* Of a strip of the plate as a strut: sigma_E across its width, and sigma_c along its length. */
double en1993_euler_across(WbCalc *calc, const En1993Plate *plate);
double en1993_euler_along(WbCalc *calc, const En1993Plate *plate);

/* A.1: sigma_p in uniform compression, from the whole section's I and the stiffeners' area. */
double en1993_orthotropic_stress(WbCalc *calc, const En1993Plate *plate, double I_y, double A_sl);

/* A.2.2: a strut on the elastic foundation of a plate that spans b_1 and b_2 to either side. */
typedef struct {
    double area, inertia;
    double spans[2];
} En1993Foundation;

double en1993_foundation_stress(WbCalc *calc, const En1993Plate *plate, En1993Foundation strut);

/* Figure A.1: the part of a subpanel b_1 wide that loads a stiffener in compression sigma_s, when
 * the stress at its far edge is sigma_o. */
double en1993_loading_width(WbCalc *calc, double b_1, double sigma_s, double sigma_o);

/* Figure 5.3: the part of a subpanel that bends with a stiffener. */
double en1993_bending_width(WbCalc *calc, double b_1, double t, double epsilon);

/* A.3: tau_cr, from the sum of the stiffeners' second moments. */
double en1993_stiffened_shear_stress(WbCalc *calc, const En1993Plate *plate, size_t stiffeners,
                                     double I_sum);

#endif
