#ifndef STORE_FILE_UPGRADE_H
#define STORE_FILE_UPGRADE_H

#include "store/file/connection.h"

/* Brings the database to the last format, all or nothing, after a backup of a file with data. */
bool store_upgrade(WbStore *store, WbError *error);

#endif
