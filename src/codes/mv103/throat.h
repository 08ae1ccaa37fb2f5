/* The Spanish MV-103, as Picon, Canas and Paris quote it. */
#ifndef CODES_MV103_THROAT_H
#define CODES_MV103_THROAT_H

#include "codes/standards.h"

#define MV103_SHEAR_WEIGHT 1.8

extern const WbClause mv103_throat_clause;
extern const WbClause mv103_metal_clause; /* EN 1993's rules for the plates, without its factors */

double mv103_throat_limit(WbCalc *calc, double f_y);

/* The share of that limit that the stresses on a throat use. */
double mv103_throat_usage(WbCalc *calc, double f_w, double sigma, double tau_perp, double tau_par);

#endif
