/* A sheet as lines of cells between tabs, a line for each row, so that one reader serves for
 * workbooks and for text. */
#ifndef CASE_WORKBOOK_SHEET_H
#define CASE_WORKBOOK_SHEET_H

#include "case/text/source.h"
#include "case/workbook/workbook.h"

/* `path` is the workbook's, for messages. Close the source before opening another sheet. */
void case_source_of_sheet(Source *source, Workbook *book, const Sheet *sheet, const char *path);

#endif
