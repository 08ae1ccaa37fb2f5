/* Units as people spell them. */
#ifndef CASE_QUANTITY_UNITS_H
#define CASE_QUANTITY_UNITS_H

#include "weldbench/dimension.h"

enum { OF_FORCE, OF_LENGTH, OF_TIME, OF_ANGLE, OF_TEMPERATURE, BASES };

/* Stands for any dimension, or for one that has no name. */
#define ANY_DIMENSION WB_DIMENSION_COUNT

typedef struct {
    double size;           /* in N and mm */
    double zero;           /* where its scale starts: 0 but for degrees F */
    WbDimension dimension; /* ANY_DIMENSION if it is none of ours */
    const char *doubt;     /* why it cannot be taken as spelt, and the cure; or NULL */
    double powers[BASES];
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

WbShort case_dimension_phrase(WbDimension dimension); /* "a length" */

/* "a length, such as 6 mm" */
WbShort case_ask_for(WbDimension dimension, WbUnits units);

#endif
