#ifndef STORE_FILE_SCHEMA_H
#define STORE_FILE_SCHEMA_H

#include "store/file/connection.h"

StoreFormats store_released_formats(void);

#endif
