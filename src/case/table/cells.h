/* One line as cells. Unlike a CSV library, this also splits on runs of blanks, leaves inch marks
 * alone and knows comments. */
#ifndef CASE_TABLE_CELLS_H
#define CASE_TABLE_CELLS_H

#include "weldbench/dimension.h"
#include "weldbench/memory.h"

typedef struct {
    char *text; /* trimmed, and without its quotes */
    size_t length;
    size_t start, end; /* in the line, in bytes */
    bool quoted;
} Cell;

/* Starts as {0}, and can be used for line after line. */
typedef struct {
    Cell *items;
    size_t count;
    size_t capacity;
    WbText storage;
    bool commented;  /* a comment was cut off */
    bool open_quote; /* a quote that starts a cell is not closed on this line */
} Cells;

typedef struct {
    const char *name;
    const char *unit; /* "" for none */
} Heading;

/* A tab, ';', ',' or, for runs of blanks, ' '. */
char case_separator_of(const char *header, bool comments);
const char *case_separator_name(char separator);

/* The separator that a line "sep=;" declares, or 0. */
char case_declared_separator(const char *line);

/* Whether a line of a data file starts with '#', other than as a spreadsheet's #N/A does. */
bool case_is_remark(const char *line);

/* Stops one cell past MOST_COLUMNS. */
void case_split(Cells *cells, const char *line, char separator, bool comments);

/* The same, keeping "Fy (kN)" and "Mz[kN m]" whole between blanks. */
void case_split_header(Cells *cells, const char *line, char separator, bool comments);

/* Joins cell `index` and the next with a space. */
void case_join_cells(Cells *cells, size_t index);

/* Joins each number to a unit that follows it, as "6" and "mm". */
void case_join_units(Cells *cells);

size_t case_filled_width(const Cells *cells); /* up to the last cell that is not empty */
size_t case_count_numeric(const Cells *cells);
bool case_all_dashes(const Cells *cells); /* or empty: a row of units that gives none */
void case_free_cells(Cells *cells);

/* "Fy[kN]" or "Fy (kN)" as a name and a unit. */
Heading case_parse_heading(WbArena *arena, const char *text);

/* The same for "Fy kN", "Fy, kN", "Fy/kN" and "Fy_kN". False if it does not end in a unit. */
bool case_parse_loose_heading(WbArena *arena, const char *text, Heading *heading);

/* The unit in a cell of a row of units, without brackets; "" for "-" or "Text". */
const char *case_unit_in_cell(WbArena *arena, const char *text);

/* The units that titles mention, or NULL. A column without a unit is probably in them. */
typedef struct {
    const char *force, *moment, *stress; /* the last may be of strain */
} Mentions;

/* Starts the comment that keeps them when the table is written into a case. */
#define MENTIONS_COMMENT "# The titles of this table's file mention"

void case_find_mentions(WbArena *arena, const char *title, Mentions *mentions);

#endif
