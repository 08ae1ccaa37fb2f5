/* An .xlsx workbook: its sheets, and the strings and styles that their cells refer to. */
#ifndef CASE_WORKBOOK_WORKBOOK_H
#define CASE_WORKBOOK_WORKBOOK_H

#include "case/workbook/archive.h"
#include "weldbench/memory.h"

typedef struct {
    const char *name;
    const char *part; /* NULL for a chart */
    const char *link; /* the id of its relationship */
} Sheet;

typedef struct {
    Archive *archive;
    WbArena arena;
    Sheet *sheets;
    size_t sheet_count, sheet_capacity;
    const char **strings;
    size_t string_count, string_capacity;
    bool *dates; /* of each style: it shows a number as a date or a time */
    size_t style_count, style_capacity;
    bool from_1904;
    bool uncalculated; /* its writer asks for every formula to be worked out on opening */
} Workbook;

/* Takes over the bytes. A fault has no place yet. */
Workbook *case_open_workbook(WbText *bytes, WbError *error);
void case_close_workbook(Workbook *book);

#endif
