#ifndef RENDER_CHART_WORDS_H
#define RENDER_CHART_WORDS_H

#include "render/chart/canvas.h"

typedef struct {
    WbChart *chart;
    const WbPlot *plot;
    WbUnits units;
    bool *written; /* for each cell: it holds words already */
} Words;

void words_add_captions(const Words *words, const Scales *scales);

/* Writes a series' label beside it; false if there is no place where that would be clear. */
bool words_name_curve(const Words *words, int series);

#endif
