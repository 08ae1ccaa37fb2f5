/* What a sweep is, and what one of its points yields. */
#ifndef WELDBENCH_SWEEP_POINT_H
#define WELDBENCH_SWEEP_POINT_H

#include "weldbench/result.h"

/* The input and the axes together identify a sweep, in whichever database it was run. */
typedef struct {
    const char *input; /* the frozen case, before any key is swept */
    const char *axes;  /* a line for each swept key, as "key=values" */
    size_t points;
} WbSweepDefinition;

typedef struct {
    size_t index; /* from 0 */
    bool refused; /* invalid, or did not converge */
    WbOutcome outcome;
    const char *json; /* its line of `sweep --json` */
} WbSweepPoint;

#endif
