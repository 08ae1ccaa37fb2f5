#include "render/chart/scale.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const double SLACK = 1e-6; /* of a step: what rounding may have moved an end by */

/* The smallest of 1, 2 or 5 times a power of ten that is not below `least`. */
static double round_step(double least)
{
    const double power = pow(10, floor(log10(least)));
    const double leading = least / power * (1 - SLACK);
    if (leading <= 2) {
        return leading <= 1 ? power : 2 * power;
    }
    return leading <= 5 ? 5 * power : 10 * power;
}

/* "2.5e6" */
static void write_scientific(Tick *tick, double value)
{
    char digits[24];
    snprintf(digits, sizeof digits, "%.11e", value);
    char *end = strchr(digits, 'e');
    const int exponent = (int)strtol(end + 1, NULL, 10);
    while (end[-1] == '0') {
        end--;
    }
    const int length = (int)(end - digits) - (end[-1] == '.');
    snprintf(tick->label, sizeof tick->label, "%.*se%d", length, digits, exponent);
}

static int decimals_of(double step)
{
    int decimals = 0;
    while (decimals < 15 && fabs(step - round(step)) > SLACK * step) {
        step *= 10;
        decimals++;
    }
    return decimals;
}

/* `size` is the largest value on the axis, so that all its labels are written alike. */
static void add_tick(Ticks *ticks, const Scale *scale, double value, double step, double size)
{
    const double position = scale->logarithmic ? log10(value) : value;
    const double fraction = (position - scale->from) / (scale->to - scale->from);
    if (ticks->count == MOST_TICKS || !(fabs(fraction - 0.5) <= 0.5 + SLACK)) {
        return;
    }
    Tick *tick = &ticks->items[ticks->count++];
    tick->fraction = fmax(0, fmin(1, fraction));
    if (value == 0) {
        snprintf(tick->label, sizeof tick->label, "0");
    } else if (size >= 1e6 || size < 1e-3) {
        write_scientific(tick, value);
    } else {
        snprintf(tick->label, sizeof tick->label, "%.*f", decimals_of(step), value);
    }
}

static Ticks even_ticks(const Scale *scale, double from, double to, double step)
{
    Ticks ticks = {0};
    const double first = ceil(from / step - SLACK);
    for (int i = 0; i < MOST_TICKS; i++) {
        add_tick(&ticks, scale, (first + i) * step, step, fmax(fabs(from), fabs(to)));
    }
    return ticks;
}

/* Every `stride`th power of ten, times each of the first `count` of 1, `second` and 5. */
static Ticks decade_ticks(const Scale *scale, int stride, int count, double second)
{
    const double leading[] = {1, second, 5};
    const double first = floor(scale->from / stride) * stride;
    Ticks ticks = {0};
    for (int i = 0; i < MOST_TICKS && first + i * stride <= scale->to + SLACK; i++) {
        for (int k = 0; k < count && k < 3; k++) {
            const double value = leading[k] * pow(10, first + i * stride);
            add_tick(&ticks, scale, value, value, scale->to > 5.5 && value > 999 ? 1e6 : value);
        }
    }
    return ticks;
}

static Ticks logarithmic_ticks(const Scale *scale, double gap)
{
    const double decades = gap * (scale->to - scale->from);
    Ticks ticks;
    if (decades <= log10(2)) {
        ticks = decade_ticks(scale, 1, 3, 2);
    } else if (decades <= log10(3)) {
        ticks = decade_ticks(scale, 1, 2, 3);
    } else {
        ticks = decade_ticks(scale, (int)fmax(1, ceil(decades - SLACK)), 1, 1);
    }
    if (ticks.count >= 3 || scale->to - scale->from > 1) {
        return ticks;
    }
    const double to = pow(10, scale->to);
    const Ticks even =
        even_ticks(scale, pow(10, scale->from), to, round_step(to * (1 - pow(10, -decades))));
    return even.count > ticks.count ? even : ticks;
}

Ticks ticks_of(const Scale *scale, double gap)
{
    gap = fmax(gap, 1.0 / (MOST_TICKS - 2));
    if (scale->logarithmic) {
        return logarithmic_ticks(scale, gap);
    }
    const double step = scale->step > 0 ? scale->step : round_step(gap * (scale->to - scale->from));
    return even_ticks(scale, scale->from, scale->to, step);
}

int ticks_label_width(const Ticks *ticks)
{
    size_t width = 0;
    for (size_t i = 0; i < ticks->count; i++) {
        const size_t length = strlen(ticks->items[i].label);
        width = length > width ? length : width;
    }
    return (int)width;
}

/* Up to a whole number of steps, unless it is only just past one. */
static double round_end(double steps)
{
    const double whole = ceil(steps - SLACK);
    return whole - steps > 0.75 ? whole - 0.7 : whole;
}

void ticks_round_ends(Scale *scale, double gap)
{
    if (!scale->logarithmic) {
        scale->step = round_step(gap * (scale->to - scale->from));
        scale->from = -round_end(-scale->from / scale->step) * scale->step;
        scale->to = round_end(scale->to / scale->step) * scale->step;
    } else if (scale->to - scale->from > 0.5) {
        /* The reciprocal of a round step is a round step. */
        scale->from = -log10(round_step(pow(10, -scale->from)));
        scale->to = log10(round_step(pow(10, scale->to)));
    }
}

/* The first of `cells` + 1 multiples of `cell` that cover the axis, or NaN if they cannot. */
static double first_cell(const Scale *scale, int cells, double cell, bool centred)
{
    const double first = floor(scale->from / cell + SLACK);
    const double spare = cells - (ceil(scale->to / cell - SLACK) - first);
    if (spare < 0) {
        return NAN;
    }
    if (!centred && scale->to <= 0) {
        return first - spare;
    }
    return centred || scale->from < 0 ? first - ceil(spare / 2) : first;
}

void ticks_fit_cells(Scale *scale, int cells, int gap, bool centred)
{
    static const double leading[] = {1, 2, 5, 2.5, 10, 20, 50, 25};
    const double span = scale->to - scale->from;
    const double power = pow(10, floor(log10(span * gap / cells)));
    Scale best = *scale;
    double least_cost = 1.4; /* beyond this, uneven ticks are better than the room lost */
    for (size_t i = 0; i < WB_COUNT(leading) && !scale->logarithmic; i++) {
        for (int apart = gap; apart <= 3 * gap && 2 * apart <= cells; apart++) {
            const double step = leading[i] * power;
            const double cell = step / apart;
            const double first = first_cell(scale, cells, cell, centred);
            const double cost = cell * cells / span + (i % 4 == 3 ? 0.06 : 0) + 0.04 * apart / gap +
                                (3 * apart > cells ? 0.05 : 0);
            if (!isnan(first) && cost < least_cost) {
                least_cost = cost;
                best.from = first * cell;
                best.to = (first + cells) * cell;
                best.step = step;
            }
        }
    }
    *scale = best;
}

void ticks_set_cell(Scale *scale, int cells, int gap, double cell)
{
    const double first = first_cell(scale, cells, cell, true);
    scale->from = isnan(first) ? (scale->from + scale->to - cells * cell) / 2 : first * cell;
    scale->to = scale->from + cells * cell;
    scale->step = round_step(gap * cell);
    const double wider = round_step(1.5 * scale->step);
    if (fabs(remainder(scale->step, cell)) > SLACK * cell &&
        fabs(remainder(wider, cell)) < SLACK * cell && 2 * wider <= cells * cell) {
        scale->step = wider;
    }
}
