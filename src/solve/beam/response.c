#include "solve/beam/response.h"

#include "weldbench/memory.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <stdlib.h>

/* A step is halved until a straight line across it gives each stiffness to this fraction, or until
 * it spans less than the second fraction of Mp. */
static const double STIFFNESS_TOLERANCE = 2e-3;
static const double MOMENT_TOLERANCE = 1e-4;

/* A bend is the curvature added to the resting one, times h / 2: 1 is about first yield. */
static const double LEAST_BEND = 1e-7;
static const double MOST_BEND = 1e4;

typedef struct {
    const BeamFibres *fibres;
    BeamSide side;
    double target; /* the moment or the strain that a search is after */
    double axial;  /* of the last plane, from which the next is sought */
} Bending;

static double plastic_moment(const BeamFibres *fibres)
{
    return fibres->steel->fy * fibres->section->w_plastic;
}

static BeamPlane plane_at(Bending *bending, double bend)
{
    const BeamFibres *fibres = bending->fibres;
    const double added = beam_sign(bending->side) * bend * 2 / fibres->section->plates.h;
    const BeamPlane plane = beam_plane(fibres, fibres->rest.curvature + added, bending->axial);
    bending->axial = plane.axial;
    return plane;
}

static BeamState state_at(Bending *bending, double bend)
{
    return beam_fibre_state(bending->fibres, plane_at(bending, bend));
}

static inline BeamState between(const BeamState *a, const BeamState *b, double moment)
{
    const double t = (moment - a->moment) / (b->moment - a->moment);
    return (BeamState){
        .moment = moment,
        .bending = a->bending + t * (b->bending - a->bending),
        .torsion = a->torsion + t * (b->torsion - a->torsion),
        .warping = a->warping + t * (b->warping - a->warping),
        .wagner = a->wagner + t * (b->wagner - a->wagner),
        .shift = a->shift + t * (b->shift - a->shift),
    };
}

static bool differ(const BeamState *guess, const BeamState *exact)
{
    return fabs(guess->bending - exact->bending) > STIFFNESS_TOLERANCE * exact->bending ||
           fabs(guess->warping - exact->warping) > STIFFNESS_TOLERANCE * exact->warping ||
           fabs(guess->torsion + guess->wagner - exact->torsion - exact->wagner) >
               STIFFNESS_TOLERANCE * (exact->torsion + fabs(exact->wagner));
}

static void append(BeamResponse *response, BeamState state)
{
    if (response->count == 0 ||
        fabs(state.moment) > fabs(response->states[response->count - 1].moment)) {
        response->states =
            wb_reserve(response->states, &response->capacity, response->count + 1, sizeof state);
        response->states[response->count++] = state;
    }
}

/* Adds the states after the last one, which is at bends.low, up to `end` at bends.high. */
static void advance(Bending *bending, WbInterval bends, BeamState end, BeamResponse *response)
{
    const BeamState start = response->states[response->count - 1];
    if (fabs(end.moment - start.moment) > MOMENT_TOLERANCE * plastic_moment(bending->fibres)) {
        const double bend = (bends.low + bends.high) / 2;
        const BeamState middle = state_at(bending, bend);
        const BeamState guess = between(&start, &end, middle.moment);
        if (differ(&guess, &middle)) {
            advance(bending, (WbInterval){bends.low, bend}, middle, response);
            advance(bending, (WbInterval){bend, bends.high}, end, response);
            return;
        }
        append(response, middle);
    }
    append(response, end);
}

static size_t band_of(const BeamResponse *response, double moment)
{
    return (unsigned)(fabs(moment) * response->bands_per_moment);
}

static void index_bands(BeamResponse *response)
{
    const BeamState *states = response->states;
    response->bands_per_moment = BEAM_RESPONSE_BANDS / fabs(states[response->count - 1].moment);
    unsigned state = 0;
    for (size_t band = 0; band < WB_COUNT(response->below); band++) {
        while (state + 2 < response->count && band_of(response, states[state + 1].moment) < band) {
            state++;
        }
        response->below[band] = state;
    }
}

