#include "tui/state/units.h"
#include "tui/state/columns.h"
#include "tui/state/fields.h"
#include <stdlib.h>
#include <string.h>

/* Zero needs no unit, and reads better without. */
static void add_with_unit(WbText *out, const char *value, const char *unit)
{
    const bool needs_it =
        *unit != '\0' && tui_is_bare(value) && strpbrk(value, "123456789") != NULL;
    wb_text_printf(out, "%s%s%s", value, needs_it ? " " : "", needs_it ? unit : "");
}

static void add_list_with_units(WbText *out, const char *list, const char *unit)
{
    char *copy = wb_copy_string(list);
    char *rest = NULL;
    for (const char *item = strtok_r(copy, " ", &rest); item != NULL;
         item = strtok_r(NULL, " ", &rest)) {
        wb_text_add(out, out->length > 0 ? " " : "");
        add_with_unit(out, item, unit);
    }
    free(copy);
}

static void write_units_in_cells(WbCase *document, const WbTableSpec *table, WbUnits units)
{
    WbCase *before = NULL;
    WbGrid *grid = tui_restart_table(document, table->key, &before);
    const WbGrid *old = wb_case_grid(before, table->key);
    WbText cell = {0};
    for (size_t column = 0; column < wb_grid_columns(old); column++) {
        const char *name = wb_grid_column_name(old, column);
        const char *unit = wb_grid_column_unit(old, column);
        unit = *unit != '\0' ? unit : tui_bare_unit(wb_column_named(table, name), units);
        wb_grid_add_column(grid, name, NULL);
        for (size_t row = 0; row < wb_grid_rows(old); row++) {
            wb_text_clear(&cell);
            add_with_unit(&cell, wb_grid_cell(old, row, column), unit);
            wb_grid_set_cell(grid, row, column, wb_text_string(&cell));
        }
    }
    wb_text_free(&cell);
    wb_case_free(before);
}

void tui_change_units(WbCase *document, const WbCheck *check, WbUnits old, const char *units)
{
    WbText text = {0};
    for (size_t i = 0; i < wb_field_count(check); i++) {
        const WbField *field = wb_field_at(check, i);
        const char *value = wb_case_get(document, field->key);
        if (value != NULL && tui_is_bare(value)) {
            wb_text_clear(&text);
            (field->kind == WB_FIELD_LIST ? add_list_with_units
                                          : add_with_unit)(&text, value, tui_bare_unit(field, old));
            wb_case_set(document, field->key, wb_text_string(&text));
        }
    }
    wb_text_free(&text);
    for (size_t i = 0; i < wb_table_spec_count(check); i++) {
        const WbTableSpec *table = wb_table_spec_at(check, i);
        const WbGrid *grid = wb_case_grid(document, table->key);
        if (grid != NULL && table->kind != WB_TABLE_STREAMED &&
            !tui_has_foreign_column(grid, table)) {
            write_units_in_cells(document, table, old);
        }
    }
    wb_case_set(document, "units", units);
}
