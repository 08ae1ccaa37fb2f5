#include "checks/tube/trace.h"
#include "weldbench/numeric.h"

#include <math.h>

enum { RAYS_IN_QUADRANT = 40, MOST_POINTS = 300 };

typedef struct {
    const TubeSurface *surface;
    WbPoint towards;
} Ray;

static double excess(double factor, void *context)
{
    const Ray *ray = context;
    const WbPoint point = {factor * ray->towards.x, factor * ray->towards.y};
    return ray->surface->at(point, ray->surface->context) - 1;
}

double tube_reach(const TubeSurface *surface, WbPoint towards)
{
    Ray ray = {surface, towards};
    double factor = NAN;
    return excess(0, &ray) < 0 &&
                   wb_find_root((WbFunction){excess, &ray}, (WbInterval){0, 2}, 1e-6, &factor)
               ? factor
               : (double)NAN;
}

void tube_trace(WbResult *result, WbPlot *plot, WbSeriesStyle style, const char *label,
                const TubeSurface *surface, bool below_too)
{
    if (!(surface->at((WbPoint){0, 0}, surface->context) < 1)) {
        return;
    }
    WbSeries *series = wb_plot_add_series(result, plot, style, label);
    for (int i = 0; i <= (below_too ? 2 : 1) * RAYS_IN_QUADRANT; i++) {
        const double angle = WB_PI / 2 * i / RAYS_IN_QUADRANT;
        const double up = i == RAYS_IN_QUADRANT ? 0 : cos(angle);
        const WbPoint towards = {surface->scale.x * sin(angle), surface->scale.y * up};
        const double factor = tube_reach(surface, towards);
        wb_series_add(series, factor * towards.x, factor * towards.y);
    }
}

void tube_resize(double *first, double *second, double size)
{
    const double was = hypot(*first, *second);
    *first = was == 0 ? size : *first / was * size;
    *second = was == 0 ? 0 : *second / was * size;
}

size_t tube_stride(size_t count)
{
    return 1 + count / MOST_POINTS;
}

WbSeries *tube_add_points(WbResult *result, WbPlot *plot, size_t count)
{
    const size_t stride = tube_stride(count);
    WbSeries *series = wb_plot_add_marks(
        result, plot, stride == 1 ? "loads" : wb_label(result, "1 load in %zu", stride), 'o');
    return series;
}

void tube_mark(WbResult *result, WbPlot *plot, char mark, const char *label, WbPoint at)
{
    WbSeries *series = wb_plot_add_marks(result, plot, label, mark);
    wb_series_add(series, at.x, at.y);
}
