/* [values] against a check: their names, what they come to, and whether they are used. */
#include "case/bind/binding.h"
#include "case/formula/tokens.h"
#include "case/text/limits.h"
#include "case/text/scan.h"

enum { VALUE_NAME, VALUE_TEXT };

/* Why a name will not do, or NULL. */
static const char *fault_in_name(const WbInput *input, const char *name)
{
    if (!case_is_value_name(name) && !case_is_reference(name)) {
        return "is not a name; use letters, digits and _, and start with a letter";
    }
    if (case_is_reserved(name)) {
        return "already has a meaning in formulas; choose another name";
    }
    if (case_value_named(&input->values, name) != NULL) {
        return "is repeated (names ignore case); keep one";
    }
    const WbCheck *check = input->check;
    if (wb_field_named(check, name) != NULL || wb_table_spec_named(check, name) != NULL ||
        wb_same_word(name, "check")) {
        return "is a key of this check, so a value cannot have that name; choose another";
    }
    for (const WbTableSpec *spec = check->tables; spec != NULL && spec->key != NULL; spec++) {
        if (wb_column_named(spec, name) != NULL) {
            return "is a column of this check, so a value cannot have that name; choose another";
        }
    }
    return NULL;
}

static void collect(WbInput *input, const WbRows *rows)
{
    WbError fault;
    for (size_t row = 0; row < rows->rows && row < MOST_VALUES; row++) {
        const char *name = wb_cell(rows, row, VALUE_NAME)->text;
        const char *text = wb_cell(rows, row, VALUE_TEXT)->text;
        const char *cause = name == NULL ? NULL : fault_in_name(input, name);
        if (cause != NULL) {
            wb_refuse_row(input, &fault, "values", row, "name", "%s %s", QUOTE(name), cause);
            case_add_fault(input, &fault);
        }
        case_add_value(&input->values, name == NULL ? "" : name, text == NULL ? "0" : text);
    }
    if (rows->rows > MOST_VALUES) {
        wb_refuse(input, &fault, "values", "the table is over the limit of %d values", MOST_VALUES);
        case_add_fault(input, &fault);
    }
}

void case_bind_values(WbInput *input, const BoundTable *table)
{
    Values *values = &input->values;
    case_open_values(values, input->units, table->grid == NULL ? 0 : case_grid_marks(table->grid));
    collect(input, &table->rows);
    input->named = wb_arena_alloc(&input->arena, values->count, sizeof(WbNamedValue));
    bool failed = false;
    for (size_t i = 0; i < values->count; i++) {
        Value *value = &values->items[i];
        WbError fault;
        values->culprit = NULL;
        values->wants_member = false;
        input->named[i] = (WbNamedValue){.name = value->name, .text = value->text, .shown = {"-"}};
        if (case_work_out(values, value, &fault)) {
            input->named[i].shown = case_show(&value->amount);
        } else if (!failed && !(values->wants_member && case_is_job(input->check))) {
            const Value *culprit = values->culprit != NULL ? values->culprit : value;
            wb_refuse_row(input, &fault, "values", (size_t)(culprit - values->items), "value",
                          "%s: %s", culprit->name, fault.message);
            case_add_fault(input, &fault);
            failed = true;
        }
    }
}

void case_check_values(WbInput *input)
{
    Values *values = &input->values;
    if (values->count == 0) {
        return;
    }
    for (const BoundField *bound = input->fields; bound < input->fields + input->field_count;
         bound++) {
        if (bound->entry != NULL && bound->field->kind != WB_FIELD_TEXT &&
            case_holds(input, &bound->field->applies)) {
            case_note_uses(values, bound->entry->value, NULL);
        }
    }
    for (const BoundTable *table = input->tables; table < input->tables + input->table_count;
         table++) {
        if (table->grid != NULL && case_holds(input, &table->rows.spec->applies)) {
            case_note_grid_uses(values, table->grid, NULL);
        }
    }
    for (Value *value = values->items; value < values->items + values->count; value++) {
        /* A job's values may be there for its members. */
        value->used = value->used || case_is_job(input->check);
        if (!value->used && *value->name != '\0') {
            case_warn(input, "the value %s has no effect: no formula that applies uses it",
                      value->name);
        }
    }
}

size_t wb_input_values(const WbInput *input, const WbNamedValue **values)
{
    *values = input->named;
    return input->values.count;
}
