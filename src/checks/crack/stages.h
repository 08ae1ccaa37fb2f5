#ifndef CHECKS_CRACK_STAGES_H
#define CHECKS_CRACK_STAGES_H

#include "weldbench/checks.h"

void *crack_prepare(const WbInput *input, const WbJob *job, WbResult *result, WbError *error);
size_t crack_load_count(const void *model);
bool crack_evaluate(void *model, size_t load, WbFinding *findings, WbError *error);
bool crack_summarise(void *model, WbTally *tally, WbResult *result, WbError *error);
void crack_explain(void *model, const WbTally *tally, WbResult *result, WbCalc *calc);
void crack_release(void *model);

#endif
