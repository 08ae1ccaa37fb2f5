#include "checks/crack/assess/life.h"

#define FIRST_SHARE (1.0 / 256) /* of the largest tolerable flaw that is looked for */
#define SIZE_PRECISION 1e-3

CrackRanges crack_k_ranges(const CrackService *service, CrackFlaw flaw)
{
    const CrackFront front = crack_front(NULL, service->joint, flaw);
    return (CrackRanges){{crack_intensity(front.welded[CRACK_DEEPEST], service->range, flaw.a),
                          crack_intensity(front.welded[CRACK_END], service->range, flaw.a)}};
}

static CrackRanges ranges_of(const void *service, CrackFlaw flaw)
{
    return crack_k_ranges(service, flaw);
}

static bool holds(const void *service, CrackFlaw flaw)
{
    return crack_holds(((const CrackService *)service)->fracture, flaw);
}

static bool only_collapses(const CrackService *service)
{
    return service->fracture != NULL && isnan(service->fracture->toughness);
}

static bool applies(const CrackService *service, CrackFlaw flaw, size_t run)
{
    const bool held = service->fixed_shape && crack_points(service->joint, flaw.kind) > 1;
    return ((run & CRACK_SHAPE_FREED) == 0 || held) &&
           ((run & CRACK_TO_COLLAPSE) == 0 || only_collapses(service));
}

static CrackProblem problem_of(const CrackService *service, CrackFlaw flaw, size_t run)
{
    const bool breaks =
        only_collapses(service) ? (run & CRACK_TO_COLLAPSE) != 0 : service->fracture != NULL;
    return (CrackProblem){.plate = service->joint->plate,
                          .start = flaw,
                          .final_a = service->final_a,
                          .breakthrough = service->breakthrough,
                          .fixed_shape = service->fixed_shape && (run & CRACK_SHAPE_FREED) == 0,
                          .rates = service->rates,
                          .ranges = ranges_of,
                          .holds = breaks ? holds : NULL,
                          .context = service};
}

/* A flaw that fails as found has no life, even if it is large enough to break through at once. */
static bool grow(const CrackService *service, const CrackProblem *problem, CrackGrowth *growth,
                 WbError *error)
{
    if (problem->holds != NULL && crack_validity(problem->plate, problem->start) == CRACK_VALID &&
        !holds(service, problem->start)) {
        *growth = crack_ungrown(problem->start, CRACK_STOP_FRACTURE);
        return true;
    }
    return crack_grow(problem, service->progress, growth, error);
}

bool crack_find_lives(const CrackService *service, CrackFlaw flaw, CrackLives *lives,
                      WbError *error)
{
    for (size_t run = 0; run < CRACK_RUNS; run++) {
        if (!applies(service, flaw, run)) {
            continue;
        }
        const CrackProblem problem = problem_of(service, flaw, run);
        if (!grow(service, &problem, &lives->runs[run], error)) {
            return false;
        }
        if (crack_life(&lives->runs[run]) < crack_life(&lives->runs[lives->shortest])) {
            lives->shortest = run;
        }
    }
    return true;
}

void crack_lives_free(CrackLives *lives)
{
    for (size_t run = 0; run < CRACK_RUNS; run++) {
        crack_growth_free(&lives->runs[run]);
    }
}

bool crack_find_life(const CrackService *service, CrackFlaw flaw, double enough, double *blocks,
                     WbError *error)
{
    bool grown = true;
    *blocks = HUGE_VAL;
    for (size_t run = only_collapses(service) ? CRACK_TO_COLLAPSE : CRACK_AS_ASKED;
         grown && run < CRACK_RUNS && *blocks >= enough; run++) {
        if (applies(service, flaw, run)) {
            CrackProblem problem = problem_of(service, flaw, run);
            CrackGrowth growth;
            problem.enough = enough;
            grown = grow(service, &problem, &growth, error);
            *blocks = fmin(*blocks, crack_life(&growth));
            crack_growth_free(&growth);
        }
    }
    return grown;
}

static double critical_after(const CrackService *service, const CrackGrowth *growth)
{
    CrackLeg legs[CRACK_MOST_LEGS];
    const bool at_once = legs[crack_legs(growth, legs) - 1].count == 1;
    const CrackFlaw last = crack_last_state(growth).flaw;
    if (growth->stop == CRACK_STOP_THRESHOLD || (growth->stop == CRACK_STOP_FRACTURE && at_once)) {
        return last.a * crack_size_reserve(service->fracture, last);
    }
    return growth->stop == CRACK_STOP_FRACTURE ? last.a : (double)NAN;
}

bool crack_find_critical(const CrackService *service, const CrackGrowth *growth, double *a,
                         WbError *error)
{
    if (growth->stop != CRACK_STOP_DEPTH) {
        *a = critical_after(service, growth);
        return true;
    }
    const CrackFlaw last = crack_last_state(growth).flaw;
    CrackProblem onward = problem_of(service, last, CRACK_AS_ASKED);
    onward.final_a = service->joint->kind == CRACK_BUTT_FIT
                         ? CRACK_FIT_MOST_DEPTH * onward.plate.t
                         : crack_deepest_valid(onward.plate, last);
    CrackGrowth further;
    const bool grown = crack_grow(&onward, service->progress, &further, error);
    *a = grown ? critical_after(service, &further) : (double)NAN;
    crack_growth_free(&further);
    return grown;
}

typedef struct {
    const CrackService *service;
    CrackFlaw found;
    double required;
    CrackTolerable *tolerable;
    WbError errors[CRACK_MOST_TOLERABLE];
    bool failed[CRACK_MOST_TOLERABLE];
} Curve;

static bool is_tolerable(Curve *curve, size_t index, CrackFlaw flaw)
{
    const CrackService *service = curve->service;
    if (isnan(curve->required)) {
        return holds(service, flaw);
    }
    double blocks = 0;
    curve->failed[index] = curve->failed[index] || !crack_find_life(service, flaw, curve->required,
                                                                    &blocks, &curve->errors[index]);
    return blocks >= curve->required;
}

static void find_one_size(size_t index, void *context)
{
    Curve *curve = context;
    const CrackJoint *joint = curve->service->joint;
    CrackFlaw shape = curve->found;
    shape.c = shape.a / curve->tolerable->aspect[index];
    const double top = fmin(crack_usual_end(joint->plate, shape), crack_most_a(joint, shape));
    double good = 0;
    double bad = top * FIRST_SHARE;
    while (good < top && is_tolerable(curve, index, crack_resized(shape, bad))) {
        good = bad;
        bad = fmin(2 * bad, top);
    }
    while (good > 0 && bad - good > SIZE_PRECISION * good) {
        const double middle = (good + bad) / 2;
        *(is_tolerable(curve, index, crack_resized(shape, middle)) ? &good : &bad) = middle;
    }
    curve->tolerable->a[index] = good;
}

bool crack_find_tolerable(const CrackService *service, CrackFlaw found, double required,
                          CrackTolerable *tolerable, WbError *error)
{
    *tolerable = (CrackTolerable){.count = crack_is_ellipse(found.kind) ? CRACK_MOST_TOLERABLE : 1,
                                  .aspect = {1, 0.5, 0.2, 0.1, 0.05}};
    Curve curve = {
        .service = service, .found = found, .required = required, .tolerable = tolerable};
    wb_parallel_for(tolerable->count, find_one_size, &curve);
    for (size_t i = 0; i < tolerable->count; i++) {
        if (curve.failed[i]) {
            *error = curve.errors[i];
            return false;
        }
    }
    return true;
}
