/* A value spelt to mean the same in another case. */
#include "case/bind/binding.h"

#include <string.h>

bool case_is_bare(const char *value)
{
    if (wb_is_formula(value)) {
        return value[strlen(value) - 1] == '}';
    }
    const Reading reading = case_reading(WB_PLAIN, WB_UNITS_SI, DECIMAL_COMMA | TYPED);
    Quantity quantity;
    WbError unused;
    return case_parse_quantity(value, &reading, &quantity, &unused);
}

void case_add_with_unit(WbText *text, const char *value, const char *unit)
{
    wb_text_add(text, value);
    if (*unit != '\0' && case_is_bare(value)) {
        wb_text_printf(text, " %s", unit);
    }
}

static void add_list(WbText *text, const char *list, const char *unit)
{
    Cells items = {0};
    case_split(&items, list, ' ', false);
    case_join_units(&items);
    bool shared = items.count > 1 && !case_is_bare(items.items[items.count - 1].text);
    for (size_t i = 0; i + 1 < items.count; i++) {
        shared = shared && case_is_bare(items.items[i].text);
    }
    for (size_t i = 0; i < items.count; i++) {
        wb_text_add(text, i > 0 ? " " : "");
        case_add_with_unit(text, items.items[i].text, shared ? "" : unit);
    }
    case_free_cells(&items);
}

/* `unit` is that of the value's column, or "". */
static void add_portable(WbText *text, const char *value, Marks marks, const char *unit,
                         const WbField *field, WbUnits units)
{
    if (field->kind != WB_FIELD_NUMBER && field->kind != WB_FIELD_INTEGER &&
        field->kind != WB_FIELD_LIST) {
        wb_text_add(text, value);
        return;
    }
    WbText spare = {0};
    value = case_with_points(value, marks, &spare);
    if (*unit == '\0' && !field->needs_unit) {
        unit = wb_unit(field->dimension, units).symbol;
    }
    if (field->kind == WB_FIELD_LIST) {
        add_list(text, value, unit);
    } else {
        case_add_with_unit(text, value, unit);
    }
    wb_text_free(&spare);
}

void wb_grid_add_portable(WbText *text, const WbGrid *grid, size_t row, size_t column,
                          const WbField *field, WbUnits units)
{
    add_portable(text, wb_grid_cell(grid, row, column), case_grid_marks(grid),
                 grid->headings[column].unit, field, units);
}

void wb_case_add_portable(WbText *text, const WbCase *document, const char *key,
                          const WbField *field, WbUnits units)
{
    const Entry *entry = case_entry(document, key);
    if (entry != NULL) {
        add_portable(text, entry->value, case_entry_marks(document, entry), "", field, units);
    }
}
