#include "checks/common/echo.h"
#include "weldbench/formula.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ECHOED_ROWS = 500 };

static WbDatum datum_of(WbResult *result, const WbField *field, const WbValue *value)
{
    const bool numeric = field->kind == WB_FIELD_NUMBER || field->kind == WB_FIELD_INTEGER;
    if (numeric && value->choice < 0 && !isnan(value->number)) {
        return wb_datum_number(value->number);
    }
    return value->text == NULL ? (WbDatum){.kind = WB_DATUM_ABSENT}
                               : wb_datum_text(result, value->text);
}

static void echo_section(const WbSection *section, WbResult *result)
{
    const struct {
        const char *key, *label;
        double size;
        WbShape shape;
    } sizes[] = {
        {"section.d", "outside diameter", section->d, WB_SHAPE_TUBE},
        {"section.t", "wall thickness", section->t, WB_SHAPE_TUBE},
        {"section.h", "overall depth", section->h, WB_SHAPE_I},
        {"section.b", "flange width", section->b, WB_SHAPE_I},
        {"section.h", "overall depth", section->h, WB_SHAPE_RECTANGLE},
        {"section.b", "overall width", section->b, WB_SHAPE_RECTANGLE},
        {"section.t", "wall thickness", section->t, WB_SHAPE_RECTANGLE},
        {"section.tw", "web thickness", section->tw, WB_SHAPE_I},
        {"section.tf", "flange thickness", section->tf, WB_SHAPE_I},
        {"section.r", "root radius", section->r, WB_SHAPE_I},
    };
    for (size_t i = 0; i < WB_COUNT(sizes); i++) {
        if (sizes[i].shape == section->shape && !isnan(sizes[i].size)) {
            wb_put_quantity(result, &result->inputs,
                            (WbQuantity){sizes[i].key, sizes[i].label, WB_LENGTH,
                                         wb_datum_number(sizes[i].size), false});
        }
    }
}

/* E and nu default to the material's, or to fixed values, and so have no default as text. */
static WbDatum elastic_default(const WbInput *input, const char *key)
{
    const bool young = strcmp(key, "E") == 0;
    WbSteel steel;
    WbError error;
    if ((young || strcmp(key, "nu") == 0) && wb_input_steel(input, NAN, 0, &steel, &error)) {
        return wb_datum_number(young ? steel.young : steel.nu);
    }
    return (WbDatum){.kind = WB_DATUM_ABSENT};
}

static void echo_field(const WbInput *input, const WbField *field, WbResult *result)
{
    const WbValue *value = wb_value(input, field->key);
    WbDatum datum = value->given ? (WbDatum){0} : elastic_default(input, field->key);
    if (field->kind == WB_FIELD_LIST && value->text != NULL) {
        const double *numbers = NULL;
        const size_t count = wb_list(input, field->key, &numbers);
        datum = wb_datum_list(result, numbers, count);
    } else if (datum.kind == WB_DATUM_ABSENT) {
        datum = datum_of(result, field, value);
    }
    if (datum.kind != WB_DATUM_ABSENT) {
        wb_put_quantity(result, &result->inputs,
                        (WbQuantity){field->key, wb_field_label(field),
                                     value->other ? field->other : field->dimension, datum,
                                     !value->given});
    }
    if (field->kind == WB_FIELD_SECTION && wb_input_section(input) != NULL) {
        echo_section(wb_input_section(input), result);
    }
}

static void echo_material(const WbMaterial *material, WbResult *result)
{
    static const WbColumn columns[] = {
        {"t_upto", "t up to", WB_LENGTH, false}, {"fy", "fy", WB_STRESS, false},
        {"fu", "fu", WB_STRESS, false},          {"E", "E", WB_STRESS, false},
        {"beta_w", "beta_w", WB_PLAIN, false},
    };
    const char *title = material->standard[0] == '\0'
                            ? wb_label(result, "Steel %s", material->name)
                            : wb_label(result, "Steel %s (%s)", material->name, material->standard);
    WbTable *table =
        wb_put_table(result, &result->input_tables, "steels", title, columns, WB_COUNT(columns));
    for (size_t i = 0; i < material->band_count; i++) {
        const WbSteelBand *band = &material->bands[i];
        const double values[] = {band->t_upto, band->fy, band->fu, material->young,
                                 material->beta_w};
        WbDatum *row = wb_table_add_row(table);
        for (size_t j = 0; j < WB_COUNT(values); j++) {
            row[j] = wb_datum_number(values[j]);
        }
    }
}

static bool column_is_given(const WbRows *rows, size_t column)
{
    for (size_t row = 0; row < rows->rows; row++) {
        if (wb_cell(rows, row, column)->given) {
            return true;
        }
    }
    return false;
}

/* "point_loads" gives "Point loads". */
static const char *title_of(const char *key, WbResult *result)
{
    char *title = wb_arena_string(&result->arena, key);
    for (char *gap = strchr(title, '_'); gap != NULL; gap = strchr(gap, '_')) {
        *gap = ' ';
    }
    title[0] = (char)toupper((unsigned char)title[0]);
    return title;
}

