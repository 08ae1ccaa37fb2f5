/* The effective-width route: the resistance of a template in uniform compression. */
#ifndef CHECKS_PANEL_JUDGE_WIDTHS_H
#define CHECKS_PANEL_JUDGE_WIDTHS_H

#include "checks/panel/read/panel.h"
#include "weldbench/calc.h"

static inline bool panel_is_short_and_bare(const PanelCase *panel)
{
    return panel->layout.stiffeners == 0 && panel->length < panel->layout.width;
}

/* A short, bare plate takes its own k if `true_length`, and otherwise k = 4. */
double panel_effective_resistance(WbCalc *calc, const PanelCase *panel, bool true_length);

#endif
