/* How a panel case runs. */
#ifndef CHECKS_PANEL_STAGES_H
#define CHECKS_PANEL_STAGES_H

#include "weldbench/input.h"

void *panel_prepare(const WbInput *input, const WbJob *job, WbResult *result, WbError *error);
size_t panel_load_count(const void *model);
bool panel_evaluate(void *model, size_t load, WbFinding *findings, WbError *error);
bool panel_summarise(void *model, WbTally *tally, WbResult *result, WbError *error);
void panel_explain(void *model, const WbTally *tally, WbResult *result, WbCalc *calc);
void panel_release(void *model);

#endif
