#include "solve/panel/series/search.h"

#include "weldbench/memory.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_TRIALS = 80, MOST_GLANCES = 6 };

static const double DIRECT_TOLERANCE = 1e-6;

/* A load that stands within this share of a Rayleigh quotient brackets the answer. The quotient is
 * given, and its own error is of the order of the square of this. */
static const double BRACKET = 2.5e-3;

/* Without a proof, the quotient is taken from a trial this near; within NEAR, trials are thorough.
 */
static const double CLOSE = 0.01;
static const double NEAR = 0.08;

static const PanelLowest FAILED = {.load = (double)NAN};

/* Keeps only the terms that buckle under a load, unless none does. Returns how many do. */
static size_t keep_buckled(PanelSystem *system, double load, size_t *terms, size_t count)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (!panel_factor_term(system, terms[i], load)) {
            terms[kept++] = terms[i];
        }
    }
    return kept;
}

/* Under the direct stresses alone the terms are separate. Bisection soon leaves just one. */
static PanelLowest lowest_direct(PanelSystem *system, double guess, double last)
{
    size_t count = system->terms;
    size_t *terms = wb_alloc(count, sizeof *terms);
    for (size_t i = 0; i < count; i++) {
        terms[i] = i;
    }
    double low = 0;
    double high = HUGE_VAL;
    double load = guess > 0 ? fmin(guess * (1 + BRACKET), last) : last / 1000;
    for (int i = 0; i < MOST_TRIALS && low < last && low < high * (1 - DIRECT_TOLERANCE); i++) {
        const size_t buckled = keep_buckled(system, load, terms, count);
        count = buckled > 0 ? buckled : count;
        *(buckled > 0 ? &high : &low) = load;
        load = isinf(high) ? fmin(4 * low, last) : fmax(sqrt(low * high), high / 4);
    }
    const PanelLowest lowest = {.load = high, .term = terms[0], .brink = low};
    free(terms);
    return low > 0 ? lowest : FAILED;
}

static bool factor_all(PanelSystem *system, double load, size_t *buckled)
{
    for (*buckled = 0; *buckled < system->terms; ++*buckled) {
        if (!panel_factor_term(system, *buckled, load)) {
            return false;
        }
    }
    return true;
}

/* The work of one term's share of a field of forces on its own movement: x^T A x. */
static double own_work(const PanelSystem *system, size_t term, const PanelBending *forces,
                       const PanelDisplacements *members)
{
    double work = 0;
    for (size_t i = 0; i < system->sheared_count; i++) {
        const PanelBending *force = &forces[i * (system->terms / 2) + term / 2];
        for (size_t j = 0; j < PANEL_BENDING_FREEDOMS; j++) {
            work += force->at[j] * members[system->sheared[i]].bending.at[j];
        }
    }
    return work;
}

/* x^T K x / x^T G x for a mode found at a trial load, where x^T A x = 2 and x^T C x = 2 nu. It is
 * never below the lowest load, and is Newton's step toward it. */
static PanelLowest rayleigh_quotient(PanelSystem *system, double load, double nu,
                                     const PanelForces *mode)
{
    const PanelFrame *frame = system->frame;
    PanelDisplacements *members = wb_alloc(frame->member_count, sizeof *members);
    PanelLowest quotient = {.coupled = true, .brink = load};
    double direct = 0;
    double most_energy = 0;
    for (size_t term = 0; term < system->terms; term++) {
        const PanelBending *forces = mode->of[term % 2];
        double work = panel_displace_term(system, term, load, forces, members) ? 0 : nan("");
        for (size_t i = 0; i < frame->member_count; i++) {
            work += panel_element_work(&system->elements[frame->members[i].kind],
                                       panel_wave_number(system, term), &members[i]);
        }
        const double energy = own_work(system, term, forces, members) + load * work;
        if (energy > most_energy) {
            most_energy = energy;
            quotient.term = term;
        }
        direct += work;
    }
    free(members);
    quotient.load = direct + 2 * nu <= 0 ? HUGE_VAL : (2 + load * direct) / (direct + 2 * nu);
    return quotient;
}

