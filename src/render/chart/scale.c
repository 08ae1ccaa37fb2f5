#include "render/chart/scale.h"

#include <math.h>

/* Bounds that keep differences, powers and tick counts finite. */
static const double LARGEST = 1e290;
static const double SMALLEST = 1e-280;
static const double NARROWEST = 1e-9; /* of a range, relative to its ends */

static const WbUnit UNSCALED = {.symbol = "", .size = 1};

static double position_of(const Scale *scale, double value)
{
    if (!isfinite(value) || (scale->logarithmic && value <= 0)) {
        return NAN;
    }
    const double shown = fmax(-LARGEST, fmin(LARGEST, wb_in_unit(value, scale->unit)));
    return scale->logarithmic ? log10(fmax(shown, SMALLEST)) : shown;
}

static double value_at(const Scale *scale, double position)
{
    return (scale->logarithmic ? pow(10, position) : position) * scale->unit.size +
           scale->unit.zero;
}

static void include(Scale *scale, double position)
{
    scale->from = fmin(scale->from, position);
    scale->to = fmax(scale->to, position);
}

/* An axis over a range, or an empty one (NaN) if the range is none that can be drawn. */
static Scale scale_over(double from, double to, WbUnit unit, bool logarithmic)
{
    Scale scale = {.from = NAN, .to = NAN, .unit = unit, .logarithmic = logarithmic};
    const double first = position_of(&scale, from);
    const double last = position_of(&scale, to);
    if (islessgreater(first, last)) {
        include(&scale, first);
        include(&scale, last);
    }
    return scale;
}

static void give_extent(Scale *scale)
{
    if (scale->logarithmic && !isnan(scale->from)) {
        scale->from = fmax(scale->from, log10(SMALLEST));
        scale->to = fmin(scale->to, log10(LARGEST));
    }
    const double size = fmax(fabs(scale->from), fabs(scale->to));
    if (isnan(size) || size < SMALLEST) {
        scale->from = 0;
        scale->to = 1;
    } else if (scale->to - scale->from < NARROWEST * (scale->logarithmic ? size + 1 : size)) {
        const double margin = scale->logarithmic ? 0.5 : 0.1 * size;
        scale->from -= margin;
        scale->to += margin;
    }
}

static bool excludes(const Scale *scale, double position)
{
    return isnan(position) || position < scale->from || position > scale->to;
}

/* A fitted axis covers the points that the other axis, if it is fixed, lets through. */
static void fit_series(Scales *fitted, const Scales *fixed, const WbSeries *series)
{
    const bool fits_x = isnan(fixed->x.from);
    const bool fits_y = isnan(fixed->y.from);
    Scale along = {.from = NAN, .to = NAN};
    for (size_t i = 0; i < series->count; i++) {
        const double x = position_of(&fixed->x, series->points[i].x);
        const double y = position_of(&fixed->y, series->points[i].y);
        if (fits_x && !isnan(x) && !excludes(&fixed->y, y)) {
            include(&along, x);
        }
        if (fits_y && !isnan(y) && !excludes(&fixed->x, x)) {
            include(&fitted->y, y);
        }
    }
    const bool bars = series->style == WB_SERIES_BARS && series->count > 0;
    const double half_bar =
        bars && series->count > 1 ? (along.to - along.from) / (double)(series->count - 1) / 2 : 0;
    include(&fitted->x, along.from - half_bar);
    include(&fitted->x, along.to + half_bar);
    if (bars && fits_y) {
        include(&fitted->y, fitted->y.logarithmic ? fitted->y.from - 0.3 : 0);
    }
}

/* An axis that comes near zero reads better from zero. */
static void reach_zero(Scale *scale)
{
    if (!scale->logarithmic && (scale->from * 2.5 <= scale->to && scale->from > 0)) {
        scale->from = 0;
    }
    if (!scale->logarithmic && (scale->to * 2.5 >= scale->from && scale->to < 0)) {
        scale->to = 0;
    }
}

/* A drawing that is one straight line takes the extent that it lacks from the other axis. */
static void give_breadth(Scale *scale, const Scale *other)
{
    const double lacking = (other->to - other->from) / 100 - (scale->to - scale->from);
    if (lacking > 0) {
        scale->from -= lacking / 2;
        scale->to += lacking / 2;
    }
}

bool scales_are_to_scale(const WbPlot *plot)
{
    return plot->to_scale && !plot->x.logarithmic && !plot->y.logarithmic;
}

