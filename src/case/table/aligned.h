/* A table that is lined up with spaces shows where each cell is meant to be. */
#ifndef CASE_TABLE_ALIGNED_H
#define CASE_TABLE_ALIGNED_H

#include "case/table/cells.h"

/* Whether cell `name` of a row runs on, after one space, into a number that is under no heading,
 * while the cells after that are under theirs: "ULS 1" with a cell left blank. */
bool case_name_runs_on(const char *header, const char *line, const Cells *row, size_t name);

#endif
