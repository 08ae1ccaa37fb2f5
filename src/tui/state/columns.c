#include "tui/state/columns.h"
#include "tui/state/fields.h"
#include "tui/terminal/paint.h"
#include <string.h>

enum { NARROWEST = 6, WIDEST = 24, ROWS_MEASURED = 2000 };

static const char no_value[] = "-";

bool tui_is_pinned(const WbTableSpec *table)
{
    return strcmp(table->key, "steels") == 0 || strcmp(table->key, "sections") == 0;
}

static bool is_empty(const char *cell)
{
    return *cell == '\0' || strcmp(cell, no_value) == 0;
}

const char *tui_column_cell(const TuiColumn *column, const WbGrid *grid, size_t row)
{
    const char *cell =
        column->present && row < wb_grid_rows(grid) ? wb_grid_cell(grid, row, column->index) : "";
    return is_empty(cell) ? NULL : cell;
}

static void add(TuiColumns *columns, TuiColumn column, const WbGrid *grid, WbUnits units)
{
    const char *own_unit = column.present ? wb_grid_column_unit(grid, column.index) : "";
    column.unit = *own_unit != '\0' ? own_unit : tui_bare_unit(column.field, units);
    int width = tui_max(NARROWEST, tui_max(tui_width(column.name), tui_width(column.unit)));
    for (size_t row = 0; column.present && row < wb_grid_rows(grid) && row < ROWS_MEASURED; row++) {
        width = tui_max(width, tui_width(wb_grid_cell(grid, row, column.index)));
    }
    column.width = tui_min(width, WIDEST);
    columns->items =
        wb_reserve(columns->items, &columns->capacity, columns->count + 1, sizeof column);
    columns->items[columns->count++] = column;
}

bool tui_has_foreign_column(const WbGrid *grid, const WbTableSpec *table)
{
    for (size_t i = 0; grid != NULL && i < wb_grid_columns(grid); i++) {
        if (wb_column_named(table, wb_grid_column_name(grid, i)) == NULL) {
            return true;
        }
    }
    return false;
}

/* A table that takes any column still offers its own. */
static void add_absent(TuiColumns *columns, const WbTableSpec *table, const WbGrid *grid,
                       WbUnits units)
{
    for (const WbField *field = table->columns; table->kind == WB_TABLE_OPEN && field->key != NULL;
         field++) {
        size_t index = 0;
        if (!wb_grid_find_column(grid, field->key, &index)) {
            add(columns, (TuiColumn){.name = field->key, .field = field}, grid, units);
        }
    }
}

/* A table from another program, with names of its own, is shown as it came. */
void tui_columns_build(TuiColumns *columns, const TuiCase *open, const WbTableSpec *table)
{
    const WbGrid *grid = wb_case_grid(open->document, table->key);
    const WbUnits units = wb_input_units(open->input);
    columns->count = 0;
    if (tui_has_foreign_column(grid, table)) {
        for (size_t i = 0; i < wb_grid_columns(grid); i++) {
            const char *name = wb_grid_column_name(grid, i);
            add(columns,
                (TuiColumn){.name = name,
                            .field = wb_column_named(table, name),
                            .present = true,
                            .index = i},
                grid, units);
        }
        add_absent(columns, table, grid, units);
        return;
    }
    for (const WbField *field = table->columns; field->key != NULL; field++) {
        TuiColumn column = {.name = field->key, .field = field};
        column.present = grid != NULL && wb_grid_find_column(grid, field->key, &column.index);
        if (column.present || field->applies.holds == NULL || field->applies.holds(open->input)) {
            add(columns, column, grid, units);
        }
    }
    /* A key of the check may give a streamed table another unit than the case's. */
    if (table->kind == WB_TABLE_STREAMED) {
        const TuiColumn *only = &columns->items[0];
        columns->items[0].unit = only->present ? wb_grid_column_unit(grid, only->index) : "";
    }
}

