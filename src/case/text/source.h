/* The bytes of a file or of memory, a block at a time, with UTF-16 and UTF-32 turned to UTF-8. */
#ifndef CASE_TEXT_SOURCE_H
#define CASE_TEXT_SOURCE_H

#include "case/text/encoding.h"
#include "weldbench/dimension.h"

/* Text that is made as it is read, such as a sheet of a workbook. */
typedef struct {
    bool (*add)(void *context, WbText *text, bool *ended, WbError *error);
    void (*close)(void *context);
    void *context;
} Maker;

/* In such text, a cell that has no value is "#", the reason, this, and the cell's address. */
#define FAULTY_CELL " in cell "

typedef struct {
    const char *path; /* for messages; may be NULL */
    int descriptor;   /* -1 for memory */
    const char *memory;
    size_t size;   /* 0 when unknown, as for a pipe */
    size_t taken;  /* bytes so far */
    bool streamed; /* has no limit on size */
    uint32_t checksum;
    Maker maker;
    char separator; /* of the cells of made text; else 0 */
    bool may_be_archive, is_archive;
    bool ended;
    Encoding encoding;
    WbText raw; /* wide bytes not yet converted */
} Source;

/* "-" is standard input. Close the source whether or not it opened. */
bool case_source_open(Source *source, const char *path, WbError *error);
void case_source_of_memory(Source *source, const char *bytes, size_t length, const char *path);
void case_source_close(Source *source);

WbShort case_source_checksum(const Source *source); /* "crc32:hex" of the bytes so far */

/* Adds the next block to `text`, or sets `ended`. */
bool case_source_read(Source *source, WbText *text, WbError *error);

/* Refuses input at a place. `path` may be NULL and `line` 0. Always false. */
bool case_fail_at(WbError *error, const char *path, size_t line, const char *key,
                  const char *format, ...) WB_PRINTF(5, 6);

#endif
