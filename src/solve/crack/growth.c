/* With s = a + c as the variable, and the two rates ra and rc,
 *     da/ds = ra / (ra + rc),   dc/ds = rc / (ra + rc),   dN/ds = 1 / (ra + rc)
 * stay finite while either point rests. They are integrated by Bogacki and Shampine's 3(2) pair.
 *
 * A rate jumps at a threshold, and a point can be held on one, growing only as the other point's
 * growth lifts it over. No step is then small enough for the error test, so each failure of the
 * test raises a floor below which a step is taken anyway. The pair's weights are all positive, so
 * such steps average the two sides of the jump in the right proportion. */
#include "solve/crack/growth.h"

#include "weldbench/memory.h"

#include <assert.h>
#include <stdlib.h>

/* Of one step, relative to a, c and N: for a life, and for whether a life is enough. */
#define TOLERANCE 1e-7
#define ROUGH_TOLERANCE 2e-6
/* These measure a step by its gain, da/a + dc/c. */
#define MOST_GAIN 0.04
#define FIRST_FLOOR 1e-9
#define LAST_FLOOR 2e-4
#define KEPT_GAIN 0.01   /* between the states of the path */
#define RESOLUTION 1e-13 /* of s, in placing a stop */
enum { MOST_STEPS = 1000000, STEPS_PER_REPORT = 256 };

typedef struct {
    double a, c, blocks;
} Vector;

typedef struct {
    Vector at;
    Vector slope; /* by s */
    double error; /* of the step that led here, over the tolerance */
} Station;

/* The growth of one kind of flaw. */
typedef struct {
    const CrackProblem *problem;
    CrackFlaw start;
    double final_a;
    Station here;
    double h;
    double floor;
} March;

static CrackFlaw flaw_at(const March *march, Vector at)
{
    CrackFlaw flaw = march->start;
    flaw.a = at.a;
    flaw.c = at.c;
    return flaw;
}

/* Infinite in blocks where neither point grows. */
static Vector slope_at(const March *march, Vector at)
{
    const CrackProblem *problem = march->problem;
    const CrackRanges k = problem->ranges(problem->context, flaw_at(march, at));
    const double deep = crack_rate(problem->rates, k.at[CRACK_DEEPEST]);
    /* The ratio comes first, so that a = c stays on its own side of the solution's step there. */
    const double along = problem->fixed_shape || !crack_is_ellipse(march->start.kind)
                             ? deep * (march->start.c / march->start.a)
                             : crack_rate(problem->rates, k.at[CRACK_END]);
    const double both = deep + along;
    return both == 0 ? (Vector){.blocks = HUGE_VAL} : (Vector){deep / both, along / both, 1 / both};
}

static Vector moved(Vector at, Vector slope, double length)
{
    return (Vector){at.a + length * slope.a, at.c + length * slope.c,
                    at.blocks + length * slope.blocks};
}

static double gain(CrackFlaw from, Vector to)
{
    return (to.a - from.a) / from.a + (to.c - from.c) / from.c;
}

/* The error is not finite if the flaw comes to rest within the step. */
static Station step(const March *march, double h)
{
    const Vector from = march->here.at;
    const Vector k1 = march->here.slope;
    const Vector k2 = slope_at(march, moved(from, k1, h / 2));
    const Vector k3 = slope_at(march, moved(from, k2, h * 3 / 4));
    Station to = {.at = moved(moved(moved(from, k1, h * 2 / 9), k2, h / 3), k3, h * 4 / 9)};
    to.slope = slope_at(march, to.at);

    Vector error = moved((Vector){0}, k1, -h * 5 / 72);
    error = moved(moved(moved(error, k2, h / 12), k3, h / 9), to.slope, -h / 8);
    const double shortest = fmin(to.at.a, to.at.c);
    const double life_scale = to.at.blocks + MOST_GAIN * shortest * k1.blocks;
    const double tolerance = march->problem->enough > 0 ? ROUGH_TOLERANCE : TOLERANCE;
    to.error = (fabs(error.a) / shortest + fabs(error.blocks) / life_scale) / tolerance;
    return to;
}

