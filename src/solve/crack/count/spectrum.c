#include "solve/crack/count/spectrum.h"

#include "weldbench/memory.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void crack_spectrum_add(CrackSpectrum *spectrum, double range, double cycles)
{
    if (cycles > 0) {
        spectrum->levels = wb_reserve(spectrum->levels, &spectrum->capacity, spectrum->count + 1,
                                      sizeof *spectrum->levels);
        spectrum->levels[spectrum->count++] = (CrackLevel){range, cycles};
    }
}

static int larger_first(const void *first, const void *second)
{
    const double a = ((const CrackLevel *)first)->range;
    const double b = ((const CrackLevel *)second)->range;
    return (a < b) - (a > b);
}

void crack_spectrum_sort(CrackSpectrum *spectrum)
{
    if (spectrum->count == 0) {
        return;
    }
    CrackLevel *levels = spectrum->levels;
    qsort(levels, spectrum->count, sizeof *levels, larger_first);
    size_t last = 0;
    for (size_t i = 1; i < spectrum->count; i++) {
        if (levels[i].range == levels[last].range) {
            levels[last].cycles += levels[i].cycles;
        } else {
            levels[++last] = levels[i];
        }
    }
    spectrum->count = last + 1;
}

void crack_spectrum_free(CrackSpectrum *spectrum)
{
    free(spectrum->levels);
    *spectrum = (CrackSpectrum){0};
}

double crack_spectrum_largest(const CrackSpectrum *spectrum)
{
    return spectrum->count > 0 ? spectrum->levels[0].range : 0;
}

double crack_spectrum_cycles(const CrackSpectrum *spectrum)
{
    double cycles = 0;
    for (size_t i = 0; i < spectrum->count; i++) {
        cycles += spectrum->levels[i].cycles;
    }
    return cycles;
}

double crack_spectrum_equivalent(const CrackSpectrum *spectrum)
{
    double cubes = 0;
    for (size_t i = 0; i < spectrum->count; i++) {
        const CrackLevel level = spectrum->levels[i];
        cubes += level.cycles * level.range * level.range * level.range;
    }
    return spectrum->count > 0 ? cbrt(cubes / crack_spectrum_cycles(spectrum)) : (double)NAN;
}

/* A class is named by the exponent and the leading bits of range/edge. The octaves reach far past
 * any real stress both ways, and the two end classes take what lies beyond.
 *
 * A whole class crosses the threshold at once, which moves the life only if the class is a large
 * part of what is growing. So a group of classes is joined, to keep the spectrum short, only when
 * it does little damage beside the ranges above it. */
#define JOINED_SHARE (1.0 / 64)
enum {
    SLOT_BITS = 15,
    SLOTS = 1 << SLOT_BITS,
    CLASS_BITS = 14,
    GROUP = 16,
    OCTAVES = 48,
    CLASSES = OCTAVES << CLASS_BITS,
    FIRST_CLASS = (1023 - 28) << CLASS_BITS,
};

typedef struct {
    double cycles, cubes;
} Class;

struct CrackTally {
    CrackLevel *slots; /* a hash table of exact ranges, until there are too many */
    size_t distinct;
    Class *classes;
    size_t lowest, highest; /* of the classes in use */
    CrackLevel largest;     /* kept out of its class */
    double scale;
};

static uint64_t bits_of(double value)
{
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

CrackTally *crack_tally_new(double edge)
{
    CrackTally *tally = wb_alloc(1, sizeof *tally);
    tally->slots = wb_alloc(SLOTS, sizeof *tally->slots);
    tally->scale = 1 / edge;
    return tally;
}

static void add_to_class(CrackTally *tally, CrackLevel level)
{
    if (level.range == tally->largest.range) {
        tally->largest.cycles += level.cycles;
        return;
    }
    if (level.range > tally->largest.range) {
        const CrackLevel displaced = tally->largest;
        tally->largest = level;
        level = displaced;
    }
    if (level.cycles == 0) {
        return;
    }
    const uint64_t name = bits_of(level.range * tally->scale) >> (52 - CLASS_BITS);
    const uint64_t above = name > FIRST_CLASS ? name - FIRST_CLASS : 0;
    const size_t index = above < CLASSES ? above : CLASSES - 1;
    tally->lowest = index < tally->lowest ? index : tally->lowest;
    tally->highest = index > tally->highest ? index : tally->highest;
    Class *class = &tally->classes[index];
    class->cycles += level.cycles;
    class->cubes += level.cycles * level.range * level.range * level.range;
}

static void merge(CrackTally *tally)
{
    tally->classes = wb_alloc(CLASSES, sizeof *tally->classes);
    tally->lowest = CLASSES - 1;
    for (size_t i = 0; i < SLOTS; i++) {
        add_to_class(tally, tally->slots[i]);
    }
    free(tally->slots);
    tally->slots = NULL;
}

static void add_to_slot(CrackTally *tally, double range, double cycles)
{
    const uint64_t bits = bits_of(range);
    size_t slot = ((bits ^ (bits >> 32)) * 0x9E3779B97F4A7C15U) >> (64 - SLOT_BITS);
    while (tally->slots[slot].range != range && tally->slots[slot].range != 0) {
        slot = (slot + 1) % SLOTS;
    }
    tally->distinct += tally->slots[slot].range == 0;
    tally->slots[slot] = (CrackLevel){range, tally->slots[slot].cycles + cycles};
    if (tally->distinct > CRACK_MOST_DISTINCT) {
        merge(tally);
    }
}

void crack_tally_add(CrackTally *tally, const CrackCycle *cycles, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (tally->slots == NULL) {
            add_to_class(tally, (CrackLevel){cycles[i].range, cycles[i].cycles});
        } else {
            add_to_slot(tally, cycles[i].range, cycles[i].cycles);
        }
    }
}

bool crack_tally_merged(const CrackTally *tally)
{
    return tally->slots == NULL;
}

static void add_class(CrackSpectrum *spectrum, Class class)
{
    if (class.cycles > 0) {
        crack_spectrum_add(spectrum, cbrt(class.cubes / class.cycles), class.cycles);
    }
}

static void add_classes(const CrackTally *tally, CrackSpectrum *spectrum)
{
    double cubes_above = tally->largest.cycles * pow(tally->largest.range, 3);
    for (size_t group = tally->highest / GROUP + 1; group-- > tally->lowest / GROUP;) {
        const Class *classes = &tally->classes[group * GROUP];
        Class whole = {0};
        for (size_t i = 0; i < GROUP; i++) {
            whole.cycles += classes[i].cycles;
            whole.cubes += classes[i].cubes;
        }
        if (whole.cubes <= JOINED_SHARE * cubes_above) {
            add_class(spectrum, whole);
        } else {
            for (size_t i = 0; i < GROUP; i++) {
                add_class(spectrum, classes[i]);
            }
        }
        cubes_above += whole.cubes;
    }
}

CrackSpectrum crack_tally_finish(CrackTally *tally)
{
    CrackSpectrum spectrum = {0};
    for (size_t i = 0; tally->slots != NULL && i < SLOTS; i++) {
        crack_spectrum_add(&spectrum, tally->slots[i].range, tally->slots[i].cycles);
    }
    if (tally->classes != NULL) {
        add_classes(tally, &spectrum);
    }
    crack_spectrum_add(&spectrum, tally->largest.range, tally->largest.cycles);
    crack_spectrum_sort(&spectrum);
    free(tally->slots);
    free(tally->classes);
    free(tally);
    return spectrum;
}
