/* Single runs and their notes. */
#include "store/records.h"

#include "config.h"
#include "store/members.h"
#include "store/verify.h"
#include "weldbench/job.h"

#include <stdlib.h>
#include <string.h>

StoreTexts store_pack(const char *input, const WbResult *result)
{
    StoreTexts texts = {.input = input, .result = result};
    wb_result_pack(result, &texts.packed);
    texts.checksum = store_checksum(input, wb_text_string(&texts.packed));
    return texts;
}

const char *wb_run_kind_name(WbRunKind kind)
{
    static const char *const names[] = {
        [WB_KIND_RUN] = "run", [WB_KIND_SWEEP] = "sweep", [WB_KIND_JOB] = "job"};
    return names[kind];
}

static const char *revision_of(const WbResult *result)
{
    const WbQuantity *revision = wb_find_quantity(&result->inputs, "revision");
    return revision && revision->value.kind == WB_DATUM_TEXT ? revision->value.text : "";
}

static void insert_file_names(WbStore *store, int64_t id, const WbResult *result)
{
    const WbTable *sources = wb_find_table(&result->input_tables, "sources");
    WbText names = {0};
    for (size_t row = 0; sources && row < sources->rows; row++) {
        wb_text_printf(&names, "%s\n", wb_source_at(sources, row).file);
    }
    if (names.length > 0) {
        store_change(store, "INSERT INTO files (run, names) VALUES (?, ?)",
                     WITH(INTEGER(id), TEXT(names.bytes)));
    }
    wb_text_free(&names);
}

int64_t store_insert_run(WbStore *store, const char *project, const StoreTexts *texts,
                         WbRunKind kind)
{
    const WbResult *result = texts->result;
    const WbOutcome outcome = wb_outcome_of(result);
    int64_t now_ms = store_now_ms(), project_id = store_use_project(store, project, now_ms);
    int64_t id = store_insert(
        store,
        "INSERT INTO runs (project, check_name, title, revision, user, time, version, kind, shard,"
        " shards, " OUTCOME_COLUMNS ")"
        " VALUES (?, ?, ifnull(?, ''), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        WITH(INTEGER(project_id), TEXT(result->check), TEXT(result->title),
             TEXT(revision_of(result)), TEXT(store_user(store)), INTEGER(now_ms / 1000),
             TEXT(PACKAGE_VERSION), INTEGER(kind), INTEGER(result->shard), INTEGER(result->shards),
             OUTCOME(outcome)));
    insert_file_names(store, id, result);
    store_change(store, "INSERT INTO texts (run, checksum, input, result) VALUES (?, ?, ?, ?)",
                 WITH(INTEGER(id), INTEGER(texts->checksum), TEXT(texts->input),
                      TEXT(wb_text_string(&texts->packed))));
    return id;
}

bool wb_store_add_run(WbStore *store, const char *project, const char *input,
                      const WbResult *result, int64_t *id, WbError *error)
{
    StoreTexts texts = store_pack(input, result);
    StoreMember *members = store_pack_members(result);
    store_user(store); /* a directory server may be slow: ask before taking the lock */
    store_begin(store, STORE_WRITING, error);
    int64_t added =
        store_insert_run(store, project, &texts, wb_is_job(result) ? WB_KIND_JOB : WB_KIND_RUN);
    store_insert_members(store, added, result, members);
    bool stored = store_end(store);
    store_free_members(result, members);
    wb_text_free(&texts.packed);
    if (stored) {
        *id = added;
    }
    return stored;
}

static void refuse_unknown_run(WbStore *store, int64_t id)
{
    store_refuse(store, "there is no run %lld; `history` lists the runs", (long long)id);
}

static WbRunKind kind_of(int64_t stored)
{
    return stored == WB_KIND_SWEEP || stored == WB_KIND_JOB ? (WbRunKind)stored : WB_KIND_RUN;
}

bool store_read_summary(WbStore *store, int64_t id, WbArena *arena, WbRunSummary *summary)
{
    enum { NAME, CHECK, TITLE, REVISION, USER, MADE_BY, TIME, NOTES, KIND, DELETED, SHARD, SHARDS };
    enum { LATEST = SHARDS + 1, BEFORE_STATES, STATUS };
    sqlite3_stmt *row =
        store_row(store,
                  "SELECT name, check_name, title, revision, user, version, time,"
                  " (SELECT count(*) FROM notes WHERE run = ?1), kind, deleted, shard, shards,"
                  " " STORE_SUPERSEDED_BY ", unchecked IS NULL, " OUTCOME_COLUMNS
                  " FROM runs JOIN projects ON projects.id = project WHERE runs.id = ?1",
                  WITH(INTEGER(id)));
    if (!row) {
        refuse_unknown_run(store, id);
        return false;
    }
    *summary = (WbRunSummary){.id = id,
                              .kind = kind_of(sqlite3_column_int64(row, KIND)),
                              .project = wb_arena_string(arena, store_text(row, NAME)),
                              .check = wb_arena_string(arena, store_text(row, CHECK)),
                              .title = wb_arena_string(arena, store_text(row, TITLE)),
                              .revision = wb_arena_string(arena, store_text(row, REVISION)),
                              .user = wb_arena_string(arena, store_text(row, USER)),
                              .version = wb_arena_string(arena, store_text(row, MADE_BY)),
                              .time = sqlite3_column_int64(row, TIME),
                              .outcome = store_outcome(row, STATUS),
                              .before_states = sqlite3_column_int(row, BEFORE_STATES) != 0,
                              .superseded_by = sqlite3_column_int64(row, LATEST),
                              .shard = store_size(row, SHARD),
                              .shards = store_size(row, SHARDS),
                              .note_count = store_size(row, NOTES),
                              .deleted = sqlite3_column_int(row, DELETED) != 0};
    return true;
}

