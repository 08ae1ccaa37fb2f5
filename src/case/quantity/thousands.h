/* A spreadsheet that groups thousands with points copies 6000 as "6.000" and 400 as "400". */
#ifndef CASE_QUANTITY_THOUSANDS_H
#define CASE_QUANTITY_THOUSANDS_H

#include "weldbench/text.h"

/* Starts as {0}, and is shown each number of one column. */
typedef struct {
    char first[16]; /* number with a point, or "" */
    size_t place;   /* its row or line */
    bool whole;     /* a whole number was seen */
    bool zero_end;  /* a number with a point ends in 0, which such a sheet would not write */
    bool cleared;   /* a number shows that the points are decimal */
} Thousands;

void case_watch_thousands(Thousands *watch, const char *text, size_t place);

static inline bool case_thousands_in_doubt(const Thousands *watch)
{
    return !watch->cleared && watch->whole && watch->first[0] != '\0';
}

/* Takes the number, in quotes. */
#define THOUSANDS_REFUSAL                                                                          \
    "%s is ambiguous: beside whole numbers, its point could mark thousands; give decimal = point " \
    "or comma, or remove the thousands separators"
#define THOUSANDS_WARNING                                                                          \
    "the point in %s was read as a decimal point; if it marks thousands, give decimal = comma"

#endif
