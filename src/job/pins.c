#include "job/pins.h"

#include <string.h>

/* The next row of that name, or the number of rows. */
static size_t next_named(const WbGrid *grid, size_t row, const char *name)
{
    size_t column = 0;
    const bool has_names = wb_grid_find_column(grid, "name", &column);
    while (row < wb_grid_rows(grid) &&
           !(has_names && wb_same_name(wb_grid_cell(grid, row, column), name))) {
        row++;
    }
    return row;
}

static void append_row(const WbGrid *from, size_t row, WbUnits units, WbGrid *to)
{
    const WbTableSpec *spec = wb_table_spec_named(wb_check_named("job"), wb_grid_name(from));
    const size_t last = wb_grid_rows(to);
    WbText cell = {0};
    wb_grid_insert_row(to, last);
    for (size_t i = 0; i < wb_grid_columns(from); i++) {
        const char *name = wb_grid_column_name(from, i);
        const WbField *field = wb_column_named(spec, name);
        size_t column = 0;
        if (field == NULL) {
            continue;
        }
        if (!wb_grid_find_column(to, name, &column)) {
            column = wb_grid_add_column(to, name, wb_grid_column_unit(from, i));
        }
        wb_text_clear(&cell);
        wb_grid_add_portable(&cell, from, row, i, field, units);
        char *unit = cell.length > 0 ? strchr(cell.bytes, ' ') : NULL;
        if (unit != NULL && strcmp(unit + 1, wb_grid_column_unit(to, column)) == 0) {
            *unit = '\0'; /* the heading says it */
        }
        wb_grid_set_cell(to, last, column, wb_text_string(&cell));
    }
    wb_text_free(&cell);
}

static void pass_entry(const WbCase *from, const char *table, const char *name, WbCase *to)
{
    const WbGrid *source = wb_case_grid(from, table);
    WbGrid *target = wb_case_grid(to, table);
    if (name == NULL || source == NULL ||
        (target != NULL && next_named(target, 0, name) < wb_grid_rows(target))) {
        return;
    }
    for (size_t row = 0; (row = next_named(source, row, name)) < wb_grid_rows(source); row++) {
        if (target == NULL) {
            target = wb_case_add_grid(to, table);
        }
        append_row(source, row, wb_case_units(from), target);
    }
}

void job_pass_pins(const WbCase *from, const WbCase *user, WbCase *to)
{
    pass_entry(from, "steels", wb_case_get(user, "material"), to);
    pass_entry(from, "sections", wb_case_get(user, "section"), to);
}