static void change_unit(Scale *scale, WbUnit unit)
{
    scale->from *= scale->unit.size / unit.size;
    scale->to *= scale->unit.size / unit.size;
    scale->unit = unit;
}

/* 15 m for 15000 mm, and 0.8 million for 800000. */
static void shorten_labels(Scale *scale, WbDimension dimension, WbUnits units)
{
    static const WbUnit multiples[] = {{"10^9", 1e9, 0}, {"10^6", 1e6, 0}, {"10^3", 1e3, 0}};
    const double largest = fmax(fabs(scale->from), fabs(scale->to)) * scale->unit.size;
    if (scale->logarithmic || largest >= 1e12) {
        return;
    }
    if (dimension == WB_LENGTH && largest >= 5000) {
        change_unit(scale, wb_display_unit(WB_SPAN, units));
    }
    for (size_t i = 0; dimension == WB_PLAIN && largest >= 1e4 && i < WB_COUNT(multiples); i++) {
        if (largest >= multiples[i].size / 2) {
            change_unit(scale, multiples[i]);
            return;
        }
    }
}

Scales scales_of_plot(const WbPlot *plot, WbUnits units, const WbWindow *window)
{
    const WbWindow range =
        window != NULL ? *window : (WbWindow){plot->x.from, plot->x.to, plot->y.from, plot->y.to};
    const WbUnit x_unit = wb_display_unit(plot->x.dimension, units);
    const bool one_unit = scales_are_to_scale(plot) && wb_base_dimension(plot->x.dimension) ==
                                                           wb_base_dimension(plot->y.dimension);
    const Scales fixed = {
        scale_over(range.x_from, range.x_to, x_unit, plot->x.logarithmic),
        scale_over(range.y_from, range.y_to,
                   one_unit ? x_unit : wb_display_unit(plot->y.dimension, units),
                   plot->y.logarithmic),
    };
    Scales scales = fixed;
    for (size_t i = 0; i < plot->count; i++) {
        fit_series(&scales, &fixed, plot->series[i]);
    }
    for (size_t i = 0; plot->role == WB_PLOT_DRAWING && i < plot->caption_count; i++) {
        WbPoint at = plot->captions[i].at;
        fit_series(&scales, &fixed, &(WbSeries){.points = &at, .count = 1});
    }
    if (scales_are_to_scale(plot)) {
        give_breadth(&scales.x, &scales.y);
        give_breadth(&scales.y, &scales.x);
    } else if (plot->role != WB_PLOT_DRAWING) {
        shorten_labels(&scales.x, plot->x.dimension, units);
        shorten_labels(&scales.y, plot->y.dimension, units);
        if (isnan(fixed.x.from)) {
            reach_zero(&scales.x);
        }
        if (isnan(fixed.y.from)) {
            reach_zero(&scales.y);
        }
    }
    give_extent(&scales.x);
    give_extent(&scales.y);
    return scales;
}

Scales scales_of_window(WbWindow window, bool x_logarithmic, bool y_logarithmic)
{
    return (Scales){scale_over(window.x_from, window.x_to, UNSCALED, x_logarithmic),
                    scale_over(window.y_from, window.y_to, UNSCALED, y_logarithmic)};
}

WbWindow scales_window(const Scales *scales)
{
    return (WbWindow){value_at(&scales->x, scales->x.from), value_at(&scales->x, scales->x.to),
                      value_at(&scales->y, scales->y.from), value_at(&scales->y, scales->y.to)};
}

static void set_span(Scale *scale, double span)
{
    const double middle = (scale->from + scale->to) / 2;
    scale->from = middle - span / 2;
    scale->to = middle + span / 2;
}

void scales_equalise(Scales *scales, double width, double height, double margin)
{
    const double size = fmax((scales->x.to - scales->x.from) / (width - 2 * margin),
                             (scales->y.to - scales->y.from) / (height - 2 * margin));
    set_span(&scales->x, size * width);
    set_span(&scales->y, size * height);
}

static double fraction_of(const Scale *scale, double value)
{
    const double fraction = (position_of(scale, value) - scale->from) / (scale->to - scale->from);
    return isnan(fraction) ? fraction : fmax(-1e12, fmin(1e12, fraction));
}

WbPoint scales_place(const Scales *scales, WbPoint point)
{
    return (WbPoint){fraction_of(&scales->x, point.x), fraction_of(&scales->y, point.y)};
}

bool scales_show(WbPoint place)
{
    return fabs(place.x - 0.5) <= 0.5 + 1e-6 && fabs(place.y - 0.5) <= 0.5 + 1e-6;
}
