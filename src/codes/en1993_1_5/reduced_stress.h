/* EN 1993-1-5 section 10: the reduced stress method. Compression is positive. */
#ifndef CODES_EN1993_1_5_REDUCED_STRESS_H
#define CODES_EN1993_1_5_REDUCED_STRESS_H

#include "codes/standards.h"

extern const WbClause en1993_reduced_stress_clause;
extern const WbClause en1993_parts_clause;
extern const WbClause en1993_transverse_curve_clause;

typedef struct {
    double fy, gamma_m1;
    bool rigid_end_post;
} En1993PlateDesign;

/* A plate, or a part of one, that has a critical factor of its own. */
typedef struct {
    double stress_x[2]; /* at its long edges */
    double stress_y, tau;
    double alpha_cr;     /* infinite if it cannot buckle */
    double xi_x, xi_y;   /* of 4.5.4 */
    double imperfection; /* of the column along x */
    double column_share; /* w: how much of 4.5.4's loss along x is taken */
} En1993Part;

typedef struct {
    double slenderness;
    double rho_x, rho_y, chi_w;
    double utilisation;
} En1993Reduction;

/* At the worse of its two long edges. */
En1993Reduction en1993_reduced_stress(WbCalc *calc, const En1993Part *part,
                                      const En1993PlateDesign *design);

/* (10.6): the factor on direct stress and shear together, from those of each alone. */
double en1993_combined_factor(WbCalc *calc, double alpha_s, double alpha_tau);

/* The utilisation of a plate in uniform compression whose own reduction is known. */
double en1993_reduced_wall(WbCalc *calc, double sigma, double rho, const En1993PlateDesign *design);

#endif