/* The m or ft of a position such as "6 m", leaving its number in `number`; or NULL. */
static const char *member_unit(const WbField *field, const char *text, WbText *number)
{
    static const char *const symbols[] = {"m", "ft"};
    const size_t digits = strspn(text, "0123456789.");
    const char *unit = text + digits + strspn(text + digits, " ");
    for (size_t i = 0; i < WB_COUNT(symbols); i++) {
        if (field != NULL && field->dimension == WB_SPAN && digits > 0 &&
            strcmp(unit, symbols[i]) == 0) {
            wb_text_printf(number, "%.*s", (int)digits, text);
            return symbols[i];
        }
    }
    return NULL;
}

void tui_set_cell(WbCase *edited, const char *table, const TuiColumn *column, size_t row,
                  const char *text)
{
    WbGrid *grid = wb_case_grid(edited, table);
    if (grid == NULL) {
        grid = wb_case_add_grid(edited, table);
    }
    WbText number = {0};
    const char *unit = column->present ? NULL : member_unit(column->field, text, &number);
    const size_t index =
        column->present ? column->index : wb_grid_add_column(grid, column->name, unit);
    text = unit != NULL ? wb_text_string(&number) : text;
    if (row == wb_grid_rows(grid)) {
        wb_grid_insert_row(grid, row);
    }
    wb_grid_set_cell(grid, row, index, *text != '\0' ? text : no_value);
    wb_text_free(&number);
}

WbGrid *tui_restart_table(WbCase *edited, const char *table, WbCase **before)
{
    *before = wb_case_copy(edited);
    WbGrid *old = wb_case_grid(*before, table);
    if (old != NULL && wb_grid_rows(old) > 0 && wb_grid_columns(old) > 0) {
        /* Setting a cell respells them all, so that they no longer rest on their file's decimal
         * mark. */
        wb_grid_insert_row(old, 0);
        wb_grid_set_cell(old, 0, 0, no_value);
        wb_grid_remove_row(old, 0);
    }
    WbGrid *grid = wb_case_add_grid(edited, table);
    for (size_t row = 0; old != NULL && row < wb_grid_rows(old); row++) {
        wb_grid_insert_row(grid, row);
    }
    return grid;
}

static void copy_column(WbGrid *grid, const WbGrid *old, size_t from)
{
    const size_t to =
        wb_grid_add_column(grid, wb_grid_column_name(old, from), wb_grid_column_unit(old, from));
    for (size_t row = 0; row < wb_grid_rows(old); row++) {
        wb_grid_set_cell(grid, row, to, wb_grid_cell(old, row, from));
    }
}

static bool holds_something(const WbGrid *grid, size_t column)
{
    for (size_t row = 0; row < wb_grid_rows(grid); row++) {
        if (!is_empty(wb_grid_cell(grid, row, column))) {
            return true;
        }
    }
    return false;
}

void tui_drop_empty_columns(WbCase *edited, const char *table)
{
    const WbGrid *present = wb_case_grid(edited, table);
    size_t used = 0;
    for (size_t i = 0; i < wb_grid_columns(present); i++) {
        used += holds_something(present, i);
    }
    if (used == 0 || used == wb_grid_columns(present)) {
        return;
    }
    WbCase *before = NULL;
    WbGrid *grid = tui_restart_table(edited, table, &before);
    const WbGrid *old = wb_case_grid(before, table);
    for (size_t i = 0; i < wb_grid_columns(old); i++) {
        if (holds_something(old, i)) {
            copy_column(grid, old, i);
        }
    }
    wb_case_free(before);
}

/* Cells without a header fill the columns in the order shown, so the grid is put in that order. */
bool tui_paste_cells(WbCase *edited, const WbTableSpec *table, const TuiColumns *columns,
                     size_t row, size_t column, const char *text, WbError *error)
{
    WbCase *before = NULL;
    WbGrid *grid = tui_restart_table(edited, table->key, &before);
    for (size_t i = 0; i < columns->count; i++) {
        if (columns->items[i].present) {
            copy_column(grid, wb_case_grid(before, table->key), columns->items[i].index);
        } else {
            wb_grid_add_column(grid, columns->items[i].name, NULL);
        }
    }
    wb_case_free(before);
    if (!wb_grid_paste(grid, table, row, column, text, error)) {
        return false;
    }
    if (!tui_has_foreign_column(grid, table)) {
        tui_drop_empty_columns(edited, table->key);
    }
    return true;
}