bool beam_response_build(const BeamFibres *fibres, BeamSide side, BeamResponse *response)
{
    Bending bending = {.fibres = fibres, .side = side};
    double bend = LEAST_BEND;
    BeamState state = state_at(&bending, bend);
    append(response, state);
    while (fabs(state.moment) < plastic_moment(fibres) && bend < MOST_BEND) {
        const double next = bend + fmax(0.1, 0.1 * bend);
        state = state_at(&bending, next);
        advance(&bending, (WbInterval){bend, next}, state, response);
        bend = next;
    }
    if (!isfinite(state.moment) || response->count < 2) {
        return false;
    }
    index_bands(response);
    return true;
}

void beam_response_free(BeamResponse *response)
{
    free(response->states);
    *response = (BeamResponse){0};
}

BeamState beam_response_at(const BeamResponse *response, double moment)
{
    const BeamState *states = response->states;
    const BeamState *last = &states[response->count - 1];
    if (!(fabs(moment) > fabs(states->moment) && fabs(moment) < fabs(last->moment))) {
        BeamState end = fabs(moment) < fabs(last->moment) ? *states : *last;
        end.moment = moment;
        return end;
    }
    const size_t band = band_of(response, moment);
    size_t low = response->below[band];
    for (size_t left = response->below[band + 1] + 1 - low; left > 1; left -= left / 2) {
        low += fabs(states[low + left / 2].moment) < fabs(moment) ? left / 2 : 0;
    }
    return between(&states[low], &states[low + 1], moment);
}

double beam_first_instability(const BeamResponse *response, double length, double limit)
{
    const BeamState *states = response->states;
    size_t first = 0;
    while (first < response->count && beam_critical_length(&states[first]) > length) {
        first++;
    }
    if (first == 0 || first == response->count) {
        return first == 0 ? 0 : limit;
    }
    double stable = states[first - 1].moment;
    double unstable = states[first].moment;
    for (int i = 0; i < 40; i++) {
        const BeamState trial =
            between(&states[first - 1], &states[first], (stable + unstable) / 2);
        *(beam_critical_length(&trial) > length ? &stable : &unstable) = trial.moment;
    }
    return fmin(fabs(unstable), limit);
}

static double face_height(const BeamFibres *fibres, BeamSide side)
{
    return side == BEAM_TOP ? fibres->section->plates.h : 0;
}

double beam_face_compression(const BeamFibres *fibres, const BeamResidual *residual, BeamSide side)
{
    const double fy = fibres->steel->fy;
    const double stress = beam_profile_least(&residual->profile[side]) +
                          fy * beam_added_strain(fibres, fibres->rest, face_height(fibres, side));
    return fmin(fy, fmax(0, -stress));
}

/* The bend at which a rising function of it passes zero; an end of the range if it does not. */
static double find_bend(double (*excess)(double bend, void *context), Bending *bending)
{
    WbInterval bends = {0, 1};
    if (excess(0, bending) >= 0) {
        return 0;
    }
    while (excess(bends.high, bending) < 0) {
        if (bends.high > MOST_BEND) {
            return bends.high;
        }
        bends = (WbInterval){bends.high, 2 * bends.high};
    }
    double bend = NAN;
    wb_find_root((WbFunction){excess, bending}, bends, 1e-10, &bend);
    return bend;
}

static double excess_strain(double bend, void *context)
{
    Bending *bending = context;
    const double z = face_height(bending->fibres, bending->side);
    return -beam_added_strain(bending->fibres, plane_at(bending, bend), z) - bending->target;
}

double beam_first_compression_yield(const BeamFibres *fibres, const BeamResidual *residual,
                                    BeamSide side)
{
    Bending bending = {.fibres = fibres,
                       .side = side,
                       .target =
                           1 + beam_profile_least(&residual->profile[side]) / fibres->steel->fy};
    const double moment = fabs(state_at(&bending, find_bend(excess_strain, &bending)).moment);
    return moment > plastic_moment(fibres) ? plastic_moment(fibres) : moment;
}

static double excess_moment(double bend, void *context)
{
    Bending *bending = context;
    return beam_sign(bending->side) * state_at(bending, bend).moment - bending->target;
}

BeamPlane beam_plane_at_moment(const BeamFibres *fibres, double moment)
{
    Bending bending = {
        .fibres = fibres, .side = moment < 0 ? BEAM_BOTTOM : BEAM_TOP, .target = fabs(moment)};
    return plane_at(&bending, find_bend(excess_moment, &bending));
}
