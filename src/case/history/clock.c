#include "case/history/clock.h"
#include "case/quantity/numeral.h"
#include "case/text/scan.h"

#include <math.h>
#include <string.h>
#include <time.h>

/* Rounded times make steps of up to twice the first, and down to half of it. */
#define LONGEST_STEP 2.5
#define SHORTEST_STEP 0.4
#define DAY 86400.0

static bool ends_cell(const Clock *clock, char byte)
{
    return byte == clock->separator || byte == '"' || (unsigned char)byte < ' ';
}

static const char *scan_number(const Clock *clock, const char *text, double *value)
{
    const char *end = case_scan_plain(text, '.', value);
    return end != NULL && *end == ',' && clock->separator != ',' ? case_scan_plain(text, ',', value)
                                                                 : end;
}

/* 03/04/2024 may be in either month, so a date in any other form is taken for the next day. */
static void set_date(Clock *clock, const char *text, size_t length)
{
    static const char *const forms[] = {"%Y-%m-%d", "%Y/%m/%d", "%d.%m.%Y", "%d-%b-%Y"};
    memcpy(clock->date, text, length);
    clock->date[length] = '\0';
    clock->date_length = length;
    clock->day += DAY;
    for (size_t i = 0; i < WB_COUNT(forms); i++) {
        struct tm date = {0};
        if (strptime(clock->date, forms[i], &date) != NULL && date.tm_year > 0) {
            clock->day = (double)timegm(&date);
            return;
        }
    }
}

/* Seconds, for [DATE ]H:MM[:SS][ PM]. NaN for anything else. */
static double time_of_day(Clock *clock, const char *cell)
{
    const char *colon = cell;
    while (*colon != ':' && !ends_cell(clock, *colon)) {
        colon++;
    }
    if (*colon != ':' || colon == cell || !case_is_digit(colon[-1]) || !case_is_digit(colon[1]) ||
        !case_is_digit(colon[2])) {
        return NAN;
    }
    const char *start = colon - 1 - (colon - 1 > cell && case_is_digit(colon[-2]));
    const size_t length = (size_t)(start - cell);
    if (length >= sizeof clock->date) {
        return NAN;
    }
    if (length != clock->date_length || memcmp(cell, clock->date, length) != 0) {
        set_date(clock, cell, length);
    }
    int hours = (colon - start == 2 ? 10 * (*start - '0') : 0) + colon[-1] - '0';
    const int minutes = 10 * (colon[1] - '0') + colon[2] - '0';
    double seconds = 0;
    const char *end = colon[3] == ':' ? scan_number(clock, colon + 4, &seconds) : colon + 3;
    if (end == NULL || *end == ':' || (colon[3] != ':' && *end == '.')) {
        return NAN;
    }
    if (*end == ' ' && case_take_any(&end, " AM| PM")) {
        hours = hours % 12 + (end[-2] == 'P' || end[-2] == 'p' ? 12 : 0);
    }
    return clock->day + 3600 * hours + 60 * minutes + seconds;
}

static double time_of(Clock *clock, const char *cell, bool *wraps)
{
    while (*cell == ' ' || *cell == '"') {
        cell++;
    }
    double value = NAN;
    const char *end = clock->date_length > 0 ? NULL : scan_number(clock, cell, &value);
    if (end != NULL && (ends_cell(clock, *end) || *end == ' ')) {
        return value;
    }
    value = time_of_day(clock, cell);
    *wraps = clock->date_length == 0;
    return value;
}

bool case_tells_time(const char *cell)
{
    bool wraps = false;
    return !isnan(time_of(&(Clock){.separator = '\t'}, cell, &wraps));
}

void case_clock_tick(Clock *clock, const char *cell, size_t line)
{
    bool wraps = false;
    const double now = time_of(clock, cell, &wraps);
    if (isnan(now)) {
        clock->ticks = 0;
        return;
    }
    double step = now - clock->last;
    step += wraps && step < -DAY / 2 ? DAY : 0; /* past midnight */
    clock->last = now;
    if (++clock->ticks == 1) {
        return;
    }
    if (step <= 0) {
        if (clock->back_line == 0) {
            clock->back_line = line;
            clock->repeats = step == 0;
        }
        clock->uneven = clock->uneven || clock->ticks == 2;
    } else if (clock->ticks == 2) {
        clock->step = step;
    } else if (!clock->uneven &&
               (step < SHORTEST_STEP * clock->step || step > LONGEST_STEP * clock->step)) {
        clock->uneven = true;
        if (clock->ticks > 3 && step > clock->step && clock->back_line + 1 != line) {
            clock->jump_line = line;
            clock->jump = step / clock->step;
        }
    }
    clock->running = !clock->uneven || clock->back_line == 0;
}
