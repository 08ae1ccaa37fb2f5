/* Warnings of numbers that may have been meant in another unit. */
#include "case/bind/binding.h"

#include <math.h>

static bool grid_has_tonf(const WbGrid *grid)
{
    bool found = false;
    for (size_t column = 0; grid != NULL && !found && column < grid->columns; column++) {
        found = wb_contains(grid->headings[column].unit, "tonf") ||
                wb_contains(grid->headings[column].name, "tonf");
        for (size_t row = 0; !found && row < grid->rows; row++) {
            found = wb_contains(wb_grid_cell(grid, row, column), "tonf");
        }
    }
    return found;
}

/* Analysis programs mean 1000 kgf by tonf, but in a case in US units a short ton may be meant. */
static void doubt_tonnes(WbInput *input)
{
    if (input->units != WB_UNITS_US) {
        return;
    }
    bool found = false;
    for (size_t i = COMMON_FIELDS; i < input->field_count; i++) {
        const Entry *entry = input->fields[i].entry;
        found = found || (entry != NULL && wb_contains(entry->value, "tonf"));
    }
    for (size_t i = 0; i < input->table_count; i++) {
        found = found || grid_has_tonf(input->tables[i].grid);
    }
    if (found) {
        case_warn(input, "tonf was taken as 1000 kgf (2.205 kip); give a short or long ton in kip");
    }
}

bool wb_is_short_for_a_member(const WbField *field, double value, double unit_size)
{
    const double foot = 304.8, most = 100;
    return field->dimension == WB_SPAN && unit_size < foot / 2 && value != 0 &&
           fabs(value) < (most - 1e-6) * unit_size;
}

static void add_doubt(WbStrings *warnings, const char *place, double value, WbUnits units)
{
    const WbUnit bare = wb_unit(WB_SPAN, units);
    WbText line = {0};
    wb_text_printf(&line, "%s has no unit, and was read as %g %s; if %s were meant, say so", place,
                   value / bare.size, bare.symbol, units == WB_UNITS_US ? "feet" : "metres");
    wb_strings_add(warnings, line.bytes);
    wb_text_free(&line);
}

static void doubt_length(const WbField *field, const char *text, double value, WbUnits units,
                         WbStrings *warnings)
{
    if (wb_is_short_for_a_member(field, value, wb_unit(WB_SPAN, units).size) &&
        case_is_bare(text)) {
        add_doubt(warnings, field->key, value, units);
    }
}

void wb_doubt_length(const WbField *field, const char *text, WbUnits units, WbStrings *warnings)
{
    double value = 0;
    WbError unread;
    if (field->dimension == WB_SPAN && wb_parse_quantity(text, WB_SPAN, units, &value, &unread)) {
        doubt_length(field, text, value, units, warnings);
    }
}

static bool is_position(const BoundTable *table, size_t row, size_t column)
{
    const WbValue *cell = wb_cell(&table->rows, row, column);
    return table->rows.spec->columns[column].dimension == WB_SPAN && cell->given &&
           *table->layout.places[column].unit == '\0' && cell->number != 0 &&
           case_is_bare(cell->text);
}

/* Metres or feet read as mm or inches would put a load by its support, where it bends nothing. A
 * position within a twelfth of the span is common, so feet are suspected only if all are. */
static void doubt_positions(WbInput *input, const BoundTable *table, double span)
{
    const double larger = wb_display_unit(WB_SPAN, input->units).size;
    const double near = span * (1 + 1e-9) * wb_unit(WB_SPAN, input->units).size / larger;
    const WbRows *rows = &table->rows;
    WbText place = {0};
    double first = 0;
    bool any_far = false;
    for (size_t cell = 0; cell < rows->rows * rows->columns; cell++) {
        const size_t row = cell / rows->columns, column = cell % rows->columns;
        if (!is_position(table, row, column)) {
            continue;
        }
        if (fabs(rows->cells[cell].number) > near) {
            any_far = true;
        } else if (place.length == 0) {
            first = rows->cells[cell].number;
            wb_text_printf(&place, "%s row %zu, %s", rows->spec->key, row + 1,
                           rows->spec->columns[column].key);
        }
    }
    if (place.length > 0 && !(any_far && input->units == WB_UNITS_US)) {
        add_doubt(&input->warnings, place.bytes, first, input->units);
    }
    wb_text_free(&place);
}

void case_doubt_units(WbInput *input)
{
    doubt_tonnes(input);
    for (size_t i = 0; i < input->field_count && !case_is_job(input->check); i++) {
        const BoundField *bound = &input->fields[i];
        if (bound->field->kind == WB_FIELD_NUMBER && bound->value.given) {
            doubt_length(bound->field, bound->value.text, bound->value.number, input->units,
                         &input->warnings);
        }
    }
    const BoundField *span = case_bound_field(input, "span");
    for (size_t i = 0; span != NULL && span->value.given && i < input->table_count; i++) {
        doubt_positions(input, &input->tables[i], span->value.number);
    }
}
