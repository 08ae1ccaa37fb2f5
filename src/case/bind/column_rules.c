/* The rules between the columns of a bound table. */
#include "case/bind/binding.h"

static size_t first_row(const WbRows *rows, size_t column, bool given)
{
    size_t row = 0;
    while (row < rows->rows && wb_cell(rows, row, column)->given != given) {
        row++;
    }
    return row;
}

static void check_required(WbInput *input, const BoundTable *table, size_t column)
{
    const WbRows *rows = &table->rows;
    const WbField *field = &rows->spec->columns[column];
    const size_t row = first_row(rows, column, false);
    if (row == rows->rows) {
        return;
    }
    const bool present = table->layout.places[column].present;
    WbText message = {0};
    wb_text_printf(&message,
                   present ? "%s has no default; give " : "the column %s is missing; give ",
                   field->key);
    case_add_wanted(&message, field, input->units);
    if (present) {
        WbError fault;
        wb_refuse_row(input, &fault, rows->spec->key, row, field->key, "%s", message.bytes);
        case_add_fault(input, &fault);
    } else {
        case_refuse_heading(input, table, field->key, message.bytes);
    }
    wb_text_free(&message);
}

static bool check_exclusions(WbInput *input, const WbRows *rows, size_t column)
{
    const WbField *field = &rows->spec->columns[column];
    WbShort word;
    for (const char *list = field->excludes; case_next_excluded(&list, &word);) {
        const WbField *other = wb_column_named(rows->spec, word.text);
        for (size_t row = 0; other != NULL && row < rows->rows; row++) {
            if (wb_cell(rows, row, column)->given &&
                wb_cell(rows, row, (size_t)(other - rows->spec->columns))->given) {
                WbError fault;
                wb_refuse_row(input, &fault, rows->spec->key, row, field->key,
                              "%s and %s are two ways of giving one thing; keep one", field->key,
                              other->key);
                case_add_fault(input, &fault);
                return false;
            }
        }
    }
    return true;
}

void case_check_columns(WbInput *input, const BoundTable *table)
{
    const WbRows *rows = &table->rows;
    for (size_t column = 0; !table->faulty && rows->rows > 0 && column < rows->columns; column++) {
        const WbField *field = &rows->spec->columns[column];
        if (!check_exclusions(input, rows, column)) {
            return;
        }
        if (!case_holds(input, &field->applies)) {
            if (first_row(rows, column, true) < rows->rows) {
                case_warn(input, "%s: %s has no effect: it applies only %s", rows->spec->key,
                          field->key,
                          field->applies.when == NULL ? "in other cases" : field->applies.when);
            }
        } else if (field->required && field->fallback == NULL) {
            check_required(input, table, column);
        }
    }
}
