/* Writing an .xlsx file (ECMA-376). Text is stored as text, so none of it can be a formula. */
#ifndef RENDER_WORKBOOK_XLSX_H
#define RENDER_WORKBOOK_XLSX_H

#include "weldbench/text.h"

enum { XLSX_MOST_ROWS = 1048576, XLSX_MOST_COLUMNS = 64 };

/* Starts as {.name = ...}. Its first row is the header. */
typedef struct {
    const char *name;
    WbText cells; /* as XML */
    size_t rows, column;
    size_t widths[XLSX_MOST_COLUMNS];
} Worksheet;

void xlsx_begin_row(Worksheet *sheet);
void xlsx_add_text(Worksheet *sheet, const char *inert); /* "" leaves the cell empty */
void xlsx_add_number(Worksheet *sheet, double number);   /* so does NaN */

/* Leaves out the sheets that have no row below the header, and frees them all. */
bool xlsx_write(WbText *out, Worksheet *sheets, size_t count, WbError *error);

#endif
