/* AISC 360 E3 and H1: the column curve, and axial force with bending. */
#ifndef CODES_AISC360_COLUMN_H
#define CODES_AISC360_COLUMN_H

#include "codes/standards.h"

extern const WbClause aisc_column_clause;
extern const WbClause aisc_combined_clause;

/* Fn, from the elastic buckling stress. */
double aisc_column_stress(WbCalc *calc, double F_y, double F_e);

/* The sum of H1-1, from the shares of the axial and the flexural strength that are used. */
double aisc_combined(WbCalc *calc, double p, double m);

#endif
