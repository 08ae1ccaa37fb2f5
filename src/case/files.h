/* The table files that a case names: text, or a sheet of a workbook. */
#ifndef CASE_FILES_H
#define CASE_FILES_H

#include "case/document.h"
#include "case/text/lines.h"
#include "case/workbook/workbook.h"

/* Starts as {.lines.error = ...}. */
typedef struct {
    Lines lines;
    char *path;
    const char *wanted; /* the sheet that was named, or NULL */
    Workbook *book;     /* NULL for text */
    const Sheet *sheet;
    WbShort checksum; /* of a workbook */
} TableFile;

/* How much a sheet is like the table that is wanted. */
typedef enum { SHEET_UNLIKE, SHEET_LIKE, SHEET_HOLDS } SheetMatch;

typedef struct {
    SheetMatch (*match)(Lines *lines, const void *context);
    const void *context;
    bool streamed; /* text has no limit on its size */
} Wanted;

/* Opens the file that a key names, and picks its sheet. Close it either way. */
bool case_open_table_file(TableFile *file, const WbCase *document, const Entry *entry,
                          Wanted wanted);
void case_close_table_file(TableFile *file);

WbShort case_file_checksum(const TableFile *file); /* once it has been read */

/* Gives a fault in a table file the table's name, and the case's line if it has none. */
void case_place_file_fault(WbError *error, const WbCase *document, const Entry *entry);

WbGrid *case_read_table_file(const WbCase *document, const Entry *entry, const WbTableSpec *spec,
                             WbError *error);

#endif
