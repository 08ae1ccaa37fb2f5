#include "store/file/connection.h"

#include <pwd.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { PATIENCE_MS = 60000, MOMENT_MS = 150, LONGEST_NAP_MS = 8 };

static int64_t clock_ms(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

int64_t store_now_ms(void)
{
    return clock_ms(CLOCK_REALTIME);
}

int64_t store_monotonic_ms(void)
{
    return clock_ms(CLOCK_MONOTONIC);
}

const char *store_user(WbStore *store)
{
    if (store->user[0] == '\0') {
        char buffer[4096];
        struct passwd entry, *found = NULL;
        if (getpwuid_r(getuid(), &entry, buffer, sizeof buffer, &found) == 0 && found) {
            snprintf(store->user, sizeof store->user, "%s", found->pw_name);
        } else {
            snprintf(store->user, sizeof store->user, "uid%lu", (unsigned long)getuid());
        }
    }
    return store->user;
}

void store_begin_waiting(WbStore *store, bool briefly)
{
    store->patience_ms = briefly ? MOMENT_MS : PATIENCE_MS;
    store->wait_began = 0;
    store->cancelled = false;
}

bool store_may_wait(WbStore *store)
{
    int64_t now = store_monotonic_ms();
    store->wait_began = store->wait_began ? store->wait_began : now;
    int64_t waited = now - store->wait_began;
    if (waited > MOMENT_MS && !store->cancelled && store->waiter.go_on) {
        store->cancelled = !store->waiter.go_on((double)waited / 1000, store->waiter.context);
    }
    return !store->cancelled && waited < store->patience_ms;
}

/* SQLite's own handler naps longer the longer it has waited, which starves the first in line.
 * Short naps of random length give every waiting process the same chance. */
static int wait_for_lock(void *context, int tries)
{
    WbStore *store = context;
    if (tries == 0 && !store->try_ms) {
        store->wait_began = 0;
    }
    if (!store_may_wait(store) ||
        (store->try_ms && store_monotonic_ms() - store->try_began >= store->try_ms)) {
        return 0;
    }
    unsigned char chance = 0;
    sqlite3_randomness(1, &chance);
    sqlite3_sleep(1 + chance % LONGEST_NAP_MS);
    return 1;
}

void store_give_way(void)
{
    sqlite3_sleep(2 * LONGEST_NAP_MS);
}

static void fail_once(WbStore *store, WbFault fault, const char *format, va_list arguments)
    WB_PRINTF(3, 0);

static void fail_once(WbStore *store, WbFault fault, const char *format, va_list arguments)
{
    if (store->failed) {
        return;
    }
    WbText message = {0};
    if (fault == WB_FAULT_STORAGE) {
        wb_text_printf(&message, "%s: ", store->path);
    }
    wb_text_vprintf(&message, format, arguments);
    wb_fail(store->error, fault, "%s", wb_text_string(&message));
    wb_text_free(&message);
    store->failed = true;
}

void store_refuse(WbStore *store, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fail_once(store, WB_FAULT_INPUT, format, arguments);
    va_end(arguments);
}

void store_fail(WbStore *store, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fail_once(store, WB_FAULT_STORAGE, format, arguments);
    va_end(arguments);
}

void store_fail_with(WbStore *store, int code)
{
    int system_code = sqlite3_system_errno(store->db);
    const char *system_cause = system_code ? strerror(system_code) : sqlite3_errstr(code);
    switch (code & 0xFF) {
    case SQLITE_BUSY:
        if (store->cancelled && !store->failed) {
            store->failed =
                !wb_fail(store->error, WB_FAULT_CANCELLED,
                         "stopped waiting for the database, which another process is using");
        }
        store_fail(store, "another process is keeping the database busy; try again");
        break;
    case SQLITE_READONLY:
        store_fail(store, "the database or its directory is read-only");
        break;
    case SQLITE_FULL:
        store_fail(store, "the disk is full");
        break;
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        store_fail(store, STORE_DAMAGED);
        break;
    case SQLITE_CANTOPEN:
        store_fail(store, "cannot open the database or its journal: %s", system_cause);
        break;
    case SQLITE_IOERR:
        store_fail(store, "the disk is full, over quota or failing: %s", system_cause);
        break;
    default:
        store_fail(store, "%s", sqlite3_errmsg(store->db));
    }
}

bool store_connect(WbStore *store, const char *name, WbError *error)
{
    store_disconnect(store);
    store->error = error;
    store->failed = false;
    store_begin_waiting(store, false);
    /* Even a reader asks to write, as it may have to roll back what a killed process left. */
    int code = sqlite3_open_v2(name, &store->db, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, NULL);
    if (code != SQLITE_OK) {
        store_fail_with(store, code);
        return false;
    }
    sqlite3_busy_handler(store->db, wait_for_lock, store);
    sqlite3_db_config(store->db, SQLITE_DBCONFIG_ENABLE_FKEY, 1, NULL);
    return true;
}

void store_disconnect(WbStore *store)
{
    if (!store->db) {
        return;
    }
    for (sqlite3_stmt *kept; (kept = sqlite3_next_stmt(store->db, NULL));) {
        sqlite3_finalize(kept);
    }
    sqlite3_close(store->db);
    store->db = NULL;
}
