/* The unknown is a rigid motion, not a centre, so that a translation is nothing special. With f
 * the load's direction and a, b at right angles to it, the motion is f + x a + y b, scaled until
 * the first element fractures. Its forces must have no part along a or b. They always do positive
 * work on the motion, so those parts change sign between large negative and positive x and y. */
#include "solve/weld/centre/centre.h"

#include "weldbench/memory.h"
#include "weldbench/numeric.h"

#include <stdlib.h>

enum { MOST_STEPS = 25, MOST_HALVINGS = 6, MOST_WIDENINGS = 40, TURNS = 8, ROUGH_DIVISIONS = 8 };

static const double wanted_balance = 1e-6;
static const double allowed_balance = 1e-5;

/* The middle of an element; or, with no area, the end of a weld, which may fracture first. */
typedef struct {
    size_t weld;
    double s, share;
    WeldOffset offset;
    WeldSlip slip;
} Station;

typedef struct {
    const WeldGroup *group;
    const WeldLaw *law;
    WeldScaled f, a, b;
    Station *stations;
    size_t count;
} Problem;

typedef struct {
    double x, y;
    double off_a, off_b; /* the forces along a and b, as shares of them all */
    WeldCentre centre;   /* its factor is still in MPa */
} Trial;

static void set_slips(const Problem *problem, WeldScaled motion)
{
    WeldTrace trace = {0};
    for (size_t i = 0; i < problem->count; i++) {
        Station *station = &problem->stations[i];
        if (i == 0 || station->weld != station[-1].weld) {
            trace = weld_trace(&problem->group->members[station->weld], motion);
        }
        station->slip = weld_slip(weld_trace_at(&trace, station->offset));
    }
}

/* The slip at fracture, at the whole degree below a station's angle or `above` it. */
static double tabulated(const Problem *problem, const Station *station, size_t above)
{
    return problem->law->by_degree[(size_t)station->slip.angle + above] *
           weld_leg(&problem->group->members[station->weld].weld);
}

/* The multiple of the slips at which the first station fractures. The law's table rules out all
 * but a few. */
static double first_fracture(const Problem *problem, WeldCentre *centre)
{
    double scale = HUGE_VAL;
    for (size_t i = 0; i < problem->count; i++) {
        const Station *station = &problem->stations[i];
        if (tabulated(problem, station, 0) < scale * station->slip.size) {
            scale = tabulated(problem, station, 0) / station->slip.size;
        }
    }
    scale *= 1 + 1e-9;
    for (size_t i = 0; i < problem->count; i++) {
        const Station *station = &problem->stations[i];
        if (tabulated(problem, station, 1) < scale * station->slip.size) {
            const double leg = weld_leg(&problem->group->members[station->weld].weld);
            const double most = problem->law->fracture(NULL, station->slip.angle, leg);
            if (most < scale * station->slip.size) {
                scale = most / station->slip.size;
                *centre = (WeldCentre){.weld = station->weld, .s = station->s};
            }
        }
    }
    return scale;
}

static void add_force(const Problem *problem, const Station *station, double scale,
                      WeldTrace *moments)
{
    if (station->share > 0) {
        const Weld *weld = &problem->group->members[station->weld].weld;
        const WeldLocal stress = weld_slipped(problem->law, weld, station->slip, scale);
        weld_add_local(&moments->term[0], station->share, stress);
        weld_add_local(&moments->term[1], station->share * station->offset.p, stress);
        weld_add_local(&moments->term[2], station->share * station->offset.q, stress);
    }
}

