/* A case against its descriptor: keys first, then tables, then the rules between them. */
#include "case/bind/binding.h"
#include "case/table/layout.h"
#include "case/text/scan.h"
#include "case/text/source.h"

#include <stdlib.h>
#include <string.h>

static bool is_named(const WbInput *input, const char *key)
{
    const BoundField *field = case_bound_field(input, key);
    return field != NULL ? field->entry != NULL
                         : case_bound_table(input, key) != NULL && wb_given(input, key);
}

static void refuse_unknown_table(WbInput *input, const WbGrid *grid)
{
    WbSuggestion suggestion = {.word = grid->name};
    WbText cure = {0};
    for (const WbTableSpec *spec = input->check->tables; spec != NULL && spec->key != NULL;
         spec++) {
        wb_suggest(&suggestion, spec->key);
        wb_text_printf(&cure, "%s [%s]", cure.length == 0 ? "the tables are" : "", spec->key);
    }
    wb_suggest(&suggestion, "values");
    if (suggestion.best != NULL) {
        wb_text_clear(&cure);
        wb_text_printf(&cure, "did you mean [%s]?", suggestion.best);
    }
    WbError fault;
    case_fail_at(&fault, grid->path, grid->line, grid->name, "a %s case has no such table; %s",
                 input->check->name, cure.length > 0 ? cure.bytes : "remove it");
    case_add_fault(input, &fault);
    wb_text_free(&cure);
}

static void find_unknown_names(WbInput *input)
{
    const WbCase *document = input->document;
    for (size_t i = 0; i < document->entry_count; i++) {
        const Entry *entry = &document->entries[i];
        if (!wb_same_word(entry->key, "check") &&
            wb_field_named(input->check, entry->key) == NULL &&
            wb_table_spec_named(input->check, entry->key) == NULL &&
            case_passed_field(input->check, entry->key) == NULL) {
            WbError fault;
            case_refuse_unknown_key(input->check, entry->key, &fault);
            wb_error_locate(&fault, document->path, entry->line);
            case_add_fault(input, &fault);
        }
    }
    for (size_t i = 0; i < document->grid_count; i++) {
        if (wb_table_spec_named(input->check, document->grids[i]->name) == NULL) {
            refuse_unknown_table(input, document->grids[i]);
        }
    }
    if (wb_case_part_count(document) > 0 && !case_is_job(input->check)) {
        WbError fault;
        case_fail_at(&fault, document->path, 0, "", "only a job holds cases; remove [case %.100s]",
                     wb_case_part_name(document, 0));
        case_add_fault(input, &fault);
    }
}

static void refuse_missing(WbInput *input, const WbField *field, const char *cause)
{
    WbText wanted = {0};
    WbError fault;
    case_add_wanted(&wanted, field, input->units);
    wb_refuse(input, &fault, field->key, "%s; give %s (%s)", cause, wb_text_string(&wanted),
              field->help);
    case_add_fault(input, &fault);
    wb_text_free(&wanted);
}

static void bind_field(WbInput *input, BoundField *bound)
{
    const WbField *field = bound->field;
    const Entry *entry = bound->entry;
    WbError fault;
    bound->value = case_default_value(field);
    if (field->kind == WB_FIELD_LIST && field->fallback != NULL) {
        const Reading reading = case_reading(field->dimension, WB_UNITS_SI, 0);
        case_read_list(input, bound, field->fallback, &reading, &fault);
    }
    if (entry == NULL || *entry->value == '\0') {
        if (entry != NULL && bound != &input->fields[FIELD_TITLE]) {
            refuse_missing(input, field, "there is no value");
        }
        return;
    }
    Reading reading =
        case_reading(field->dimension, input->units, case_entry_marks(input->document, entry));
    reading.names = &input->values.names;
    input->values.wants_member = false;
    if ((field->kind == WB_FIELD_LIST &&
         !case_read_list(input, bound, entry->value, &reading, &fault)) ||
        !case_read_value(field, entry->value, &reading, &bound->value, &fault)) {
        if (input->values.wants_member && case_is_job(input->check)) {
            return; /* the member that takes this key works it out */
        }
        wb_refuse(input, &fault, field->key, "%s", fault.message);
        case_add_fault(input, &fault);
    }
}

static const char *excludes_of(const WbInput *input, const char *key)
{
    const BoundField *field = case_bound_field(input, key);
    return field != NULL ? field->field->excludes : wb_rows(input, key)->spec->excludes;
}

static bool excludes(const WbInput *input, const char *key, const char *other)
{
    WbShort word;
    for (const char *list = excludes_of(input, key); case_next_excluded(&list, &word);) {
        if (strcmp(word.text, other) == 0) {
            return true;
        }
    }
    return false;
}

/* Two keys that exclude each other make one fault. */
static void check_exclusions(WbInput *input, const char *key)
{
    WbShort other;
    for (const char *list = excludes_of(input, key); case_next_excluded(&list, &other);) {
        if (is_named(input, other.text) &&
            (strcmp(key, other.text) < 0 || !excludes(input, other.text, key))) {
            WbError fault;
            wb_refuse(input, &fault, key, "%s and %s are two ways of giving one thing; keep one",
                      key, other.text);
            case_add_fault(input, &fault);
            return;
        }
    }
}

