/* Statements. Users' text reaches SQL only as bound values. */
#include "store/file/sql.h"

#include <math.h>
#include <string.h>

/* A connection lists its own statements, so each is compiled just once. */
static sqlite3_stmt *compiled(WbStore *store, const char *sql)
{
    sqlite3_stmt *statement = NULL;
    while ((statement = sqlite3_next_stmt(store->db, statement))) {
        if (strcmp(sqlite3_sql(statement), sql) == 0) {
            sqlite3_reset(statement);
            return statement;
        }
    }
    int code = sqlite3_prepare_v2(store->db, sql, -1, &statement, NULL);
    if (code != SQLITE_OK) {
        store_fail_with(store, code);
    }
    return statement;
}

static int bind_value(sqlite3_stmt *statement, int place, SqlValue value)
{
    switch (value.kind) {
    case SQL_INTEGER:
        return sqlite3_bind_int64(statement, place, value.integer);
    case SQL_REAL:
        return sqlite3_bind_double(statement, place, value.real);
    case SQL_TEXT:
        return sqlite3_bind_text(statement, place, value.text, -1, SQLITE_STATIC);
    case SQL_BYTES:
        return sqlite3_bind_blob64(statement, place, value.bytes->bytes, value.bytes->size,
                                   SQLITE_STATIC);
    default:
        return sqlite3_bind_value(statement, place, value.column);
    }
}

sqlite3_stmt *store_query(WbStore *store, const char *sql, const SqlValue *values)
{
    sqlite3_stmt *statement = store->failed ? NULL : compiled(store, sql);
    for (int i = 0; statement && values && values[i].kind != SQL_END; i++) {
        int code = bind_value(statement, i + 1, values[i]);
        if (code != SQLITE_OK) {
            store_fail_with(store, code);
            return NULL;
        }
    }
    return statement;
}

bool store_next(WbStore *store, sqlite3_stmt *rows)
{
    if (store->failed) {
        return false;
    }
    int code = sqlite3_step(rows);
    if (code != SQLITE_ROW && code != SQLITE_DONE) {
        store_fail_with(store, code);
    }
    return code == SQLITE_ROW;
}

sqlite3_stmt *store_row(WbStore *store, const char *sql, const SqlValue *values)
{
    sqlite3_stmt *rows = store_query(store, sql, values);
    return store_next(store, rows) ? rows : NULL;
}

int64_t store_integer(WbStore *store, const char *sql, const SqlValue *values)
{
    sqlite3_stmt *row = store_row(store, sql, values);
    int64_t integer = row ? sqlite3_column_int64(row, 0) : 0;
    sqlite3_reset(row);
    return integer;
}

size_t store_change(WbStore *store, const char *sql, const SqlValue *values)
{
    store_next(store, store_query(store, sql, values));
    return store->failed ? 0 : (size_t)sqlite3_changes(store->db);
}

int64_t store_insert(WbStore *store, const char *sql, const SqlValue *values)
{
    return store_change(store, sql, values) ? sqlite3_last_insert_rowid(store->db) : 0;
}

void store_script(WbStore *store, const char *sql)
{
    int code = store->failed ? SQLITE_OK : sqlite3_exec(store->db, sql, NULL, NULL, NULL);
    if (code != SQLITE_OK) {
        store_fail_with(store, code);
    }
}

const char *store_text(sqlite3_stmt *row, int column)
{
    const unsigned char *text = sqlite3_column_text(row, column);
    return text ? (const char *)text : "";
}

double store_real(sqlite3_stmt *row, int column)
{
    return sqlite3_column_type(row, column) == SQLITE_NULL ? (double)NAN
                                                           : sqlite3_column_double(row, column);
}

StoreBytes store_bytes(sqlite3_stmt *row, int column)
{
    const unsigned char *bytes = sqlite3_column_blob(row, column);
    return (StoreBytes){.bytes = bytes, .size = (size_t)sqlite3_column_bytes(row, column)};
}

size_t store_size(sqlite3_stmt *row, int column)
{
    return (size_t)sqlite3_column_int64(row, column);
}

WbOutcome store_outcome(sqlite3_stmt *row, int first)
{
    WbVerdict verdict = WB_INFO;
    return (WbOutcome){
        .verdict = wb_verdict_named(store_text(row, first), &verdict) ? verdict : WB_INFO,
        .utilisation = store_real(row, first + 1),
        .unchecked = store_size(row, first + 2),
        .incomplete = sqlite3_column_int(row, first + 3) != 0,
        .warned = sqlite3_column_int(row, first + 4) != 0,
    };
}
