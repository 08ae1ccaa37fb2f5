/* SQL with bound values. Every statement runs between store_begin and store_end. After the first
 * fault the others do nothing, so only store_end need be tested. */
#ifndef STORE_FILE_SQL_H
#define STORE_FILE_SQL_H

#include "store/file/connection.h"

typedef enum { SQL_END, SQL_INTEGER, SQL_REAL, SQL_TEXT, SQL_BYTES, SQL_COLUMN } SqlKind;

typedef struct {
    const unsigned char *bytes;
    size_t size;
} StoreBytes;

typedef struct {
    SqlKind kind;
    union {
        int64_t integer;
        double real;      /* NaN is NULL */
        const char *text; /* may be NULL; it must last as long as the statement runs */
        const StoreBytes *bytes;
        sqlite3_value *column;
    };
} SqlValue;

#define INTEGER(value) ((SqlValue){.kind = SQL_INTEGER, .integer = (int64_t)(value)})
#define REAL(value) ((SqlValue){.kind = SQL_REAL, .real = (value)})
#define TEXT(value) ((SqlValue){.kind = SQL_TEXT, .text = (value)})
#define BYTES(value) ((SqlValue){.kind = SQL_BYTES, .bytes = (value)})
#define COLUMN(row, at) ((SqlValue){.kind = SQL_COLUMN, .column = sqlite3_column_value(row, at)})
#define WITH(...) ((const SqlValue[]){__VA_ARGS__, {.kind = SQL_END}})

/* `values` is WITH(...) or NULL. The store keeps the statement; it is NULL after a fault. */
sqlite3_stmt *store_query(WbStore *store, const char *sql, const SqlValue *values);
bool store_next(WbStore *store, sqlite3_stmt *rows);
sqlite3_stmt *store_row(WbStore *store, const char *sql, const SqlValue *values); /* or NULL */
int64_t store_integer(WbStore *store, const char *sql, const SqlValue *values);   /* 0 if none */
size_t store_change(WbStore *store, const char *sql, const SqlValue *values);     /* rows changed */
int64_t store_insert(WbStore *store, const char *sql, const SqlValue *values); /* id; 0 if none */
void store_script(WbStore *store, const char *sql);

const char *store_text(sqlite3_stmt *row, int column); /* "" for NULL */
double store_real(sqlite3_stmt *row, int column);      /* NaN for NULL */
StoreBytes store_bytes(sqlite3_stmt *row, int column); /* of a text or a blob */
size_t store_size(sqlite3_stmt *row, int column);

/* Five values or columns in a row: status, utilisation, unchecked, incomplete and warned. */
#define OUTCOME_COLUMNS "status, utilisation, unchecked, incomplete, warned"
#define OUTCOME(of)                                                                                \
    TEXT(wb_verdict_name((of).verdict)), REAL((of).utilisation), INTEGER((of).unchecked),          \
        INTEGER((of).incomplete), INTEGER((of).warned)
WbOutcome store_outcome(sqlite3_stmt *row, int first);

#endif
