/* Whether today's program agrees with a stored result. */
#ifndef WELDBENCH_AGREEMENT_H
#define WELDBENCH_AGREEMENT_H

#include "weldbench/result.h"

/* The limit analyses and searches promise no more, so a faster one may end elsewhere within it. */
#define WB_SOLVER_TOLERANCE 1e-3

typedef struct {
    size_t compared, differing; /* figures of the stored result, its verdict among them */
    size_t near;                /* those that agree only within the solvers' tolerance */
    WbStrings differences;      /* the first twenty, as "label: 1.2 kN, now 1.3 kN"; inert */
    WbStrings added_states; /* only today's result has them, and they govern or are not checked */
} WbAgreement;

/* Numbers are the same within one part in a million. What only today's result has is no difference.
 */
WbAgreement wb_agreement_of(const WbResult *stored, const WbResult *today, WbUnits units);

/* A line that says whether they agree, then an indented line for each difference. `run` is the
 * stored run's number, and `version` that of the program that stored it. */
void wb_agreement_describe(WbText *out, const WbAgreement *agreement, const char *run,
                           const char *version);

void wb_agreement_free(WbAgreement *agreement);

#endif
