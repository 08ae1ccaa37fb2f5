/* Columns that a table does not have. Any of them could be a load, so few may be ignored. */
#ifndef CASE_TABLE_EXTRAS_H
#define CASE_TABLE_EXTRAS_H

#include "case/table/grid.h"

/* Whether a heading's name or unit is like that of a force or a moment. */
bool case_sounds_like_load(Heading heading);

/* Whether no cell could be a load. Among `remarks`, one word is enough to show that. */
bool case_holds_words(const WbGrid *grid, size_t column, bool remarks);

/* Whether this is a first column of rising whole numbers, unnamed or named as an index. */
bool case_is_index(const WbGrid *grid, size_t column);

#endif
