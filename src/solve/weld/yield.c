/* The stress that does the most work, where it lies on a ridge or at a corner of the criterion.
 * The rounding is first merged into the velocity along the weld, which is then never 0. */
#include "solve/weld/criterion.h"

enum { MOST_STEPS = 40 };

/* On a ridge's own axes. The stress y can move only along the ridge, so the Hessian is a multiple
 * of t t', where t is its tangent. */
typedef struct {
    double work;
    double y[WELD_LOCAL], t[WELD_LOCAL];
    double stiffness;
} Crest;

/* On a ridge, h is the least over 0 < mix < 1 of sqrt(sum(w^2 / d)), with d = 1 + mix excess. That
 * is where d0 = c0 / sqrt(c1 / d1^2 + c2 / d2^2), with c = w^2 |excess|, a root for c0. The two
 * sides differ by a convex function that is all but straight, so Newton's method is safe. */
static bool find_mix(const double *excess, const double *w, double *mix)
{
    const double most = 1 - 1e-12;
    const double c0 = fabs(w[0]) * sqrt(fabs(excess[0]));
    const double c1 = w[1] * w[1] * fabs(excess[1]);
    const double c2 = w[2] * w[2] * fabs(excess[2]);
    double here = *mix;
    for (size_t i = 0; i < MOST_STEPS && c1 + c2 > 0; i++) {
        const double d1 = 1 + here * excess[1];
        const double d2 = 1 + here * excess[2];
        const double sum = c1 * d2 * d2 + c2 * d1 * d1;
        const double scale = sum * sqrt(sum);
        const double value = (1 + here * excess[0]) * scale - c0 * d1 * d2 * sum;
        const double slope = excess[0] * scale -
                             c0 * (c1 * excess[1] * d2 * d2 * d2 + c2 * excess[2] * d1 * d1 * d1);
        const double next = here - value / slope;
        if (next >= 0 && next <= 1 && fabs(next - here) < 3e-5 * (1 - next)) {
            *mix = next;
            return true;
        }
        const double bounded = next < 0 ? 0 : fmin(next, most);
        if (bounded == here) {
            return false;
        }
        here = bounded;
    }
    return false;
}

static bool on_bent_ridge(const WeldRidge *ridge, const double *w, double *mix, Crest *crest)
{
    const double *excess = ridge->excess;
    if (!find_mix(excess, w, mix)) {
        return false;
    }
    const double d[] = {1 + *mix * excess[0], 1 + *mix * excess[1], 1 + *mix * excess[2]};
    const double y[] = {w[0] / d[0], w[1] / d[1], w[2] / d[2]};
    const double work = sqrt(w[0] * y[0] + w[1] * y[1] + w[2] * y[2]);
    const double inverse = 1 / work;
    const double t[] = {y[1] * y[2] * (excess[2] - excess[1]),
                        y[2] * y[0] * (excess[0] - excess[2]),
                        y[0] * y[1] * (excess[1] - excess[0])};
    const double size = d[0] * t[0] * t[0] + d[1] * t[1] * t[1] + d[2] * t[2] * t[2];
    *crest = (Crest){.work = work,
                     .y = {y[0] * inverse, y[1] * inverse, y[2] * inverse},
                     .t = {t[0], t[1], t[2]},
                     .stiffness = size > 1e-200 ? inverse / size : 0};
    return true;
}

/* Whether a velocity with these sizes, along axis 0 and across it, lies between the normals of a
 * plane ridge's two forms. */
static inline bool is_between(const WeldRidge *ridge, double along, double across)
{
    const double p = across * ridge->a;
    const double q = along * ridge->b;
    return across > 0 && (p - q) * (p * (1 + ridge->excess[0]) - q * (1 + ridge->excess[1])) <= 0;
}

static inline bool on_flat_ridge(const WeldRidge *ridge, const double *w, Crest *crest)
{
    if (!is_between(ridge, fabs(w[0]), fabs(w[1]))) {
        return false;
    }
    const double a = copysign(ridge->a, w[0]);
    const double b = copysign(ridge->b, w[1]);
    const double g = a * w[0] + b * w[1];
    const double work = sqrt(g * g + w[2] * w[2]);
    const double inverse = 1 / work;
    const double cosine = g * inverse;
    const double sine = w[2] * inverse;
    *crest = (Crest){.work = work,
                     .y = {a * cosine, b * cosine, sine},
                     .t = {a * sine, b * sine, -cosine},
                     .stiffness = inverse};
    return true;
}

static inline bool on_ring(const WeldRidge *ridge, const double *w, Crest *crest)
{
    const double across = sqrt(w[1] * w[1] + w[2] * w[2]);
    if (!is_between(ridge, fabs(w[0]), across)) {
        return false;
    }
    const double inverse = 1 / across;
    const double cosine = w[1] * inverse;
    const double sine = w[2] * inverse;
    *crest = (Crest){.work = ridge->a * fabs(w[0]) + ridge->b * across,
                     .y = {copysign(ridge->a, w[0]), ridge->b * cosine, ridge->b * sine},
                     .t = {0, -sine, cosine},
                     .stiffness = ridge->b * inverse};
    return true;
}

