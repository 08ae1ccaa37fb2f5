/* EN 1993-1-1 6.2: the resistance of an I section to bending, shear and axial force. Actions are
 * magnitudes. */
#ifndef CODES_EN1993_1_1_I_RESISTANCE_H
#define CODES_EN1993_1_1_I_RESISTANCE_H

#include "codes/i_shape.h"

extern const WbClause en1993_i_bending_clause;
extern const WbClause en1993_i_shear_clause;
extern const WbClause en1993_i_sum_clause;
extern const WbClause en1993_i_bending_shear_clause;

double en1993_i_moment_resistance(WbCalc *calc, double W_y, double fy, double gamma_M0);
double en1993_i_axial_resistance(WbCalc *calc, double A, double fy, double gamma_M0);
double en1993_i_shear_resistance(WbCalc *calc, const IShape *shape, double eta, double gamma_M0);

/* The moment on a class 4 section, whose effective centroid has moved by e_N. */
double en1993_i_shifted_moment(WbCalc *calc, double M, double N, double e_N);

double en1993_i_linear_sum(WbCalc *calc, double N, double N_Rd, double M, double M_Rd);

/* rho: the share of the web's strength that the shear takes from bending. */
double en1993_i_shear_share(WbCalc *calc, double V, double V_R);

/* The plastic moment of the web alone. */
double en1993_i_web_moment(WbCalc *calc, const IShape *shape, double gamma_M0);

/* What that leaves of the moment and of the axial resistance. */
double en1993_i_moment_under_shear(WbCalc *calc, double M_c, double M_pl, double M_w, double rho);
double en1993_i_force_under_shear(WbCalc *calc, double N_Rd, double N_w, double rho);

#endif
