/* The inside of a table of text. Every string in it has been through case_keep. */
#ifndef CASE_TABLE_GRID_H
#define CASE_TABLE_GRID_H

#include "case/quantity/numeral.h"
#include "case/table/cells.h"
#include "weldbench/case.h"

struct WbGrid {
    WbArena arena;
    const char *name;
    const char *path; /* of the file that it was read from, or NULL */
    size_t line;      /* of its header */
    Marks marks;
    bool semicolons;              /* separated its cells */
    Mentions mentions;            /* in its file's titles */
    const char *row_like_comment; /* such as "#1 150 30", or NULL */
    Heading *headings;
    size_t columns;
    const char **cells; /* row by row */
    size_t cell_capacity;
    uint32_t *lines; /* of each row; 0 for a new one */
    size_t line_capacity;
    size_t rows;
};

WbGrid *case_grid_new(const char *name, const char *path);
WbGrid *case_grid_copy(const WbGrid *original);
void case_grid_free(WbGrid *grid);

/* Adds a row, whose cells the caller must fill. */
const char **case_grid_append(WbGrid *grid, size_t line);
void case_grid_remove_column(WbGrid *grid, size_t column);

/* What the grid's numbers show. Names are no evidence, whatever they look like. */
Marks case_grid_marks_shown(const WbGrid *grid);

/* Semicolons go with decimal commas, so where no number shows the mark, "1.500" may be 1500.
 * Returns the first such cell, or NULL. */
const char *case_grid_doubtful_point(const WbGrid *grid);

#endif
