/* Merging runs, with their projects, notes and points. A run or note is known by its uid. */
#include "store/transfer/merge.h"

#include "store/records.h"
#include "store/verify.h"

/* The columns of source_runs. */
enum { ID, UID, DELETED, CHANGED, CHECK, TITLE, STATUS, UTILISATION, USER, TIME, VERSION };
enum { KIND = VERSION + 1, PROJECT, USED, REMOVED, AXES, POINTS, SHARDS, SUMMARISED };
enum { UNCHECKED = SUMMARISED + 1, INCOMPLETE, WARNED, REVISION, JOB_SHARD, JOB_SHARDS };

static const char source_runs[] =
    "SELECT runs.id, uid, deleted, deleted_or_restored_ms, check_name, title, status, utilisation,"
    " user, time, version, kind, name, used_ms, removed, axes, points, sweeps.shards,"
    " points_summarised, unchecked, incomplete, warned, revision, shard, runs.shards"
    " FROM runs CROSS JOIN projects ON projects.id = project"
    " LEFT JOIN sweeps ON sweeps.run = runs.id"
    " WHERE runs.id > ?1 AND (?2 IS NULL OR name = ?2) ORDER BY runs.id";

static bool is_sweep(sqlite3_stmt *run)
{
    return sqlite3_column_int(run, KIND) == WB_KIND_SWEEP;
}

static sqlite3_stmt *source_texts(const Merge *merge, sqlite3_stmt *run)
{
    sqlite3_stmt *texts =
        store_row(merge->from, "SELECT checksum, input, result FROM texts WHERE run = ?",
                  WITH(COLUMN(run, ID)));
    if (!texts) {
        store_fail_with(merge->from, SQLITE_CORRUPT);
    }
    return texts;
}

static int64_t project_for(const Merge *merge, sqlite3_stmt *run)
{
    const SqlValue *project = WITH(COLUMN(run, PROJECT), COLUMN(run, USED), COLUMN(run, REMOVED));
    if (!store_change(merge->to,
                      "UPDATE projects SET used_ms = max(used_ms, ?2), removed = removed AND ?3"
                      " WHERE name = ?1",
                      project)) {
        merge->transfer->projects += store_change(
            merge->to, "INSERT INTO projects (name, used_ms, removed) VALUES (?, ?, ?)", project);
    }
    return store_integer(merge->to, "SELECT id FROM projects WHERE name = ?",
                         WITH(COLUMN(run, PROJECT)));
}

static void add_parts(const Merge *merge, sqlite3_stmt *run, int64_t id)
{
    sqlite3_stmt *files =
        store_row(merge->from, "SELECT names FROM files WHERE run = ?", WITH(COLUMN(run, ID)));
    if (files) {
        store_change(merge->to, "INSERT INTO files (run, names) VALUES (?, ?)",
                     WITH(INTEGER(id), COLUMN(files, 0)));
    }
    sqlite3_stmt *members = store_query(
        merge->from, "SELECT position, checksum, input, result FROM members WHERE run = ?",
        WITH(COLUMN(run, ID)));
    while (store_next(merge->from, members)) {
        store_change(
            merge->to,
            "INSERT INTO members (run, position, checksum, input, result) VALUES (?, ?, ?, ?, ?)",
            WITH(INTEGER(id), COLUMN(members, 0), COLUMN(members, 1), COLUMN(members, 2),
                 COLUMN(members, 3)));
    }
}

static int64_t add_run(const Merge *merge, sqlite3_stmt *run)
{
    sqlite3_stmt *texts = source_texts(merge, run);
    if (!texts) {
        return 0;
    }
    int64_t project = project_for(merge, run);
    int64_t id = store_insert(
        merge->to,
        "INSERT INTO runs (id, uid, deleted, deleted_or_restored_ms, check_name, title, status,"
        " utilisation, user, time, version, kind, project, unchecked, incomplete, warned, revision,"
        " shard, shards) VALUES"
        " (CASE WHEN ?1 > (SELECT ifnull(max(id), 0) FROM runs) THEN ?1 END,"
        " ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        WITH(merge->keep_numbers ? COLUMN(run, ID) : INTEGER(0), COLUMN(run, UID),
             COLUMN(run, DELETED), COLUMN(run, CHANGED), COLUMN(run, CHECK), COLUMN(run, TITLE),
             COLUMN(run, STATUS), COLUMN(run, UTILISATION), COLUMN(run, USER), COLUMN(run, TIME),
             COLUMN(run, VERSION), COLUMN(run, KIND), INTEGER(project), COLUMN(run, UNCHECKED),
             COLUMN(run, INCOMPLETE), COLUMN(run, WARNED), COLUMN(run, REVISION),
             COLUMN(run, JOB_SHARD), COLUMN(run, JOB_SHARDS)));
    store_change(merge->to, "INSERT INTO texts (checksum, input, result, run) VALUES (?, ?, ?, ?)",
                 WITH(COLUMN(texts, 0), COLUMN(texts, 1), COLUMN(texts, 2), INTEGER(id)));
    add_parts(merge, run, id);
    if (is_sweep(run)) {
        store_change(merge->to,
                     "INSERT INTO sweeps (run, axes, points, shards, points_summarised)"
                     " VALUES (?, ?, ?, ?, ?)",
                     WITH(INTEGER(id), COLUMN(run, AXES), COLUMN(run, POINTS), COLUMN(run, SHARDS),
                          COLUMN(run, SUMMARISED)));
    }
    WbTransfer *transfer = merge->transfer;
    transfer->first_run = transfer->runs++ ? transfer->first_run : id;
    transfer->last_run = id;
    return id;
}

