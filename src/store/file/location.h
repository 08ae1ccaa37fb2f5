/* Where the database is, and who may read it. */
#ifndef STORE_FILE_LOCATION_H
#define STORE_FILE_LOCATION_H

#include "weldbench/error.h"

/* Makes an empty file unless one is there. The default database is private to its user; any other
 * follows the umask. */
bool store_create_file(const char *path, WbError *error);

/* A name that SQLite cannot take for ":memory:" or a URI. The caller frees it. */
char *store_plain_name(const char *path);

#endif
