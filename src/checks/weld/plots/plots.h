/* The pictures of a joint. Each is left out where it would show nothing. */
#ifndef CHECKS_WELD_PLOTS_PLOTS_H
#define CHECKS_WELD_PLOTS_PLOTS_H

#include "checks/weld/states/model.h"

void weld_put_drawing(const WeldModel *model, const WbTally *tally, WbResult *result);
void weld_put_parts_plot(const WeldModel *model, const WbTally *tally, WbResult *result);
void weld_put_stress_plot(const WeldModel *model, WbResult *result);
void weld_put_interaction_plot(const WeldModel *model, WbResult *result);
void weld_put_fatigue_plots(const WeldModel *model, WbResult *result);

#endif
