/* Units as people spell them. */
#ifndef CASE_QUANTITY_UNITS_H
#define CASE_QUANTITY_UNITS_H

#include "weldbench/dimension.h"

typedef struct {
    double size;           /* in N and mm */
    double zero;           /* where its scale starts: 0 but for degrees F */
    WbDimension dimension; /* WB_DIMENSION_COUNT if it is none of ours */
    const char *doubt;     /* why it cannot be taken as spelt, and the cure; or NULL */
} Unit;

/* False if the text is no unit. `units` settles what a lone k or t means. */
bool case_parse_unit(const char *text, WbUnits units, Unit *unit);

/* A unit of time, rate, temperature or mass. */
bool case_parse_other_unit(const char *text, Unit *unit);

/* A unit of strain, as the strain that one of it stands for. */
bool case_parse_strain(const char *text, double *size);

bool case_is_unit(const char *text); /* of either kind */
bool case_same_unit(const char *a, const char *b);

/* A unit of this dimension. A fault quotes `whole`, the text that the unit is in. */
bool case_find_unit(const char *text, const char *whole, WbDimension dimension, WbUnits units,
                    Unit *unit, WbError *error);

/* "a length, such as 6 mm" */
WbShort case_ask_for(WbDimension dimension, WbUnits units);

#endif
