/* AISC 360 B3: from a nominal strength to the one that may be used. */
#ifndef CODES_AISC360_AVAILABLE_H
#define CODES_AISC360_AVAILABLE_H

#include "codes/standards.h"

typedef enum { AISC_LRFD, AISC_ASD } AiscMethod;

typedef struct {
    double phi, omega;
} AiscFactors;

/* Of yielding and buckling in chapters D to H. */
#define AISC_MEMBER_FACTORS ((AiscFactors){.phi = 0.90, .omega = 1.67})

extern const WbClause aisc_available_clause;

double aisc_available(WbCalc *calc, AiscMethod method, AiscFactors factors, double nominal,
                      WbDimension dimension);

#endif
