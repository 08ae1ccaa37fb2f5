/* The finite elements are nearly all of a run's cost, and a sweep, a sizing or an edit in the
 * form seldom changes the weld. So the last few solutions are kept. */
#include "checks/crack/read/read.h"

#include <pthread.h>
#include <string.h>

enum { KEPT = 16 };

typedef struct {
    CrackProfile profile;
    double t;
    bool bending;
    CrackToeStress toe;
} Solution;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Solution recent[KEPT];
static size_t oldest;

static bool same_problem(const Solution *a, const Solution *b)
{
    const CrackProfile *p = &a->profile;
    const CrackProfile *q = &b->profile;
    return a->t == b->t && a->bending == b->bending && p->fillet == q->fillet &&
           p->both_sides == q->both_sides && p->width == q->width && p->height == q->height &&
           p->leg == q->leg && p->angle == q->angle && p->toe_radius == q->toe_radius;
}

static CrackToeStress copy_of(const CrackToeStress *toe)
{
    CrackToeStress copy = *toe;
    copy.depths = wb_alloc(toe->count, sizeof *toe->depths);
    copy.stresses = wb_alloc(toe->count, sizeof *toe->stresses);
    memcpy(copy.depths, toe->depths, toe->count * sizeof *toe->depths);
    memcpy(copy.stresses, toe->stresses, toe->count * sizeof *toe->stresses);
    return copy;
}

static bool recall(const Solution *wanted, CrackToeStress *toe)
{
    bool found = false;
    pthread_mutex_lock(&lock);
    for (size_t i = 0; i < KEPT && !found; i++) {
        found = same_problem(&recent[i], wanted);
        if (found) {
            *toe = copy_of(&recent[i].toe);
        }
    }
    pthread_mutex_unlock(&lock);
    return found;
}

static void remember(Solution solution)
{
    pthread_mutex_lock(&lock);
    crack_toe_free(&recent[oldest].toe);
    recent[oldest] = solution;
    oldest = (oldest + 1) % KEPT;
    pthread_mutex_unlock(&lock);
}

bool crack_find_toe_stress(CrackProfile profile, double t, bool bending, CrackToeStress *toe)
{
    Solution solution = {.profile = profile, .t = t, .bending = bending};
    if (recall(&solution, toe)) {
        return true;
    }
    if (!crack_toe_solve(profile, t, bending, 1, toe)) {
        return false;
    }
    solution.toe = copy_of(toe);
    remember(solution);
    return true;
}
