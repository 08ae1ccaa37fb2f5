/* What a run reports besides its limit states. */
#ifndef CHECKS_WELD_RESULTS_H
#define CHECKS_WELD_RESULTS_H

#include "checks/weld/states/model.h"

void weld_set_basis(const WeldModel *model, const WbTally *tally, WbResult *result);

/* The headline results and the table of loads. */
void weld_put_results(const WeldModel *model, WbResult *result);

#endif
