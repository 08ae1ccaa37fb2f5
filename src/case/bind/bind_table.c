/* A grid against its table's columns. */
#include "case/bind/binding.h"
#include "case/files.h"
#include "case/quantity/units.h"
#include "case/table/layout.h"
#include "case/text/scan.h"

#include <stdio.h>
#include <string.h>

enum { MOST_CELL_FAULTS = 50 };

typedef struct {
    WbInput *input;
    BoundTable *table;
    Layout layout;
    WbValue *cells;
    size_t faults;
    size_t empty_count, empty_row; /* empty cells where a load should be, and the first */
    const char *empty_column;
} Binder;

void case_refuse_heading(WbInput *input, const BoundTable *table, const char *column,
                         const char *message)
{
    WbError fault;
    case_fail_at(&fault, table->grid->path, table->grid->line, table->rows.spec->key, "%s",
                 message);
    snprintf(fault.column, sizeof fault.column, "%s", column);
    case_add_fault(input, &fault);
}

/* A unit in the file's titles that is not the one which this column would be read in, or NULL. */
static const char *rival_unit(const WbGrid *grid, const Reading *reading)
{
    const Mentions *mentions = &grid->mentions;
    const char *rival = reading->dimension == WB_STRESS ? mentions->stress : NULL;
    WbDimension dimension = reading->dimension;
    if (dimension == WB_MOMENT && mentions->moment != NULL) {
        rival = mentions->moment;
    } else if (dimension == WB_FORCE || dimension == WB_MOMENT) {
        rival = mentions->force;
        dimension = WB_FORCE;
    }
    return rival == NULL || case_same_unit(rival, wb_unit(dimension, reading->units).symbol)
               ? NULL
               : rival;
}

static bool find_bare_size(const WbGrid *grid, const WbField *field, const Place *place,
                           Reading *reading, WbError *error)
{
    const bool numeric = field->kind == WB_FIELD_NUMBER || field->kind == WB_FIELD_INTEGER;
    const char *name = wb_grid_column_name(grid, place->column);
    if (!numeric) { /* a row that only looked like units must not vanish */
        return case_holds_names(name) || !case_is_unit(place->unit) ||
               wb_fail(error, WB_FAULT_INPUT,
                       "this column takes no unit, but has %s; if that is a value, quote it",
                       QUOTE(place->unit));
    }
    if (*place->unit == '\0') {
        const char *rival = rival_unit(grid, reading);
        return rival == NULL ||
               wb_fail(error, WB_FAULT_INPUT,
                       "the titles mention %s, but this column has no unit and would be read in "
                       "%s; give each column its unit, in brackets after its name",
                       QUOTE(rival), wb_unit(field->dimension, reading->units).symbol);
    }
    char heading[128];
    snprintf(heading, sizeof heading, "%.40s[%.80s]", name, place->unit);
    return case_find_unit(place->unit, heading, field->dimension, reading->units, &reading->bare,
                          error);
}

static bool column_reading(Binder *binder, const WbField *field, const Place *place,
                           Reading *reading)
{
    const WbGrid *grid = binder->table->grid;
    WbError fault;
    *reading = case_reading(field->dimension, binder->input->units, case_grid_marks(grid));
    reading->names = &binder->input->values.names;
    if (find_bare_size(grid, field, place, reading, &fault)) {
        return true;
    }
    case_refuse_heading(binder->input, binder->table, field->key, fault.message);
    binder->faults++;
    return false;
}

static void note_empty(Binder *binder, const WbField *field, size_t row)
{
    const WbDimension dimension = wb_base_dimension(field->dimension);
    const bool load = dimension == WB_FORCE || dimension == WB_MOMENT || dimension == WB_STRESS ||
                      (case_is_load_table(binder->table->rows.spec) && dimension != WB_PLAIN);
    if (load && (binder->empty_count++ == 0 || row < binder->empty_row)) {
        binder->empty_row = row;
        binder->empty_column = field->key;
    }
}

static void bind_column(Binder *binder, size_t column)
{
    const WbRows *rows = &binder->table->rows;
    const WbField *field = &rows->spec->columns[column];
    const Place *place = &binder->layout.places[column];
    const WbValue fallback = case_default_value(field);
    Reading reading;
    const bool readable = place->present && column_reading(binder, field, place, &reading);
    for (size_t row = 0; row < rows->rows; row++) {
        WbValue *value = &binder->cells[row * rows->columns + column];
        const char *text = readable ? wb_grid_cell(binder->table->grid, row, place->column) : "-";
        WbError fault;
        *value = fallback;
        if (*text == '\0') {
            note_empty(binder, field, row);
        } else if ((text[0] != '-' || text[1] != '\0') && binder->faults < MOST_CELL_FAULTS &&
                   !case_read_value(field, text, &reading, value, &fault)) {
            wb_refuse_row(binder->input, &fault, rows->spec->key, row, field->key, "%s",
                          fault.message);
            case_add_fault(binder->input, &fault);
            binder->faults++;
        }
    }
}

static void name_rows(Binder *binder)
{
    const WbRows *rows = &binder->table->rows;
    const WbField *field = wb_column_named(rows->spec, "name");
    WbText name = {0};
    for (size_t row = 0; field != NULL && row < rows->rows; row++) {
        wb_text_clear(&name);
        case_add_row_name(&name, binder->table->grid, &binder->layout, row);
        WbValue *value =
            &binder->cells[row * rows->columns + (size_t)(field - rows->spec->columns)];
        value->given = name.length > 0;
        value->text = value->given ? wb_arena_string(&binder->input->arena, name.bytes) : NULL;
    }
    wb_text_free(&name);
}

