#include "case/table/grid.h"
#include "case/table/names.h"
#include "case/text/scan.h"

#include <stdlib.h>
#include <string.h>

static const char *keep(WbGrid *grid, const char *text)
{
    return text == NULL ? NULL : wb_arena_string(&grid->arena, text);
}

WbGrid *case_grid_new(const char *name, const char *path)
{
    WbGrid *grid = wb_alloc(1, sizeof *grid);
    grid->name = case_keep(&grid->arena, name, strlen(name));
    grid->path = keep(grid, path);
    return grid;
}

WbGrid *case_grid_copy(const WbGrid *original)
{
    WbGrid *copy = case_grid_new(original->name, original->path);
    copy->line = original->line;
    copy->marks = original->marks;
    copy->row_like_comment = keep(copy, original->row_like_comment);
    copy->semicolons = original->semicolons;
    copy->mentions =
        (Mentions){keep(copy, original->mentions.force), keep(copy, original->mentions.moment),
                   keep(copy, original->mentions.stress)};
    for (size_t column = 0; column < original->columns; column++) {
        wb_grid_add_column(copy, original->headings[column].name, original->headings[column].unit);
    }
    for (size_t row = 0; row < original->rows; row++) {
        const char **cells = case_grid_append(copy, original->lines[row]);
        for (size_t column = 0; column < original->columns; column++) {
            cells[column] = wb_arena_string(&copy->arena, wb_grid_cell(original, row, column));
        }
    }
    return copy;
}

void case_grid_free(WbGrid *grid)
{
    if (grid != NULL) {
        wb_arena_free(&grid->arena);
        free(grid->headings);
        free(grid->cells);
        free(grid->lines);
        free(grid);
    }
}

const char *wb_grid_name(const WbGrid *grid)
{
    return grid->name;
}

size_t wb_grid_rows(const WbGrid *grid)
{
    return grid->rows;
}

size_t wb_grid_columns(const WbGrid *grid)
{
    return grid->columns;
}

const char *wb_grid_column_name(const WbGrid *grid, size_t column)
{
    return grid->headings[column].name;
}

const char *wb_grid_column_unit(const WbGrid *grid, size_t column)
{
    return grid->headings[column].unit;
}

bool wb_grid_find_column(const WbGrid *grid, const char *name, size_t *column)
{
    for (size_t i = 0; i < grid->columns; i++) {
        if (wb_same_word(grid->headings[i].name, name)) {
            *column = i;
            return true;
        }
    }
    return false;
}

const char *wb_grid_cell(const WbGrid *grid, size_t row, size_t column)
{
    return grid->cells[row * grid->columns + column];
}

static void reserve_cells(WbGrid *grid)
{
    grid->cells =
        wb_reserve(grid->cells, &grid->cell_capacity, grid->rows * grid->columns, sizeof(char *));
}

size_t wb_grid_add_column(WbGrid *grid, const char *name, const char *unit)
{
    const size_t column = grid->columns++;
    grid->headings = wb_resize(grid->headings, grid->columns, sizeof(Heading));
    grid->headings[column] =
        (Heading){case_keep(&grid->arena, name, strlen(name)),
                  unit == NULL ? "" : case_keep(&grid->arena, unit, strlen(unit))};
    reserve_cells(grid);
    for (size_t row = grid->rows; row-- > 0;) {
        const char **cells = &grid->cells[row * grid->columns];
        memmove(cells, &grid->cells[row * column], column * sizeof *cells);
        cells[column] = "-";
    }
    return column;
}

void case_grid_remove_column(WbGrid *grid, size_t column)
{
    size_t kept = 0;
    for (size_t i = 0; i < grid->rows * grid->columns; i++) {
        if (i % grid->columns != column) {
            grid->cells[kept++] = grid->cells[i];
        }
    }
    grid->columns--;
    memmove(&grid->headings[column], &grid->headings[column + 1],
            (grid->columns - column) * sizeof(Heading));
}

const char **case_grid_append(WbGrid *grid, size_t line)
{
    const size_t row = grid->rows++;
    reserve_cells(grid);
    grid->lines = wb_reserve(grid->lines, &grid->line_capacity, grid->rows, sizeof(uint32_t));
    grid->lines[row] = (uint32_t)line;
    return &grid->cells[row * grid->columns];
}

void wb_grid_insert_row(WbGrid *grid, size_t row)
{
    const size_t below = grid->rows - row;
    case_grid_append(grid, 0);
    const char **cells = &grid->cells[row * grid->columns];
    memmove(cells + grid->columns, cells, below * grid->columns * sizeof *cells);
    memmove(&grid->lines[row + 1], &grid->lines[row], below * sizeof(uint32_t));
    grid->lines[row] = 0;
    for (size_t column = 0; column < grid->columns; column++) {
        cells[column] = "-";
    }
}

void wb_grid_remove_row(WbGrid *grid, size_t row)
{
    const size_t below = --grid->rows - row;
    const char **cells = &grid->cells[row * grid->columns];
    memmove(cells, cells + grid->columns, below * grid->columns * sizeof *cells);
    memmove(&grid->lines[row], &grid->lines[row + 1], below * sizeof(uint32_t));
}

/* Once a mark is known to be decimal, a cell with just one of it can add nothing. */
static bool may_show_more(const char *text, Marks shown)
{
    const char *mark = strpbrk(text, ".,");
    return mark != NULL && ((shown & (*mark == '.' ? DECIMAL_POINT : DECIMAL_COMMA)) == 0 ||
                            strpbrk(mark + 1, ".,") != NULL);
}

Marks case_grid_marks_shown(const WbGrid *grid)
{
    Marks shown = 0;
    for (size_t column = 0; column < grid->columns; column++) {
        const bool names = case_holds_names(grid->headings[column].name);
        for (size_t row = 0; !names && row < grid->rows; row++) {
            const char *text = wb_grid_cell(grid, row, column);
            shown |= may_show_more(text, shown) ? case_marks_shown(text) : 0;
        }
    }
    return shown;
}

const char *case_grid_doubtful_point(const WbGrid *grid)
{
    if (!grid->semicolons || grid->columns < 2 || (grid->marks & DECIMAL_COMMA) != 0 ||
        case_grid_marks_shown(grid) != 0) {
        return NULL;
    }
    for (size_t i = 0; i < grid->rows * grid->columns; i++) {
        Numeral numeral;
        if (case_scan_numeral(grid->cells[i], 0, &numeral) && numeral.doubtful == '.' &&
            !case_holds_names(grid->headings[i % grid->columns].name)) {
            return grid->cells[i];
        }
    }
    return NULL;
}

/* Respells the cells so that their file's marks no longer matter, and cannot colour new ones. */
static void forget_marks(WbGrid *grid)
{
    WbText spare = {0};
    for (size_t column = 0; column < grid->columns; column++) {
        const bool names = case_holds_names(grid->headings[column].name);
        for (size_t row = 0; !names && row < grid->rows; row++) {
            const char **cell = &grid->cells[row * grid->columns + column];
            const char *text = case_with_points(*cell, grid->marks, &spare);
            *cell = text == *cell ? text : wb_arena_string(&grid->arena, text);
        }
    }
    grid->marks = 0;
    grid->semicolons = false;
    wb_text_free(&spare);
}

void wb_grid_set_cell(WbGrid *grid, size_t row, size_t column, const char *text)
{
    if ((grid->marks & ~(Marks)DECIMAL_POINT) != 0) {
        forget_marks(grid);
    }
    grid->cells[row * grid->columns + column] =
        text == NULL ? "-" : case_keep(&grid->arena, text, strlen(text));
}