/* The final size wins a tie, since the limits of validity have their slack. */
static CrackStop stop_at(const March *march, Vector at)
{
    const CrackProblem *problem = march->problem;
    const CrackFlaw flaw = flaw_at(march, at);
    if (flaw.a >= march->final_a) {
        return CRACK_STOP_DEPTH;
    }
    if (crack_validity(problem->plate, flaw) != CRACK_VALID) {
        return CRACK_STOP_RANGE;
    }
    if (problem->holds != NULL && !problem->holds(problem->context, flaw)) {
        return CRACK_STOP_FRACTURE;
    }
    return CRACK_GROWING;
}

static double resolution_at(const March *march, Vector at)
{
    return (march->problem->enough > 0 ? ROUGH_TOLERANCE : RESOLUTION) * (at.a + at.c);
}

static void keep(CrackGrowth *growth, CrackFlaw flaw, double blocks)
{
    growth->path =
        wb_reserve(growth->path, &growth->capacity, growth->count + 1, sizeof *growth->path);
    growth->path[growth->count++] = (CrackState){flaw, blocks};
}

/* Ends the path at the first stop within a step that is known to pass one. */
static void finish(const March *march, double h, CrackGrowth *growth)
{
    Vector end = step(march, h).at;
    double before = 0;
    while (h - before > resolution_at(march, end)) {
        const double middle = (before + h) / 2;
        const Vector trial = step(march, middle).at;
        if (stop_at(march, trial) == CRACK_GROWING || !isfinite(trial.blocks)) {
            before = middle;
        } else {
            h = middle;
            end = trial;
        }
    }
    growth->stop = stop_at(march, end);
    if (crack_within(march->final_a, end.a)) {
        growth->stop = CRACK_STOP_DEPTH;
        end.a = march->final_a;
    }
    /* The slack decides the stop, but is no part of the flaw. */
    const double longest = crack_longest_valid(march->problem->plate, march->start);
    end.c = fmin(end.c, fmax(longest, march->here.at.c));
    end.a = fmin(end.a, fmax(CRACK_MOST_ASPECT * end.c, march->here.at.a));
    keep(growth, flaw_at(march, end), end.blocks);
}

/* Sets the next step's length from this one, and says whether this one will do. */
static bool judge(March *march, const Station *trial)
{
    const double gained = gain(flaw_at(march, march->here.at), trial->at);
    const bool accurate = trial->error <= 1;
    const bool accepted = (accurate || gained <= march->floor) && gained <= MOST_GAIN;
    if (!accurate) {
        march->floor = fmin(march->floor * 1.1, LAST_FLOOR);
    }
    const double wanted = fmax(0.2, 0.8 / cbrt(trial->error));
    const double least = 0.8 * march->floor / gained;
    march->h *= fmin(fmin(4, 0.8 * MOST_GAIN / gained), fmax(wanted, least));
    return accepted;
}

/* Tries one step, and sets the stop if it meets one. False if the rates are not numbers. */
static bool advance(March *march, CrackGrowth *growth)
{
    const double h = march->h;
    const Station trial = step(march, h);
    if (!isfinite(trial.error)) {
        march->h /= 2;
        if (h > resolution_at(march, march->here.at)) {
            return true;
        }
        growth->stop = CRACK_STOP_THRESHOLD;
        keep(growth, flaw_at(march, march->here.at), march->here.at.blocks);
        return isinf(trial.at.blocks + trial.slope.blocks);
    }
    if (!judge(march, &trial)) {
        return true;
    }
    if (stop_at(march, trial.at) != CRACK_GROWING) {
        finish(march, h, growth);
        return true;
    }
    march->here = trial;
    if (march->problem->enough > 0 && trial.at.blocks >= march->problem->enough) {
        growth->stop = CRACK_STOP_ENOUGH;
    }
    if (growth->stop != CRACK_GROWING ||
        gain(crack_last_state(growth).flaw, trial.at) >= KEPT_GAIN) {
        keep(growth, flaw_at(march, trial.at), trial.at.blocks);
    }
    return true;
}