static Trial attempt(const Problem *problem, double x, double y)
{
    Trial trial = {.x = x, .y = y};
    const WeldScaled motion = weld_plus(weld_plus(problem->f, x, problem->a), y, problem->b);
    set_slips(problem, motion);
    const double scale = first_fracture(problem, &trial.centre);
    trial.centre.motion = weld_times(scale, motion);
    WeldScaled forces = {{0}};
    for (size_t weld = 0, i = 0; weld < problem->group->count; weld++) {
        const WeldMember *member = &problem->group->members[weld];
        WeldTrace moments = {0};
        for (; i < problem->count && problem->stations[i].weld == weld; i++) {
            add_force(problem, &problem->stations[i], scale, &moments);
        }
        weld_add_resultant(member, &moments, &forces);
    }
    trial.off_a = weld_dot(forces, problem->a) / weld_norm(forces);
    trial.off_b = weld_dot(forces, problem->b) / weld_norm(forces);
    trial.centre.factor = weld_dot(forces, problem->f);
    return trial;
}

static double imbalance(const Trial *trial)
{
    return hypot(trial->off_a, trial->off_b);
}

/* How off_a and off_b change with x and y. */
typedef struct {
    double ax, ay, bx, by;
} Slopes;

static Slopes slopes_at(const Problem *problem, const Trial *here)
{
    const double h = 1e-7;
    const Trial by_x = attempt(problem, here->x + h, here->y);
    const Trial by_y = attempt(problem, here->x, here->y + h);
    return (Slopes){.ax = (by_x.off_a - here->off_a) / h,
                    .ay = (by_y.off_a - here->off_a) / h,
                    .bx = (by_x.off_b - here->off_b) / h,
                    .by = (by_y.off_b - here->off_b) / h};
}

/* Broyden's update: the least change that makes the slopes true of a step. */
static void learn_from(const Trial *here, const Trial *there, Slopes *slopes)
{
    const double dx = there->x - here->x;
    const double dy = there->y - here->y;
    const double size = dx * dx + dy * dy;
    const double a = (there->off_a - here->off_a - slopes->ax * dx - slopes->ay * dy) / size;
    const double b = (there->off_b - here->off_b - slopes->bx * dx - slopes->by * dy) / size;
    *slopes = (Slopes){.ax = slopes->ax + a * dx,
                       .ay = slopes->ay + a * dy,
                       .bx = slopes->bx + b * dx,
                       .by = slopes->by + b * dy};
}

/* One step of Newton's method, halved until it helps. */
static bool improve(const Problem *problem, size_t tries, Slopes *slopes, Trial *here)
{
    const double determinant = slopes->ax * slopes->by - slopes->ay * slopes->bx;
    const double dx = (slopes->ay * here->off_b - slopes->by * here->off_a) / determinant;
    const double dy = (slopes->bx * here->off_a - slopes->ax * here->off_b) / determinant;
    double t = fmin(1, 0.5 / hypot(dx, dy));
    for (size_t i = 0; i < tries; i++) {
        const Trial there = attempt(problem, here->x + t * dx, here->y + t * dy);
        if (imbalance(&there) < (1 - t / 4) * imbalance(here)) {
            learn_from(here, &there, slopes);
            *here = there;
            return true;
        }
        t /= 2;
    }
    return false;
}

/* The slopes, NaN to begin with, are found afresh only when the old ones stop helping. */
static Trial by_newton(const Problem *problem, const Trial *start, double balance, Slopes *slopes)
{
    Trial trial = attempt(problem, start->x, start->y);
    for (size_t step = 0; step < MOST_STEPS && imbalance(&trial) > balance; step++) {
        if (isnan(slopes->ax) || !improve(problem, 1, slopes, &trial)) {
            *slopes = slopes_at(problem, &trial);
            if (!improve(problem, MOST_HALVINGS, slopes, &trial)) {
                break;
            }
        }
    }
    return trial;
}

/* A root of a function that is negative far to the left and positive far to the right. */
static double rising_root(WbFunction function, double start)
{
    const double value = function.at(start, function.context);
    if (fabs(value) < wanted_balance / 1000) {
        return start;
    }
    double near = start;
    double step = -copysign(0.01, value);
    for (size_t i = 0; i < MOST_WIDENINGS; i++) {
        const double far = near + step;
        if (function.at(far, function.context) * value <= 0) {
            double root = NAN;
            const WbInterval bracket = {fmin(near, far), fmax(near, far)};
            return wb_find_root(function, bracket, 1e-13, &root) ? root : (double)NAN;
        }
        near = far;
        step *= 2;
    }
    return NAN;
}

