/* The table files that a case names. */
#ifndef CASE_FILES_H
#define CASE_FILES_H

#include "case/document.h"
#include "case/text/lines.h"

/* Opens the file that a key names. Close the lines either way. */
bool case_open_table_file(Lines *lines, const WbCase *document, const Entry *entry, char **path);

/* Gives a fault in a table file the table's name, and the case's line if it has none. */
void case_place_file_fault(WbError *error, const WbCase *document, const Entry *entry);

WbGrid *case_read_table_file(const WbCase *document, const Entry *entry, const WbTableSpec *spec,
                             WbError *error);

#endif