typedef struct {
    PanelSystem *system;
    PanelSearch search;
    PanelForces mode;
    PanelEffort effort;
    PanelLowest best; /* the least upper bound */
    double direct;    /* the load of the direct stresses alone, once a trial has passed it */
    double stood;     /* the last trial that stood, and */
    double reserve;   /* 1 / nu there; 0 before any */
    bool done;
} Trials;

static void offer(Trials *trials, PanelLowest bound)
{
    if (!(bound.load >= trials->best.load)) {
        trials->best = bound;
    }
    trials->done = isnan(bound.load);
}

static void try_load(Trials *trials, double load)
{
    size_t buckled = 0;
    if (!factor_all(trials->system, load, &buckled)) {
        const PanelLowest direct = lowest_direct(trials->system, load, load);
        trials->direct = direct.load;
        offer(trials, direct);
        return;
    }
    const double nu = panel_shear_root(trials->system, trials->effort, &trials->mode);
    offer(trials, isnan(nu) ? FAILED : rayleigh_quotient(trials->system, load, nu, &trials->mode));
    const bool stands = load * nu < 1;
    const double gap = fabs(trials->best.load - load);
    if (stands) {
        trials->stood = load;
        trials->reserve = 1 / nu;
    }
    if (trials->effort == PANEL_THOROUGH) {
        trials->done =
            trials->done || (stands && (gap <= BRACKET * load || load >= trials->search.last)) ||
            (!trials->search.proven && gap <= CLOSE * load && fabs(load * nu - 1) <= CLOSE);
    } else if (gap <= NEAR * load) {
        trials->effort = PANEL_THOROUGH;
    }
}

/* Just below the best bound. Newton's steps are tiny close to the load of the direct stresses
 * alone, so keep clear of that by the usual interaction: (1 / nu)^2 falls in a straight line to 0
 * there. */
static double next_load(const Trials *trials)
{
    double load = trials->best.load * (1 - 0.75 * BRACKET);
    if (isinf(load)) {
        load = 4 * fmax(trials->stood, trials->reserve);
    }
    if (isfinite(trials->direct) && trials->reserve > 0 && trials->stood < load) {
        const double slope = trials->reserve * trials->reserve / (trials->direct - trials->stood);
        const double meeting = 2 * trials->direct / (1 + sqrt(1 + 4 * trials->direct / slope));
        load = fmin(load, fmax(meeting, (trials->stood + trials->direct) / 2));
    }
    return fmin(load, trials->search.last);
}

static PanelLowest lowest_coupled(PanelSystem *system, PanelSearch search)
{
    Trials trials = {.system = system,
                     .search = search,
                     .mode = panel_forces_new(system),
                     .effort = search.guess > 0 ? PANEL_THOROUGH : PANEL_GLANCE,
                     .best = {.load = HUGE_VAL},
                     .direct = HUGE_VAL};
    double load = fmin(search.guess * (1 - 0.75 * BRACKET), search.last);
    for (int i = 0; i < MOST_TRIALS && !trials.done; i++) {
        if (i == MOST_GLANCES || load == search.last) {
            trials.effort = PANEL_THOROUGH;
        }
        try_load(&trials, load);
        load = next_load(&trials);
    }
    panel_forces_free(&trials.mode);
    if (trials.best.load > search.last * (1 + BRACKET)) {
        trials.best.load = HUGE_VAL;
    }
    return trials.done ? trials.best : FAILED;
}

PanelLowest panel_lowest(PanelSystem *system, PanelSearch search)
{
    PanelLowest lowest = {.load = 0};
    if (!search.residual || factor_all(system, 0, &lowest.term)) {
        lowest = system->sheared_count > 0 ? lowest_coupled(system, search)
                                           : lowest_direct(system, search.guess, search.last);
    }
    return wb_progress_cancelled(system->progress) ? FAILED : lowest;
}
