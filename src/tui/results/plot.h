/* A plot in part of the screen. */
#ifndef TUI_RESULTS_PLOT_H
#define TUI_RESULTS_PLOT_H

#include "tui/terminal/paint.h"
#include "weldbench/chart.h"
#include "weldbench/render.h"

/* Draws a plot under its title. The caller frees the chart. */
WbChart *tui_draw_plot(const WbPlot *plot, TuiRect area, WbLook look, const WbWindow *window);

#endif
