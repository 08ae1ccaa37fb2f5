/* The S-N life of a detail under a block of loading. */
#ifndef CHECKS_CRACK_ASSESS_ENDURANCE_H
#define CHECKS_CRACK_ASSESS_ENDURANCE_H

#include "codes/en1993_1_9/curve.h"
#include "solve/crack/count/spectrum.h"

typedef struct {
    En1993FatigueCurve curve;
    const CrackSpectrum *spectrum; /* sorted */
    double gain;                   /* on each of its ranges, for misalignment */
    bool constant;
} CrackEndurance;

double crack_block_damage(const CrackEndurance *endurance); /* Miner's sum */

/* The inverse of the largest factor on all ranges that keeps the damage of these blocks within 1.
 */
double crack_stress_ratio(const CrackEndurance *endurance, double blocks);

#endif
