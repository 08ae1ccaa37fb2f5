/* A chart on the whole screen, with a cursor that reads its points, and a zoom. */
#ifndef TUI_RESULTS_CHART_VIEW_H
#define TUI_RESULTS_CHART_VIEW_H

#include "tui/state/app.h"

/* Starts on *plot, and leaves there the one last shown. */
void tui_chart(TuiApp *app, const WbResult *result, const char *heading, size_t *plot);

#endif
