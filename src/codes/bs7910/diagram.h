/* BS 7910 7.3 and Annex R: the Option 1 failure assessment diagram, and a point on it. */
#ifndef CODES_BS7910_DIAGRAM_H
#define CODES_BS7910_DIAGRAM_H

#include "codes/standards.h"

extern const WbClause bs7910_diagram_clause, bs7910_plateau_clause, bs7910_plasticity_clause;

typedef struct {
    double fy, fu, young, nu;
    bool plateau; /* it has a yield plateau */
} Bs7910Steel;

double bs7910_load_ratio(WbCalc *calc, const Bs7910Steel *steel, double s_ref); /* Lr */
double bs7910_cut_off(WbCalc *calc, const Bs7910Steel *steel);                  /* Lr,max */

/* Lr over its cut-off: plastic collapse, whatever the toughness. */
double bs7910_collapse(WbCalc *calc, const Bs7910Steel *steel, double s_ref);

/* f(Lr), which Kr must stay below; 0 from the cut-off on. */
double bs7910_diagram(WbCalc *calc, const Bs7910Steel *steel, double Lr);

/* rho, the interaction of the primary and the secondary K. */
double bs7910_plasticity(WbCalc *calc, double K_p, double K_s, double Lr);

double bs7910_fracture_ratio(WbCalc *calc, double K_p, double K_s, double K_mat, double rho);

#endif