static bool is_taken(const WbTransfer *transfer, int64_t id)
{
    for (size_t i = 0; i < transfer->sweep_count; i++) {
        if (transfer->sweeps[i].id == id) {
            return true;
        }
    }
    return false;
}

/* The same sweep in the shard's project, or else unfinished in another. Entries that are apart in
 * the source stay apart. */
static int64_t matching_sweep(const Merge *merge, sqlite3_stmt *run)
{
    sqlite3_stmt *texts = source_texts(merge, run);
    sqlite3_stmt *matches = store_query(
        merge->to,
        "SELECT runs.id FROM sweeps CROSS JOIN runs ON runs.id = sweeps.run"
        " CROSS JOIN projects ON projects.id = project CROSS JOIN texts ON texts.run = runs.id"
        " WHERE axes = ?1 AND points = ?2 AND version = ?3 AND NOT deleted"
        " AND (name = ?4 OR points_stored < points) AND input = ?5"
        " ORDER BY name = ?4 DESC, points_stored < points DESC, runs.id DESC",
        WITH(COLUMN(run, AXES), COLUMN(run, POINTS), COLUMN(run, VERSION), COLUMN(run, PROJECT),
             COLUMN(texts, 1)));
    while (store_next(merge->to, matches)) {
        if (!is_taken(merge->transfer, sqlite3_column_int64(matches, 0))) {
            return sqlite3_column_int64(matches, 0);
        }
    }
    return 0;
}

/* 0 for a sweep that is to be an entry of its own. */
static int64_t sweep_of_shard(const Merge *merge, sqlite3_stmt *run)
{
    int64_t id = store_integer(merge->to, "SELECT run FROM merged_shards WHERE uid = ?",
                               WITH(COLUMN(run, UID)));
    if (id || !sqlite3_column_int(run, SHARDS) || sqlite3_column_int(run, DELETED)) {
        return id;
    }
    id = matching_sweep(merge, run);
    if (id) {
        store_change(merge->to, "INSERT INTO merged_shards (uid, run) VALUES (?, ?)",
                     WITH(COLUMN(run, UID), INTEGER(id)));
        store_change(merge->to, "UPDATE sweeps SET shards = ? WHERE run = ? AND shards = 0",
                     WITH(COLUMN(run, SHARDS), INTEGER(id)));
    }
    return id;
}

/* The later change wins. */
static void merge_deletion(const Merge *merge, sqlite3_stmt *run, int64_t id)
{
    bool deleted = sqlite3_column_int(run, DELETED) != 0;
    bool was_deleted =
        store_integer(merge->to, "SELECT deleted FROM runs WHERE id = ?", WITH(INTEGER(id))) != 0;
    if (!store_change(merge->to,
                      "UPDATE runs SET deleted = ?1, deleted_or_restored_ms = ?2"
                      " WHERE id = ?3 AND deleted_or_restored_ms < ?2",
                      WITH(INTEGER(deleted), COLUMN(run, CHANGED), INTEGER(id))) ||
        deleted == was_deleted) {
        return;
    }
    if (deleted) {
        merge->transfer->deleted++;
    } else {
        merge->transfer->restored++;
        store_change(merge->to,
                     "UPDATE projects SET removed = 0"
                     " WHERE id = (SELECT project FROM runs WHERE id = ?)",
                     WITH(INTEGER(id)));
    }
}

