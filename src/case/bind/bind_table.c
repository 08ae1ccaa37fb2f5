/* A grid against its table's columns. */
#include "case/bind/binding.h"
#include "case/files.h"
#include "case/quantity/units.h"
#include "case/table/layout.h"
#include "case/text/limits.h"
#include "case/text/scan.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CELL_FAULTS = 50 };

typedef struct {
    WbInput *input;
    BoundTable *table;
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

bool case_column_reading(WbInput *input, const BoundTable *table, const WbField *field,
                         const Place *place, Reading *reading)
{
    WbError fault;
    *reading = case_reading(field->dimension, input->units, case_grid_marks(table->grid));
    reading->names = &input->values.names;
    if (find_bare_size(table->grid, field, place, reading, &fault)) {
        return true;
    }
    case_refuse_heading(input, table, field->key, fault.message);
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

typedef struct {
    const WbField *field;
    const Place *place; /* NULL if the column is absent, or its unit is at fault */
    WbValue fallback;
    Reading reading;
    char decimal; /* with which a plain number needs no other check; or 0 */
} Column;

static Column prepare_column(Binder *binder, size_t index)
{
    const WbField *field = &binder->table->rows.spec->columns[index];
    const Place *place = &binder->table->layout.places[index];
    Column column = {.field = field, .fallback = case_default_value(field)};
    if (!place->present) {
        return column;
    }
    if (!case_column_reading(binder->input, binder->table, field, place, &column.reading)) {
        binder->faults++;
        return column;
    }
    column.place = place;
    if (field->kind == WB_FIELD_NUMBER && field->choices == NULL && !field->needs_unit &&
        field->min.kind == WB_UNBOUNDED && field->max.kind == WB_UNBOUNDED &&
        column.reading.bare.zero == 0) {
        column.decimal = case_plain_mark(column.reading.marks);
    }
    return column;
}

static void bind_cell(Binder *binder, const Column *column, size_t row, const char *text,
                      WbValue *value)
{
    const WbField *field = column->field;
    WbError fault;
    *value = column->fallback;
    if (*text == '\0') {
        note_empty(binder, field, row);
    } else if ((text[0] != '-' || text[1] != '\0') && binder->faults < MOST_CELL_FAULTS &&
               !case_read_value(field, text, &column->reading, value, &fault)) {
        wb_refuse_row(binder->input, &fault, binder->table->rows.spec->key, row, field->key, "%s",
                      fault.message);
        case_add_fault(binder->input, &fault);
        binder->faults++;
    }
}

/* Leaves the value with no text if the cell needs more care. */
static void bind_plain_cell(const Column *column, const char *text, WbValue *value)
{
    double number = 0;
    const char *end = case_scan_plain(text, column->decimal, &number);
    number = number * column->reading.bare.size + 0.0;
    if (end != NULL && *end == '\0' && fabs(number) <= LARGEST_VALUE) {
        *value = (WbValue){.number = number, .text = text, .choice = -1, .given = true};
    }
}

typedef struct {
    const Binder *binder;
    const Column *columns;
} PlainPass;

static void bind_plain_rows(size_t first, size_t end, void *context)
{
    const PlainPass *pass = context;
    const WbGrid *grid = pass->binder->table->grid;
    const size_t count = pass->binder->table->rows.columns;
    WbValue *value = &pass->binder->cells[first * count];
    for (size_t row = first; row < end; row++) {
        for (const Column *column = pass->columns; column < pass->columns + count;
             column++, value++) {
            if (column->place == NULL) {
                *value = column->fallback;
            } else if (column->decimal != 0) {
                bind_plain_cell(column, grid->cells[row * grid->columns + column->place->column],
                                value);
            }
        }
    }
}

/* Plain numbers are read on every core; the rest in order, as they may add faults. */
static void bind_cells(Binder *binder)
{
    const WbRows *rows = &binder->table->rows;
    Column *columns = wb_alloc(rows->columns, sizeof *columns);
    for (size_t i = 0; i < rows->columns; i++) {
        columns[i] = prepare_column(binder, i);
    }
    wb_parallel_rows(rows->rows, bind_plain_rows, &(PlainPass){binder, columns});
    WbValue *value = binder->cells;
    for (size_t row = 0; row < rows->rows; row++) {
        for (const Column *column = columns; column < columns + rows->columns; column++, value++) {
            if (column->place != NULL && value->text == NULL) {
                bind_cell(binder, column, row,
                          wb_grid_cell(binder->table->grid, row, column->place->column), value);
            }
        }
    }
    free(columns);
}

static bool is_for_jobs(const Layout *layout, size_t column)
{
    for (Role role = STORY; role < REMARK; role++) {
        if (layout->roles[role].present && layout->roles[role].column == column) {
            return true;
        }
    }
    return false;
}

/* More than a plane frame's three, but not all six. */
static void warn_of_missing_forces(WbInput *input, const BoundTable *table)
{
    const WbTableSpec *spec = table->rows.spec;
    const Program *program = table->layout.program;
    WbText names = {0};
    size_t missing = 0;
    for (size_t force = 0; program != NULL && force < FORCES; force++) {
        const WbField *field = wb_column_named(spec, case_own_layout->forces[force]);
        const char *heading = program->forces[force];
        if (!table->layout.places[field - spec->columns].present) {
            wb_text_printf(&names, "%s%.*s", missing++ > 0 ? " or " : "",
                           (int)strcspn(heading, "|"), heading);
        }
    }
    if (missing > 0 && missing < FORCES / 2) {
        case_warn(input, "%s: the export has no %s, which was taken as 0", spec->key, names.bytes);
    }
    wb_text_free(&names);
}

/* These name no file or line, so that a stored copy of the case gives the same warnings. */
void case_warn_of_columns(WbInput *input, const BoundTable *table)
{
    const Layout *layout = &table->layout;
    const WbRows *rows = &table->rows;
    WbText names = {0};
    for (size_t i = 0; i < layout->ignored_count; i++) {
        const size_t column = layout->ignored[i];
        const char *name = wb_grid_column_name(table->grid, column);
        if (rows->spec->kind != WB_TABLE_EXPORT || !is_for_jobs(layout, column)) {
            wb_text_printf(&names, "%s%s", names.length == 0 ? "" : ", ",
                           *name == '\0' ? "(no name)" : name);
        }
    }
    if (names.length > 0) {
        case_warn(input, "%s: ignored columns: %s", rows->spec->key, names.bytes);
    }
    wb_text_free(&names);
    if (layout->may_be_members) {
        case_warn(input,
                  "%s: FX to MZ were taken in the axes of the welds, with FZ normal to the face; "
                  "if they are member forces, whose axial force is FX, turn them first",
                  rows->spec->key);
    }
    warn_of_missing_forces(input, table);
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

/* Typed into a case, the same numbers are only doubted. */
static void doubt_points(WbInput *input, BoundTable *table)
{
    const WbGrid *grid = table->grid;
    const char *key = table->rows.spec->key;
    const char *doubtful = case_grid_doubtful_point(grid);
    Thousands watch;
    size_t column = 0;
    const bool tabbed = case_grid_thousands(grid, &watch, &column);
    if (tabbed && watch.zero_end && grid->alone) {
        WbError fault;
        wb_refuse_row(input, &fault, key, watch.place, grid->headings[column].name,
                      THOUSANDS_REFUSAL, QUOTE(watch.first));
        case_add_fault(input, &fault);
        table->faulty = true;
    } else if (tabbed || doubtful != NULL) {
        case_warn(input, "%s: " THOUSANDS_WARNING, key, QUOTE(tabbed ? watch.first : doubtful));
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
        !case_find_layout(table->grid, rows->spec, &input->arena, &table->layout, &fault)) {
        table->faulty = true;
        case_add_fault(input, &fault);
        return;
    }
    doubt_points(input, table);
    if (rows->spec->kind == WB_TABLE_EXPORT) {
        case_bind_export(input, table);
        case_warn_of_columns(input, table);
        return;
    }
    rows->rows = table->grid->rows;
    rows->cells = binder.cells =
        wb_arena_alloc(&input->arena, rows->rows * rows->columns, sizeof(WbValue));
    bind_cells(&binder);
    table->faulty = table->faulty || binder.faults > 0;
    case_warn_of_columns(input, table);
    case_settle_rows(input, table, binder.cells);
    if (rows->rows > 0) {
        warn_of_cells(&binder);
    }
}
