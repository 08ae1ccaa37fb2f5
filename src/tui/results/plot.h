/* A plot in part of the screen. */
#ifndef TUI_RESULTS_PLOT_H
#define TUI_RESULTS_PLOT_H

#include "tui/terminal/paint.h"
#include "weldbench/chart.h"
#include "weldbench/render.h"

/* The same plot less its secondary curves, unless all are wanted. It borrows from the original;
 * the caller frees `series` alone. */
WbPlot tui_plot_shown(const WbPlot *plot, bool all_curves);

/* Draws every curve of a plot, under its title. The caller frees the chart. */
WbChart *tui_draw_plot(const WbPlot *plot, TuiRect area, WbLook look, const WbWindow *window);

/* Draws its main curves. A drawing in few rows goes without its title. */
void tui_draw_picture(const WbPlot *plot, TuiRect area, WbLook look);

const WbPlot *tui_first_plot(const WbResult *result, WbPlotRole role); /* or NULL */

#endif
