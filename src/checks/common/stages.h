/* Takes a check through its stages: prepare, evaluate each load, summarise, explain. */
#ifndef CHECKS_COMMON_STAGES_H
#define CHECKS_COMMON_STAGES_H

#include "weldbench/checks.h"

bool checks_run_stages(const WbInput *input, const WbJob *job, WbResult *result, WbError *error);

#endif
