/* Rainflow counting of a stream of stresses. The four-point rule closes the same cycles as
 * ASTM E1049's three-point rule, and leaves as its residue what that counts as half cycles. */
#ifndef SOLVE_CRACK_COUNT_RAINFLOW_H
#define SOLVE_CRACK_COUNT_RAINFLOW_H

#include "solve/crack/count/means.h"
#include "solve/crack/count/spectrum.h"

/* Only a signal that swells or dies away all the time leaves many reversals open. */
enum { CRACK_MOST_OPEN = 10000000 };

typedef enum { CRACK_RESIDUE_CLOSED, CRACK_RESIDUE_HALF } CrackResidue;

/* Starts as {.tally = ...}. */
typedef struct {
    CrackTally *tally;
    CrackMeans *means; /* may be NULL */
    double *open;      /* reversals that are in no cycle yet */
    size_t count, capacity;
    double last;
    int direction; /* towards `last`: 1, -1, or 0 before the first change */
    bool started;
    bool overflowed; /* more than CRACK_MOST_OPEN were open: the count is void */
    double highest;  /* of the history, once it is finished */
} CrackRainflow;

/* The stresses must be finite. */
void crack_rainflow_take(CrackRainflow *rainflow, const double *stresses, size_t count);

/* Counts the residue, and frees all but the tally and the means. */
void crack_rainflow_finish(CrackRainflow *rainflow, CrackResidue residue);

#endif
