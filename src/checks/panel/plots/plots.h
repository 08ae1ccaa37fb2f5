/* The pictures, of the governing load. A point that cannot be found is left out of one. */
#ifndef CHECKS_PANEL_PLOTS_PLOTS_H
#define CHECKS_PANEL_PLOTS_PLOTS_H

#include "checks/panel/judge/states.h"
#include "weldbench/result.h"

/* Where a buckled shape moves most. */
typedef struct {
    double x;
    size_t line;
    double size;
} PanelCrest;

void panel_plot_section(const PanelRun *run, WbResult *result);

/* These take a shape of the problem, which may have no amplitudes. */
PanelCrest panel_find_crest(const PanelShape *shape);
void panel_plot_shape(const PanelProblem *problem, const PanelFindings *findings,
                      const PanelShape *shape, WbResult *result);
void panel_plot_plan(const PanelRun *run, const PanelShape *shape, WbResult *result);

void panel_plot_parts(const PanelRun *run, WbResult *result);
void panel_plot_interaction(const PanelRun *run, WbResult *result);

/* The paper's, under the longitudinal stress alone. */
void panel_plot_signature(const PanelProblem *problem, const PanelFindings *findings,
                          WbResult *result);
void panel_plot_lengths(const PanelProblem *problem, const PanelFindings *findings,
                        WbResult *result);
void panel_plot_stress(const PanelProblem *problem, const PanelFindings *findings,
                       WbResult *result);

#endif
