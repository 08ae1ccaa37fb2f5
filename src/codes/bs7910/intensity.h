/* BS 7910 Annex M: the factors in K = (Mm sm + Mb sb) sqrt(pi a) for flaws with a straight front,
 * and the magnification at a weld toe. */
#ifndef CODES_BS7910_INTENSITY_H
#define CODES_BS7910_INTENSITY_H

#include "codes/standards.h"

#define BS7910_MK_SURFACE_DEPTH 0.15 /* mm: where Mk is taken for the ends of a surface flaw */

extern const WbClause bs7910_straight_clause, bs7910_straight_bending_clause, bs7910_mk_clause;

double bs7910_through_tension(WbCalc *calc, double a, double W);

/* An edge flaw, for which B is the width, or an extended one, for which it is the thickness. */
double bs7910_edge_tension(WbCalc *calc, double a, double B);
double bs7910_extended_bending(WbCalc *calc, double a, double B);

/* Mb of a flaw that goes through the thickness. */
double bs7910_through_bending(WbCalc *calc, double M_m);

/* The two-dimensional Mk at a depth z, for an attachment of length L. */
double bs7910_mk_tension(WbCalc *calc, double z, double L, double t);
double bs7910_mk_bending(WbCalc *calc, double z, double L, double t);

#endif
