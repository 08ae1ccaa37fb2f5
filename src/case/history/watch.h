/* What only the whole of a history shows: that it is not stress, or that a reading is no reading.
 */
#ifndef CASE_HISTORY_WATCH_H
#define CASE_HISTORY_WATCH_H

#include "case/history/clock.h"
#include "case/quantity/thousands.h"

#include <math.h>

/* A reading that a logger may have written for a lost sample. */
typedef struct {
    double stress;
    size_t line;
    char text[32];
} Suspect;

typedef struct {
    Clock clock;
    double least, most;      /* of the stresses, leaving out suspects */
    Suspect lowest, highest; /* a stress of 0 for none */
    Thousands thousands;
} Watch;

typedef enum {
    CODE_NONE,
    CODE_IF_HUGE,  /* no steel could take it as a stress */
    CODE_IF_APART, /* also if no other reading comes near it */
} Code;

Code case_large_code(double reading);

/* For a reading as it is written. */
static inline Code case_code_of(double reading)
{
    return fabs(reading) < 998 ? CODE_NONE : case_large_code(reading);
}

static inline void case_watch_stress(Watch *watch, double stress)
{
    watch->least = stress < watch->least ? stress : watch->least;
    watch->most = stress > watch->most ? stress : watch->most;
}

/* Takes any reading. False if it is a logger's code beyond doubt. `size` is MPa for a bare 1. */
bool case_watch_reading(Watch *watch, double stress, double size, const char *text, size_t line);

/* At the end: the suspect that lies far from every other reading, or NULL. */
const Suspect *case_lost_sample(const Watch *watch);

#endif
