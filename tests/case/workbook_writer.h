/* Workbooks made in memory, for tests and for the fuzzer. */
#ifndef TESTS_CASE_WORKBOOK_WRITER_H
#define TESTS_CASE_WORKBOOK_WRITER_H

#include "weldbench/text.h"

enum { MOST_TEST_SHEETS = 4 };

typedef struct {
    const char *sheets[MOST_TEST_SHEETS];    /* inside sheetData; they are named A, B and so on */
    const char *strings, *styles, *settings; /* inside sst, styleSheet and workbook; or NULL */
    const char *prologue;                    /* above each sheet's root; or NULL */
} TestWorkbook;

void add_workbook(WbText *zip, const TestWorkbook *book);

/* Adds the rows of a sheet, from lines of cells that are split by '|'. */
void add_sheet_rows(WbText *xml, const char *table);

#endif
