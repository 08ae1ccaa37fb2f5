/* Warnings about the case, and notes on what is assumed. */
#ifndef CHECKS_WELD_CAUTIONS_H
#define CHECKS_WELD_CAUTIONS_H

#include "checks/weld/states/model.h"

void weld_put_cautions(const WeldModel *model, WbResult *result);

#endif
