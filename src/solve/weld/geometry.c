#include "solve/weld/geometry.h"

#include "weldbench/memory.h"

Weld weld_line(WeldPoint from, WeldPoint to, double throat, WeldSide side)
{
    const WeldPoint run = weld_from_to(from, to);
    const double length = weld_size(run);
    return (Weld){.middle = weld_toward(from, 0.5, run),
                  .tangent = {run.x / length, run.y / length, run.z / length},
                  .normal = {.z = 1},
                  .length = length,
                  .throat = throat,
                  .reduction = 1,
                  .side = side};
}

Weld weld_arc(WeldPoint centre, double radius, double from, double sweep, double throat,
              WeldSide side)
{
    const double angle = (from + sweep / 2) * WB_PI / 180;
    return (Weld){.middle = weld_toward(centre, radius, (WeldPoint){cos(angle), sin(angle), 0}),
                  .tangent = {-sin(angle), cos(angle), 0},
                  .normal = {.z = 1},
                  .curvature = 1 / radius,
                  .length = radius * sweep * WB_PI / 180,
                  .throat = throat,
                  .reduction = 1,
                  .side = side};
}

void weld_list_add(WeldList *list, Weld weld)
{
    list->items = wb_reserve(list->items, &list->capacity, list->count + 1, sizeof weld);
    list->items[list->count++] = weld;
}

/* p = sin(k s) / k and q = (1 - cos(k s)) / k, by half angles, which keep a flat arc exact. */
WeldOffset weld_offset(const Weld *weld, double s)
{
    const double k = weld->curvature;
    if (k == 0) {
        return (WeldOffset){s, 0};
    }
    const double sine = sin(k * s / 2);
    return (WeldOffset){2 * sine * cos(k * s / 2) / k, 2 * sine * sine / k};
}

WeldOffset weld_mean_offset(const Weld *weld, double s, double width)
{
    const WeldOffset offset = weld_offset(weld, s);
    if (weld->curvature == 0) {
        return offset;
    }
    const double half_angle = weld->curvature * width / 2;
    const double shrink = sin(half_angle) / half_angle;
    return (WeldOffset){offset.p * shrink, offset.q * shrink + (1 - shrink) / weld->curvature};
}

WeldPoint weld_place(const Weld *weld, WeldOffset offset)
{
    return weld_toward(weld_toward(weld->middle, offset.p, weld->tangent), offset.q,
                       weld_left(weld));
}

WeldFrame weld_frame(const Weld *weld, double s)
{
    const WeldOffset offset = weld_offset(weld, s);
    const WeldPoint along =
        weld_toward(weld_stretched(1 - weld->curvature * offset.q, weld->tangent),
                    weld->curvature * offset.p, weld_left(weld));
    return (WeldFrame){.at = weld_place(weld, offset),
                       .along = along,
                       .metal = weld_stretched(weld->side, weld_cross(weld->normal, along)),
                       .normal = weld->normal};
}

WeldPoint weld_arc_centre(const Weld *arc)
{
    return weld_toward(arc->middle, 1 / arc->curvature, weld_left(arc));
}

size_t weld_divisions(const Weld *weld, size_t count)
{
    if (weld->curvature == 0) {
        return count;
    }
    const double quarters = weld->curvature * weld->length / (WB_PI / 2);
    return count * (size_t)fmax(1, ceil(quarters - 1e-9));
}

Weld weld_shifted(Weld weld, double distance)
{
    const double left = distance * weld.side;
    const double growth = 1 - weld.curvature * left;
    weld.middle = weld_toward(weld.middle, left, weld_left(&weld));
    weld.curvature /= growth;
    weld.length *= growth;
    return weld;
}

static void cast_to(WeldShadow *shadow, double *last, double here)
{
    shadow->span = (WbInterval){fmin(shadow->span.low, here), fmax(shadow->span.high, here)};
    shadow->length += fabs(here - *last);
    *last = here;
}

/* An arc's shadow turns back wherever the arc runs square to the direction. */
WeldShadow weld_shadow(const WeldList *welds, WeldPoint direction)
{
    WeldShadow shadow = {.span = {HUGE_VAL, -HUGE_VAL}};
    for (size_t i = 0; i < welds->count; i++) {
        const Weld *weld = &welds->items[i];
        const double end = weld->length / 2;
        double last = weld_inner(weld_place(weld, weld_offset(weld, -end)), direction);
        cast_to(&shadow, &last, last);
        for (int turn = -1; turn <= 1 && weld->curvature > 0; turn++) {
            const double square = atan2(-weld_inner(weld->tangent, direction),
                                        weld_inner(weld_left(weld), direction));
            const double s = (square + turn * WB_PI) / weld->curvature;
            if (fabs(s) < end) {
                cast_to(&shadow, &last, weld_inner(weld_frame(weld, s).at, direction));
            }
        }
        cast_to(&shadow, &last, weld_inner(weld_place(weld, weld_offset(weld, end)), direction));
    }
    return shadow;
}
