#include "solve/weld/strips.h"

/* Welds within this sine of parallel can stand on one plate. */
static const double askew = 0.02;

/* A strip that its neighbours cover keeps this share of its length, so that a group remains. */
static const double remnant = 1e-4;

typedef struct {
    double overlap, distance;
} Beside;

static double overlap_of(double half, double other_middle, double other_half)
{
    return fmin(half, other_middle + other_half) - fmax(-half, other_middle - other_half);
}

static Beside lines_beside(const Weld *a, const Weld *b)
{
    if (weld_size(weld_cross(a->tangent, b->tangent)) > askew) {
        return (Beside){0};
    }
    const WeldPoint gap = weld_from_to(a->middle, b->middle);
    const double along = weld_inner(gap, a->tangent);
    const double overlap = overlap_of(a->length / 2, along, b->length / 2);
    const double shared = fmin(a->length / 2, along + b->length / 2) - overlap / 2;
    const WeldPoint to_other = weld_from_to(weld_toward(a->middle, shared, a->tangent), b->middle);
    return (Beside){.overlap = overlap, .distance = weld_size(weld_cross(to_other, b->tangent))};
}

static Beside arcs_beside(const Weld *a, const Weld *b)
{
    if (weld_size(weld_from_to(weld_arc_centre(a), weld_arc_centre(b))) > WELD_TOUCHING) {
        return (Beside){0};
    }
    const double turn =
        atan2(weld_inner(b->tangent, weld_left(a)), weld_inner(b->tangent, a->tangent));
    double angle = 0;
    for (int lap = -1; lap <= 1; lap++) {
        angle += fmax(0, overlap_of(a->curvature * a->length / 2, turn + 2 * WB_PI * lap,
                                    b->curvature * b->length / 2));
    }
    return (Beside){.overlap = angle / a->curvature,
                    .distance = fabs(1 / a->curvature - 1 / b->curvature)};
}

static bool on_one_face(const Weld *a, const Weld *b)
{
    return weld_inner(a->normal, b->normal) > 0.5;
}

static bool on_one_plate(const Weld *a, const Weld *b, double both_thicknesses)
{
    if (!on_one_face(a, b) || (a->curvature > 0) != (b->curvature > 0)) {
        return false;
    }
    const Beside beside = a->curvature > 0 ? arcs_beside(a, b) : lines_beside(a, b);
    return beside.overlap > WELD_TOUCHING && beside.distance < both_thicknesses * (1 - 1e-9);
}

void weld_find_shares(const WeldList *welds, WeldPlate *plates)
{
    for (size_t i = 0; i < welds->count; i++) {
        if (!isnan(plates[i].share) || isnan(plates[i].t)) {
            continue;
        }
        bool shared = false;
        for (size_t j = 0; j < welds->count && !shared; j++) {
            const double other = isnan(plates[j].t) ? plates[i].t : plates[j].t;
            shared =
                j != i && on_one_plate(&welds->items[i], &welds->items[j], plates[i].t + other);
        }
        plates[i].share = shared ? plates[i].t / 2 : plates[i].t;
    }
}

double weld_strip_shift(const WeldPlate *plate, bool collinear)
{
    if (plate->footing == WELD_ON_MIDDLE) {
        return plate->share / 2;
    }
    return plate->footing == WELD_UNSIDED || collinear ? 0 : -plate->share / 2;
}

/* Half the largest share of the lines that meet this end of a line at 45 to 135 degrees. */
static double cut_back(const WeldList *welds, const WeldPlate *plates, const Weld *own, double end)
{
    const WeldPoint at = weld_toward(own->middle, end * own->length / 2, own->tangent);
    double cut = 0;
    for (size_t i = 0; i < welds->count; i++) {
        const Weld *other = &welds->items[i];
        const WeldPoint gap = weld_from_to(other->middle, at);
        const double nearer = copysign(other->length / 2, weld_inner(gap, other->tangent));
        if (other->curvature == 0 && on_one_face(own, other) &&
            fabs(weld_inner(own->tangent, other->tangent)) <= M_SQRT1_2 + 1e-6 &&
            weld_size(weld_toward(gap, -nearer, other->tangent)) <= WELD_TOUCHING) {
            cut = fmax(cut, plates[i].share / 2);
        }
    }
    return cut;
}

WeldList weld_strips(const WeldList *welds, const WeldPlate *plates, bool collinear)
{
    WeldList strips = {0};
    for (size_t i = 0; i < welds->count; i++) {
        const Weld *weld = &welds->items[i];
        Weld strip = weld_shifted(*weld, weld_strip_shift(&plates[i], collinear));
        strip.throat = plates[i].share;
        strip.reduction = 1;
        if (weld->curvature == 0) {
            const double start = cut_back(welds, plates, weld, -1);
            const double end = cut_back(welds, plates, weld, 1);
            strip.middle = weld_toward(strip.middle, (start - end) / 2, strip.tangent);
            strip.length = fmax(strip.length - start - end, remnant * strip.length);
        }
        weld_list_add(&strips, strip);
    }
    return strips;
}
