#include "store/verify.h"

#include "store/file/format.h"

#include <string.h>

/* FNV-1a, with a zero after each. */
int64_t store_checksum_of_bytes(StoreBytes first, StoreBytes second)
{
    const StoreBytes both[] = {first, second};
    uint64_t hash = 0xCBF29CE484222325;
    for (size_t i = 0; i < WB_COUNT(both); i++) {
        for (size_t at = 0; at < both[i].size; at++) {
            hash = (hash ^ both[i].bytes[at]) * 0x100000001B3;
        }
        hash *= 0x100000001B3;
    }
    return (int64_t)(hash >> 1);
}

static StoreBytes bytes_of(const char *text)
{
    return (StoreBytes){.bytes = (const unsigned char *)text, .size = strlen(text)};
}

int64_t store_checksum(const char *first, const char *second)
{
    return store_checksum_of_bytes(bytes_of(first), bytes_of(second));
}

bool store_row_is_sound(sqlite3_stmt *row)
{
    return sqlite3_column_type(row, 0) == SQLITE_NULL ||
           sqlite3_column_int64(row, 0) ==
               store_checksum_of_bytes(store_bytes(row, 1), store_bytes(row, 2));
}

void store_fail_damaged(WbStore *store, int64_t id)
{
    store_fail(store,
               "run %lld is damaged: it is not what was stored; go back to a backup, or `delete` "
               "it and `export` the rest",
               (long long)id);
}

static bool rows_are_sound(WbStore *store, const char *sql, int64_t id)
{
    bool sound = true;
    sqlite3_stmt *rows = store_query(store, sql, WITH(INTEGER(id)));
    while (sound && store_next(store, rows)) {
        sound = store_row_is_sound(rows);
    }
    return sound;
}

/* The verdict that lists show is outside the checksum, so it is held against the result's own,
 * which is the first in it. */
static bool texts_are_sound(WbStore *store, int64_t id)
{
    sqlite3_stmt *row = store_row(
        store,
        "SELECT checksum, input, result, checksum IS NULL OR"
        " instr(result, '\"status\": \"') = instr(result, '\"status\": \"' || status || '\"')"
        " FROM texts JOIN runs ON id = run WHERE run = ?",
        WITH(INTEGER(id)));
    return row && store_row_is_sound(row) && sqlite3_column_int(row, 3);
}

bool store_run_is_sound(WbStore *store, int64_t id)
{
    return texts_are_sound(store, id) &&
           rows_are_sound(store, "SELECT checksum, input, result FROM members WHERE run = ?", id) &&
           rows_are_sound(store, "SELECT checksum, status, json FROM points WHERE run = ?", id);
}

static void verify(WbStore *store, sqlite3_stmt *ids, bool (*is_sound)(WbStore *, int64_t))
{
    while (store_next(store, ids)) {
        if (!is_sound(store, sqlite3_column_int64(ids, 0))) {
            store_fail_damaged(store, sqlite3_column_int64(ids, 0));
        }
    }
}

/* Format 1 has checksums of runs alone. */
void store_verify_all(WbStore *store)
{
    int64_t format = store_integer(store, "PRAGMA user_version", NULL);
    store_check_pages(store);
    if (format > 0) {
        verify(store, store_query(store, "SELECT id FROM runs", NULL),
               format == 1 ? texts_are_sound : store_run_is_sound);
    }
}

void store_verify_live(WbStore *store, const char *project)
{
    store_check_pages(store);
    verify(store,
           store_query(store,
                       "SELECT runs.id FROM runs CROSS JOIN projects ON projects.id = project"
                       " WHERE NOT deleted AND (?1 IS NULL OR name = ?1)",
                       WITH(TEXT(project))),
           store_run_is_sound);
}
