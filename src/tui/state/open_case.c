#include "tui/state/open_case.h"

#include <math.h>

bool tui_is_job(const TuiCase *open)
{
    return open->check != NULL && open->check->passed_field != NULL;
}

bool tui_is_member(const TuiCase *open)
{
    return open->within.job != NULL;
}

double tui_number_of(const TuiCase *open, const WbField *field)
{
    return wb_field_named(open->check, field->key) == field ? wb_number(open->input, field->key)
                                                            : (double)NAN;
}

size_t tui_fault_count(const TuiCase *open)
{
    const size_t count = wb_input_fault_count(open->input);
    return count > 0 ? count : open->answer.state == TUI_REFUSED;
}

const WbError *tui_fault_at(const TuiCase *open, size_t index)
{
    return wb_input_fault_count(open->input) > 0 ? wb_input_fault_at(open->input, index)
                                                 : &open->answer.error;
}

const WbError *tui_fault_of(const TuiCase *open, const char *key)
{
    for (size_t i = 0; i < tui_fault_count(open); i++) {
        if (wb_same_word(tui_fault_at(open, i)->key, key)) {
            return tui_fault_at(open, i);
        }
    }
    return NULL;
}

void tui_add_fault(WbText *out, const WbError *fault, WbUnits units)
{
    if (fault->key[0] != '\0') {
        wb_text_add_inert(out, fault->key);
        if (fault->row > 0) {
            wb_text_printf(out, ", row %zu", fault->row);
        }
        if (fault->column[0] != '\0') {
            wb_text_add(out, ", ");
            wb_text_add_inert(out, fault->column);
        }
        wb_text_add(out, ": ");
    }
    wb_text_add_expanded(out, fault->message, units);
}
