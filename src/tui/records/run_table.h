/* The runs that pass the filters, as a table. Only those near the cursor are held in memory. */
#ifndef TUI_RECORDS_RUN_TABLE_H
#define TUI_RECORDS_RUN_TABLE_H

#include "tui/records/filters.h"
#include "tui/widgets/list.h"

typedef struct {
    int64_t *items;
    size_t count, capacity;
} TuiRunIds;

/* Starts as {0}. */
typedef struct {
    TuiFilters filters;
    TuiList list;
    TuiRunIds marked;
    bool counted; /* cleared to load it again */
    WbRunSummary *runs;
    size_t first, count, capacity;
    WbArena arena;
} TuiRunTable;

void tui_run_table_load(TuiRunTable *table, TuiApp *app);
const WbRunSummary *tui_run_table_present(const TuiRunTable *table);          /* or NULL */
const WbRunSummary *tui_run_table_at(const TuiRunTable *table, size_t index); /* if it is held */
void tui_run_table_free(TuiRunTable *table);

void tui_ids_add(TuiRunIds *ids, int64_t id);
bool tui_ids_have(const TuiRunIds *ids, int64_t id);
bool tui_ids_remove(TuiRunIds *ids, int64_t id); /* false if it was not there */

#endif
