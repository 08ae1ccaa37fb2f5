/* A zip file made in memory. minizip writes to memory only through callbacks, whose types differ
 * from one distribution's build to another's. */
#ifndef RENDER_WORKBOOK_ZIP_H
#define RENDER_WORKBOOK_ZIP_H

#include "weldbench/text.h"

/* Starts as {0}. */
typedef struct {
    WbText members, directory;
    unsigned count;
    bool failed;
} Zip;

void zip_add(Zip *zip, const char *name, WbText *content); /* frees the content */

/* Frees the zip. False if it is beyond the 4 GB that the plain format holds. */
bool zip_finish(Zip *zip, WbText *out);

#endif