static bool breaks_through(const CrackProblem *problem, CrackFlaw flaw)
{
    return problem->breakthrough && crack_is_ellipse(flaw.kind);
}

static bool grow_leg(const CrackProblem *problem, CrackState start, WbProgress *progress,
                     CrackGrowth *growth, WbError *error)
{
    const CrackFlaw flaw = start.flaw;
    March march = {
        .problem = problem,
        .start = flaw,
        .final_a = breaks_through(problem, flaw) ? crack_usual_end(problem->plate, flaw)
                                                 : problem->final_a,
        .here = {.at = {flaw.a, flaw.c, start.blocks}},
        .h = 1e-3 * fmin(flaw.a, flaw.c),
        .floor = FIRST_FLOOR,
    };
    keep(growth, flaw, start.blocks);
    growth->stop = stop_at(&march, march.here.at);
    if (growth->stop == CRACK_GROWING) {
        march.here.slope = slope_at(&march, march.here.at);
        growth->stop = isinf(march.here.slope.blocks) ? CRACK_STOP_THRESHOLD : CRACK_GROWING;
    }
    for (size_t steps = 0; growth->stop == CRACK_GROWING; steps++) {
        const double done = march.here.at.a / march.final_a;
        if (steps % STEPS_PER_REPORT == 0 && !wb_progress_step(progress, done, error)) {
            return false;
        }
        if (steps == MOST_STEPS || !advance(&march, growth)) {
            return wb_fail(error, WB_FAULT_SOLVER, "the flaw's growth could not be integrated");
        }
    }
    return true;
}

bool crack_grow(const CrackProblem *problem, WbProgress *progress, CrackGrowth *growth,
                WbError *error)
{
    *growth = (CrackGrowth){0};
    CrackState state = {.flaw = problem->start};
    while (grow_leg(problem, state, progress, growth, error)) {
        state = crack_last_state(growth);
        if (growth->stop != CRACK_STOP_DEPTH || !breaks_through(problem, state.flaw)) {
            return true;
        }
        state.flaw = crack_broken_through(problem->plate, state.flaw);
    }
    return false;
}

CrackGrowth crack_ungrown(CrackFlaw flaw, CrackStop stop)
{
    CrackGrowth growth = {.stop = stop};
    keep(&growth, flaw, 0);
    return growth;
}

void crack_growth_free(CrackGrowth *growth)
{
    free(growth->path);
    *growth = (CrackGrowth){0};
}

double crack_life(const CrackGrowth *growth)
{
    return growth->stop == CRACK_STOP_THRESHOLD ? HUGE_VAL : crack_last_state(growth).blocks;
}

size_t crack_legs(const CrackGrowth *growth, CrackLeg legs[CRACK_MOST_LEGS])
{
    size_t count = 1;
    legs[0] = (CrackLeg){.path = growth->path, .count = 1};
    for (size_t i = 1; i < growth->count; i++) {
        if (growth->path[i].flaw.kind != growth->path[i - 1].flaw.kind) {
            assert(count < CRACK_MOST_LEGS);
            legs[count++] = (CrackLeg){.path = &growth->path[i]};
        }
        legs[count - 1].count++;
    }
    return count;
}

static double area_of(CrackState state)
{
    return state.flaw.a * state.flaw.c;
}

CrackState crack_state_at(CrackLeg leg, double fraction)
{
    const double first = area_of(leg.path[0]);
    const double area = first * pow(area_of(leg.path[leg.count - 1]) / first, fraction);
    size_t i = fraction < 1 ? 0 : leg.count - 1;
    while (fraction > 0 && i + 1 < leg.count && area_of(leg.path[i]) < area) {
        i++;
    }
    return leg.path[i];
}
