/* Telling the file's format, and whether its pages are sound. */
#ifndef STORE_FILE_FORMAT_H
#define STORE_FILE_FORMAT_H

#include "store/file/sql.h"

/* Refuses what is not ours by the file's first bytes, before SQLite can repair or touch it. */
bool store_check_header(WbStore *store);

int64_t store_change_count(const WbStore *store); /* rises with every commit */

/* In a transaction. They fail it for a newer format, and for a damaged page anywhere. */
int store_read_format(WbStore *store);
void store_check_pages(WbStore *store);

#endif