typedef struct {
    const Problem *problem;
    double y;
    Trial balanced; /* along a, at the last y */
} Nested;

static double off_a_at(double x, void *context)
{
    const Nested *nested = context;
    return attempt(nested->problem, x, nested->y).off_a;
}

static double off_b_at(double y, void *context)
{
    Nested *nested = context;
    nested->y = y;
    nested->balanced = attempt(nested->problem, rising_root((WbFunction){off_a_at, nested}, 0), y);
    return nested->balanced.off_b;
}

/* Slow, but not put off by the corners of the load-deformation law. */
static Trial by_brackets(const Problem *problem)
{
    Nested nested = {.problem = problem};
    off_b_at(rising_root((WbFunction){off_b_at, &nested}, 0), &nested);
    return nested.balanced;
}

/* Sets a and b at right angles to f among the freedoms of the plane, turned by `angle`. */
static void choose_axes(Problem *problem, double angle)
{
    const double *f = problem->f.at;
    const double force = hypot(f[WELD_FX], f[WELD_FY]);
    const WeldPoint e = force > 0 ? (WeldPoint){f[WELD_FX] / force, f[WELD_FY] / force, 0}
                                  : problem->group->axes[0];
    const WeldScaled sideways = {{-e.y, e.x}};
    const WeldScaled turning = {{-f[WELD_MZ] * e.x, -f[WELD_MZ] * e.y, 0, 0, 0, force}};
    problem->a = weld_plus(weld_times(cos(angle), sideways), sin(angle), turning);
    problem->b = weld_plus(weld_times(cos(angle), turning), -sin(angle), sideways);
}

static void place_stations(Problem *problem, size_t divisions)
{
    size_t capacity = 0;
    problem->count = 0;
    for (size_t index = 0; index < problem->group->count; index++) {
        const WeldMember *member = &problem->group->members[index];
        const Weld *weld = &member->weld;
        const size_t count = weld_divisions(weld, divisions);
        problem->stations =
            wb_reserve(problem->stations, &capacity, problem->count + count + 2, sizeof(Station));
        for (size_t i = 0; i < count + 2; i++) {
            const double s =
                weld_station(weld, fmin(fmax((double)i - 0.5, 0), (double)count), count);
            const bool end = i == 0 || i > count;
            problem->stations[problem->count++] =
                (Station){.weld = index,
                          .s = s,
                          .share = end ? 0 : member->share / (double)count,
                          .offset = weld_offset(weld, s)};
        }
    }
}

/* A few stations find the neighbourhood of the answer, and the slopes there. */
bool weld_centre(const WeldGroup *group, const WeldLaw *law, const WeldLoad *load,
                 WeldCentre *centre)
{
    if (load->kind != WELD_LOAD_CARRIED) {
        *centre = (WeldCentre){.factor = weld_trivial_factor(load)};
        return true;
    }
    const double *f = load->direction.at;
    Problem problem = {
        .group = group, .law = law, .f = {{f[WELD_FX], f[WELD_FY], 0, 0, 0, f[WELD_MZ]}}};
    Slopes slopes = {.ax = NAN};
    choose_axes(&problem, 0);
    place_stations(&problem, ROUGH_DIVISIONS);
    Trial trial = by_newton(&problem, &(Trial){0}, 3e-3, &slopes);
    place_stations(&problem, WELD_SLIP_DIVISIONS);
    trial = by_newton(&problem, &trial, wanted_balance, &slopes);
    for (size_t turn = 0; turn < TURNS && !(imbalance(&trial) <= allowed_balance); turn++) {
        choose_axes(&problem, (double)turn * WB_PI * 3 / TURNS);
        trial = by_brackets(&problem);
    }
    free(problem.stations);
    *centre = trial.centre;
    centre->factor /= load->size;
    return imbalance(&trial) <= allowed_balance && centre->factor > 0;
}
