#include "solve/weld/mechanism.h"

enum { N = WELD_FREEDOMS, MOST_STEPS = 40, MOST_CUTS = 20 };

/* Solves a x = b by Cholesky's method, in place. At 6 x 6, inside threads, a call to LAPACK costs
 * more than the work. */
static bool solve_definite(double a[N][N], WeldScaled *b)
{
    for (size_t i = 0; i < N; i++) {
        for (size_t j = 0; j <= i; j++) {
            double sum = a[i][j];
            for (size_t k = 0; k < j; k++) {
                sum -= a[i][k] * a[j][k];
            }
            if (i == j && !(sum > 0)) {
                return false;
            }
            a[i][j] = i == j ? sqrt(sum) : sum / a[j][j];
        }
        for (size_t k = 0; k < i; k++) {
            b->at[i] -= a[i][k] * b->at[k];
        }
        b->at[i] /= a[i][i];
    }
    for (size_t i = N; i-- > 0;) {
        for (size_t k = i + 1; k < N; k++) {
            b->at[i] -= a[k][i] * b->at[k];
        }
        b->at[i] /= a[i][i];
    }
    return true;
}

/* Newton's step within the plane f . u = 1: (P H P + w f f' + damping) step = -P g, where P takes
 * out f. The damping bounds the step where the work is flat, and fades with the imbalance. */
static bool newton_step(const WeldResponse *here, WeldScaled direction, WeldScaled *step)
{
    const double *f = direction.at;
    *step = weld_times(-1, weld_across(here->column.load, direction));
    const double damping = 0.1 * weld_norm(*step) / weld_norm(here->column.motion);
    WeldScaled hf = {{0}};
    for (size_t i = 0; i < N; i++) {
        for (size_t j = 0; j < N; j++) {
            hf.at[i] += here->hessian[i][j] * f[j];
        }
    }
    const double along = weld_dot(hf, direction) + here->work;
    double matrix[N][N];
    for (size_t i = 0; i < N; i++) {
        for (size_t j = 0; j < N; j++) {
            matrix[i][j] =
                here->hessian[i][j] - f[i] * hf.at[j] - hf.at[i] * f[j] + along * f[i] * f[j];
        }
        matrix[i][i] += damping;
    }
    return solve_definite(matrix, step);
}

static WeldResponse respond(const WeldDescent *descent, WeldScaled motion)
{
    return weld_respond(descent->mesh, descent->criteria, motion, descent->rounding,
                        descent->stresses);
}

/* The work is convex and often shaped like a V, so a step that overshoots is cut back to where
 * the tangents at its two ends cross. */
static bool advance(const WeldDescent *descent, WeldScaled step, WeldResponse *here)
{
    const double slope = weld_dot(here->column.load, step);
    double t = 1;
    for (size_t cut = 0; cut < MOST_CUTS; cut++) {
        const WeldResponse there = respond(descent, weld_plus(here->column.motion, t, step));
        const double rise = there.work - here->work;
        const double end_slope = weld_dot(there.column.load, step);
        if (end_slope <= 0 || rise <= 0.2 * t * slope) {
            *here = there;
            return true;
        }
        t = fmax(0.01 * t, fmin((rise - t * end_slope) / (slope - end_slope), 0.9 * t));
    }
    *here = respond(descent, here->column.motion); /* for its field */
    return false;
}

WeldResponse weld_find_mechanism(const WeldDescent *descent, WeldScaled start)
{
    WeldResponse here = respond(descent, start);
    for (size_t i = 0; i < MOST_STEPS; i++) {
        WeldScaled step;
        const double imbalance = weld_norm(weld_across(here.column.load, descent->direction));
        if (imbalance <= descent->balance * here.work ||
            !newton_step(&here, descent->direction, &step) || !advance(descent, step, &here)) {
            break;
        }
    }
    return here;
}
