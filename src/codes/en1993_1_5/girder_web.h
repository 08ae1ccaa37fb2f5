/* EN 1993-1-5 5, 7.1 and 8: a girder's web in shear, and under its compressed flange. */
#ifndef CODES_EN1993_1_5_GIRDER_WEB_H
#define CODES_EN1993_1_5_GIRDER_WEB_H

#include "codes/i_shape.h"

extern const WbClause en1993_web_scope_clause;
extern const WbClause en1993_web_shear_clause;
extern const WbClause en1993_web_flange_clause;
extern const WbClause en1993_web_interaction_clause;
extern const WbClause en1993_flange_induced_clause;

#define EN1993_STEEPEST_WEB 10.0 /* degrees of taper that 2.3 lets these rules cover */

/* A panel between stiffeners `a` apart, which is infinite if either is missing. */
typedef struct {
    double a, hw, tw;
    IFlange flange; /* the one of lesser area */
    double fy;
} En1993WebPanel;

/* The hw / tw up to which a web needs no check of shear buckling. */
double en1993_stocky_web_limit(double fy, double eta);

double en1993_web_slenderness(WbCalc *calc, const En1993WebPanel *panel);
double en1993_web_yield_shear(WbCalc *calc, const IShape *shape);
double en1993_web_contribution(WbCalc *calc, double chi_w, double V_y, double gamma_M1);

/* Mf, with `lost` area gone from the compressed flange; and what axial force leaves of it. */
double en1993_flanges_moment(WbCalc *calc, const IShape *shape, double lost, double gamma_M0);
double en1993_flanges_moment_left(WbCalc *calc, const IShape *shape, double M_f, double N,
                                  double gamma_M0);

/* Vbf, where m is the panel's largest M / Mf. */
double en1993_flange_contribution(WbCalc *calc, const En1993WebPanel *panel, double m,
                                  double gamma_M1);
double en1993_shear_buckling_resistance(WbCalc *calc, double V_bw, double V_bf, double V_y,
                                        double eta, double gamma_M1);

/* The hw / tw above which the compressed flange, of effective area A_fc, buckles into the web. */
double en1993_flange_induced_limit(WbCalc *calc, const IShape *shape, int class, double A_fc);

#endif
