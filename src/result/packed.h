/* The stored form of a result is a JSON object that every later version must read: names are
 * never changed or reused, and a reader takes a missing field as empty or false.
 *
 * A datum is null (absent), a number, a string, an array of numbers, or a table under "rows" or
 * "record". A number that is not finite is {"float": "nan"}, "inf" or "-inf". A series is one array
 * of x, y, x, y..., with null for a break. */
#ifndef RESULT_PACKED_H
#define RESULT_PACKED_H

#include "weldbench/result.h"

enum {
    WB_PACKED_FORMAT = 2, /* what is written; every earlier one is read */
    WB_SERIES_STYLE_COUNT = WB_SERIES_ARROWS + 1,
    WB_PLOT_ROLE_COUNT = WB_PLOT_RESEARCH + 1,
    WB_PLACING_COUNT = WB_UNDER + 1,
};

extern const char *const wb_series_style_names[WB_SERIES_STYLE_COUNT];
extern const char *const wb_plot_role_names[WB_PLOT_ROLE_COUNT];
extern const char *const wb_placing_names[WB_PLACING_COUNT];

#endif
