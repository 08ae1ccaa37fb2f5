/* The rule against tripping of a template's open stiffeners. */
#ifndef CHECKS_PANEL_JUDGE_TRIPPING_H
#define CHECKS_PANEL_JUDGE_TRIPPING_H

#include "checks/panel/read/case.h"
#include "solve/panel/length.h"
#include "weldbench/calc.h"

typedef struct {
    bool arises;
    size_t stiffener; /* the least restrained of those that are not always in tension */
    PanelCritical critical;
} PanelTripping;

/* Its load is NaN if the search failed or was cancelled. */
PanelTripping panel_find_tripping(const PanelCase *panel, WbProgress *progress);

WbFinding panel_judge_tripping(WbCalc *calc, const PanelCase *panel, const PanelTripping *tripping);

#endif
