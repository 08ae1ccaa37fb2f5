/* The headings of columns that say whose row it is. */
#ifndef CASE_TABLE_NAMES_H
#define CASE_TABLE_NAMES_H

#include <stdbool.h>

/* In the order in which they name an exported row. */
typedef enum { STORY, MEMBER, STATION, NODE, LOAD_CASE, STEP, NAME_PARTS } NamePart;

bool case_is_name_part(const char *column, NamePart part);

/* Whether a column of this name holds names, which are never numbers or units. */
bool case_holds_names(const char *column);

#endif
