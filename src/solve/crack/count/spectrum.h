/* A block of loading as ranges and their cycles, and a tally that gathers one in bounded memory. */
#ifndef SOLVE_CRACK_COUNT_SPECTRUM_H
#define SOLVE_CRACK_COUNT_SPECTRUM_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double range, cycles;
} CrackLevel;

typedef struct {
    double range, mean, cycles;
} CrackCycle;

/* Starts as {0}. */
typedef struct {
    CrackLevel *levels;
    size_t count, capacity;
} CrackSpectrum;

void crack_spectrum_add(CrackSpectrum *spectrum, double range, double cycles); /* if it has any */
void crack_spectrum_sort(CrackSpectrum *spectrum); /* largest first, with equal ranges joined */
void crack_spectrum_free(CrackSpectrum *spectrum);

double crack_spectrum_largest(const CrackSpectrum *spectrum); /* once sorted; 0 if empty */
double crack_spectrum_cycles(const CrackSpectrum *spectrum);
double crack_spectrum_equivalent(const CrackSpectrum *spectrum); /* the cube mean; NaN if empty */

enum { CRACK_MOST_DISTINCT = 10000 };

/* Keeps ranges exactly while there are at most CRACK_MOST_DISTINCT. Beyond that it keeps classes
 * under 0.1 % wide, or 0.006 % where they hold much of the damage, each at its cube mean, and only
 * the largest range exactly. */
typedef struct CrackTally CrackTally;

/* No class straddles the range `edge`, which must be positive: it is for an S-N cut-off. */
CrackTally *crack_tally_new(double edge);
void crack_tally_add(CrackTally *tally, const CrackCycle *cycles, size_t count); /* all positive */
bool crack_tally_merged(const CrackTally *tally);

/* Frees the tally, and gives its sorted spectrum. */
CrackSpectrum crack_tally_finish(CrackTally *tally);

#endif
