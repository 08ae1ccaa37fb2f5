#ifndef STORE_FILE_TRANSACTION_H
#define STORE_FILE_TRANSACTION_H

#include "store/file/sql.h"

typedef enum {
    STORE_READING,
    STORE_WRITING,
    STORE_WRITING_IF_FREE, /* gives up after a moment if another process holds the lock */
    STORE_WRITING_IN_VIEW, /* others may read until the commit */
} StoreAccess;

/* store_begin also makes sure that no newer version has upgraded the file since it was opened. */
void store_begin(WbStore *store, StoreAccess access, WbError *error);
void store_begin_any_format(WbStore *store, StoreAccess access, WbError *error);
bool store_end(WbStore *store); /* commits, or after a fault rolls back */

#endif
