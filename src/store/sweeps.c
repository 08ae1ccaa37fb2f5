#include "weldbench/store_sweep.h"

#include "config.h"
#include "store/records.h"
#include "store/verify.h"

#include <stdlib.h>

/* Points of two versions are never mixed under the name of one. */
static int64_t unfinished_sweep(WbStore *store, const char *project, const WbSweepDefinition *sweep)
{
    return store_integer(store,
                         "SELECT runs.id FROM sweeps CROSS JOIN runs ON runs.id = sweeps.run"
                         " CROSS JOIN projects ON projects.id = project"
                         " CROSS JOIN texts ON texts.run = runs.id"
                         " WHERE points_stored < points AND points = ? AND axes = ? AND NOT deleted"
                         " AND version = ? AND name = ? AND input = ? ORDER BY sweeps.run DESC",
                         WITH(INTEGER(sweep->points), TEXT(sweep->axes), TEXT(PACKAGE_VERSION),
                              TEXT(store_project_name(project)), TEXT(sweep->input)));
}

bool wb_store_begin_sweep(WbStore *store, const char *project, const WbSweepDefinition *sweep,
                          size_t shard, size_t shards, const WbResult *summary, int64_t *id,
                          WbError *error)
{
    if (shards > 0 && (shard < 1 || shard > shards)) {
        return wb_fail(error, WB_FAULT_INPUT, "shard %zu is not from 1 to %zu", shard, shards);
    }
    StoreTexts texts = store_pack(sweep->input, summary);
    store_begin(store, STORE_WRITING, error);
    int64_t found = unfinished_sweep(store, project, sweep);
    if (!found) {
        found = store_insert_run(store, project, &texts, WB_KIND_SWEEP);
        store_change(
            store, "INSERT INTO sweeps (run, axes, points, shards) VALUES (?, ?, ?, ?)",
            WITH(INTEGER(found), TEXT(sweep->axes), INTEGER(sweep->points), INTEGER(shards)));
    } else if (shards > 0) {
        store_change(store, "UPDATE sweeps SET shards = ? WHERE run = ?",
                     WITH(INTEGER(shards), INTEGER(found)));
    }
    bool stored = store_end(store);
    wb_text_free(&texts.packed);
    if (stored) {
        *id = found;
    }
    return stored;
}

/* Refuses a run that is not a sweep. */
static sqlite3_stmt *sweep_row(WbStore *store, int64_t id)
{
    sqlite3_stmt *row =
        store_row(store,
                  "SELECT points, points_stored, shards, axes, input, points_summarised"
                  " FROM sweeps JOIN texts USING (run) WHERE run = ?",
                  WITH(INTEGER(id)));
    if (!row) {
        store_refuse(store, "run %lld is not a sweep", (long long)id);
    }
    return row;
}

size_t store_insert_point(WbStore *store, const SqlValue *values)
{
    return store_change(
        store,
        "INSERT INTO points (run, position, refused, json, checksum, " OUTCOME_COLUMNS ")"
        " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (run, position) DO NOTHING",
        values);
}

void store_count_points(WbStore *store, int64_t id, size_t added)
{
    store_change(store,
                 "UPDATE sweeps SET points_stored = points_stored + ?1 WHERE run = ?2 AND ?1 > 0",
                 WITH(INTEGER(added), INTEGER(id)));
}

bool wb_store_add_points(WbStore *store, int64_t id, const WbSweepPoint *points, size_t count,
                         WbError *error)
{
    store_begin(store, STORE_WRITING, error);
    sqlite3_stmt *sweep = sweep_row(store, id);
    size_t total = sweep ? store_size(sweep, 0) : 0, added = 0;
    for (const WbSweepPoint *point = points; point < points + count; point++) {
        if (point->index >= total) {
            store_refuse(store, "sweep %lld has no point %zu", (long long)id, point->index + 1);
        }
        int64_t checksum = store_checksum(wb_verdict_name(point->outcome.verdict), point->json);
        added += store_insert_point(store, WITH(INTEGER(id), INTEGER(point->index),
                                                INTEGER(point->refused), TEXT(point->json),
                                                INTEGER(checksum), OUTCOME(point->outcome)));
    }
    store_count_points(store, id, added);
    return store_end(store);
}

