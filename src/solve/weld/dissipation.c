/* h has a corner only where components of the velocity pass through 0. A quadrature rule can miss
 * a corner near an end, so each weld is cut at those places and each piece's points are crowded
 * toward its ends. A line is first cut where its stress leaves a dome, on which h has an integral
 * in closed form. */
#include "solve/weld/dissipation.h"

enum { MOST_CUTS = 2 + 2 * WELD_MOST_FORMS * WELD_MOST_FORMS };

typedef struct {
    double at[MOST_CUTS]; /* rising, from one end to the other */
    size_t count;
} Cuts;

typedef struct {
    const Weld *weld;
    const WeldCriterion *criterion;
    WeldTrace velocity;
    double rounding; /* too small to matter */
    double base;     /* added to h, so that a piece at rest is not integrated to its last digit */
    double tolerance;
    WbInterval piece;
    WeldHint hint;
} Path;

static void start_cuts(Cuts *cuts, WbInterval range)
{
    cuts->at[0] = range.low;
    cuts->at[1] = range.high;
    cuts->count = 2;
}

static void add_cut(Cuts *cuts, double s)
{
    if (!(s > cuts->at[0] && s < cuts->at[cuts->count - 1])) {
        return;
    }
    size_t i = cuts->count++;
    for (; cuts->at[i - 1] > s; i--) {
        cuts->at[i] = cuts->at[i - 1];
    }
    cuts->at[i] = s;
}

/* The zeros of a + b t + c t^2, with t = (2 / k) tan(k s / 2), which is s on a line. */
static void cut_at_zeros(Cuts *cuts, double k, double a, double b, double c)
{
    const double half = -(b + copysign(sqrt(b * b - 4 * c * a), b)) / 2;
    add_cut(cuts, k == 0 ? a / half : 2 * atan(k * a / half / 2) / k);
    add_cut(cuts, k == 0 ? half / c : 2 * atan(k * half / c / 2) / k);
}

static double integrand(double t, void *context)
{
    Path *path = context;
    const double s = path->piece.low + (path->piece.high - path->piece.low) * t * t * (3 - 2 * t);
    const WeldLocal v = weld_trace_at(&path->velocity, weld_offset(path->weld, s));
    const double work = weld_yield(path->criterion, v, path->rounding, &path->hint).work;
    return (work + path->base) * 6 * t * (1 - t);
}

/* A component a + b p + c q is 0 where a + b t + (a k^2 / 4 + c k / 2) t^2 is. */
static double by_quadrature(Path *path, WbInterval range)
{
    const double k = path->weld->curvature;
    const WeldLocal *term = path->velocity.term;
    Cuts cuts;
    start_cuts(&cuts, range);
    for (size_t i = 0; i < WELD_LOCAL; i++) {
        cut_at_zeros(&cuts, k, term[0].at[i], term[1].at[i],
                     k * (term[0].at[i] * k / 4 + term[2].at[i] / 2));
    }
    double sum = 0;
    for (size_t i = 1; i < cuts.count; i++) {
        path->piece = (WbInterval){cuts.at[i - 1], cuts.at[i]};
        double mean = 0;
        if (!wb_integrate((WbFunction){integrand, path}, (WbInterval){0, 1}, path->tolerance,
                          &mean)) {
            return NAN;
        }
        sum += (mean - path->base) * (path->piece.high - path->piece.low);
    }
    return sum;
}

/* h^2 = rate (x^2 + least), where x is the distance from the place of least work. Where h hardly
 * changes, the closed form would cancel, and Simpson's rule is exact enough. */
static double on_dome(const WeldForm *inverse, const WeldTrace *velocity, WbInterval range)
{
    const double half = (range.high - range.low) / 2;
    const WeldLocal v = weld_trace_at(velocity, (WeldOffset){range.low + half, 0});
    const double middle = weld_form_at(inverse, v);
    const double slope = weld_local_dot(v, weld_form_times(inverse, velocity->term[1]));
    const double rate = weld_form_at(inverse, velocity->term[1]);
    const double low = sqrt(fmax(middle - 2 * slope * half + rate * half * half, 0));
    const double high = sqrt(fmax(middle + 2 * slope * half + rate * half * half, 0));
    if (rate * half * half <= 1e-4 * middle) {
        return (low + 4 * sqrt(middle) + high) * half / 3;
    }
    const double x = slope / rate;
    const double least = middle / rate - x * x;
    const double bend =
        least > 1e-14 * half * half
            ? least * (asinh((x + half) / sqrt(least)) - asinh((x - half) / sqrt(least)))
            : 0;
    return ((x + half) * high - (x - half) * low + sqrt(rate) * bend) / 2;
}

/* A dome's stress is N v / h. It is on another limit M where (N v)' M (N v) = v' N v. */
static void cut_at_edges(const Path *path, size_t dome, Cuts *cuts)
{
    const WeldForms *forms = &path->criterion->forms;
    const WeldLocal *v = path->velocity.term;
    const WeldLocal start = weld_form_times(&path->criterion->inverses[dome], v[0]);
    const WeldLocal rate = weld_form_times(&path->criterion->inverses[dome], v[1]);
    for (size_t i = 0; i < forms->count; i++) {
        const WeldForm *other = &forms->items[i];
        if (i != dome) {
            cut_at_zeros(cuts, 0, weld_form_at(other, start) - weld_local_dot(start, v[0]),
                         2 * (weld_local_dot(start, weld_form_times(other, rate)) -
                              weld_local_dot(start, v[1])),
                         weld_form_at(other, rate) - weld_local_dot(rate, v[1]));
        }
    }
}

/* A piece is tried off its middle, which in a symmetric case is at rest. */
static double along_line(Path *path, WbInterval range)
{
    const WeldCriterion *criterion = path->criterion;
    Cuts cuts;
    start_cuts(&cuts, range);
    for (size_t dome = 0; dome < criterion->domes; dome++) {
        cut_at_edges(path, dome, &cuts);
    }
    double sum = 0;
    for (size_t i = 1; i < cuts.count; i++) {
        const WbInterval piece = {cuts.at[i - 1], cuts.at[i]};
        const WeldOffset within = {piece.low + (piece.high - piece.low) / M_E, 0};
        weld_yield(criterion, weld_trace_at(&path->velocity, within), path->rounding, &path->hint);
        sum += path->hint.face < criterion->domes
                   ? on_dome(&criterion->inverses[path->hint.face], &path->velocity, piece)
                   : by_quadrature(path, piece);
    }
    return sum;
}

double weld_dissipation(const WeldMember *member, const WeldCriterion *criterion, WeldScaled motion,
                        double tolerance)
{
    const Weld *weld = &member->weld;
    const double size = weld_norm(motion);
    Path path = {.weld = weld,
                 .criterion = criterion,
                 .velocity = weld_trace(member, motion),
                 .rounding = 1e-9 * size,
                 .tolerance = tolerance / 3,
                 .base = 0.1 * size * sqrt(criterion->inverses[0].par)};
    const WbInterval whole = {-weld->length / 2, weld->length / 2};
    const double sum = weld->curvature > 0 ? by_quadrature(&path, whole) : along_line(&path, whole);
    return sum < 0 ? 0 : sum / weld->length * member->share;
}
