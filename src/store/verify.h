/* Checksums of what is stored: SQLite would not notice a changed digit. */
#ifndef STORE_VERIFY_H
#define STORE_VERIFY_H

#include "store/file/sql.h"

int64_t store_checksum(const char *first, const char *second);
int64_t store_checksum_of_bytes(StoreBytes first, StoreBytes second);

/* Of a row that starts with a checksum, which may be NULL, and its two texts. */
bool store_row_is_sound(sqlite3_stmt *row);

/* In a transaction: a run, with its members and points. */
bool store_run_is_sound(WbStore *store, int64_t id);
void store_fail_damaged(WbStore *store, int64_t id);

/* Fail the transaction at the first damaged run. The second is for what a transfer carries: the
 * runs of one project, or of all for NULL, that are not deleted. */
void store_verify_all(WbStore *store);
void store_verify_live(WbStore *store, const char *project);

#endif
