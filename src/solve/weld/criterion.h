/* The strength of a weld, or of a weld with the metal behind it: all the stresses that meet each
 * of a few quadratic limits. Its surface has a dome for each ellipsoid, a ridge where two limits
 * meet, and a corner where three do. */
#ifndef SOLVE_WELD_CRITERION_H
#define SOLVE_WELD_CRITERION_H

#include "solve/weld/stress.h"

#include <stdbool.h>
#include <stddef.h>

enum {
    WELD_MOST_FORMS = 6,
    WELD_MOST_RIDGES = 15,
    WELD_MOST_CORNERS = 16,
    WELD_PAIRS = 6, /* a symmetric 3 x 3 matrix is kept as 00, 01, 02, 11, 12, 22 */
};

/* A stress may be this far beyond a limit, in its square, and still count as on it. */
#define WELD_ON_LIMIT (1 + 1e-7)

/* Starts as {0}. At least one must be an ellipsoid. */
typedef struct {
    WeldForm items[WELD_MOST_FORMS];
    size_t count;
} WeldForms;

void weld_forms_add(WeldForms *forms, WeldForm form);

/* 1 on the criterion, and in proportion to the stress. */
static inline double weld_usage(const WeldForms *forms, WeldLocal stress)
{
    double most = weld_form_at(&forms->items[0], stress);
    for (size_t i = 1; i < forms->count; i++) {
        const double here = weld_form_at(&forms->items[i], stress);
        most = here > most ? here : most;
    }
    return sqrt(most);
}

typedef enum {
    WELD_RIDGE_BENT,
    WELD_RIDGE_FLAT, /* excess[2] is 0, so it is two plane ellipses that cross on that axis */
    WELD_RIDGE_RING, /* excess[1] = excess[2], so it is two rings round axis 0 */
} WeldRidgeShape;

/* Along `axes`, the first form is sum(y^2) <= 1 and the second sum((1 + excess) y^2) <= 1. */
typedef struct {
    size_t first, second;
    WeldRidgeShape shape;
    WeldLocal axes[WELD_LOCAL];
    double excess[WELD_LOCAL]; /* the sign of [0] is not that of the others */
    double a, b;               /* y0 and y1 where it crosses y2 = 0 */
} WeldRidge;

typedef struct {
    WeldForms forms; /* the ellipsoids first, and none that another makes needless */
    size_t domes;
    WeldForm inverses[WELD_MOST_FORMS]; /* of the ellipsoids */
    WeldRidge ridges[WELD_MOST_RIDGES];
    size_t ridge_count;
    WeldLocal corners[WELD_MOST_CORNERS]; /* one of each four that differ only in sign */
    size_t corner_count;
} WeldCriterion;

void weld_criterion_make(const WeldForms *forms, WeldCriterion *criterion);

/* The support function h(v), the most work that an allowed stress does on a velocity v. Its
 * gradient is that stress. */
typedef struct {
    double work;
    WeldLocal stress;
    double tangent[WELD_PAIRS]; /* its Hessian */
} WeldYield;

/* Where the last stress lay, which is the first place to look for the next. Starts as {0}. */
typedef struct {
    size_t face; /* a dome; or, counting on from those, a ridge; or else a corner */
    double mix;
} WeldHint;

/* h = sqrt(v' N v) with N the form's inverse, and its Hessian is (N - s s') / h. False if that
 * stress breaks another limit. */
__attribute__((always_inline)) static inline bool weld_yield_on_dome(const WeldCriterion *criterion,
                                                                     size_t dome, WeldLocal v,
                                                                     double rounding,
                                                                     WeldYield *yield)
{
    const WeldForm *n = &criterion->inverses[dome];
    const WeldLocal toward = weld_form_times(n, v);
    const double square = weld_local_dot(v, toward) + n->par * rounding * rounding;
    const double work = sqrt(square);
    const double inverse = work * (1 / square);
    const double s[] = {toward.at[0] * inverse, toward.at[1] * inverse, toward.at[2] * inverse};
    if (criterion->forms.count > 1) {
        const double hidden = n->par * rounding * inverse;
        for (size_t i = 0; i < criterion->forms.count; i++) {
            const WeldForm *other = &criterion->forms.items[i];
            if (i != dome && weld_form_at(other, (WeldLocal){{s[0], s[1], s[2]}}) +
                                     other->par * hidden * hidden >
                                 WELD_ON_LIMIT) {
                return false;
            }
        }
    }
    *yield = (WeldYield){.work = work,
                         .stress = {{s[0], s[1], s[2]}},
                         .tangent = {(n->par - s[0] * s[0]) * inverse, -s[0] * s[1] * inverse,
                                     -s[0] * s[2] * inverse, (n->perp - s[1] * s[1]) * inverse,
                                     (n->cross - s[1] * s[2]) * inverse,
                                     (n->sigma - s[2] * s[2]) * inverse}};
    return true;
}

void weld_search_yield(const WeldCriterion *criterion, const WeldLocal *v, double rounding,
                       WeldHint *hint, WeldYield *yield);

/* `rounding`, above 0, is a second velocity along the weld. It takes the corners off h, and keeps
 * the stress within the criterion. */
__attribute__((always_inline)) static inline WeldYield
weld_yield(const WeldCriterion *criterion, WeldLocal v, double rounding, WeldHint *hint)
{
    WeldYield yield;
    if (hint->face < criterion->domes &&
        weld_yield_on_dome(criterion, hint->face, v, rounding, &yield)) {
        return yield;
    }
    WeldYield found;
    weld_search_yield(criterion, &v, rounding, hint, &found);
    return found;
}

#endif
