/* EN 1993-1-8 3.10.2: block tearing. */
#ifndef CODES_EN1993_1_8_BLOCK_TEARING_H
#define CODES_EN1993_1_8_BLOCK_TEARING_H

#include "codes/standards.h"
#include "codes/welded_block.h"

extern const WbClause en1993_block_tearing_clause;

/* `f_tau` is the design strength in shear. */
double en1993_block_tearing(WbCalc *calc, WeldedBlock block, double f_u, double gamma_M2,
                            double f_tau);

#endif
