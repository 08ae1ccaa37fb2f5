/* Surface and embedded flaws in a plain plate, by Newman and Raju. */
#ifndef SOLVE_CRACK_ELLIPSE_H
#define SOLVE_CRACK_ELLIPSE_H

#include "solve/crack/flaw.h"
#include "weldbench/calc.h"

extern const WbClause crack_surface_clause, crack_embedded_clause, crack_embedded_bending_clause;

/* What is the same all along the front. */
typedef struct {
    CrackPlate plate;
    CrackFlaw flaw;
    double x;    /* a/t, or a/d for an embedded flaw */
    double r;    /* a/c */
    double size; /* M f_w / sqrt(Q) */
} CrackEllipse;

CrackEllipse crack_ellipse(WbCalc *calc, CrackPlate plate, CrackFlaw flaw);

/* Mm and Mb. The sine is that of the parametric angle: 1 where a is measured, and 0 where c is. */
double crack_ellipse_tension(WbCalc *calc, const CrackEllipse *ellipse, double sin_phi);
double crack_ellipse_bending(WbCalc *calc, const CrackEllipse *ellipse, double sin_phi, double M_m);

#endif
