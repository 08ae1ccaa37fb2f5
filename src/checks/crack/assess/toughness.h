/* Kmat from whichever test was given. */
#ifndef CHECKS_CRACK_ASSESS_TOUGHNESS_H
#define CHECKS_CRACK_ASSESS_TOUGHNESS_H

#include "codes/bs7910/toughness.h"

/* Those not given are NaN. */
typedef struct {
    double given, ctod, charpy, t27j, temperature;
} CrackToughnessTest;

double crack_toughness(WbCalc *calc, const CrackToughnessTest *test, const Bs7910Steel *steel,
                       double t);

/* The cap of a Charpy correlation, which takes 27 J if no energy is given. */
double crack_charpy_cap(WbCalc *calc, const CrackToughnessTest *test);

#endif
