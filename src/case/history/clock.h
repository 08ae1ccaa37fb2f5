/* Watches the first column of a history for a stretch of time with no readings. */
#ifndef CASE_HISTORY_CLOCK_H
#define CASE_HISTORY_CLOCK_H

#include <stdbool.h>
#include <stddef.h>

/* Starts as {.running, .separator}. It stops at the first jump, or once the steps prove uneven. */
typedef struct {
    bool running;
    char separator;
    size_t ticks;
    double last, step;
    size_t jump_line; /* 0 if there was none */
    double jump;      /* in steps */
} Clock;

void case_clock_tick(Clock *clock, const char *row, size_t line);

/* The same for `count` rows that lie end to end, from `first` on `line` to `last`. */
void case_clock_run(Clock *clock, const char *first, const char *last, size_t count, size_t line);

#endif
