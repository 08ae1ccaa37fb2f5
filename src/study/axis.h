/* One swept key and its values. */
#ifndef STUDY_AXIS_H
#define STUDY_AXIS_H

#include "weldbench/checks.h"

enum { SWEEP_MOST_POINTS = 10000000 };

typedef struct {
    const WbField *field;
    WbField spare; /* the field of a value, or one that is swept in its other dimension */
    char key[64];  /* the field's, or that of one cell: "point_loads.2.P" */
    bool is_load;  /* a cell of a table */
    char *typed;   /* FROM:TO:COUNT, or A,B,C */
    size_t count;
    bool numeric;    /* every value is a number */
    WbStrings list;  /* empty for a range */
    double from, to; /* of a range, in `unit` */
    WbUnit unit;
    WbUnits units; /* of bare numbers */
} SweepAxis;

/* Free the axis whether or not this succeeds. */
bool sweep_axis_parse(const WbCase *document, const WbCheck *check, WbUnits units, const char *key,
                      const char *values, SweepAxis *axis, WbError *error);
void sweep_axis_free(SweepAxis *axis);

/* A value as it would be typed; the text may be in `buffer`. */
const char *sweep_axis_text(const SweepAxis *axis, size_t index, WbShort *buffer);

/* In N and mm; NaN for a word. */
double sweep_axis_number(const SweepAxis *axis, size_t index);

#endif
