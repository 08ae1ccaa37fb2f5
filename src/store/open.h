#ifndef STORE_OPEN_H
#define STORE_OPEN_H

#include "store/file/schema.h"

/* wb_store_open, for a program that knows these formats. */
WbStore *store_open_formats(const char *path, WbStoreMode mode, StoreFormats formats,
                            WbError *error);

#endif
