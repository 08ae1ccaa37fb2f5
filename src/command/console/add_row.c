#include "command/console/add_row.h"
#include "command/core/assign.h"

#include <math.h>
#include <string.h>

typedef struct {
    const WbTableSpec *spec;
    WbUnits units;
    WbGrid *grid;
    size_t row;
    size_t header_length; /* before this row added to it */
    bool filled[64];      /* by the spec's column */
} Row;

static bool fill(Row *row, const char *name, const char *value, WbError *error)
{
    const WbField *field = wb_column_named(row->spec, name);
    if (field == NULL) {
        return wb_fail_key(error, row->spec->key, "there is no column \"%.80s\"", name);
    }
    if (row->filled[field - row->spec->columns]) {
        return wb_fail_key(error, row->spec->key, "%s is given twice", field->key);
    }
    row->filled[field - row->spec->columns] = true;
    size_t column = 0;
    if (!wb_grid_find_column(row->grid, field->key, &column)) {
        column = wb_grid_add_column(row->grid, field->key, NULL);
    }
    wb_grid_set_cell(row->grid, row->row, column, value);
    return true;
}

/* In x=9 under a header x[m], the number could be in the column's unit or in the case's. */
static bool unit_is_plain(const Row *row, const char *name, const char *value, WbError *error)
{
    const WbField *field = wb_column_named(row->spec, name);
    size_t column = 0;
    if (field == NULL || !wb_grid_find_column(row->grid, field->key, &column)) {
        return true;
    }
    const char *unit = wb_grid_column_unit(row->grid, column);
    WbText with_unit = {0};
    wb_text_printf(&with_unit, "%s %s", value, unit);
    double in_case = 0;
    double in_column = 0;
    const bool plain =
        field->kind != WB_FIELD_NUMBER ||
        !wb_parse_quantity(value, field->dimension, row->units, &in_case, error) ||
        !wb_parse_quantity(with_unit.bytes, field->dimension, row->units, &in_column, error) ||
        fabs(in_case - in_column) <= 1e-9 * fabs(in_case);
    wb_text_free(&with_unit);
    return plain ||
           wb_fail_key(error, field->key,
                       "\"%.40s\" could be in the column's %s or the case's %s; give its unit",
                       value, unit, wb_unit(field->dimension, row->units).symbol);
}

static bool fill_named(Row *row, const char *assignment, WbError *error)
{
    char name[64];
    const size_t length = strcspn(assignment, "=");
    const char *value = assignment + length + 1;
    snprintf(name, sizeof name, "%.*s", (int)length, assignment);
    return unit_is_plain(row, name, value, error) && fill(row, name, value, error);
}

/* The column that has this word among its choices, or NULL. */
static const WbField *column_offering(const WbTableSpec *spec, const char *word)
{
    for (const WbField *column = spec->columns; column->key != NULL; column++) {
        for (const WbChoice *choice = column->choices; choice != NULL && choice->name != NULL;
             choice++) {
            if (wb_same_word(choice->name, word)) {
                return column;
            }
        }
    }
    return NULL;
}

static const WbField *column_at(const Row *row, size_t position)
{
    if (row->header_length == 0) {
        return position < wb_column_count(row->spec) ? &row->spec->columns[position] : NULL;
    }
    return position < row->header_length
               ? wb_column_named(row->spec, wb_grid_column_name(row->grid, position))
               : NULL;
}

/* A choice goes to its own column where a number is due, so that columns between may be left out.
 */
static bool fill_in_order(Row *row, size_t position, const char *value, WbError *error)
{
    const WbField *column = column_at(row, position);
    const WbField *offering = column_offering(row->spec, value);
    if (offering != NULL &&
        (column == NULL || (column->kind == WB_FIELD_NUMBER && column->choices == NULL))) {
        column = offering;
    }
    return column != NULL
               ? fill(row, column->key, value, error)
               : wb_fail_key(error, row->spec->key,
                             "there is no column for \"%.80s\"; write column=value", value);
}

static bool begin_row(WbCase *document, const char *table, Row *row, WbError *error)
{
    const WbCheck *check = wb_check_of(document, error);
    if (check == NULL || !wb_case_inline_files(document, check, error)) {
        return false;
    }
    row->spec = wb_table_spec_named(check, table);
    if (row->spec == NULL) {
        wb_fail(error, WB_FAULT_INPUT, "there is no table \"%.80s\"; `help %s` lists them", table,
                check->name);
        return false;
    }
    const char *units = wb_case_get(document, "units");
    row->units = units != NULL && wb_same_word(units, "us") ? WB_UNITS_US : WB_UNITS_SI;
    row->grid = wb_case_grid(document, row->spec->key);
    row->grid = row->grid != NULL ? row->grid : wb_case_add_grid(document, row->spec->key);
    row->header_length = wb_grid_columns(row->grid);
    row->row = wb_grid_rows(row->grid);
    wb_grid_insert_row(row->grid, row->row);
    return true;
}

bool wb_add_row(WbCase *document, const char *const *words, size_t count, WbError *error)
{
    Row row = {0};
    bool done = begin_row(document, words[0], &row, error);
    size_t next = 1;
    for (; done && next < count && !wb_is_assignment(words[next]); next++) {
        done = fill_in_order(&row, next - 1, words[next], error);
    }
    WbStrings named = {0};
    done = done && wb_gather_assignments(words + next, count - next, &named, error);
    for (size_t i = 0; done && i < named.count; i++) {
        done = fill_named(&row, named.items[i], error);
    }
    wb_strings_free(&named);
    return done;
}
