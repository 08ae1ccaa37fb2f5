/* From what was found to findings, figures and remarks. */
#ifndef CHECKS_CRACK_REPORT_REPORT_H
#define CHECKS_CRACK_REPORT_REPORT_H

#include "checks/crack/model/words.h"

WbFinding crack_growth_finding(const CrackModel *model);
WbFinding crack_fracture_finding(const CrackModel *model);
WbFinding crack_sn_finding(const CrackModel *model);
void crack_set_basis(const CrackModel *model, const WbTally *tally);

/* The largest initial dK over the threshold, for a life without end; else NaN. */
double crack_threshold_ratio(const CrackModel *model);

void crack_add_results(const CrackModel *model);
void crack_add_tables(const CrackModel *model);
void crack_add_remarks(const CrackModel *model, const WbTally *tally);

enum { CRACK_GROWTH_ROWS = 11 }; /* for each kind of flaw, at equal fractions of its growth */

/* The whole factor K / (s sqrt(pi a)) in tension, and Mk: that over the plain plate's, or for a
 * fit the paper's, which is the whole. */
typedef struct {
    CrackFlaw flaw;
    double factor;
    double mk[CRACK_POINTS];
} CrackMk;

/* Up to `most` flaws at the toe, evenly in log a; none if the flaw is never there. Where growth
 * stops early, they go on with its last shape. */
size_t crack_sample_mk(const CrackModel *model, CrackMk *samples, size_t most);

#endif
