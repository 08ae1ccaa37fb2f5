/* The growth of a flaw from its first size to whatever stops it. */
#ifndef SOLVE_CRACK_GROWTH_H
#define SOLVE_CRACK_GROWTH_H

#include "solve/crack/flaw.h"
#include "solve/crack/law.h"
#include "weldbench/progress.h"

typedef struct {
    double at[CRACK_POINTS];
} CrackRanges;

typedef struct {
    CrackPlate plate;
    CrackFlaw start;
    double final_a;    /* with breakthrough, the through flaw's */
    bool breakthrough; /* an ellipse goes on as the next kind of flaw */
    bool fixed_shape;  /* only the deepest point counts, and a/c is held */
    const CrackRates *rates;
    CrackRanges (*ranges)(const void *context, CrackFlaw flaw); /* dK under the largest range */
    bool (*holds)(const void *context, CrackFlaw flaw);         /* NULL if it never breaks */
    const void *context;
    double enough; /* blocks, if all that is asked is whether the life reaches them; else 0 */
} CrackProblem;

typedef enum {
    CRACK_STOP_DEPTH,
    CRACK_STOP_FRACTURE,
    CRACK_STOP_RANGE,
    CRACK_STOP_THRESHOLD,
    CRACK_STOP_ENOUGH,
    CRACK_GROWING,
} CrackStop;

typedef struct {
    CrackFlaw flaw;
    double blocks;
} CrackState;

typedef struct {
    CrackStop stop;
    CrackState *path; /* from the start to the stop, a few per cent of growth apart at most */
    size_t count, capacity;
} CrackGrowth;

/* Free the growth whether or not this succeeds. */
bool crack_grow(const CrackProblem *problem, WbProgress *progress, CrackGrowth *growth,
                WbError *error);
CrackGrowth crack_ungrown(CrackFlaw flaw, CrackStop stop);
void crack_growth_free(CrackGrowth *growth);

static inline CrackState crack_last_state(const CrackGrowth *growth)
{
    return growth->path[growth->count - 1];
}

/* In blocks; infinite for a flaw that comes to rest. */
double crack_life(const CrackGrowth *growth);

/* The part of a path on which the flaw is of one kind. */
typedef struct {
    const CrackState *path;
    size_t count;
} CrackLeg;

enum { CRACK_MOST_LEGS = 3 };

size_t crack_legs(const CrackGrowth *growth, CrackLeg legs[CRACK_MOST_LEGS]);

/* The state at which the flaw has made this fraction of its growth, on a logarithmic scale. */
CrackState crack_state_at(CrackLeg leg, double fraction);

#endif
