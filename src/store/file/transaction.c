#include "store/file/transaction.h"

#include "store/file/format.h"
#include "store/file/seal.h"

enum { TRY_MS = 40 };

/* While a writer waits for readers to finish, SQLite keeps new ones out. So it waits in short
 * tries, and lets go between them. */
static void take_whole_lock(WbStore *store)
{
    int code = SQLITE_OK;
    store->try_ms = TRY_MS;
    for (;;) {
        store->try_began = store_monotonic_ms();
        code = sqlite3_exec(store->db, "BEGIN EXCLUSIVE", NULL, NULL, NULL);
        if ((code & 0xFF) != SQLITE_BUSY || !store_may_wait(store)) {
            break;
        }
        store_give_way();
    }
    store->try_ms = 0;
    if (code != SQLITE_OK) {
        store_fail_with(store, code);
    }
}

void store_begin_any_format(WbStore *store, StoreAccess access, WbError *error)
{
    store->error = error;
    store->failed = false;
    store->writing = access != STORE_READING;
    store_begin_waiting(store, access == STORE_WRITING_IF_FREE);
    if (access == STORE_READING) {
        store_change(store, "BEGIN", NULL);
        return;
    }
    take_whole_lock(store);
    if (access == STORE_WRITING_IN_VIEW) { /* no slow reader is left for its commit to wait for */
        store_script(store, "ROLLBACK; BEGIN IMMEDIATE");
    }
    store_check_seal(store);
}

void store_begin(WbStore *store, StoreAccess access, WbError *error)
{
    bool forbidden = access != STORE_READING && store->mode == WB_STORE_READ;
    store_begin_any_format(store, forbidden ? STORE_READING : access, error);
    if (forbidden) {
        store_fail(store, "the database was opened only for reading");
    }
    store_read_format(store);
}

bool store_end(WbStore *store)
{
    for (sqlite3_stmt *kept = NULL; (kept = sqlite3_next_stmt(store->db, kept));) {
        sqlite3_reset(kept);
    }
    store_change(store, "COMMIT", NULL);
    if (store->writing && !store->failed) {
        store_seal(store);
    }
    if (!sqlite3_get_autocommit(store->db)) {
        sqlite3_exec(store->db, "ROLLBACK", NULL, NULL, NULL);
    }
    return !store->failed;
}
