/* The calculation sheet: the group, and then each limit state where it is worst. */
#ifndef CHECKS_WELD_SHEET_SHEET_H
#define CHECKS_WELD_SHEET_SHEET_H

#include "checks/weld/sheet/parts.h"

void weld_put_steps(WbCalc *calc, const WeldSheet *sheet);

#endif
