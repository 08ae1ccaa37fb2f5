/* A flaw in a plate: its kinds, the sizes for which each has a solution, and what it becomes when
 * it breaks through. N and mm. */
#ifndef SOLVE_CRACK_FLAW_H
#define SOLVE_CRACK_FLAW_H

#include <stdbool.h>

#define CRACK_MOST_ASPECT 2.0 /* a/c */
#define CRACK_SLACK 1e-9      /* limits are inclusive to within this fraction */

typedef struct {
    double t, width;
} CrackPlate;

typedef enum {
    CRACK_SURFACE_FLAW,  /* a half ellipse, a deep */
    CRACK_EMBEDDED_FLAW, /* an ellipse, 2a high */
    CRACK_THROUGH_FLAW,  /* 2a long, in the middle of the width */
    CRACK_EDGE_FLAW,     /* a long, from one edge */
    CRACK_EXTENDED_FLAW, /* a deep, across the whole width */
} CrackFlawKind;

typedef struct {
    CrackFlawKind kind;
    double a;
    double c;      /* the half-length of an ellipse; a flaw of one point keeps it equal to a */
    double centre; /* the depth of an embedded flaw's centre */
} CrackFlaw;

/* The points at which a and c grow. */
typedef enum { CRACK_DEEPEST, CRACK_END, CRACK_POINTS } CrackPoint;

/* A membrane and a bending stress, or the factors on them in K = (Mm sm + Mb sb) sqrt(pi a). */
typedef struct {
    double tension, bending;
} CrackPair;

typedef enum {
    CRACK_VALID,
    CRACK_TOO_DEEP,
    CRACK_TOO_LONG,
    CRACK_TOO_NARROW, /* a/c */
} CrackValidity;

static inline bool crack_is_ellipse(CrackFlawKind kind)
{
    return kind == CRACK_SURFACE_FLAW || kind == CRACK_EMBEDDED_FLAW;
}

static inline bool crack_within(double value, double limit)
{
    return value <= limit * (1 + CRACK_SLACK);
}

/* The flaw of the same shape and centre that has this a. */
static inline CrackFlaw crack_resized(CrackFlaw flaw, double a)
{
    flaw.c = flaw.c / flaw.a * a;
    flaw.a = a;
    return flaw;
}

double crack_deepest_valid(CrackPlate plate, CrackFlaw flaw); /* an a */
double crack_longest_valid(CrackPlate plate, CrackFlaw flaw); /* a c; infinite for one point */
CrackValidity crack_validity(CrackPlate plate, CrackFlaw flaw);

/* The a that ends a life unless another is given, and at which an ellipse breaks through. */
double crack_usual_end(CrackPlate plate, CrackFlaw flaw);

/* An embedded flaw becomes a surface flaw, and that a through flaw. */
CrackFlaw crack_broken_through(CrackPlate plate, CrackFlaw flaw);

#endif
