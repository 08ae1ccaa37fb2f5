#ifndef RENDER_CHART_CAPTION_H
#define RENDER_CHART_CAPTION_H

#include "render/chart/scale.h"

/* In the units of the page or screen, with y downwards. */
typedef struct {
    double left, right, top, bottom;
} Box;

typedef struct {
    WbPoint area;   /* that the scales span */
    WbPoint rim;    /* around it, which words may also use */
    WbPoint letter; /* the size of one */
    WbPoint gap;    /* between a point and its caption */
    WbUnits units;
} Lettering;

WbPoint caption_size(const WbCaption *caption, WbUnits units, WbPoint letter);
Box caption_box(const WbCaption *caption, WbPoint at, WbPoint size, WbPoint gap);

/* Widens the scales of a drawing's data until its captions fit too. */
Scales captions_fit_drawing(const WbPlot *plot, Scales scales, Lettering lettering);

#endif
