/* The inside of a table of text. Every string in it has been through case_keep. */
#ifndef CASE_TABLE_GRID_H
#define CASE_TABLE_GRID_H

#include "case/quantity/numeral.h"
#include "case/quantity/thousands.h"
#include "case/table/cells.h"
#include "weldbench/case.h"

/* A copy shares the cells, their text and their lines, until one of the two is changed. */
typedef struct Body Body;

struct WbGrid {
    WbArena arena; /* all but the cells */
    const char *name;
    const char *path;             /* of the file that it was read from, or NULL */
    const char *checksum;         /* of that file, if the table had it to itself; or NULL */
    size_t line;                  /* of its header */
    Marks marks;                  /* that its file shows */
    Marks declared;               /* by its case */
    bool typed;                   /* its cells are not as a file had them */
    bool alone;                   /* it was a file of its own, or a paste */
    char separator;               /* of its cells there, or 0 */
    Mentions mentions;            /* in its file's titles */
    const char *row_like_comment; /* such as "#1 150 30", or NULL */
    const char *assigned_across;  /* the key of a shear or bending moment set by name, or NULL */
    Heading *headings;
    size_t columns;
    Body *body;
    Body *former;       /* kept, so that the text of a cell outlasts a change */
    const char **cells; /* row by row */
    size_t cell_capacity;
    uint32_t *lines; /* of each row; 0 for a new one */
    size_t line_capacity;
    size_t rows;
};

static inline Marks case_grid_marks(const WbGrid *grid)
{
    return case_marks_under(grid->declared, grid->marks, grid->typed);
}

WbGrid *case_grid_new(const char *name, const char *path);
WbGrid *case_grid_copy(const WbGrid *original);
void case_grid_free(WbGrid *grid);

/* A copy that has no columns or rows yet. */
WbGrid *case_grid_like(const WbGrid *original);

/* Adds a row, whose cells the caller must fill with text that the grid keeps. */
const char **case_grid_append(WbGrid *grid, size_t line);
const char *case_grid_keep(WbGrid *grid, const char *text, size_t length);
char *case_grid_room(WbGrid *grid, size_t bytes); /* to write such text in */
void case_grid_forget_line(WbGrid *grid, size_t row);

/* Whether a column's cell is the rest of its line, spaces and all, as in [values]. */
bool case_runs_to_end(const WbGrid *grid, size_t column);

void case_grid_remove_column(WbGrid *grid, size_t column);

/* What the grid's numbers show. Names are no evidence, whatever they look like. */
Marks case_grid_marks_shown(const WbGrid *grid);

/* Semicolons go with decimal commas, so where no number shows the mark, "1.500" may be 1500.
 * Returns the first such cell, or NULL. */
const char *case_grid_doubtful_point(const WbGrid *grid);

/* The same doubt for cells between tabs: true if a column of such numbers also has whole ones. One
 * with a number that ends in 0 comes first. */
bool case_grid_thousands(const WbGrid *grid, Thousands *watch, size_t *column);

#endif
