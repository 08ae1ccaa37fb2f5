/* What a check asks of its input. */
#include "case/bind/binding.h"
#include "case/text/source.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

BoundField *case_bound_field(const WbInput *input, const char *key)
{
    for (size_t i = 0; i < input->field_count; i++) {
        const char *own = input->fields[i].field->key;
        if (*own == *key && strcmp(own, key) == 0) {
            return &input->fields[i];
        }
    }
    return NULL;
}

BoundTable *case_bound_table(const WbInput *input, const char *key)
{
    for (size_t i = 0; i < input->table_count; i++) {
        if (strcmp(input->tables[i].rows.spec->key, key) == 0) {
            return &input->tables[i];
        }
    }
    return NULL;
}

/* A check asked for a key that its own descriptor lacks: a bug, which no input can cause. */
_Noreturn static void undeclared(const WbInput *input, const char *key)
{
    fprintf(stderr, "weldbench: internal error: the %s check declares no \"%s\"\n",
            input->check->name, key);
    abort();
}

static const BoundField *known_field(const WbInput *input, const char *key)
{
    const BoundField *field = case_bound_field(input, key);
    if (field == NULL) {
        undeclared(input, key);
    }
    return field;
}

static const BoundTable *known_table(const WbInput *input, const char *key)
{
    const BoundTable *table = case_bound_table(input, key);
    if (table == NULL) {
        undeclared(input, key);
    }
    return table;
}

void case_add_fault(WbInput *input, const WbError *fault)
{
    input->faults =
        wb_reserve(input->faults, &input->fault_capacity, input->fault_count + 1, sizeof *fault);
    input->faults[input->fault_count++] = *fault;
}

void case_warn(WbInput *input, const char *format, ...)
{
    WbText text = {0};
    va_list arguments;
    va_start(arguments, format);
    wb_text_vprintf(&text, format, arguments);
    va_end(arguments);
    wb_strings_add(&input->warnings, wb_text_string(&text));
    wb_text_free(&text);
}

bool case_holds(const WbInput *input, const WbCondition *condition)
{
    return condition->holds == NULL || condition->holds(input);
}

bool case_next_excluded(const char **list, WbShort *word)
{
    if (*list == NULL || **list == '\0') {
        return false;
    }
    const size_t length = strcspn(*list, " ");
    *word = (WbShort){""};
    memcpy(word->text, *list, length < sizeof word->text ? length : 0);
    *list += length + strspn(*list + length, " ");
    return true;
}

size_t wb_input_fault_count(const WbInput *input)
{
    return input->fault_count;
}

const WbError *wb_input_fault_at(const WbInput *input, size_t index)
{
    return &input->faults[index];
}

const WbStrings *wb_input_warnings(const WbInput *input)
{
    return &input->warnings;
}

const WbCheck *wb_input_check(const WbInput *input)
{
    return input->check;
}

const WbCase *wb_input_case(const WbInput *input)
{
    return input->document;
}

const WbLibrary *wb_input_library(const WbInput *input)
{
    return input->library;
}

WbUnits wb_input_units(const WbInput *input)
{
    return input->units;
}

bool wb_input_applies(const WbInput *input, const char *key)
{
    const WbField *field = wb_field_named(input->check, key);
    if (field != NULL) {
        return case_holds(input, &field->applies);
    }
    const WbTableSpec *table = wb_table_spec_named(input->check, key);
    if (table != NULL) {
        return case_holds(input, &table->applies);
    }
    const Value *value = case_value_named(&input->values, key);
    if (value != NULL) {
        return value->used;
    }
    if (case_passed_field(input->check, key) != NULL) {
        return true;
    }
    const WbField *column = wb_assigned_field(input->check, key, NULL);
    return column != NULL && strchr(key, '.') != NULL && case_holds(input, &column->applies);
}

const WbValue *wb_value(const WbInput *input, const char *key)
{
    return &known_field(input, key)->value;
}

bool wb_given(const WbInput *input, const char *key)
{
    const BoundField *field = case_bound_field(input, key);
    if (field != NULL) {
        return field->value.given;
    }
    const BoundTable *table = known_table(input, key);
    return table->file != NULL || (table->grid != NULL && table->grid->rows > 0);
}

double wb_number(const WbInput *input, const char *key)
{
    return wb_value(input, key)->number;
}

int wb_choice(const WbInput *input, const char *key)
{
    return wb_value(input, key)->choice;
}

size_t wb_list(const WbInput *input, const char *key, const double **numbers)
{
    const BoundField *field = known_field(input, key);
    *numbers = field->list;
    return field->list_count;
}

const WbRows *wb_rows(const WbInput *input, const char *table)
{
    return &known_table(input, table)->rows;
}

const WbGrid *wb_input_grid(const WbInput *input, const char *table)
{
    return known_table(input, table)->grid;
}

const char *wb_input_checksum(const WbInput *input, const char *table)
{
    const WbGrid *grid = wb_input_grid(input, table);
    return grid == NULL ? NULL : grid->checksum;
}

const WbMaterial *wb_input_material(const WbInput *input)
{
    return input->material;
}

const WbSection *wb_input_section(const WbInput *input)
{
    return input->section;
}

/* The arguments may point into the error itself, so the message is built apart. */
WB_PRINTF(3, 0)
static void refuse(WbError *error, const char *key, const char *format, va_list arguments)
{
    char message[sizeof error->message];
    vsnprintf(message, sizeof message, format, arguments);
    wb_fail_key(error, key, "%s", message);
}

bool wb_refuse(const WbInput *input, WbError *error, const char *key, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    refuse(error, key, format, arguments);
    va_end(arguments);
    const WbCase *document = input->document;
    const Entry *entry = case_entry(document, error->key);
    const WbGrid *grid = wb_case_grid(document, error->key);
    if (entry != NULL) {
        wb_error_locate(error, entry->line > 0 ? document->path : NULL, entry->line);
    } else if (grid != NULL) {
        wb_error_locate(error, grid->path, grid->line);
    } else {
        wb_error_locate(error, document->path, 0);
    }
    return false;
}

bool wb_refuse_row(const WbInput *input, WbError *error, const char *table, size_t row,
                   const char *column, const char *format, ...)
{
    const BoundTable *bound = known_table(input, table);
    const WbGrid *grid = bound->grid;
    row = bound->grid_rows != NULL && row < bound->rows.rows ? bound->grid_rows[row] : row;
    va_list arguments;
    va_start(arguments, format);
    refuse(error, table, format, arguments);
    va_end(arguments);
    error->row = row + 1;
    snprintf(error->column, sizeof error->column, "%s", column == NULL ? "" : column);
    if (grid != NULL && row < grid->rows && grid->lines[row] > 0) {
        wb_error_locate(error, grid->path, grid->lines[row]);
    }
    return false;
}