static void read_notes(WbStore *store, WbStoredRun *run)
{
    sqlite3_stmt *rows =
        store_query(store, "SELECT time, user, text FROM notes WHERE run = ? ORDER BY time, id",
                    WITH(INTEGER(run->summary.id)));
    while (store_next(store, rows)) {
        WbText note = {0};
        wb_text_printf(&note, "%s %s: %s", wb_format_time(sqlite3_column_int64(rows, 0)).text,
                       store_text(rows, 1), store_text(rows, 2));
        wb_strings_add(&run->notes, wb_text_string(&note));
        wb_text_free(&note);
    }
}

/* The packed result, which the caller frees. */
static char *read_texts(WbStore *store, WbStoredRun *run)
{
    sqlite3_stmt *row = store_row(store, "SELECT checksum, input, result FROM texts WHERE run = ?",
                                  WITH(INTEGER(run->summary.id)));
    if (!row || !store_row_is_sound(row)) {
        store_fail_damaged(store, run->summary.id);
        return NULL;
    }
    run->input = wb_arena_string(&run->arena, store_text(row, 1));
    return wb_copy_string(store_text(row, 2));
}

WbStoredRun *wb_store_load_run(WbStore *store, int64_t id, WbError *error)
{
    WbStoredRun *run = wb_alloc(1, sizeof *run);
    store_begin(store, STORE_READING, error);
    store_read_summary(store, id, &run->arena, &run->summary);
    read_notes(store, run);
    char *packed = read_texts(store, run);
    if (store_end(store) && packed) {
        run->result = wb_result_unpack(packed, strlen(packed), error);
    }
    free(packed);
    if (!run->result) {
        wb_stored_run_free(run);
        return NULL;
    }
    return run;
}

void wb_stored_run_free(WbStoredRun *run)
{
    if (run) {
        wb_result_free(run->result);
        wb_strings_free(&run->notes);
        wb_arena_free(&run->arena);
        free(run);
    }
}

bool wb_store_has_run(WbStore *store, int64_t id, WbError *error)
{
    store_begin(store, STORE_READING, error);
    if (!store_integer(store, "SELECT 1 FROM runs WHERE id = ?", WITH(INTEGER(id)))) {
        refuse_unknown_run(store, id);
    }
    return store_end(store);
}

bool wb_store_add_note(WbStore *store, int64_t id, const char *text, WbError *error)
{
    if (text[strspn(text, " \t\r\n")] == '\0') {
        return wb_fail(error, WB_FAULT_INPUT, "the note is empty");
    }
    store_begin(store, STORE_WRITING, error);
    if (!store_change(store,
                      "INSERT INTO notes (run, text, user, time)"
                      " SELECT id, ?, ?, ? FROM runs WHERE id = ?",
                      WITH(TEXT(text), TEXT(store_user(store)), INTEGER(store_now_ms() / 1000),
                           INTEGER(id)))) {
        refuse_unknown_run(store, id);
    }
    return store_end(store);
}

/* The time of the change always rises, since `import` lets the later change win. */
bool wb_store_set_deleted(WbStore *store, int64_t id, bool deleted, WbError *error)
{
    store_begin(store, STORE_WRITING, error);
    int64_t project =
        store_integer(store, "SELECT project FROM runs WHERE id = ?", WITH(INTEGER(id)));
    if (!project) {
        refuse_unknown_run(store, id);
    }
    store_change(store,
                 "UPDATE runs SET deleted = ?1,"
                 " deleted_or_restored_ms = max(?2, deleted_or_restored_ms + 1)"
                 " WHERE id = ?3 AND deleted <> ?1",
                 WITH(INTEGER(deleted), INTEGER(store_now_ms()), INTEGER(id)));
    if (!deleted) {
        store_change(store, "UPDATE projects SET removed = 0 WHERE id = ?", WITH(INTEGER(project)));
    }
    return store_end(store);
}
