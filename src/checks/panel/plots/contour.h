/* Contour lines of heights on a rectangular grid. */
#ifndef CHECKS_PANEL_PLOTS_CONTOUR_H
#define CHECKS_PANEL_PLOTS_CONTOUR_H

#include "weldbench/result.h"

typedef struct {
    size_t columns, rows;
    double *x, *y;
    double *heights; /* row by row */
} PanelRelief;

/* Adds the lines about all that lies beyond a level: above a positive one, or below a negative. */
void panel_add_contours(const PanelRelief *relief, double level, WbSeries *series);

#endif
