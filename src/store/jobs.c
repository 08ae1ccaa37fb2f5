#include "weldbench/store_job.h"

#include "store/members.h"
#include "store/records.h"
#include "store/verify.h"

bool wb_store_load_member(WbStore *store, int64_t id, size_t index, WbMemberRun *member,
                          WbError *error)
{
    *member = (WbMemberRun){.index = index};
    store_begin(store, STORE_READING, error);
    sqlite3_stmt *row = store_row(
        store, "SELECT checksum, input, result FROM members WHERE run = ? AND position = ?",
        WITH(INTEGER(id), INTEGER(index)));
    if (row && store_row_is_sound(row)) {
        member->input = store_inflated(row, 1);
        member->packed = store_inflated(row, 2);
    }
    if (row && (!member->input || !member->packed)) {
        store_fail_damaged(store, id);
    }
    return store_end(store);
}

bool wb_store_find_shards(WbStore *store, WbShardSets *sets, WbError *error)
{
    enum { ID, SHARD, SHARDS, MADE_BY, INPUT };
    store_begin(store, STORE_READING, error);
    const size_t most = (size_t)store_integer(
        store, "SELECT count(*) FROM runs INDEXED BY job_shards WHERE deleted = 0 AND shards > 0",
        NULL);
    int64_t *identities = wb_arena_alloc(&sets->arena, most, sizeof *identities);
    sets->items = wb_arena_alloc(&sets->arena, most, sizeof *sets->items);
    sqlite3_stmt *rows =
        store_query(store,
                    "SELECT id, shard, shards, version, input FROM runs INDEXED BY job_shards"
                    " JOIN texts ON run = id WHERE deleted = 0 AND shards > 0",
                    NULL);
    while (store_next(store, rows)) {
        const int64_t identity = store_checksum(store_text(rows, MADE_BY), store_text(rows, INPUT));
        size_t at = 0;
        while (at < sets->count &&
               (identities[at] != identity || sets->items[at].shards != store_size(rows, SHARDS))) {
            at++;
        }
        WbShardSet *set = &sets->items[at];
        if (at == sets->count) {
            identities[sets->count++] = identity;
            *set =
                (WbShardSet){.shards = store_size(rows, SHARDS),
                             .ids = wb_arena_alloc(&sets->arena, most, sizeof *set->ids),
                             .numbers = wb_arena_alloc(&sets->arena, most, sizeof *set->numbers)};
        }
        set->ids[set->count] = sqlite3_column_int64(rows, ID);
        set->numbers[set->count++] = store_size(rows, SHARD);
    }
    return store_end(store);
}

bool wb_store_join_shards(WbStore *store, const WbShardSet *set, const WbStoredRun *first,
                          const WbResult *whole, int64_t *id, WbError *error)
{
    StoreTexts texts = store_pack(first->input, whole);
    bool apart = true;
    store_begin(store, STORE_WRITING, error);
    for (size_t i = 0; i < set->count; i++) {
        apart = apart && store_integer(store, "SELECT NOT deleted FROM runs WHERE id = ?",
                                       WITH(INTEGER(set->ids[i])));
    }
    *id = apart ? store_insert_run(store, first->summary.project, &texts, WB_KIND_JOB) : 0;
    for (size_t i = 0; apart && i < set->count; i++) {
        const SqlValue *runs = WITH(INTEGER(set->ids[i]), INTEGER(*id));
        store_change(store,
                     "INSERT OR IGNORE INTO members (run, position, checksum, input, result)"
                     " SELECT ?2, position, checksum, input, result FROM members WHERE run = ?1",
                     runs);
        store_change(store,
                     "INSERT INTO notes (run, text, user, time) SELECT ?2, text, user, time FROM "
                     "notes WHERE run = ?1",
                     runs);
        store_change(store,
                     "UPDATE runs SET deleted = 1, deleted_or_restored_ms = max(?, "
                     "deleted_or_restored_ms + 1) WHERE id = ?",
                     WITH(INTEGER(store_now_ms()), INTEGER(set->ids[i])));
    }
    wb_text_free(&texts.packed);
    return store_end(store);
}
