/* New database files that appear whole or not at all. */
#ifndef STORE_FILE_COPY_H
#define STORE_FILE_COPY_H

#include "store/file/transaction.h"

/* Replaces all of `to` by `from` as it is at one moment. */
bool store_copy_pages(WbStore *from, WbStore *to, WbError *error);

typedef bool StoreFiller(WbStore *copy, void *context, WbError *error);

/* Fills an empty database without a name, checks it, syncs it and only then names it
 * `path`. It is no more readable than `source`, which it never replaces. */
bool store_write_copy(const WbStore *source, const char *path, bool replace, StoreFiller *fill,
                      void *context, WbError *error);

/* The same for an exact copy of the file, in its own format. `check` may be NULL; it runs in a
 * transaction on the copy, which it may fail. */
bool store_copy_file(const WbStore *source, const char *path, bool replace,
                     void (*check)(WbStore *copy), WbError *error);

#endif
