/* --lp: the linear programme of the governing load, for glpsol. */
#ifndef CHECKS_WELD_PROGRAMME_H
#define CHECKS_WELD_PROGRAMME_H

#include "checks/weld/states/model.h"

bool weld_write_programme(const WeldModel *model, const char *path, WbError *error);

#endif
