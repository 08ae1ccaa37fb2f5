/* Curves on which a utilisation is 1. They are found with the functions that give the verdict, so
 * a load lies inside its curve exactly when it passes. */
#ifndef CHECKS_TUBE_TRACE_H
#define CHECKS_TUBE_TRACE_H

#include "weldbench/result.h"

typedef struct {
    double (*at)(WbPoint point, const void *context); /* it rises along each ray from the origin */
    const void *context;
    WbPoint scale; /* about where the curve meets each axis */
} TubeSurface;

/* The factor on `towards` at which the utilisation is 1. NaN if that is beyond twice it, or if the
 * origin fails. */
double tube_reach(const TubeSurface *surface, WbPoint towards);

/* Adds the curve for x >= 0, above the x axis or on both sides of it. Nothing is added where the
 * origin fails. */
void tube_trace(WbResult *result, WbPlot *plot, WbSeriesStyle style, const char *label,
                const TubeSurface *surface, bool below_too);

/* Scales a vector to `size`. One that is zero is put along its first part. */
void tube_resize(double *first, double *second, double size);

/* One in this many loads is drawn. */
size_t tube_stride(size_t count);

/* A series for them, whose label says so. */
WbSeries *tube_add_points(WbResult *result, WbPlot *plot, size_t count);

void tube_mark(WbResult *result, WbPlot *plot, char mark, const char *label, WbPoint at);

#endif
