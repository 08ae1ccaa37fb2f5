/* The stages of the tube check. */
#ifndef CHECKS_TUBE_RUN_H
#define CHECKS_TUBE_RUN_H

#include "weldbench/checks.h"

void *tube_prepare(const WbInput *input, const WbJob *job, WbResult *result, WbError *error);
size_t tube_load_count(const void *context);
bool tube_evaluate(void *context, size_t row, WbFinding *findings, WbError *error);
bool tube_summarise(void *context, WbTally *tally, WbResult *result, WbError *error);
void tube_explain(void *context, const WbTally *tally, WbResult *result, WbCalc *calc);
void tube_release(void *context);

#endif
