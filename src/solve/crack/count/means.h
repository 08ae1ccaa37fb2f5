/* The table of a history's cycles by range and mean, gathered in bounded memory. */
#ifndef SOLVE_CRACK_COUNT_MEANS_H
#define SOLVE_CRACK_COUNT_MEANS_H

#include "solve/crack/count/spectrum.h"

enum { CRACK_MOST_PAIRS = 1000 };

/* Keeps pairs that differ by 1e-6 MPa while there are at most CRACK_MOST_PAIRS. Beyond that it
 * keeps square cells, whose side is the least power of two that leaves no more. */
typedef struct CrackMeans CrackMeans;

typedef struct {
    CrackCycle *rows; /* by falling range, then rising mean; free them */
    size_t count;
} CrackMeanTable;

CrackMeans *crack_means_new(void);
void crack_means_add(CrackMeans *means, const CrackCycle *cycles, size_t count);

/* Frees the means. A cell's row has its cycles' cube-mean range and average mean. */
CrackMeanTable crack_means_finish(CrackMeans *means);

#endif
