/* Watches the times of a history for a gap, and for times that repeat or run back. */
#ifndef CASE_HISTORY_CLOCK_H
#define CASE_HISTORY_CLOCK_H

#include <stdbool.h>
#include <stddef.h>

/* Starts as {.running, .column, .separator}. */
typedef struct {
    bool running;
    size_t column;
    char separator;
    size_t ticks; /* since the start of the segment */
    double last, step;
    bool uneven;   /* so that a long step is no gap */
    char date[32]; /* as last written */
    size_t date_length;
    double day;       /* its start, in seconds */
    size_t jump_line; /* of the first gap, or 0 */
    double jump;      /* in steps */
    size_t back_line; /* of the first time that is no later than the one before, or 0 */
    bool repeats;     /* it is the same, rather than earlier */
} Clock;

/* `cell` may run on into the rest of its row. */
void case_clock_tick(Clock *clock, const char *cell, size_t line);

/* Whether a cell is a number, or a time of day with or without a date. */
bool case_tells_time(const char *cell);

#endif
