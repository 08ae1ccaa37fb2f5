/* Keeps writers out of a damaged file that is too large to check whole at every opening.
 *
 * Each commit leaves a seal in an extended attribute of the file: SQLite's count of changes, and
 * the time of modification. Whatever else writes to the file breaks the seal, a copy has none, and
 * the next writer then checks every page. */
#ifndef STORE_FILE_SEAL_H
#define STORE_FILE_SEAL_H

#include "store/file/connection.h"

/* Up to this size every page is checked at each opening, in about a millisecond. */
enum { STORE_SMALL_FILE_BYTES = 1 << 20 };

/* In a transaction, before any change. Fails it if the file is damaged. */
void store_check_seal(WbStore *store);

/* After a commit. */
void store_seal(WbStore *store);

#endif
