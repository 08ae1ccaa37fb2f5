#include "store/file/format.h"

#include <string.h>

/* From SQLite's account of its file format. */
enum { HEADER_SIZE = 100, CHANGE_COUNT_AT = 24, USER_VERSION_AT = 60, APPLICATION_ID_AT = 68 };
static const char sqlite_magic[] = "SQLite format 3";

static int64_t big_endian(const unsigned char *bytes)
{
    return (int64_t)bytes[0] << 24 | bytes[1] << 16 | bytes[2] << 8 | bytes[3];
}

static void refuse_unknown_format(WbStore *store, int64_t format)
{
    if (format < 0 || format > store->formats.count) {
        store_fail(store,
                   "the database is from a newer weldbench (format %lld, where this one reads up "
                   "to %d), and has been left as it is",
                   (long long)format, store->formats.count);
    }
}

/* Reads go through SQLite's descriptor: closing another would drop this process's locks. */
static sqlite3_file *file_of(const WbStore *store)
{
    sqlite3_file *file = NULL;
    sqlite3_file_control(store->db, "main", SQLITE_FCNTL_FILE_POINTER, (void *)&file);
    return file;
}

int64_t store_change_count(const WbStore *store)
{
    sqlite3_file *file = file_of(store);
    unsigned char bytes[4] = {0};
    file->pMethods->xRead(file, bytes, sizeof bytes, CHANGE_COUNT_AT);
    return big_endian(bytes);
}

bool store_check_header(WbStore *store)
{
    sqlite3_file *file = file_of(store);
    unsigned char header[HEADER_SIZE] = {0};
    if (file->pMethods->xRead(file, header, 1, 0) == SQLITE_IOERR_SHORT_READ) {
        return true; /* empty; xFileSize would also say so of a file of one byte */
    }
    int code = file->pMethods->xRead(file, header, sizeof header, 0);
    if (code != SQLITE_OK && code != SQLITE_IOERR_SHORT_READ) {
        store_fail_with(store, code);
    } else if (memcmp(header, sqlite_magic, sizeof sqlite_magic) != 0) {
        store_fail(store, "not a weldbench database, or a damaged one; it has been left as it is");
    } else if (code != SQLITE_OK) {
        store_fail(store, STORE_DAMAGED);
    } else if (big_endian(header + APPLICATION_ID_AT) != STORE_APPLICATION_ID) {
        store_fail(store, "this is another program's database, and has been left as it is");
    }
    refuse_unknown_format(store, big_endian(header + USER_VERSION_AT));
    return !store->failed;
}

int store_read_format(WbStore *store)
{
    int64_t format = store_integer(store, "PRAGMA user_version", NULL);
    refuse_unknown_format(store, format);
    return (int)format;
}

void store_check_pages(WbStore *store)
{
    sqlite3_stmt *row = store_row(store, "PRAGMA quick_check(1)", NULL);
    if (row && strcmp(store_text(row, 0), "ok") != 0) {
        store_fail(store, STORE_DAMAGED);
    }
    sqlite3_reset(row);
    store->checked = !store->failed;
}
