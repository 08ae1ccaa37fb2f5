/* What gives away a table from Robot, in any of its languages. */
#ifndef CASE_TABLE_ROBOT_H
#define CASE_TABLE_ROBOT_H

#include "case/table/grid.h"

/* The column headed like "Bar/Node/Case", or with cells like "1/ 2/ 3 (C)". */
bool case_find_robot_member(const WbGrid *grid, size_t *column);

/* Whether the six forces are in capitals, as Robot has them, and no column is called name. */
bool case_spelt_as_robot(const WbGrid *grid);

/* The length of a cell without the >> or << that marks the extreme in an envelope's row. */
size_t case_unmarked_length(const Cell *cell);

/* Refuses the block of MAX and MIN, each over rows that say where it arises. */
bool case_check_no_extremes(const WbGrid *grid, WbError *error);

#endif
