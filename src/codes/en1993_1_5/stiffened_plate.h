/* EN 1993-1-5 4.5: a plate in compression buckles as a plate, as a column, or between the two. */
#ifndef CODES_EN1993_1_5_STIFFENED_PLATE_H
#define CODES_EN1993_1_5_STIFFENED_PLATE_H

#include "codes/standards.h"

extern const WbClause en1993_stiffened_plate_clause;
extern const WbClause en1993_plate_like_clause;
extern const WbClause en1993_column_like_clause;
extern const WbClause en1993_plate_column_clause;

/* A stiffener with a width of plate. Heights are from the plate's mid-plane. */
typedef struct {
    double area, inertia;
    double centroid;
    double stiffener_centroid; /* of the stiffener alone */
    bool closed;
} En1993Strut;

/* lambda_p of 4.5.2(1). */
double en1993_plate_like_slenderness(WbCalc *calc, double A_loc, double A_c, double fy,
                                     double sigma_p);

/* 4.5.3, for a length a. */
double en1993_strut_stress(WbCalc *calc, const En1993Strut *strut, double E, double a);
double en1993_strut_slenderness(WbCalc *calc, double A_eff, double A_sl, double fy, double sigma_c);
double en1993_bare_column_slenderness(WbCalc *calc, double fy, double sigma_c);
double en1993_strut_imperfection(WbCalc *calc, const En1993Strut *strut);

/* 4.5.4: xi, from the critical stresses, or factors, as a plate and as a column. */
double en1993_plate_share(WbCalc *calc, double plate, double column, WbDimension dimension);

/* 4.5.4: rho_c. */
double en1993_plate_column_reduction(WbCalc *calc, double rho, double chi, double xi);

/* N_Rd. A_edge is the effective plate beside the long edges, which overall buckling spares. */
double en1993_effective_resistance(WbCalc *calc, double rho_c, double A_loc, double A_edge,
                                   double fy, double gamma_M0);

#endif
