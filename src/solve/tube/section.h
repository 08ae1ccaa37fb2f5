/* The properties of a round and of a rectangular tube. */
#ifndef SOLVE_TUBE_SECTION_H
#define SOLVE_TUBE_SECTION_H

#include "library/hollow.h"
#include "weldbench/calc.h"

Hollow tube_round(WbCalc *calc, double d, double t);

/* h lies along z, and is at least b. */
Hollow tube_rectangle(WbCalc *calc, double h, double b, double t, HollowCorners corners);

#endif
