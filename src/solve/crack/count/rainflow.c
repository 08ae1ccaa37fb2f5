#include "solve/crack/count/rainflow.h"

#include "weldbench/memory.h"

#include <math.h>
#include <stdlib.h>

enum { CHUNK = 1024, SIEVES = 4 };

static CrackCycle cycle_between(double from, double to, double cycles)
{
    return (CrackCycle){.range = fabs(to - from), .mean = from / 2 + to / 2, .cycles = cycles};
}

static void hand_on(const CrackRainflow *rainflow, const CrackCycle *cycles, size_t count)
{
    crack_tally_add(rainflow->tally, cycles, count);
    if (rainflow->means != NULL) {
        crack_means_add(rainflow->means, cycles, count);
    }
}

/* Pushes reversals, closing each range that is no larger than both of its neighbours. There must
 * be room for them. Cycles are handed on in batches, so that their searches of memory overlap. */
static void push(CrackRainflow *rainflow, const double *reversals, size_t count)
{
    CrackCycle closed[CHUNK / 2];
    size_t found = 0;
    double *open = rainflow->open;
    size_t top = rainflow->count;
    for (size_t i = 0; i < count; i++) {
        const double next = reversals[i];
        while (top >= 3) {
            const double inner = fabs(open[top - 1] - open[top - 2]);
            const double before = fabs(open[top - 2] - open[top - 3]);
            const double after = fabs(next - open[top - 1]);
            if (inner > (before < after ? before : after)) {
                break;
            }
            closed[found++] = cycle_between(open[top - 2], open[top - 1], 1);
            top -= 2;
            if (found == CHUNK / 2) {
                hand_on(rainflow, closed, found);
                found = 0;
            }
        }
        open[top++] = next;
    }
    rainflow->count = top;
    hand_on(rainflow, closed, found);
}

/* Closes the cycles that lie between two larger ranges of a run of reversals, and returns how many
 * reversals are left. The order in which cycles close changes none of them, and this finds most
 * of those in a measured signal without a branch. Two that it closes are never neighbours. */
static size_t sieve(const CrackRainflow *rainflow, double *reversals, size_t count)
{
    if (count < 4) {
        return count;
    }
    CrackCycle closed[CHUNK / 2 + 1];
    size_t found = 0;
    size_t kept = 1;
    size_t last_closed = 0;
    double before = fabs(reversals[1] - reversals[0]);
    for (size_t i = 1; i + 2 < count; i++) {
        const CrackCycle cycle = cycle_between(reversals[i], reversals[i + 1], 1);
        const double after = fabs(reversals[i + 2] - reversals[i + 1]);
        const size_t closes = (size_t)(cycle.range <= before) & (size_t)(cycle.range < after);
        closed[found] = cycle;
        found += closes;
        reversals[kept] = reversals[i];
        kept += 1 - closes - last_closed;
        last_closed = closes;
        before = cycle.range;
    }
    reversals[kept] = reversals[count - 2];
    kept += 1 - last_closed;
    reversals[kept++] = reversals[count - 1];
    hand_on(rainflow, closed, found);
    return kept;
}

/* Takes at most CHUNK stresses. A measured signal turns at random, so the reversals are picked
 * out without a branch. */
static void take_chunk(CrackRainflow *rainflow, const double *stresses, size_t count)
{
    double reversals[CHUNK];
    size_t found = 0;
    double last = rainflow->last;
    int direction = rainflow->direction;
    for (size_t i = 0; i < count; i++) {
        const int step = (stresses[i] > last) - (stresses[i] < last);
        const int heading = step + (step == 0) * direction;
        reversals[found] = last;
        found += heading != direction;
        direction = heading;
        last = stresses[i];
    }
    rainflow->last = last;
    rainflow->direction = direction;
    for (size_t i = 0; i < SIEVES; i++) {
        found = sieve(rainflow, reversals, found);
    }
    push(rainflow, reversals, found);
}

static void make_room(CrackRainflow *rainflow, size_t more)
{
    rainflow->open = wb_reserve(rainflow->open, &rainflow->capacity, rainflow->count + more,
                                sizeof *rainflow->open);
}

void crack_rainflow_take(CrackRainflow *rainflow, const double *stresses, size_t count)
{
    if (count > 0 && !rainflow->started) {
        rainflow->started = true;
        rainflow->last = stresses[0];
    }
    for (size_t done = 0; done < count && !rainflow->overflowed; done += CHUNK) {
        make_room(rainflow, CHUNK);
        take_chunk(rainflow, stresses + done, count - done < CHUNK ? count - done : CHUNK);
        rainflow->overflowed = rainflow->count > CRACK_MOST_OPEN;
    }
}

static void reverse(double *values, size_t count)
{
    for (size_t i = 0; i < count / 2; i++) {
        const double kept = values[i];
        values[i] = values[count - 1 - i];
        values[count - 1 - i] = kept;
    }
}

/* Counts the residue again from its highest peak round to that peak. This works in place, since
 * a chunk is read before any of it is pushed. */
static void close_residue(CrackRainflow *rainflow, size_t peak)
{
    double *open = rainflow->open;
    const size_t count = rainflow->count;
    reverse(open, peak);
    reverse(open + peak, count - peak);
    reverse(open, count);
    open[count] = open[0];
    rainflow->count = 0;
    rainflow->direction = 0;
    rainflow->last = open[0];
    for (size_t done = 0; done <= count; done += CHUNK) {
        take_chunk(rainflow, open + done, count + 1 - done < CHUNK ? count + 1 - done : CHUNK);
    }
    push(rainflow, &rainflow->last, 1);
}

void crack_rainflow_finish(CrackRainflow *rainflow, CrackResidue residue)
{
    make_room(rainflow, 2);
    push(rainflow, &rainflow->last, 1);
    size_t peak = 0;
    for (size_t i = 1; i < rainflow->count; i++) {
        peak = rainflow->open[i] > rainflow->open[peak] ? i : peak;
    }
    rainflow->highest = rainflow->open[peak];
    if (residue == CRACK_RESIDUE_CLOSED) {
        close_residue(rainflow, peak);
    }
    for (size_t i = 1; i < rainflow->count; i++) {
        const CrackCycle half = cycle_between(rainflow->open[i - 1], rainflow->open[i], 0.5);
        hand_on(rainflow, &half, 1);
    }
    free(rainflow->open);
    rainflow->open = NULL;
    rainflow->count = rainflow->capacity = 0;
}
