/* The bytes of a file or of memory, a block at a time, with UTF-16 and UTF-32 turned to UTF-8. */
#ifndef CASE_TEXT_SOURCE_H
#define CASE_TEXT_SOURCE_H

#include "weldbench/dimension.h"

#include <iconv.h>

typedef struct {
    const char *path; /* for messages; may be NULL */
    int descriptor;   /* -1 for memory */
    const char *memory;
    size_t size;   /* 0 when unknown, as for a pipe */
    size_t taken;  /* bytes so far */
    bool streamed; /* has no limit on size */
    uint32_t checksum;
    bool ended;
    bool is_wide;
    iconv_t wide;
    WbText raw; /* wide bytes not yet converted */
} Source;

/* "-" is standard input. Close the source whether or not it opened. */
bool case_source_open(Source *source, const char *path, WbError *error);
void case_source_of_memory(Source *source, const char *bytes, size_t length, const char *path);
void case_source_close(Source *source);

WbShort case_source_checksum(const Source *source); /* "crc32:hex" of the bytes so far */

/* Adds the next block to `text`, or sets `ended`. */
bool case_source_read(Source *source, WbText *text, WbError *error);

/* Leaves UTF-8 as it is; anything else is taken as Windows-1252 and converted into `spare`. */
const char *case_as_utf8(const char *string, WbText *spare);

/* Refuses input at a place. `path` may be NULL and `line` 0. Always false. */
bool case_fail_at(WbError *error, const char *path, size_t line, const char *key,
                  const char *format, ...) WB_PRINTF(5, 6);

#endif
