/* key=value from a command line. */
#include "case/bind/binding.h"
#include "case/files.h"
#include "case/table/layout.h"
#include "case/text/scan.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const WbTableSpec *case_load_table(const WbCheck *check)
{
    for (const WbTableSpec *spec = check->tables; spec != NULL && spec->key != NULL; spec++) {
        if (case_is_load_table(spec)) {
            return spec;
        }
    }
    return NULL;
}

bool case_refuse_unknown_key(const WbCheck *check, const char *key, WbError *error)
{
    WbSuggestion suggestion = {.word = key};
    WbArena arena = {0};
    const char *shown = case_keep(&arena, key, strlen(key));
    const WbTableSpec *owner = NULL;
    wb_suggest(&suggestion, "check");
    for (size_t i = 0; i < wb_field_count(check); i++) {
        wb_suggest(&suggestion, wb_field_at(check, i)->key);
    }
    for (const WbTableSpec *spec = check->tables; spec != NULL && spec->key != NULL; spec++) {
        wb_suggest(&suggestion, spec->key);
        owner = owner == NULL && wb_column_named(spec, key) != NULL ? spec : owner;
    }
    if (owner != NULL) {
        wb_fail_key(error, shown, "this is a column of [%s], not a key; give it in that table",
                    owner->key);
    } else if (suggestion.best != NULL) {
        wb_fail_key(error, shown, "unknown key; did you mean %s?", suggestion.best);
    } else {
        wb_fail_key(error, shown, "unknown key; \"help %s\" lists the keys", check->name);
    }
    wb_arena_free(&arena);
    return false;
}

const WbField *wb_assigned_field(const WbCheck *check, const char *key, bool *is_load)
{
    const WbTableSpec *loads = case_load_table(check);
    const WbField *column = loads == NULL ? NULL : wb_column_named(loads, key);
    const WbField *field = wb_field_named(check, key);
    const bool load = column != NULL && (field == NULL || *key == *column->key);
    if (is_load != NULL) {
        *is_load = load;
    }
    return load ? column : field;
}

static bool inline_file(WbCase *document, const WbTableSpec *spec, WbError *error)
{
    const Entry *entry = case_entry(document, spec->key);
    if (entry == NULL) {
        return true;
    }
    WbGrid *grid = case_read_table_file(document, entry, spec, error);
    if (grid != NULL) {
        case_put_grid(document, grid);
    }
    return grid != NULL;
}

/* Names a file so that it is found from anywhere. */
static void set_full_path(WbCase *document, const char *key, const char *path)
{
    char *directory = *path == '/' || strcmp(path, "-") == 0 ? NULL : getcwd(NULL, 0);
    WbText full = {0};
    wb_text_printf(&full, "%s%s%s", directory == NULL ? "" : directory,
                   directory == NULL ? "" : "/", path);
    wb_case_set(document, key, full.bytes);
    wb_text_free(&full);
    free(directory);
}

bool wb_case_inline_files(WbCase *document, const WbCheck *check, WbError *error)
{
    for (size_t i = 0; i < wb_table_spec_count(check); i++) {
        const WbTableSpec *spec = wb_table_spec_at(check, i);
        const char *name = wb_case_get(document, spec->key);
        if (name == NULL || *name == '\0') {
            continue;
        }
        if (spec->kind == WB_TABLE_STREAMED && strcmp(name, "-") != 0) {
            char *path = case_locate_file(document, name);
            set_full_path(document, spec->key, path);
            free(path);
        } else if (spec->kind != WB_TABLE_STREAMED && !inline_file(document, spec, error)) {
            return false;
        }
    }
    return true;
}

static void assign_file(WbCase *document, const WbTableSpec *spec, const char *name)
{
    const char *path = wb_case_path(document);
    wb_case_remove_grid(document, spec->key);
    if (*name != '\0' && path != NULL && strchr(path, '/') != NULL) {
        set_full_path(document, spec->key, name);
    } else {
        wb_case_set(document, spec->key, name);
    }
}

/* A bare value is in the case's units, so the column gives up any unit of its own. */
static bool set_load(WbGrid *grid, const WbTableSpec *spec, const WbField *field, const char *value,
                     WbError *error)
{
    WbArena arena = {0};
    Layout layout;
    const bool found = case_find_layout(grid, spec, &arena, &layout, error);
    if (found) {
        const Place *place = &layout.places[field - spec->columns];
        const size_t column =
            place->present ? place->column : wb_grid_add_column(grid, field->key, NULL);
        Heading *heading = &grid->headings[column];
        if (place->present && *place->unit != '\0' && *heading->unit == '\0') { /* "Fy kN" */
            heading->name = case_keep(&grid->arena, heading->name, strcspn(heading->name, " ,/_"));
        }
        heading->unit = "";
        if (grid->rows == 0) {
            wb_grid_insert_row(grid, 0);
        }
        wb_grid_set_cell(grid, 0, column, *value == '\0' ? "-" : value);
        grid->lines[0] = 0;
    }
    wb_arena_free(&arena);
    return found;
}

static bool assign_load(WbCase *document, const WbTableSpec *spec, const WbField *field,
                        const char *value, WbError *error)
{
    if (!inline_file(document, spec, error)) {
        return false;
    }
    WbGrid *grid = wb_case_grid(document, spec->key);
    if (grid != NULL && grid->rows > 1) {
        return wb_fail_key(error, field->key,
                           "[%s] has %zu rows, so this could mean any of them; change the row in "
                           "the table, or give %s= first to start from none",
                           spec->key, grid->rows, spec->key);
    }
    return set_load(grid != NULL ? grid : wb_case_add_grid(document, spec->key), spec, field, value,
                    error);
}

bool wb_case_assign(WbCase *document, const WbCheck *check, const char *key, const char *value,
                    WbError *error)
{
    bool is_load = false;
    const WbField *field = wb_assigned_field(check, key, &is_load);
    const WbTableSpec *table = wb_table_spec_named(check, key);
    value = value == NULL ? "" : case_skip_blanks(value);
    if (is_load) {
        return assign_load(document, case_load_table(check), field, value, error);
    }
    if (field != NULL) {
        wb_case_set(document, field->key, value);
        Entry *entry = case_entry(document, field->key);
        if (entry != NULL) {
            entry->assigned = true;
        }
        return true;
    }
    if (table != NULL) {
        assign_file(document, table, value);
        return true;
    }
    if (wb_same_word(key, "check")) {
        return wb_same_word(value, check->name) ||
               wb_fail_key(error, "check", "this is a %s case; start a new one for %s", check->name,
                           QUOTE(value));
    }
    return case_refuse_unknown_key(check, key, error);
}
