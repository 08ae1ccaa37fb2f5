/* BS 7910 Annex P: the reference stress of a flawed plate, which measures plastic collapse. */
#ifndef CODES_BS7910_REFERENCE_STRESS_H
#define CODES_BS7910_REFERENCE_STRESS_H

#include "codes/standards.h"

extern const WbClause bs7910_reference_clause, bs7910_extended_reference_clause;

/* The primary stresses, the plate and the flaw. */
typedef struct {
    double membrane, bending;
    double t, width;
    double a, c;
    double ligament; /* of an embedded flaw, to the nearer face */
} Bs7910Section;

double bs7910_surface_reference(WbCalc *calc, const Bs7910Section *section);
double bs7910_embedded_reference(WbCalc *calc, const Bs7910Section *section);
double bs7910_through_reference(WbCalc *calc, const Bs7910Section *section);
double bs7910_edge_reference(WbCalc *calc, const Bs7910Section *section); /* ends cannot rotate */
double bs7910_extended_reference(WbCalc *calc, const Bs7910Section *section); /* they can */

#endif
