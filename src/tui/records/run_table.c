#include "tui/records/run_table.h"
#include "tui/records/runs.h"
#include <stdlib.h>
#include <string.h>

void tui_ids_add(TuiRunIds *ids, int64_t id)
{
    ids->items = wb_reserve(ids->items, &ids->capacity, ids->count + 1, sizeof id);
    ids->items[ids->count++] = id;
}

static size_t place_of(const TuiRunIds *ids, int64_t id)
{
    size_t place = 0;
    while (place < ids->count && ids->items[place] != id) {
        place++;
    }
    return place;
}

bool tui_ids_have(const TuiRunIds *ids, int64_t id)
{
    return place_of(ids, id) < ids->count;
}

bool tui_ids_remove(TuiRunIds *ids, int64_t id)
{
    const size_t place = place_of(ids, id);
    if (place == ids->count) {
        return false;
    }
    memmove(&ids->items[place], &ids->items[place + 1], (--ids->count - place) * sizeof id);
    return true;
}

static void hold_run(const WbRunSummary *run, void *context)
{
    TuiRunTable *table = context;
    table->runs = wb_reserve(table->runs, &table->capacity, table->count + 1, sizeof *run);
    table->runs[table->count++] = tui_copy_summary(run, &table->arena);
}

/* Counting reads every run, so it is skipped when the page itself shows where the list ends. */
static bool fetch(TuiRunTable *table, WbStore *store, size_t reach, WbError *error)
{
    WbRunQuery query = tui_filters_query(&table->filters);
    table->first = table->list.cursor > 2 * reach ? table->list.cursor - 2 * reach : 0;
    query.offset = table->first;
    query.limit = 4 * reach;
    if (!wb_store_list_runs(store, &query, hold_run, table, error)) {
        return false;
    }
    const bool past_end = table->count == 0 && table->first > 0;
    if (table->count < query.limit && !past_end) {
        table->list.count = table->first + table->count;
    } else if (past_end || !table->counted) {
        query.offset = query.limit = 0;
        if (!wb_store_count_runs(store, &query, &table->list.count, error)) {
            return false;
        }
    }
    tui_list_move(&table->list, 0);
    return true;
}

static bool holds_screen(const TuiRunTable *table, size_t reach)
{
    const size_t cursor = table->list.cursor;
    const size_t end = table->first + table->count;
    return table->counted && (table->first == 0 || cursor >= table->first + reach) &&
           (end >= table->list.count || cursor + reach < end);
}

/* Holds every run that could share the screen with the cursor. */
void tui_run_table_load(TuiRunTable *table, TuiApp *app)
{
    static const char failure[] = "The history cannot be read";
    const size_t reach = (size_t)tui_screen().height;
    /* A second fetch follows a cursor that the end of a shorter list has pushed back. */
    for (int pass = 0; pass < 2 && !holds_screen(table, reach); pass++) {
        wb_arena_free(&table->arena);
        table->count = 0;
        WbError error;
        WbStore *store = tui_store(app, WB_STORE_READ, failure);
        if (store == NULL || !fetch(table, store, reach, &error)) {
            if (store != NULL) {
                tui_say_error(app, failure, &error);
            }
            table->first = 0;
            tui_list_set_count(&table->list, 0);
        }
        table->counted = true;
    }
}

const WbRunSummary *tui_run_table_at(const TuiRunTable *table, size_t index)
{
    const bool held = index >= table->first && index - table->first < table->count;
    return held ? &table->runs[index - table->first] : NULL;
}

const WbRunSummary *tui_run_table_present(const TuiRunTable *table)
{
    return tui_run_table_at(table, table->list.cursor);
}

void tui_run_table_free(TuiRunTable *table)
{
    tui_filters_clear(&table->filters);
    free(table->marked.items);
    free(table->runs);
    wb_arena_free(&table->arena);
}