bool wb_store_summarise_sweep(WbStore *store, int64_t id, const WbResult *summary, WbError *error)
{
    WbArena arena = {0};
    WbSweepState state;
    if (!wb_store_load_sweep(store, id, &arena, &state, error)) {
        wb_arena_free(&arena);
        return false;
    }
    StoreTexts texts = store_pack(state.definition.input, summary);
    store_begin(store, STORE_WRITING, error);
    const WbOutcome outcome = wb_outcome_of(summary);
    store_change(store, "UPDATE runs SET (" OUTCOME_COLUMNS ") = (?, ?, ?, ?, ?) WHERE id = ?",
                 WITH(OUTCOME(outcome), INTEGER(id)));
    store_change(store, "UPDATE sweeps SET points_summarised = ? WHERE run = ?",
                 WITH(INTEGER(state.points_stored), INTEGER(id)));
    store_change(store, "UPDATE texts SET checksum = ?, result = ? WHERE run = ?",
                 WITH(INTEGER(texts.checksum), TEXT(wb_text_string(&texts.packed)), INTEGER(id)));
    bool stored = store_end(store);
    wb_text_free(&texts.packed);
    wb_arena_free(&arena);
    return stored;
}

bool wb_store_load_sweep(WbStore *store, int64_t id, WbArena *arena, WbSweepState *state,
                         WbError *error)
{
    store_begin(store, STORE_READING, error);
    sqlite3_stmt *row = sweep_row(store, id);
    *state = (WbSweepState){0};
    if (row) {
        state->definition =
            (WbSweepDefinition){.points = store_size(row, 0),
                                .axes = wb_arena_string(arena, store_text(row, 3)),
                                .input = wb_arena_string(arena, store_text(row, 4))};
        state->points_stored = store_size(row, 1);
        state->shards = store_size(row, 2);
        state->summary_is_behind = store_size(row, 5) != state->points_stored;
    }
    return store_end(store);
}

bool wb_store_list_points(WbStore *store, int64_t id, size_t first, size_t end,
                          WbPointVisitor *visit, void *context, WbError *error)
{
    store_begin(store, STORE_READING, error);
    sqlite3_stmt *rows =
        store_query(store,
                    "SELECT position, refused, json, " OUTCOME_COLUMNS " FROM points"
                    " WHERE run = ? AND position >= ? AND position < ? ORDER BY position",
                    WITH(INTEGER(id), INTEGER(first), INTEGER(end < INT64_MAX ? end : INT64_MAX)));
    while (store_next(store, rows)) {
        visit(&(WbSweepPoint){.index = store_size(rows, 0),
                              .refused = sqlite3_column_int(rows, 1) != 0,
                              .json = store_text(rows, 2),
                              .outcome = store_outcome(rows, 3)},
              context);
    }
    return store_end(store);
}

/* Shard I holds the points I - 1, I - 1 + shards, and so on. */
bool wb_store_list_unfinished_shards(WbStore *store, int64_t id, WbShardVisitor *visit,
                                     void *context, WbError *error)
{
    store_begin(store, STORE_READING, error);
    sqlite3_stmt *sweep = sweep_row(store, id);
    size_t points = sweep ? store_size(sweep, 0) : 0, shards = sweep ? store_size(sweep, 2) : 0;
    size_t used = shards < points ? shards : points;
    size_t *stored = wb_alloc(used + 1, sizeof *stored);
    sqlite3_stmt *rows =
        store_query(store, "SELECT position FROM points WHERE run = ?", WITH(INTEGER(id)));
    while (used > 0 && store_next(store, rows)) {
        stored[store_size(rows, 0) % used]++;
    }
    bool read = store_end(store);
    for (size_t i = 0; read && i < used; i++) {
        if (stored[i] < (points - i - 1) / shards + 1) {
            visit(i + 1, stored[i] > 0, context);
        }
    }
    free(stored);
    return read;
}
