/* AISC 360 Appendix 8: second-order moments within a member. */
#ifndef CODES_AISC360_AMPLIFIER_H
#define CODES_AISC360_AMPLIFIER_H

#include "codes/aisc360/available.h"

extern const WbClause aisc_amplifier_clause;

/* B1, for the compression P and the elastic buckling load P_e in the plane of bending. It stays
 * finite, as alpha P / P_e is held at `cap`. */
double aisc_amplifier(WbCalc *calc, AiscMethod method, double C_m, double P, double P_e,
                      double cap);

#endif
