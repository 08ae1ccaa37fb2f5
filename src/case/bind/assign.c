/* key=value from a command line. */
#include "case/bind/binding.h"
#include "case/files.h"
#include "case/table/layout.h"
#include "case/text/scan.h"

#include <stdio.h>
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

/* TABLE.ROW.COLUMN or TABLE.COLUMN */
typedef struct {
    const WbTableSpec *table; /* NULL if the key is no such thing */
    const char *column;
    char row[128];
} CellKey;

static CellKey cell_key(const WbCheck *check, const char *key)
{
    const char *first = strchr(key, '.');
    if (first == NULL) {
        return (CellKey){0};
    }
    char table[64];
    snprintf(table, sizeof table, "%.*s", (int)(first - key), key);
    CellKey cell = {.table = wb_table_spec_named(check, table), .column = strrchr(key, '.') + 1};
    if (cell.column > first + 1) {
        snprintf(cell.row, sizeof cell.row, "%.*s", (int)(cell.column - first - 2), first + 1);
    }
    if (cell.table != NULL && cell.table->kind == WB_TABLE_STREAMED) {
        cell.table = NULL;
    }
    return cell;
}

const WbField *wb_assigned_field(const WbCheck *check, const char *key, bool *is_load)
{
    const CellKey cell = cell_key(check, key);
    if (cell.table != NULL) {
        if (is_load != NULL) {
            *is_load = true;
        }
        return wb_column_named(cell.table, cell.column);
    }
    const WbTableSpec *loads = case_load_table(check);
    const WbField *column = loads == NULL ? NULL : wb_column_named(loads, key);
    const WbField *field = wb_field_named(check, key);
    const bool load =
        column != NULL &&
        (field == NULL || (*key == *column->key && strcmp(field->key, column->key) != 0));
    if (is_load != NULL) {
        *is_load = load;
    }
    if (field == NULL && !load && wb_table_spec_named(check, key) == NULL) {
        return case_passed_field(check, key);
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

/* Which of an export's columns such a key means depends on the section, so binding judges it. */
static void note_axis(WbGrid *grid, const WbField *field)
{
    if (field != NULL && case_is_any(field->key, "Vy|Vz|My|Mz")) {
        grid->assigned_across = field->key;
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
        if (place->present) { /* "Fy kN" */
            const char *name = layout.headings[column].name;
            heading->name = case_keep(&grid->arena, name, strlen(name));
        }
        heading->unit = "";
        if (grid->rows == 0) {
            wb_grid_insert_row(grid, 0);
        }
        wb_grid_set_cell(grid, 0, column, *value == '\0' ? "-" : value);
        case_grid_forget_line(grid, 0);
        note_axis(grid, field);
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

static bool find_row(const WbGrid *grid, const Layout *layout, const CellKey *cell, size_t *row,
                     WbError *error)
{
    const WbTableSpec *spec = cell->table;
    const WbField *names = wb_column_named(spec, spec->kind == WB_TABLE_OPEN ? "member" : "name");
    const Place *place = names == NULL ? NULL : &layout->places[names - spec->columns];
    place = layout->named_by_roles ? &layout->roles[LOAD_CASE] : place;
    size_t found = 0;
    for (size_t i = 0; place != NULL && place->present && i < grid->rows; i++) {
        if (wb_same_name(wb_grid_cell(grid, i, place->column), cell->row)) {
            *row = i;
            found++;
        }
    }
    char *end = NULL;
    const size_t number = *cell->row == '\0' ? grid->rows == 1 : strtoul(cell->row, &end, 10);
    if ((end == NULL || *end == '\0') && number >= 1 && number <= grid->rows &&
        !(found == 1 && spec->kind == WB_TABLE_OPEN)) {
        *row = number - 1;
        return true;
    }
    if (*cell->row == '\0') {
        return wb_fail_key(error, spec->key, "the table has %zu rows; say which, as in %s.1.%.40s",
                           grid->rows, spec->key, cell->column);
    }
    return found == 1 || wb_fail_key(error, spec->key, "%s %s; give a row's number, from 1 to %zu",
                                     QUOTE(cell->row),
                                     found == 0 ? "is no row" : "names several rows", grid->rows);
}

static void set_cell(WbCase *document, WbGrid *grid, size_t row, Place place, const WbField *field,
                     const char *value)
{
    const bool own_unit = place.present && *place.unit != '\0' && field != NULL;
    WbText text = {0};
    case_add_with_unit(&text, *value == '\0' ? "-" : value,
                       own_unit ? wb_unit(field->dimension, wb_case_units(document)).symbol : "");
    wb_grid_set_cell(grid, row, place.column, text.bytes);
    case_grid_forget_line(grid, row);
    note_axis(grid, field);
    wb_text_free(&text);
}

/* As on a command line, T is not t, nor Fy fy. */
static bool find_open_column(const WbGrid *grid, const char *name, size_t *column)
{
    for (*column = 0; *column < grid->columns; ++*column) {
        const char *heading = grid->headings[*column].name;
        if (wb_same_word(heading, name) && (*heading == *name || !case_is_any(name, "t|fy"))) {
            return true;
        }
    }
    return false;
}

static bool assign_cell(WbCase *document, const CellKey *cell, const char *value, WbError *error)
{
    const WbTableSpec *spec = cell->table;
    const WbField *field = wb_column_named(spec, cell->column);
    if (field == NULL && (spec->kind != WB_TABLE_OPEN || *cell->column == '\0')) {
        WbText names = {0};
        case_add_column_names(&names, spec);
        wb_fail_key(error, spec->key, "unknown column %s. The columns are: %s", QUOTE(cell->column),
                    names.bytes);
        wb_text_free(&names);
        return false;
    }
    if (!inline_file(document, spec, error)) {
        return false;
    }
    WbGrid *grid = wb_case_grid(document, spec->key);
    if (grid == NULL || grid->rows == 0) {
        return wb_fail_key(error, spec->key, "the table has no rows to change");
    }
    WbArena arena = {0};
    Layout layout;
    size_t row = 0;
    const bool found = case_find_layout(grid, spec, &arena, &layout, error) &&
                       find_row(grid, &layout, cell, &row, error);
    if (found) {
        Place place = field != NULL ? layout.places[field - spec->columns] : (Place){0};
        if (!place.present &&
            (field != NULL || !find_open_column(grid, cell->column, &place.column))) {
            place.column =
                wb_grid_add_column(grid, field != NULL ? field->key : cell->column, NULL);
        }
        set_cell(document, grid, row, place, field, value);
    }
    wb_arena_free(&arena);
    return found;
}

/* The column of a key that is also one, where the case has that table; or NULL. */
static const WbField *column_in_use(const WbCase *document, const WbCheck *check,
                                    const WbField *field)
{
    const WbTableSpec *loads = case_load_table(check);
    const WbField *column =
        loads == NULL || field == NULL ? NULL : wb_column_named(loads, field->key);
    if (column == NULL || strcmp(column->key, field->key) != 0) {
        return NULL;
    }
    const WbGrid *grid = wb_case_grid(document, loads->key);
    return (grid != NULL && grid->rows > 0) || case_entry(document, loads->key) != NULL ? column
                                                                                        : NULL;
}

static void assign_key(WbCase *document, const WbField *field, const char *value)
{
    wb_case_set(document, field->key, value);
    Entry *entry = case_entry(document, field->key);
    if (entry != NULL) {
        entry->assigned = true;
    }
}

bool wb_case_assign(WbCase *document, const WbCheck *check, const char *key, const char *value,
                    WbError *error)
{
    bool is_load = false;
    const WbField *field = wb_assigned_field(check, key, &is_load);
    const WbTableSpec *table = wb_table_spec_named(check, key);
    value = value == NULL ? "" : case_skip_blanks(value);
    const CellKey cell = cell_key(check, key);
    if (cell.table != NULL) {
        return assign_cell(document, &cell, value, error);
    }
    const WbField *column = is_load ? field : column_in_use(document, check, field);
    if (column != NULL && (is_load || *value != '\0')) {
        return assign_load(document, case_load_table(check), column, value, error);
    }
    if (field != NULL && field == wb_field_named(check, key)) {
        assign_key(document, field, value);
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
    if (!inline_file(document, wb_table_spec_named(check, "values"), error)) {
        return false;
    }
    if (case_has_value(document, key)) {
        return case_assign_value(document, key, value, error);
    }
    if (field != NULL) {
        assign_key(document, field, value);
    }
    return field != NULL || case_refuse_unknown_key(check, key, error);
}
