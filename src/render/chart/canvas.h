/* The parts of a character chart: its cells, the pens that draw series, and the legend. */
#ifndef RENDER_CHART_CANVAS_H
#define RENDER_CHART_CANVAS_H

#include "render/chart/scale.h"

/* These ignore whatever falls outside the chart. */
WbChartCell *canvas_cell(WbChart *chart, int column, int row); /* or NULL */
void canvas_put(WbChart *chart, int column, int row, uint32_t glyph, int series);
void canvas_write(WbChart *chart, int column, int row, const char *text, int most_columns,
                  int series);

/* Fractions of the axes as a column and a row, in which the middle of a cell is a whole number. */
WbPoint canvas_position(const WbChart *chart, WbPoint place);

/* How a series is told from the others without colour. */
typedef struct {
    int series;
    WbSeriesStyle style;
    int mark; /* drawn in place of strokes, or 0 */
    int tag;  /* set into the line at intervals, or 0 */
    bool braille;
    bool named; /* its label stands beside it, so it needs no tag and no legend */
} Pen;

Pen *pens_for(const WbPlot *plot, bool unicode); /* one for each series; the caller frees them */
WbShort pen_sample(const Pen *pen);

void stroke_series(WbChart *chart, const WbSeries *series, const Scales *scales, const Pen *pen);
void stroke_tags(WbChart *chart, const Pen *pens, size_t count);

typedef struct {
    const WbPlot *plot;
    const Pen *pens;
    WbUnits units;
    int most_lines;
} Legend;

/* Lays the legend out from row `top` and gives its lines; with `top` below the chart, measures. */
int legend_draw(WbChart *chart, const Legend *legend, int top);

#endif
