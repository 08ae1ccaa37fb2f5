/* The open database, its wait for locks, and what SQLite's faults mean to a user. */
#ifndef STORE_FILE_CONNECTION_H
#define STORE_FILE_CONNECTION_H

#include "weldbench/store.h"

#include <sqlite3.h>

enum { STORE_APPLICATION_ID = 0x57454C44 }; /* "WELD" */

#define STORE_DAMAGED "the database is damaged, and has been left as it is; go back to a backup"

/* steps[n] is the SQL that turns format n into format n + 1; an empty file is format 0. */
typedef struct {
    const char *const *steps;
    int count;
} StoreFormats;

typedef struct StoreSelection StoreSelection;

struct WbStore {
    sqlite3 *db;
    char *path;
    WbStoreMode mode;
    StoreFormats formats;
    WbStoreWaiter waiter;
    bool stands_in;                /* db is a private substitute for a missing or older file */
    int patience_ms;               /* how long to wait for another process's lock */
    int64_t wait_began, try_began; /* in monotonic ms; the first is 0 until there is a wait */
    WbError *error;                /* of the present transaction */
    int try_ms;                    /* if not 0, how long one try for the lock may take */
    bool writing, failed, cancelled;
    bool checked; /* every page has been found sound, at some time since it was opened */
    StoreSelection *selection;
    char user[64]; /* use store_user */
};

/* Makes store->db, for the file or for SQLite's ":memory:" or "" (a temporary file). */
bool store_connect(WbStore *store, const char *name, WbError *error);
void store_disconnect(WbStore *store);

/* Each fails the transaction, unless it has failed already. */
void store_refuse(WbStore *store, const char *format, ...) WB_PRINTF(2, 3); /* bad input */
void store_fail(WbStore *store, const char *format, ...) WB_PRINTF(2, 3);   /* after the path */
void store_fail_with(WbStore *store, int code);                             /* one of SQLite's */

const char *store_user(WbStore *store);
int64_t store_now_ms(void); /* since 1970 */
int64_t store_monotonic_ms(void);

/* Starts the clock for the waits of one transaction. */
void store_begin_waiting(WbStore *store, bool briefly);

/* False once the patience has run out, or the waiter has called the wait off. */
bool store_may_wait(WbStore *store);

/* Leaves the lock free for long enough that every waiting process tries it. */
void store_give_way(void);

#endif
