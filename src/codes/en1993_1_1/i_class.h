/* EN 1993-1-1 Table 5.2: the class of an I section, from 1 to 4. */
#ifndef CODES_EN1993_1_1_I_CLASS_H
#define CODES_EN1993_1_1_I_CLASS_H

#include "codes/i_shape.h"

extern const WbClause en1993_i_class_clause;

/* The flat part of half a flange. */
double en1993_outstand_width(WbCalc *calc, const IShape *shape, IFlange flange);

int en1993_bending_class(WbCalc *calc, const IShape *shape);

/* Under a compression N and a moment M, both magnitudes. */
int en1993_beam_column_class(WbCalc *calc, const IShape *shape, double N, double M);

#endif
