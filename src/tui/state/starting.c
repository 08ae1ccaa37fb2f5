#include "tui/state/starting.h"
#include "tui/state/fields.h"
#include "tui/state/units.h"
#include <string.h>

void tui_starting_keep(TuiCase *open, const WbSettings *defaults)
{
    const WbUnits units = wb_input_units(open->input);
    open->start.as_given = wb_case_copy(open->document);
    for (size_t i = 0; i < defaults->count; i++) {
        wb_case_set(open->start.as_given, defaults->items[i].key, NULL);
    }
    open->start.with_units = wb_case_copy(open->start.as_given);
    open->start.units = units;
    tui_change_units(open->start.with_units, open->check, units, NULL);
}

static bool same(const char *a, const char *b)
{
    return a != NULL && b != NULL && strcmp(a, b) == 0;
}

/* The same digits are another value once the case's units have changed. */
static bool is_unchanged(const TuiCase *open, const char *now, const char *as_given,
                         const char *with_units)
{
    return same(now, with_units) ||
           (same(now, as_given) && wb_input_units(open->input) == open->start.units);
}

static const char *cell_of(const WbCase *document, const char *table, size_t row, const char *name)
{
    const WbGrid *grid = wb_case_grid(document, table);
    size_t column = 0;
    if (grid == NULL || row >= wb_grid_rows(grid) || !wb_grid_find_column(grid, name, &column)) {
        return NULL;
    }
    return wb_grid_cell(grid, row, column);
}

bool tui_is_starting_cell(const TuiCase *open, const char *table, size_t row, const char *column)
{
    if (open->start.as_given == NULL) {
        return false;
    }
    const char *now = cell_of(open->document, table, row, column);
    const WbTableSpec *spec = wb_table_spec_named(open->check, table);
    const WbField *field = spec != NULL ? wb_column_named(spec, column) : NULL;
    const bool is_text = field != NULL && field->kind == WB_FIELD_TEXT;
    /* A name, a side or a zero that is left is no sign of an oversight. */
    return now != NULL && !is_text && strchr("+-.0123456789", *now) != NULL &&
           strpbrk(now, "123456789") != NULL &&
           is_unchanged(open, now, cell_of(open->start.as_given, table, row, column),
                        cell_of(open->start.with_units, table, row, column));
}

static bool has_starting_cell(const TuiCase *open, const WbGrid *start)
{
    for (size_t row = 0; row < wb_grid_rows(start); row++) {
        for (size_t column = 0; column < wb_grid_columns(start); column++) {
            if (tui_is_starting_cell(open, wb_grid_name(start), row,
                                     wb_grid_column_name(start, column))) {
                return true;
            }
        }
    }
    return false;
}

bool tui_is_starting(const TuiCase *open, const char *key)
{
    if (open->start.as_given == NULL || wb_same_word(key, "units")) {
        return false;
    }
    const WbGrid *start = wb_case_grid(open->start.as_given, key);
    if (start != NULL) {
        return has_starting_cell(open, start);
    }
    return is_unchanged(open, wb_case_get(open->document, key),
                        wb_case_get(open->start.as_given, key),
                        wb_case_get(open->start.with_units, key));
}

void tui_add_starting(WbText *out, const TuiCase *open)
{
    size_t count = 0;
    for (size_t i = 0; i < tui_key_count(open->check); i++) {
        const char *key = tui_key_at(open->check, i);
        if (tui_is_starting(open, key) && wb_input_applies(open->input, key)) {
            wb_text_printf(out, "%s%s", count++ == 0 ? " Still as the form came: " : ", ", key);
        }
    }
    wb_text_add(out, count > 0 ? "." : "");
}
