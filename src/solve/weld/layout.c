#include "solve/weld/layout.h"

#include "weldbench/memory.h"
#include "weldbench/numeric.h"

#include <stdlib.h>

enum { CHORDS_A_QUARTER = 4 };

typedef struct {
    WeldPoint at, inward;
} End;

static End *list_ends(const WeldGroup *group)
{
    End *ends = wb_alloc(2 * group->count, sizeof(End));
    for (size_t i = 0; i < group->count; i++) {
        const Weld *weld = &group->members[i].weld;
        const WeldFrame first = weld_frame(weld, -weld->length / 2);
        const WeldFrame last = weld_frame(weld, weld->length / 2);
        ends[2 * i] = (End){first.at, first.along};
        ends[2 * i + 1] = (End){last.at, weld_stretched(-1, last.along)};
    }
    return ends;
}

static size_t run_of(size_t *joined, size_t weld)
{
    while (joined[weld] != weld) {
        joined[weld] = joined[joined[weld]];
        weld = joined[weld];
    }
    return weld;
}

static void join_ends(const WeldGroup *group, size_t *joined, bool *covered)
{
    End *ends = list_ends(group);
    for (size_t i = 0; i < 2 * group->count; i++) {
        for (size_t j = 0; j < i - i % 2; j++) {
            const WeldPoint gap = weld_from_to(ends[i].at, ends[j].at);
            if (weld_inner(gap, gap) > WELD_TOUCHING * WELD_TOUCHING) {
                continue;
            }
            joined[run_of(joined, i / 2)] = run_of(joined, j / 2);
            if (weld_inner(ends[i].inward, ends[j].inward) > 0.9999) {
                const bool longer =
                    group->members[i / 2].weld.length > group->members[j / 2].weld.length;
                covered[longer ? j / 2 : i / 2] = true;
            }
        }
    }
    free(ends);
}

void weld_run_lengths(const WeldGroup *group, double *lengths)
{
    size_t *joined = wb_alloc(group->count, sizeof(size_t));
    bool *covered = wb_alloc(group->count, sizeof(bool));
    double *sums = wb_alloc(group->count, sizeof(double));
    for (size_t i = 0; i < group->count; i++) {
        joined[i] = i;
    }
    join_ends(group, joined, covered);
    for (size_t i = 0; i < group->count; i++) {
        sums[run_of(joined, i)] += covered[i] ? 0 : group->members[i].weld.length;
    }
    for (size_t i = 0; i < group->count; i++) {
        lengths[i] = sums[run_of(joined, i)];
    }
    free(joined);
    free(covered);
    free(sums);
}

/* Whether the normal at `here` meets the other weld behind it, where that weld's metal is on the
 * far side. */
static bool faces(WeldFrame here, const Weld *other, bool sides_known)
{
    const size_t chords = other->curvature > 0 ? weld_divisions(other, CHORDS_A_QUARTER) : 1;
    WeldPoint from = weld_from_to(here.at, weld_frame(other, -other->length / 2).at);
    for (size_t i = 1; i <= chords; i++) {
        const WeldPoint to =
            weld_from_to(here.at, weld_frame(other, weld_station(other, (double)i, chords)).at);
        const double before = weld_inner(from, here.along);
        const double after = weld_inner(to, here.along);
        const double opposed = -weld_inner(
            weld_frame(other, weld_station(other, (double)i - 0.5, chords)).metal, here.metal);
        if (fmin(before, after) <= WELD_TOUCHING && fmax(before, after) >= -WELD_TOUCHING &&
            (sides_known ? opposed : fabs(opposed)) > 0.4) {
            const double ahead =
                (weld_inner(from, here.metal) * after - weld_inner(to, here.metal) * before) /
                (after - before);
            if (!sides_known || ahead <= WELD_TOUCHING) {
                return true;
            }
        }
        from = to;
    }
    return false;
}

bool weld_is_single(const WeldGroup *group, size_t weld, bool sides_known)
{
    const Weld *own = &group->members[weld].weld;
    if (own->curvature * own->length > 1.5 * WB_PI) {
        return false;
    }
    const WeldFrame middle = weld_frame(own, 0);
    for (size_t i = 0; i < group->count; i++) {
        const Weld *other = &group->members[i].weld;
        if (i != weld && weld_inner(own->normal, other->normal) > 0.5 &&
            faces(middle, other, sides_known)) {
            return false;
        }
    }
    return true;
}
