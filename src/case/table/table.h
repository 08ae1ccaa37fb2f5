/* Lines into a grid: inside a case, from a file of its own, or from a paste. */
#ifndef CASE_TABLE_TABLE_H
#define CASE_TABLE_TABLE_H

#include "case/table/grid.h"
#include "case/text/lines.h"

/* Starts as {.grid, .error}, and for a file of its own {.alone, .separator}. */
typedef struct {
    WbGrid *grid;
    WbError *error;
    bool alone;     /* outside a case, '#' starts a comment only where it cannot be data */
    char separator; /* 0 until the header settles it */
    size_t named;   /* columns up to the last one with a name */
    uint64_t names; /* a bit for each of the first columns that holds names */
    bool workbook;  /* the lines are a sheet's, and may mark a cell that has no value */
    bool has_units;
    WbText header, unit_row; /* as they were written, to know them if they come again */
    Cells cells;
    char *room; /* in the text of the grid, for plain rows */
    size_t room_left;
} TableReader;

/* Takes the header, a row of units, a row, or a line to skip. */
bool case_table_line(TableReader *reader, const char *line, size_t number);

/* Tidies the grid, notes the marks that it shows, and frees what the reader holds. */
void case_table_finish(TableReader *reader);

typedef struct {
    bool found;
    size_t titles; /* lines above it */
    char separator;
    bool holds_table; /* rather than being only the likeliest line */
} Header;

Header case_find_header(Lines *lines, const WbTableSpec *spec);

/* Reads a table that has the lines to itself. NULL on a fault. */
WbGrid *case_read_table(Lines *lines, const WbTableSpec *spec);
WbGrid *case_read_under(Lines *lines, const WbTableSpec *spec, Header header);

#endif
