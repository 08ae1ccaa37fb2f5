/* EN 1993-1-1 6.3.1, 6.3.3 and Annex B: an I section in compression and major-axis bending. */
#ifndef CODES_EN1993_1_1_I_BEAM_COLUMN_H
#define CODES_EN1993_1_1_I_BEAM_COLUMN_H

#include "codes/en1993_1_1/buckling_curve.h"

extern const WbClause en1993_i_column_clause;
extern const WbClause en1993_i_beam_column_clause;
extern const WbClause en1993_i_uniform_moment_clause;
extern const WbClause en1993_i_in_plane_clause;

typedef struct {
    En1993Curve y, z;
} En1993ColumnCurves;

/* Table 6.2, for the ratio h / b and the thickest flange. */
En1993ColumnCurves en1993_i_column_curves(bool rolled, double depth_ratio, double t_f);

/* Buckling one way; n is the compression over the resistance. */
typedef struct {
    double lambda, chi, n;
} En1993Strut;

En1993Strut en1993_i_strut(WbCalc *calc, En1993Curve curve, double N, double N_Rk, double N_cr,
                           double gamma_M1);

/* Table B.3: Cm of one span under end moments and a uniform load. Moments have their signs. */
double en1993_i_uniform_moment_factor(WbCalc *calc, double left, double middle, double right);

/* Table B.2: k_zy of a member that can twist. */
double en1993_i_lateral_factor(WbCalc *calc, bool plastic, double C_mLT, En1993Strut z);

/* The greater of (6.61) and (6.62). */
double en1993_i_beam_column(WbCalc *calc, double n_y, double k_yy, double n_z, double k_zy,
                            double m);

/* 1 / alpha_ult at one section, for the general method. */
double en1993_i_in_plane_sum(WbCalc *calc, En1993Strut y, double N, double N_Rk, double M,
                             double M_Rk);

#endif