/* These name no file or line, so that a stored copy of the case gives the same warnings. */
static void warn_of_columns(const Binder *binder)
{
    const Layout *layout = &binder->layout;
    const WbRows *rows = &binder->table->rows;
    WbInput *input = binder->input;
    WbText names = {0};
    for (size_t i = 0; i < layout->ignored_count; i++) {
        const char *name = wb_grid_column_name(binder->table->grid, layout->ignored[i]);
        wb_text_printf(&names, "%s%s", i == 0 ? "" : ", ", *name == '\0' ? "(no name)" : name);
    }
    if (layout->ignored_count > 0) {
        case_warn(input, "%s: ignored columns: %s", rows->spec->key, names.bytes);
    }
    wb_text_free(&names);
    if (layout->may_be_members) {
        case_warn(input,
                  "%s: FX to MZ were taken in the axes of the welds, with FZ normal to the face; "
                  "if they are member forces, whose axial force is FX, turn them first",
                  rows->spec->key);
    }
    bool has_units = false;
    for (size_t column = 0; column < rows->columns; column++) {
        has_units |= layout->places[column].present && *layout->places[column].unit != '\0';
    }
    if (layout->program != NULL && !has_units) {
        case_warn(input, "%s: the header gives no units, so bare numbers were taken in %s and %s",
                  rows->spec->key, wb_unit(WB_FORCE, input->units).symbol,
                  wb_unit(WB_MOMENT, input->units).symbol);
    }
}

static void warn_of_cells(const Binder *binder)
{
    const WbRows *rows = &binder->table->rows;
    WbInput *input = binder->input;
    const WbField *names = wb_column_named(rows->spec, "name");
    const char *last =
        names == NULL ? NULL
                      : wb_cell(rows, rows->rows - 1, (size_t)(names - rows->spec->columns))->text;
    if (rows->rows > 2 && last != NULL &&
        case_is_any(last, "total|totals|total:|grand total|totale|totaal|"
                          "sum|sum:|summe|gesamt|suma|somme|soma")) {
        case_warn(input, "%s: the last row, %s, is checked as a load; remove it if it is a sum",
                  rows->spec->key, QUOTE(last));
    }
    if (binder->table->grid->row_like_comment != NULL) {
        case_warn(input, "%s: %s is a comment; if it is a row, quote its name", rows->spec->key,
                  QUOTE(binder->table->grid->row_like_comment));
    }
    const char *doubtful = case_grid_doubtful_point(binder->table->grid);
    if (doubtful != NULL) {
        case_warn(
            input,
            "%s: the point in %s was read as a decimal point; if it marks thousands, remove it",
            rows->spec->key, QUOTE(doubtful));
    }
    if (binder->empty_count > 0) {
        const char *fallback = wb_column_named(rows->spec, binder->empty_column)->fallback;
        char others[64] = "";
        if (binder->empty_count > 1) {
            snprintf(others, sizeof others, ", as were all %zu empty cells", binder->empty_count);
        }
        case_warn(input, "%s: %s is empty in row %zu and was taken as %s%s", rows->spec->key,
                  binder->empty_column, binder->empty_row + 1,
                  fallback != NULL && binder->empty_count == 1 ? fallback : "its default", others);
    }
}

static bool find_grid(WbInput *input, BoundTable *table, WbError *fault)
{
    const WbTableSpec *spec = table->rows.spec;
    if (table->file == NULL) {
        return true;
    }
    if (table->grid != NULL && table->grid->rows > 0) {
        return wb_refuse(input, fault, spec->key, "give a file or rows under [%s], not both",
                         spec->key);
    }
    if (*table->file->value == '\0') {
        return wb_refuse(input, fault, spec->key, "there is no value; give the name of a file");
    }
    if (spec->kind != WB_TABLE_STREAMED) {
        table->grid = table->owned =
            case_read_table_file(input->document, table->file, spec, fault);
    }
    return spec->kind == WB_TABLE_STREAMED || table->grid != NULL;
}

void case_bind_table(WbInput *input, BoundTable *table)
{
    WbRows *rows = &table->rows;
    Binder binder = {.input = input, .table = table};
    WbError fault;
    const bool found = find_grid(input, table, &fault);
    if (found &&
        (table->grid == NULL || table->grid->rows == 0 || rows->spec->kind == WB_TABLE_STREAMED)) {
        return;
    }
    if (!found ||
        !case_find_layout(table->grid, rows->spec, &input->arena, &binder.layout, &fault)) {
        table->faulty = true;
        case_add_fault(input, &fault);
        return;
    }
    rows->rows = table->grid->rows;
    rows->signs_unknown = binder.layout.program != NULL;
    rows->cells = binder.cells =
        wb_arena_alloc(&input->arena, rows->rows * rows->columns, sizeof(WbValue));
    for (size_t column = 0; column < rows->columns; column++) {
        bind_column(&binder, column);
    }
    if (binder.layout.name_part_count > 0) {
        name_rows(&binder);
    }
    table->faulty = binder.faults > 0;
    warn_of_columns(&binder);
    warn_of_cells(&binder);
}