static void echo_table(const WbRows *rows, WbResult *result)
{
    const WbField *fields = rows->spec->columns;
    WbColumn *columns = wb_alloc(rows->columns, sizeof *columns);
    size_t *sources = wb_alloc(rows->columns, sizeof *sources);
    size_t count = 0;
    for (size_t i = 0; i < rows->columns; i++) {
        if (column_is_given(rows, i)) {
            sources[count] = i;
            columns[count++] = (WbColumn){fields[i].key, fields[i].key, fields[i].dimension, false};
        }
    }
    WbTable *table = wb_put_table(result, &result->input_tables, rows->spec->key,
                                  title_of(rows->spec->key, result), columns, count);
    for (size_t row = 0; count > 0 && row < rows->rows && row < MOST_ECHOED_ROWS; row++) {
        WbDatum *cells = wb_table_add_row(table);
        for (size_t i = 0; i < count; i++) {
            cells[i] = datum_of(result, &fields[sources[i]], wb_cell(rows, row, sources[i]));
        }
    }
    table->rows_left_out = rows->rows - table->rows;
    free(columns);
    free(sources);
}

typedef struct {
    WbResult *result;
    WbTable *table; /* made for its first row */
} Formulas;

static void add_formula(Formulas *formulas, const char *name, const char *text, const char *value)
{
    static const WbColumn columns[] = {{.key = "name", .label = "name"},
                                       {.key = "formula", .label = "as given"},
                                       {.key = "value", .label = "value"}};
    WbResult *result = formulas->result;
    if (formulas->table == NULL) {
        formulas->table = wb_put_table(result, &result->input_tables, "values",
                                       "Values and formulas", columns, WB_COUNT(columns));
    }
    if (formulas->table->rows == MOST_ECHOED_ROWS) {
        formulas->table->rows_left_out++;
        return;
    }
    WbDatum *row = wb_table_add_row(formulas->table);
    row[0] = wb_datum_text(result, name);
    row[1] = wb_datum_text(result, text);
    row[2] = wb_datum_text(result, value);
}

static bool is_computed(const WbValue *value)
{
    return wb_is_formula(value->text) && !isnan(value->number);
}

static void echo_cell_formulas(const WbRows *rows, Formulas *formulas)
{
    for (size_t i = 0; i < rows->rows * rows->columns; i++) {
        const WbField *column = &rows->spec->columns[i % rows->columns];
        if (is_computed(&rows->cells[i])) {
            add_formula(formulas,
                        wb_label(formulas->result, "%s.%zu.%s", rows->spec->key,
                                 i / rows->columns + 1, column->key),
                        rows->cells[i].text, WB_Q(rows->cells[i].number, column->dimension));
        }
    }
}

/* The named values, and then every key and cell that was given as a formula. */
static void echo_formulas(const WbInput *input, WbResult *result)
{
    const WbCheck *check = wb_input_check(input);
    Formulas formulas = {.result = result};
    const WbNamedValue *values = NULL;
    for (size_t i = 0, count = wb_input_values(input, &values); i < count; i++) {
        const bool linked = strchr(values[i].name, '.') != NULL;
        add_formula(&formulas, values[i].name, linked ? "from that member" : values[i].text,
                    values[i].shown.text);
    }
    for (size_t i = 0; i < wb_field_count(check); i++) {
        const WbField *field = wb_field_at(check, i);
        const WbValue *value = wb_value(input, field->key);
        if (is_computed(value)) {
            add_formula(&formulas, field->key, value->text,
                        WB_Q(value->number, value->other ? field->other : field->dimension));
        }
    }
    for (const WbTableSpec *spec = check->tables; spec != NULL && spec->key != NULL; spec++) {
        echo_cell_formulas(wb_rows(input, spec->key), &formulas);
    }
}

void wb_echo_input(const WbInput *input, WbResult *result)
{
    const WbCheck *check = wb_input_check(input);
    for (size_t i = 0; i < wb_field_count(check); i++) {
        const WbField *field = wb_field_at(check, i);
        const bool heading = strcmp(field->key, "title") == 0 || strcmp(field->key, "units") == 0;
        if (!heading && wb_input_applies(input, field->key)) {
            echo_field(input, field, result);
        }
    }
    echo_formulas(input, result);
    if (wb_input_material(input) != NULL && wb_input_applies(input, "material")) {
        echo_material(wb_input_material(input), result);
    }
    for (const WbTableSpec *spec = check->tables; spec != NULL && spec->key != NULL; spec++) {
        const WbRows *rows = wb_rows(input, spec->key);
        if (rows->rows > 0 && rows->cells != NULL && wb_input_applies(input, spec->key) &&
            strcmp(spec->key, "sources") != 0) {
            echo_table(rows, result);
        }
    }
}
