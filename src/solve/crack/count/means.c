/* The cells of one size nest in those of the next, so doubling the side whenever there are too
 * many gives the same table as choosing it with the whole history in hand. */
#include "solve/crack/count/means.h"

#include "weldbench/memory.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define STEPS_PER_MPA 1e6  /* in which values are compared */
#define FIRST_SCALE 0x1p20 /* cells per MPa: the first power of two that is finer */
#define ROUNDER 0x1.8p52   /* adding it rounds to a whole number, held in the low bits */
enum { SLOT_BITS = 14, SLOTS = 1 << SLOT_BITS };

typedef struct {
    double row, column; /* whole numbers plus ROUNDER */
    double cycles, cubes, means;
} Cell;

struct CrackMeans {
    bool merged;
    double scale, shift; /* a value's row or column is value scale + shift, rounded */
    size_t count;
    Cell cells[CRACK_MOST_PAIRS + 1];
    uint16_t slots[SLOTS]; /* a hash table of 1 + the index of each cell */
};

CrackMeans *crack_means_new(void)
{
    CrackMeans *means = wb_alloc(1, sizeof *means);
    means->scale = STEPS_PER_MPA;
    return means;
}

static double place_of(const CrackMeans *means, double value)
{
    return value * means->scale + means->shift + ROUNDER;
}

static size_t first_slot(const Cell *cell)
{
    uint64_t row = 0;
    uint64_t column = 0;
    memcpy(&row, &cell->row, sizeof row);
    memcpy(&column, &cell->column, sizeof column);
    return (row * 0xC13FA9A902A6328FU + column * 0x91E10DA5C79E7B1DU) >> (64 - SLOT_BITS);
}

static inline void add_cell(CrackMeans *means, Cell added)
{
    size_t slot = first_slot(&added);
    for (; means->slots[slot] != 0; slot = (slot + 1) % SLOTS) {
        Cell *cell = &means->cells[means->slots[slot] - 1];
        if (cell->row == added.row && cell->column == added.column) {
            cell->cycles += added.cycles;
            cell->cubes += added.cubes;
            cell->means += added.means;
            return;
        }
    }
    means->cells[means->count++] = added;
    means->slots[slot] = (uint16_t)means->count;
}

static double coarser_place(const CrackMeans *means, double place)
{
    const double whole = place - ROUNDER;
    return means->merged ? floor(whole / 2) + ROUNDER : place_of(means, whole / STEPS_PER_MPA);
}

/* A value within half a step below the edge of a cell counts as on it. */
static void coarsen(CrackMeans *means)
{
    const size_t count = means->count;
    means->scale = means->merged ? means->scale / 2 : FIRST_SCALE;
    means->shift = means->scale * 0.5 / STEPS_PER_MPA - 0.5;
    means->count = 0;
    memset(means->slots, 0, sizeof means->slots);
    for (size_t i = 0; i < count; i++) {
        Cell cell = means->cells[i];
        cell.row = coarser_place(means, cell.row);
        cell.column = coarser_place(means, cell.column);
        add_cell(means, cell);
    }
    means->merged = true;
}

static double bounded(double value)
{
    const double most = 1e9; /* MPa: beyond any stress, and within what ROUNDER can round */
    return fabs(value) < most ? value : copysign(most, value);
}

void crack_means_add(CrackMeans *means, const CrackCycle *cycles, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const CrackCycle cycle = cycles[i];
        add_cell(means, (Cell){.row = place_of(means, bounded(cycle.range)),
                               .column = place_of(means, bounded(cycle.mean)),
                               .cycles = cycle.cycles,
                               .cubes = cycle.cycles * cycle.range * cycle.range * cycle.range,
                               .means = cycle.cycles * cycle.mean});
        while (means->count > CRACK_MOST_PAIRS) {
            coarsen(means);
        }
    }
}

static double in_steps(double value)
{
    return round(value * STEPS_PER_MPA) / STEPS_PER_MPA + 0.0; /* never -0 */
}

static int in_table_order(const void *first, const void *second)
{
    const CrackCycle *a = first;
    const CrackCycle *b = second;
    if (a->range != b->range) {
        return a->range > b->range ? -1 : 1;
    }
    return (a->mean > b->mean) - (a->mean < b->mean);
}

CrackMeanTable crack_means_finish(CrackMeans *means)
{
    const CrackMeanTable table = {wb_alloc(means->count + 1, sizeof *table.rows), means->count};
    for (size_t i = 0; i < table.count; i++) {
        const Cell *cell = &means->cells[i];
        table.rows[i] = (CrackCycle){.range = in_steps(cbrt(cell->cubes / cell->cycles)),
                                     .mean = in_steps(cell->means / cell->cycles),
                                     .cycles = cell->cycles};
    }
    qsort(table.rows, table.count, sizeof *table.rows, in_table_order);
    free(means);
    return table;
}
