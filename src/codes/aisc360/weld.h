/* AISC 360 J2: the strength of fillet and partial penetration welds, and their sizes. */
#ifndef CODES_AISC360_WELD_H
#define CODES_AISC360_WELD_H

#include "codes/aisc360/available.h"

extern const WbClause aisc_fillet_strength_clause;
extern const WbClause aisc_slip_clause;
extern const WbClause aisc_groove_strength_clause;
extern const WbClause aisc_fillet_size_clause;
extern const WbClause aisc_groove_size_clause;
extern const WbClause aisc_long_weld_clause;

/* The available stress on a fillet's throat, without the gain for a load across it. */
double aisc_fillet_strength(WbCalc *calc, AiscMethod method, double F_EXX);

/* The same for tension across a partial penetration weld. */
double aisc_groove_strength(WbCalc *calc, AiscMethod method, double F_EXX);

/* The share of those stresses that a traction uses: t_n across the weld's face, and t_e and t_m in
 * it. */
double aisc_fillet_usage(WbCalc *calc, double f_w, double t_e, double t_m, double t_n);
double aisc_groove_usage(WbCalc *calc, double f_w, double f_n, double t_e, double t_m, double t_n);

/* A fillet of leg w that slips at theta degrees to its axis: its slip at fracture, and its stress
 * as a multiple of f_w. */
double aisc_fracture_slip(WbCalc *calc, double theta, double w);
double aisc_slip_stress(WbCalc *calc, double theta, double sin_theta, double Delta, double w);

/* A fillet's least leg, and a groove's least throat, where t is the thinner part joined. Each is
 * the lesser of what the tables in inches and in millimetres ask. */
double aisc_least_leg(WbCalc *calc, double t);
double aisc_least_groove(WbCalc *calc, double t);

/* Of a fillet along the edge of a part t thick. */
double aisc_greatest_leg(WbCalc *calc, double t);

double aisc_least_run(WbCalc *calc, double w);

/* The share of its strength that is left to a fillet of leg w, loaded at the end of a length L. */
double aisc_long_weld(WbCalc *calc, double L, double w);

#endif
