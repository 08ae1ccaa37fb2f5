/* A flaw on the failure assessment diagram, and how far it is from the edge. */
#ifndef CHECKS_CRACK_ASSESS_FRACTURE_H
#define CHECKS_CRACK_ASSESS_FRACTURE_H

#include "checks/crack/assess/joint.h"
#include "codes/bs7910/stresses.h"

typedef struct {
    const CrackJoint *joint;
    Bs7910Steel steel; /* fy and fu are NaN if unknown */
    double toughness;  /* NaN without one: only the reference stress can then be found */
    CrackPair primary; /* Pm, and Pb with the bending from misalignment */
    Bs7910Residual condition;
    double residual; /* as given; NaN to take the condition's */
} CrackFracture;

double crack_reference_stress(WbCalc *calc, const CrackFracture *fracture, CrackFlaw flaw);
double crack_collapse(WbCalc *calc, const CrackFracture *fracture, CrackFlaw flaw);

typedef struct {
    double lr, kr; /* Kr at the worst point */
    CrackPoint worst;
    double limit; /* f(Lr) */
    double residual;
    double toughness_reserve;
} CrackAssessment;

/* The recorder shows the worst point. */
CrackAssessment crack_assess(WbCalc *calc, const CrackFracture *fracture, CrackFlaw flaw);

/* Inside the diagram; without a toughness, short of collapse. */
bool crack_holds(const CrackFracture *fracture, CrackFlaw flaw);

/* The u that puts (Lr/u, Kr/u) on the edge of the diagram. */
double crack_fracture_utilisation(const CrackFracture *fracture, const CrackAssessment *found);

/* The factor on Pm and Pb, or on a and c, at which the flaw first crosses the edge: above 1 if it
 * holds. NaN if the solution's range ends first, and 0 if nothing holds. */
double crack_load_reserve(const CrackFracture *fracture, CrackFlaw flaw);
double crack_size_reserve(const CrackFracture *fracture, CrackFlaw flaw);

#endif
