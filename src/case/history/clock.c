#include "case/history/clock.h"
#include "case/quantity/numeral.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

/* Rounded times make steps of up to twice the first, and down to half of it. */
#define LONGEST_STEP 2.5
#define SHORTEST_STEP 0.4

/* A number, a time of day, or an ISO date and time. NaN for anything else. */
static double time_of(const char *row, char separator)
{
    char cell[48];
    const char ends[] = {separator, '"', '\r', '\n', '\0'};
    row += strspn(row, " \"");
    snprintf(cell, sizeof cell, "%.*s", (int)strcspn(row, ends), row);
    struct tm date = {0};
    const char *seconds = NULL;
    static const char *const forms[] = {"%Y-%m-%d %H:%M:", "%Y-%m-%dT%H:%M:", "%H:%M:"};
    for (size_t i = 0; seconds == NULL && i < WB_COUNT(forms) && strchr(cell, ':') != NULL; i++) {
        date = (struct tm){.tm_year = 70, .tm_mday = 1};
        seconds = strptime(cell, forms[i], &date);
    }
    const char *text = seconds != NULL ? seconds : cell;
    double value = NAN;
    const char *end = case_scan_plain(text, strchr(text, ',') != NULL ? ',' : '.', &value);
    if (end == NULL || (*end != '\0' && *end != ' ' && *end != 'Z') ||
        (seconds == NULL && strchr(cell, ':') != NULL)) {
        return NAN;
    }
    return seconds != NULL ? value + (double)timegm(&date) : value;
}

void case_clock_tick(Clock *clock, const char *row, size_t line)
{
    if (!clock->running) {
        return;
    }
    const double now = time_of(row, clock->separator);
    const double step = now - clock->last;
    clock->last = now;
    if (++clock->ticks <= 2) {
        clock->step = step;
        clock->running = clock->ticks == 1 || step > 0;
        return;
    }
    const double steps = step / clock->step;
    if (clock->ticks > 3 && steps > LONGEST_STEP) {
        clock->jump_line = line;
        clock->jump = steps;
    }
    /* Time runs back at midnight, and where a segment starts again from 0. */
    clock->running = steps < 0 || (steps >= SHORTEST_STEP && steps <= LONGEST_STEP);
}

void case_clock_run(Clock *clock, const char *first, const char *last, size_t count, size_t line)
{
    if (clock->running && clock->ticks > 3) {
        const double end = time_of(last, clock->separator);
        if (fabs((end - clock->last) / clock->step - (double)count) < 1) {
            clock->last = end;
            return;
        }
    }
    for (size_t i = 0; clock->running && i < count; i++) {
        case_clock_tick(clock, first, line + i);
        first += strcspn(first, "\r\n");
        first += strspn(first, "\r\n");
    }
}
