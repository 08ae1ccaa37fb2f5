/* Growth laws, and the growth that one block of loading gives. */
#ifndef SOLVE_CRACK_LAW_H
#define SOLVE_CRACK_LAW_H

#include "solve/crack/count/spectrum.h"
#include "weldbench/calc.h"

/* da/dN = coefficient dK^exponent, in mm and MPa sqrt(mm) */
typedef struct {
    double coefficient, exponent;
} CrackStage;

typedef struct {
    size_t stage_count;
    CrackStage stages[2]; /* the steeper first; the lesser rate counts */
    double threshold;     /* a smaller dK gives no growth */
} CrackLaw;

/* A Paris law given in units of these sizes, in mm and MPa. */
CrackLaw crack_paris_law(CrackStage given, double length, double stress);

/* The growth in one cycle. */
double crack_cycle_growth(WbCalc *calc, const CrackLaw *law, double dK);

/* A law summed over a sorted spectrum, so that a rate costs a search and not a pass. */
typedef struct {
    CrackLaw law;
    double knee; /* the dK at which the stages cross */
    size_t count;
    double *ratios;  /* each range over the largest */
    double *sums[2]; /* for each stage: of cycles ratio^exponent, over the ranges before */
} CrackRates;

CrackRates crack_rates_new(CrackLaw law, const CrackSpectrum *spectrum);
void crack_rates_free(CrackRates *rates);

/* The growth in one block, where the largest range gives this dK. */
double crack_rate(const CrackRates *rates, double k);

#endif
