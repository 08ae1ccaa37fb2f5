#include "render/chart/scale.h"

#include <math.h>

void trace_add_axis_title(WbText *out, const WbAxis *axis, const Scale *scale, WbUnits units)
{
    const size_t start = out->length;
    wb_text_add_expanded(out, axis->label != NULL ? axis->label : "", units);
    if (*scale->unit.symbol != '\0') {
        wb_text_printf(out, "%s[%s]", out->length > start ? " " : "", scale->unit.symbol);
    }
}

static bool has_place(WbPoint place)
{
    return isfinite(place.x) && isfinite(place.y);
}

static WbPoint confined(WbPoint place)
{
    return (WbPoint){fmax(0, fmin(1, place.x)), fmax(0, fmin(1, place.y))};
}

/* Liang and Barsky: narrows [*enter, *leave] to where start + t change lies between 0 and 1. */
static bool clip_to_axis(double start, double change, double *enter, double *leave)
{
    const double edge = 1e-6;
    if (change == 0) {
        return start >= -edge && start <= 1 + edge;
    }
    const double low = (-edge - start) / change;
    const double high = (1 + edge - start) / change;
    *enter = fmax(*enter, fmin(low, high));
    *leave = fmin(*leave, fmax(low, high));
    return *enter <= *leave;
}

/* Visits what can be seen of a segment, and tells whether that includes its end. */
static bool visit_segment(WbPoint from, WbPoint to, bool joined, PieceVisitor *visit, void *context)
{
    const WbPoint change = {to.x - from.x, to.y - from.y};
    double enter = 0, leave = 1;
    if (!has_place(from) || !has_place(to) || !clip_to_axis(from.x, change.x, &enter, &leave) ||
        !clip_to_axis(from.y, change.y, &enter, &leave)) {
        return false;
    }
    const Piece piece = {
        .from = confined((WbPoint){from.x + enter * change.x, from.y + enter * change.y}),
        .to = confined((WbPoint){from.x + leave * change.x, from.y + leave * change.y}),
        .joined = joined,
        .complete = leave == 1,
    };
    visit(&piece, context);
    return piece.complete;
}

static WbPoint place_at(const WbSeries *series, const Scales *scales, size_t index)
{
    return index < series->count ? scales_place(scales, series->points[index])
                                 : (WbPoint){NAN, NAN};
}

static void trace_line(const WbSeries *series, const Scales *scales, PieceVisitor *visit,
                       void *context)
{
    WbPoint before = {NAN, NAN};
    WbPoint here = place_at(series, scales, 0);
    bool joined = false;
    for (size_t i = 0; i < series->count; i++) {
        const WbPoint next = place_at(series, scales, i + 1);
        const bool alone = !has_place(before) && !has_place(next);
        joined = visit_segment(here, alone ? here : next, joined, visit, context) && !alone;
        before = here;
        here = next;
    }
}

/* Bars are as wide as the least distance between neighbours. */
static void trace_bars(const WbSeries *series, const Scales *scales, PieceVisitor *visit,
                       void *context)
{
    double width = series->count > 1 ? 1 : 0.1;
    for (size_t i = 1; i < series->count; i++) {
        const double apart =
            fabs(place_at(series, scales, i).x - place_at(series, scales, i - 1).x);
        width = apart > 0 ? fmin(width, apart) : width;
    }
    const double base = scales->y.logarithmic ? 0 : scales_place(scales, (WbPoint){0, 0}).y;
    for (size_t i = 0; i < series->count; i++) {
        const WbPoint top = place_at(series, scales, i);
        const Piece bar = {.from = confined((WbPoint){top.x - width / 2, fmin(base, top.y)}),
                           .to = confined((WbPoint){top.x + width / 2, fmax(base, top.y)})};
        if (has_place(top) && bar.to.x > bar.from.x && bar.to.y > bar.from.y) {
            visit(&bar, context);
        }
    }
}

/* A break between two arrows is stepped over. */
static void trace_arrows(const WbSeries *series, const Scales *scales, PieceVisitor *visit,
                         void *context)
{
    for (size_t i = 0; i < series->count; i += has_place(series->points[i]) ? 2 : 1) {
        visit_segment(place_at(series, scales, i), place_at(series, scales, i + 1), false, visit,
                      context);
    }
}

void trace_series(const WbSeries *series, const Scales *scales, PieceVisitor *visit, void *context)
{
    if (series->style == WB_SERIES_BARS) {
        trace_bars(series, scales, visit, context);
    } else if (series->style == WB_SERIES_ARROWS) {
        trace_arrows(series, scales, visit, context);
    } else if (series->style == WB_SERIES_POINTS) {
        for (size_t i = 0; i < series->count; i++) {
            const WbPoint place = place_at(series, scales, i);
            visit_segment(place, place, false, visit, context);
        }
    } else {
        trace_line(series, scales, visit, context);
    }
}
