/* What a run says once its loads are judged. */
#ifndef CHECKS_PANEL_REPORT_H
#define CHECKS_PANEL_REPORT_H

#include "checks/panel/judge/states.h"
#include "weldbench/result.h"

void panel_put_figures(const PanelRun *run, WbResult *result);
void panel_put_loads(const PanelRun *run, WbResult *result);
void panel_put_shape(const PanelRun *run, WbResult *result);

void panel_set_basis(const PanelRun *run, const WbTally *tally, WbResult *result);
void panel_add_remarks(const PanelRun *run, WbResult *result);

void panel_add_steps(WbCalc *calc, const PanelRun *run, const WbTally *tally);

#endif