static void warn_of_no_effect(WbInput *input, const char *key, const WbCondition *applies)
{
    case_warn(input, "%s has no effect%s%s", key, applies->when == NULL ? "" : ": it applies only ",
              applies->when == NULL ? "" : applies->when);
}

/* On a command line, fy may be a slip for the load Fy, unless the code goes by fy alone. */
static bool check_not_a_slip(WbInput *input, const BoundField *bound)
{
    const WbTableSpec *loads = case_load_table(input->check);
    if (bound != &input->fields[FIELD_FY] || !bound->entry->assigned || loads == NULL ||
        wb_column_named(loads, "Fy") == NULL || input->fields[FIELD_FU].entry != NULL ||
        (case_steel_used(input) & (WB_STEEL_FY | WB_STEEL_FU)) == WB_STEEL_FY) {
        return true;
    }
    WbError fault;
    wb_refuse(input, &fault, "fy",
              "this is the yield strength; for the load, write Fy=, and to set the strength, give "
              "fu= too");
    case_add_fault(input, &fault);
    return false;
}

static void check_effect(WbInput *input, const BoundField *bound)
{
    const WbField *field = bound->field;
    const WbTableSpec *loads = case_load_table(input->check);
    const WbField *load = loads == NULL ? NULL : wb_column_named(loads, field->key);
    if (load != NULL && strcmp(bound->entry->key, load->key) == 0) {
        case_warn(input, "%s is read as the key %s, which has no effect: a load goes in [%s]",
                  load->key, field->key, loads->key);
    } else {
        warn_of_no_effect(input, field->key, &field->applies);
    }
}

/* Whether the thing that a key gives is given in another way. */
static bool has_stand_in(const WbInput *input, const WbField *field)
{
    WbShort other;
    for (const char *list = field->excludes; case_next_excluded(&list, &other);) {
        if (is_named(input, other.text)) {
            return true;
        }
    }
    return false;
}

static void check_field(WbInput *input, const BoundField *bound)
{
    const WbField *field = bound->field;
    if (bound->entry != NULL) {
        check_exclusions(input, field->key);
        if (check_not_a_slip(input, bound) && !case_holds(input, &field->applies)) {
            check_effect(input, bound);
        }
    } else if (field->required && field->fallback == NULL && case_holds(input, &field->applies) &&
               !has_stand_in(input, field)) {
        refuse_missing(input, field, "this key is missing");
    }
}

static void check_table(WbInput *input, const BoundTable *table)
{
    const WbTableSpec *spec = table->rows.spec;
    if (!wb_given(input, spec->key)) {
        return;
    }
    check_exclusions(input, spec->key);
    if (case_holds(input, &spec->applies)) {
        case_check_columns(input, table);
        case_check_sections(input, table);
    } else {
        warn_of_no_effect(input, spec->key, &spec->applies);
    }
}

static WbInput *new_input(const WbCase *document, const WbCheck *check)
{
    WbInput *input = wb_alloc(1, sizeof *input);
    input->document = document;
    input->check = check;
    input->field_count = wb_field_count(check);
    input->fields = wb_arena_alloc(&input->arena, input->field_count, sizeof(BoundField));
    for (size_t i = 0; i < input->field_count; i++) {
        input->fields[i].field = wb_field_at(check, i);
        input->fields[i].entry = case_entry(document, input->fields[i].field->key);
    }
    input->table_count = wb_table_spec_count(check);
    input->tables = wb_arena_alloc(&input->arena, input->table_count, sizeof(BoundTable));
    for (size_t i = 0; i < input->table_count; i++) {
        const WbTableSpec *spec = wb_table_spec_at(check, i);
        input->tables[i] = (BoundTable){.rows = {.spec = spec, .columns = wb_column_count(spec)},
                                        .file = case_entry(document, spec->key),
                                        .grid = wb_case_grid(document, spec->key)};
    }
    return input;
}

WbInput *wb_input_bind(const WbCase *document, const WbCheck *check, const WbLibrary *library)
{
    WbInput *input = new_input(document, check);
    input->library = library;
    find_unknown_names(input);
    input->units = wb_case_units(document);
    BoundTable *values = case_bound_table(input, "values");
    case_bind_table(input, values);
    case_bind_values(input, values);
    for (size_t i = 0; i < input->field_count; i++) {
        bind_field(input, &input->fields[i]);
    }
    for (BoundTable *table = input->tables; table < input->tables + input->table_count; table++) {
        if (table != values) {
            case_bind_table(input, table);
        }
    }
    case_check_values(input);
    case_bind_library(input, library);
    case_doubt_steel(input);
    case_doubt_units(input);
    for (size_t i = 0; i < input->field_count; i++) {
        check_field(input, &input->fields[i]);
    }
    for (size_t i = 0; i < input->table_count; i++) {
        check_table(input, &input->tables[i]);
    }
    return input;
}

void wb_input_free(WbInput *input)
{
    if (input == NULL) {
        return;
    }
    for (size_t i = 0; i < input->table_count; i++) {
        case_grid_free(input->tables[i].owned);
    }
    case_free_export(input->export);
    case_close_values(&input->values);
    free(input->faults);
    wb_strings_free(&input->warnings);
    wb_arena_free(&input->arena);
    free(input);
}
