/* A file that is made without a name, so that a process which is killed leaves nothing behind. */
#ifndef STORE_FILE_PUBLISH_H
#define STORE_FILE_PUBLISH_H

#include "weldbench/error.h"

#include <sys/types.h>

typedef struct {
    const char *path; /* the name that it is to have */
    bool replace;
    mode_t mode;
    char *part; /* its name meanwhile, for as short a time as can be */
    int file;
} StoreDraftFile;

/* Start with the first three set. Makes the file `part`, which the caller opens and then hides. */
bool store_draft_begin(StoreDraftFile *draft, WbError *error);
void store_draft_hide(const StoreDraftFile *draft);

/* Syncs what was written, and gives it its name. */
bool store_draft_publish(const StoreDraftFile *draft, WbError *error);
void store_draft_end(StoreDraftFile *draft);

bool store_refuse_existing(const char *path, WbError *error);

#endif
