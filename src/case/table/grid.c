#include "case/table/grid.h"
#include "case/table/names.h"
#include "case/text/scan.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

static const char *keep(WbGrid *grid, const char *text)
{
    return text == NULL ? NULL : wb_arena_string(&grid->arena, text);
}

struct Body {
    atomic_size_t users;
    WbArena text;
    const char **cells;
    uint32_t *lines;
};

static Body *new_body(void)
{
    Body *body = wb_alloc(1, sizeof *body);
    atomic_init(&body->users, 1);
    return body;
}

static void release(Body *body)
{
    if (body != NULL && atomic_fetch_sub(&body->users, 1) == 1) {
        wb_arena_free(&body->text);
        free(body->cells);
        free(body->lines);
        free(body);
    }
}

/* Comes before any change to the cells or their lines. */
static void own(WbGrid *grid)
{
    if (atomic_load(&grid->body->users) == 1) {
        return;
    }
    Body *body = new_body();
    grid->cell_capacity = grid->line_capacity = 0;
    body->cells =
        wb_reserve(NULL, &grid->cell_capacity, grid->rows * grid->columns, sizeof(char *));
    body->lines = wb_reserve(NULL, &grid->line_capacity, grid->rows, sizeof(uint32_t));
    for (size_t i = 0; i < grid->rows * grid->columns; i++) {
        body->cells[i] = wb_arena_string(&body->text, grid->cells[i]);
    }
    for (size_t row = 0; row < grid->rows; row++) {
        body->lines[row] = grid->lines[row];
    }
    release(grid->former);
    grid->former = grid->body;
    grid->body = body;
    grid->cells = body->cells;
    grid->lines = body->lines;
}

WbGrid *case_grid_new(const char *name, const char *path)
{
    WbGrid *grid = wb_alloc(1, sizeof *grid);
    grid->name = case_keep(&grid->arena, name, strlen(name));
    grid->path = keep(grid, path);
    grid->typed = true;
    grid->body = new_body();
    return grid;
}

WbGrid *case_grid_like(const WbGrid *original)
{
    WbGrid *copy = case_grid_new(original->name, original->path);
    copy->checksum = keep(copy, original->checksum);
    copy->line = original->line;
    copy->marks = original->marks;
    copy->declared = original->declared;
    copy->typed = original->typed;
    copy->alone = original->alone;
    copy->assigned_across = original->assigned_across;
    copy->separator = original->separator;
    copy->row_like_comment = keep(copy, original->row_like_comment);
    copy->mentions =
        (Mentions){keep(copy, original->mentions.force), keep(copy, original->mentions.moment),
                   keep(copy, original->mentions.stress)};
    return copy;
}

WbGrid *case_grid_copy(const WbGrid *original)
{
    WbGrid *copy = case_grid_like(original);
    for (size_t column = 0; column < original->columns; column++) {
        wb_grid_add_column(copy, original->headings[column].name, original->headings[column].unit);
    }
    release(copy->body);
    atomic_fetch_add(&original->body->users, 1);
    copy->body = original->body;
    copy->cells = original->cells;
    copy->cell_capacity = original->cell_capacity;
    copy->lines = original->lines;
    copy->line_capacity = original->line_capacity;
    copy->rows = original->rows;
    return copy;
}

void case_grid_free(WbGrid *grid)
{
    if (grid != NULL) {
        release(grid->body);
        release(grid->former);
        wb_arena_free(&grid->arena);
        free(grid->headings);
        free(grid);
    }
}

const char *case_grid_keep(WbGrid *grid, const char *text, size_t length)
{
    own(grid);
    return case_keep(&grid->body->text, text, length);
}

char *case_grid_room(WbGrid *grid, size_t bytes)
{
    own(grid);
    return wb_arena_alloc(&grid->body->text, bytes, 1);
}

void case_grid_forget_line(WbGrid *grid, size_t row)
{
    own(grid);
    grid->lines[row] = 0;
}

bool case_runs_to_end(const WbGrid *grid, size_t column)
{
    return column < grid->columns && column + 1 == grid->columns &&
           wb_same_word(grid->name, "values") && wb_same_word(grid->headings[column].name, "value");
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
    grid->cells = grid->body->cells =
        wb_reserve(grid->cells, &grid->cell_capacity, grid->rows * grid->columns, sizeof(char *));
}

size_t wb_grid_add_column(WbGrid *grid, const char *name, const char *unit)
{
    own(grid);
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
    own(grid);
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
    own(grid);
    const size_t row = grid->rows++;
    reserve_cells(grid);
    grid->lines = grid->body->lines =
        wb_reserve(grid->lines, &grid->line_capacity, grid->rows, sizeof(uint32_t));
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
    own(grid);
    const size_t below = --grid->rows - row;
    const char **cells = &grid->cells[row * grid->columns];
    memmove(cells, cells + grid->columns, below * grid->columns * sizeof *cells);
    memmove(&grid->lines[row], &grid->lines[row + 1], below * sizeof(uint32_t));
}

/* Respells the cells so that their file's marks no longer matter, and cannot colour new ones. */
static void forget_marks(WbGrid *grid)
{
    WbText spare = {0};
    for (size_t column = 0; column < grid->columns; column++) {
        const bool names = case_holds_names(grid->headings[column].name);
        for (size_t row = 0; !names && row < grid->rows; row++) {
            const char **cell = &grid->cells[row * grid->columns + column];
            const char *text = case_with_points(*cell, case_grid_marks(grid), &spare);
            *cell = text == *cell ? text : wb_arena_string(&grid->body->text, text);
        }
    }
    grid->marks = 0;
    grid->separator = 0;
    wb_text_free(&spare);
}

void wb_grid_set_cell(WbGrid *grid, size_t row, size_t column, const char *text)
{
    own(grid);
    if ((case_grid_marks(grid) & ~(Marks)DECIMAL_POINT) != 0 && !grid->typed) {
        forget_marks(grid);
    }
    grid->typed = true;
    grid->cells[row * grid->columns + column] =
        text == NULL ? "-" : case_grid_keep(grid, text, strlen(text));
}