static inline bool meets_others(const WeldForms *forms, const WeldRidge *ridge, WeldLocal stress)
{
    for (size_t i = 0; i < forms->count; i++) {
        if (i != ridge->first && i != ridge->second &&
            weld_form_at(&forms->items[i], stress) > WELD_ON_LIMIT) {
            return false;
        }
    }
    return true;
}

static inline WeldLocal from_axes(const WeldRidge *ridge, const double *parts)
{
    WeldLocal sum = {{0}};
    weld_add_local(&sum, parts[0], ridge->axes[0]);
    weld_add_local(&sum, parts[1], ridge->axes[1]);
    weld_add_local(&sum, parts[2], ridge->axes[2]);
    return sum;
}

static bool yield_on_ridge(const WeldCriterion *criterion, const WeldRidge *ridge,
                           const WeldLocal *v, double *mix, WeldYield *yield)
{
    const double w[] = {weld_local_dot(ridge->axes[0], *v), weld_local_dot(ridge->axes[1], *v),
                        weld_local_dot(ridge->axes[2], *v)};
    Crest crest;
    bool found = false;
    switch (ridge->shape) {
    case WELD_RIDGE_FLAT:
        found = on_flat_ridge(ridge, w, &crest);
        break;
    case WELD_RIDGE_RING:
        found = on_ring(ridge, w, &crest);
        break;
    case WELD_RIDGE_BENT:
        found = on_bent_ridge(ridge, w, mix, &crest);
        break;
    }
    if (!found) {
        return false;
    }
    const WeldLocal stress = from_axes(ridge, crest.y);
    const WeldLocal tangent = from_axes(ridge, crest.t);
    const double *t = tangent.at;
    const double k = crest.stiffness;
    *yield = (WeldYield){.work = crest.work,
                         .stress = stress,
                         .tangent = {k * t[0] * t[0], k * t[0] * t[1], k * t[0] * t[2],
                                     k * t[1] * t[1], k * t[1] * t[2], k * t[2] * t[2]}};
    return meets_others(&criterion->forms, ridge, stress);
}

/* Without a corner, which only rounding error can ask for, the first dome's work is an upper bound
 * and its stress is drawn in to the criterion. */
static WeldYield yield_at_corner(const WeldCriterion *criterion, WeldLocal v)
{
    WeldYield yield = {0};
    for (size_t i = 0; i < criterion->corner_count; i++) {
        const double *corner = criterion->corners[i].at;
        const double across = corner[1] * v.at[1] + corner[2] * v.at[2];
        const double work = corner[0] * v.at[0] + fabs(across);
        if (work > yield.work) {
            const double sign = copysign(1, across);
            yield.work = work;
            yield.stress = (WeldLocal){{corner[0], sign * corner[1], sign * corner[2]}};
        }
    }
    if (criterion->corner_count == 0) {
        const WeldLocal toward = weld_form_times(&criterion->inverses[0], v);
        yield.work = sqrt(weld_local_dot(v, toward));
        weld_add_local(&yield.stress, 1 / weld_usage(&criterion->forms, toward), toward);
    }
    return yield;
}

static inline bool yield_on_face(const WeldCriterion *criterion, size_t face, const WeldLocal *v,
                                 double *mix, WeldYield *yield)
{
    return face < criterion->domes
               ? weld_yield_on_dome(criterion, face, *v, 0, yield)
               : yield_on_ridge(criterion, &criterion->ridges[face - criterion->domes], v, mix,
                                yield);
}

void weld_search_yield(const WeldCriterion *criterion, const WeldLocal *v, double rounding,
                       WeldHint *hint, WeldYield *yield)
{
    const size_t faces = criterion->domes + criterion->ridge_count;
    const size_t last = hint->face;
    const double along = sqrt(v->at[0] * v->at[0] + rounding * rounding);
    const WeldLocal merged = {{along, v->at[1], v->at[2]}};
    if (last < criterion->domes || last == faces ||
        !yield_on_face(criterion, last, &merged, &hint->mix, yield)) {
        hint->face = 0;
        while (hint->face < faces &&
               (hint->face == last ||
                !yield_on_face(criterion, hint->face, &merged, &hint->mix, yield))) {
            hint->face++;
        }
        if (hint->face == faces) {
            *yield = yield_at_corner(criterion, merged);
        }
    }
    const double inverse = 1 / along;
    const double cosine = v->at[0] * inverse;
    yield->tangent[0] =
        yield->tangent[0] * cosine * cosine + yield->stress.at[0] * (1 - cosine * cosine) * inverse;
    yield->tangent[1] *= cosine;
    yield->tangent[2] *= cosine;
    yield->stress.at[0] *= cosine;
}
