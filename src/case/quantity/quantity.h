/* A number with its unit. */
#ifndef CASE_QUANTITY_QUANTITY_H
#define CASE_QUANTITY_QUANTITY_H

#include "case/quantity/numeral.h"
#include "case/quantity/units.h"

typedef struct Names Names;

/* How the values of one key or column are read. */
typedef struct {
    WbDimension dimension;
    WbUnits units;
    Marks marks;
    Unit bare;          /* the unit of a number that has none */
    const Names *names; /* the values that a formula may use, or NULL */
} Reading;

typedef struct {
    double value;     /* N and mm */
    const char *unit; /* its own, as typed; NULL if it has none, or is a formula */
    bool bare;
    bool other;   /* in the other dimension of its field */
    bool grouped; /* with thousands separators */
} Quantity;

Reading case_reading(WbDimension dimension, WbUnits units, Marks marks);

/* `text` is trimmed. */
bool case_parse_quantity(const char *text, const Reading *reading, Quantity *quantity,
                         WbError *error);

#endif
