#include "tui/form/set_units.h"
#include "tui/state/edits.h"
#include "tui/state/units.h"
#include "tui/widgets/prompt.h"
#include <math.h>

static bool same_number(double a, double b)
{
    return a == b || (isnan(a) && isnan(b)) || fabs(a - b) <= 1e-12 * fabs(a);
}

static bool same_field(const WbInput *a, const WbInput *b, const WbField *field)
{
    if (field->kind != WB_FIELD_LIST) {
        return same_number(wb_number(a, field->key), wb_number(b, field->key));
    }
    const double *first = NULL, *second = NULL;
    const size_t count = wb_list(a, field->key, &first);
    bool same = wb_list(b, field->key, &second) == count;
    for (size_t i = 0; same && i < count; i++) {
        same = same_number(first[i], second[i]);
    }
    return same;
}

/* A streamed table is not read until the run, so nothing can be promised of it. */
static bool same_table(const WbInput *a, const WbInput *b, const WbTableSpec *table)
{
    if (table->kind == WB_TABLE_STREAMED) {
        return !wb_given(a, table->key);
    }
    const WbRows *first = wb_rows(a, table->key);
    const WbRows *second = wb_rows(b, table->key);
    bool same = first->rows == second->rows;
    for (size_t i = 0; same && i < first->rows * first->columns; i++) {
        same = same_number(first->cells[i].number, second->cells[i].number);
    }
    return same;
}

/* The first key or table whose values differ, or NULL. */
static const char *first_difference(const WbInput *a, const WbInput *b)
{
    const WbCheck *check = wb_input_check(a);
    for (size_t i = 0; i < wb_field_count(check); i++) {
        if (!same_field(a, b, wb_field_at(check, i))) {
            return wb_field_at(check, i)->key;
        }
    }
    for (size_t i = 0; i < wb_table_spec_count(check); i++) {
        if (!same_table(a, b, wb_table_spec_at(check, i))) {
            return wb_table_spec_at(check, i)->key;
        }
    }
    return NULL;
}

void tui_set_units(TuiApp *app, const char *units)
{
    const TuiCase *open = &app->open;
    const WbUnits old = wb_input_units(open->input);
    const WbUnits next = wb_same_word(units, "us") ? WB_UNITS_US : WB_UNITS_SI;
    WbCase *edited = wb_case_copy(open->document);
    if (next == old) {
        wb_case_set(edited, "units", units);
        tui_case_edit(app, edited);
        return;
    }
    tui_change_units(edited, open->check, old, units);
    WbInput *input = wb_input_bind(edited, open->check, wb_session_library(app->session));
    const char *changed = first_difference(open->input, input);
    wb_input_free(input);
    if (changed != NULL &&
        !tui_confirm(
            app, "Bare numbers in %s would be read in the new units, which changes them. Go on?",
            changed)) {
        wb_case_free(edited);
        return;
    }
    app->session->options.units_given = false;
    tui_say(app, TUI_PLAIN, "%sA bare number is now read in %s, %s, %s or %s.",
            changed == NULL ? "Every value keeps its size. " : "", wb_unit(WB_LENGTH, next).symbol,
            wb_unit(WB_FORCE, next).symbol, wb_unit(WB_MOMENT, next).symbol,
            wb_unit(WB_STRESS, next).symbol);
    tui_case_edit(app, edited);
}