static void merge_notes(const Merge *merge, sqlite3_stmt *run, int64_t id)
{
    sqlite3_stmt *notes = store_query(
        merge->from, "SELECT uid, text, user, time FROM notes WHERE run = ? ORDER BY id",
        WITH(COLUMN(run, ID)));
    while (store_next(merge->from, notes)) {
        merge->transfer->notes +=
            store_change(merge->to,
                         "INSERT INTO notes (uid, text, user, time, run) VALUES (?, ?, ?, ?, ?)"
                         " ON CONFLICT (uid) DO NOTHING",
                         WITH(COLUMN(notes, 0), COLUMN(notes, 1), COLUMN(notes, 2),
                              COLUMN(notes, 3), INTEGER(id)));
    }
}

static void note_sweep(const Merge *merge, sqlite3_stmt *run, int64_t id)
{
    sqlite3_stmt *shards = store_query(merge->from, "SELECT uid FROM merged_shards WHERE run = ?",
                                       WITH(COLUMN(run, ID)));
    while (store_next(merge->from, shards)) {
        store_change(merge->to, "INSERT OR IGNORE INTO merged_shards (uid, run) VALUES (?, ?)",
                     WITH(COLUMN(shards, 0), INTEGER(id)));
    }
    WbTransfer *transfer = merge->transfer;
    transfer->sweeps = wb_reserve(transfer->sweeps, &transfer->sweep_capacity,
                                  transfer->sweep_count + 1, sizeof *transfer->sweeps);
    transfer->sweeps[transfer->sweep_count++] = (WbCarriedSweep){sqlite3_column_int64(run, ID), id};
}

/* The others were verified before the first was merged. */
static bool is_deleted_and_damaged(const Merge *merge, sqlite3_stmt *run)
{
    int64_t id = sqlite3_column_int64(run, ID);
    if (!sqlite3_column_int(run, DELETED) || store_run_is_sound(merge->from, id)) {
        return false;
    }
    WbText clash = {0};
    wb_text_printf(&clash, "deleted run %lld was left out: it is damaged", (long long)id);
    wb_strings_add(&merge->transfer->clashes, wb_text_string(&clash));
    wb_text_free(&clash);
    return true;
}

static void merge_run(const Merge *merge, sqlite3_stmt *run)
{
    if (is_deleted_and_damaged(merge, run)) {
        return;
    }
    int64_t id =
        store_integer(merge->to, "SELECT id FROM runs WHERE uid = ?", WITH(COLUMN(run, UID)));
    if (id) {
        merge_deletion(merge, run, id);
    } else if (is_sweep(run)) {
        id = sweep_of_shard(merge, run);
    }
    if (!id) {
        id = add_run(merge, run);
    }
    merge_notes(merge, run, id);
    if (is_sweep(run)) {
        note_sweep(merge, run, id);
    }
}

static bool batch_is_over(const Merge *merge)
{
    return merge->to->failed || store_monotonic_ms() >= merge->deadline;
}

bool store_merge_runs(Merge *merge)
{
    sqlite3_stmt *runs = store_query(merge->from, source_runs,
                                     WITH(INTEGER(merge->cursor), TEXT(merge->transfer->project)));
    while (store_next(merge->from, runs)) {
        merge_run(merge, runs);
        merge->cursor = sqlite3_column_int64(runs, ID);
        if (batch_is_over(merge)) {
            return true;
        }
    }
    return false;
}

bool store_merge_points(Merge *merge)
{
    int64_t id = merge->sweep->id;
    bool more = store_integer(merge->to, "SELECT points_stored < points FROM sweeps WHERE run = ?",
                              WITH(INTEGER(id))) != 0;
    sqlite3_stmt *points =
        store_query(merge->from,
                    "SELECT position, refused, json, checksum, " OUTCOME_COLUMNS " FROM points"
                    " WHERE run = ? AND position > ? ORDER BY position",
                    WITH(INTEGER(merge->sweep->source_id), INTEGER(merge->cursor)));
    size_t added = 0;
    while (more && (more = store_next(merge->from, points))) {
        added += store_insert_point(
            merge->to, WITH(INTEGER(id), COLUMN(points, 0), COLUMN(points, 1), COLUMN(points, 2),
                            COLUMN(points, 3), COLUMN(points, 4), COLUMN(points, 5),
                            COLUMN(points, 6), COLUMN(points, 7), COLUMN(points, 8)));
        merge->cursor = sqlite3_column_int64(points, 0);
        if (batch_is_over(merge)) {
            break;
        }
    }
    store_count_points(merge->to, id, added);
    merge->transfer->points += added;
    return more;
}
