/* Which runs the history shows, and in what order. */
#ifndef TUI_RECORDS_FILTERS_H
#define TUI_RECORDS_FILTERS_H

#include "tui/state/app.h"

typedef enum {
    TUI_BY_PROJECT,
    TUI_BY_CHECK,
    TUI_BY_STATUS,
    TUI_BY_INPUT,
    TUI_BY_USER,
    TUI_BY_SINCE,
    TUI_BY_UNTIL,
    TUI_BY_LATEST,
    TUI_BY_DELETED,
    TUI_FILTER_COUNT,
} TuiFilter;

/* Starts as {0}: every run, newest first. */
typedef struct {
    WbText search;
    WbText values[TUI_FILTER_COUNT]; /* empty for any */
    int64_t since, until;
    WbRunOrder order;
    bool ascending;
} TuiFilters;

WbRunQuery tui_filters_query(const TuiFilters *filters); /* borrows their text */
void tui_filters_describe(WbText *out, const TuiFilters *filters);

/* These ask, and are true if something changed. */
bool tui_filters_choose(TuiApp *app, TuiFilters *filters);
bool tui_filters_choose_order(TuiApp *app, TuiFilters *filters);

void tui_filters_clear(TuiFilters *filters); /* also frees them */

#endif
