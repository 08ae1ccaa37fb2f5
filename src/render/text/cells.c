#include "render/text/cells.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool cells_name_utilisation(const char *name, WbDimension dimension)
{
    return dimension == WB_PLAIN && name != NULL && wb_contains(name, "utilisation");
}

bool cells_is_alarming(const char *text)
{
    return strcmp(text, "FAIL") == 0 || strcmp(text, "INCOMPLETE") == 0 ||
           strcmp(text, "not checked") == 0;
}

const char *cells_label(const WbQuantity *quantity)
{
    return quantity->label != NULL && quantity->label[0] != '\0' ? quantity->label : quantity->key;
}

Notation cells_notation(const WbQuantity *quantity, WbUnits units, Figures figures)
{
    return (Notation){.dimension = quantity->dimension,
                      .units = units,
                      .figures = (int)figures,
                      .utilisation = cells_name_utilisation(quantity->key, quantity->dimension),
                      .alone =
                          quantity->value.kind == WB_DATUM_NUMBER ? quantity->value.number : 0};
}

/* The usual form of a number, unless more figures are asked for and would add something. */
static WbShort format_figures(double value, int figures)
{
    WbShort text = wb_format_number(value);
    if (figures > FIGURES_OF_RESULT && isfinite(value)) {
        WbShort longer;
        snprintf(longer.text, sizeof longer.text, "%.*g", figures, value);
        if (strtod(longer.text, NULL) != strtod(text.text, NULL)) {
            text = longer;
        }
    }
    return text;
}

static void add_number(WbText *out, double value, Notation notation)
{
    const double shown =
        wb_in_unit(value, wb_unit_for(notation.alone, notation.dimension, notation.units));
    const bool fixed = notation.utilisation && notation.figures <= FIGURES_OF_RESULT;
    const WbShort text =
        fixed ? wb_format_utilisation(shown) : format_figures(shown, notation.figures);
    wb_text_add(out, text.text);
}

void cells_add_datum(WbText *out, WbDatum datum, Notation notation)
{
    if (datum.kind == WB_DATUM_NUMBER) {
        add_number(out, datum.number, notation);
    } else if (datum.kind == WB_DATUM_TEXT) {
        wb_text_add_expanded(out, datum.text != NULL ? datum.text : "-", notation.units);
    } else if (datum.kind == WB_DATUM_LIST && datum.count > 0) {
        for (unsigned i = 0; i < datum.count; i++) {
            wb_text_add(out, i > 0 ? ", " : "");
            add_number(out, datum.list[i], notation);
        }
    } else {
        wb_text_add(out, "-");
    }
}

const char *cells_unit(WbDatum datum, Notation notation)
{
    const bool measured = (datum.kind == WB_DATUM_NUMBER && isfinite(datum.number)) ||
                          (datum.kind == WB_DATUM_LIST && datum.count > 0);
    return measured ? wb_unit_for(notation.alone, notation.dimension, notation.units).symbol : "";
}

Cells cells_new(const CellColumn *columns, size_t count, WbUnits units)
{
    Cells cells = {.column_count = count, .units = units};
    cells.columns = wb_arena_alloc(&cells.arena, count + 1, sizeof *cells.columns);
    for (size_t i = 0; i < count; i++) {
        cells.columns[i] = columns[i];
        cells.columns[i].label = cells_keep(&cells, columns[i].label);
        cells.columns[i].unit = cells_keep(&cells, columns[i].unit);
    }
    return cells;
}

void cells_free(Cells *cells)
{
    free((void *)cells->cells);
    wb_arena_free(&cells->arena);
}

const char **cells_add_row(Cells *cells)
{
    const size_t first = cells->rows++ * cells->column_count;
    cells->cells = (const char **)wb_reserve((void *)cells->cells, &cells->capacity,
                                             first + cells->column_count + 1, sizeof(char *));
    for (size_t i = 0; i < cells->column_count; i++) {
        cells->cells[first + i] = "";
    }
    return &cells->cells[first];
}

const char *cells_keep_datum(Cells *cells, WbDatum datum, Notation notation)
{
    WbText text = {0};
    cells_add_datum(&text, datum, notation);
    const char *kept = wb_arena_string(&cells->arena, wb_text_string(&text));
    wb_text_free(&text);
    return kept;
}

const char *cells_keep(Cells *cells, const char *string)
{
    const WbDatum datum = {.kind = WB_DATUM_TEXT, .text = string != NULL ? string : ""};
    return cells_keep_datum(cells, datum, (Notation){.units = cells->units});
}

void cells_add_texts(Cells *cells, const char *const *strings)
{
    const char **row = cells_add_row(cells);
    for (size_t i = 0; i < cells->column_count; i++) {
        row[i] = cells_keep(cells, strings[i]);
    }
}

const char *cells_at(const Cells *cells, size_t row, size_t column)
{
    return cells->cells[row * cells->column_count + column];
}

/* The column that ranks the rows: a load's worst, or "utilisation" itself, or the first that is
 * one. */
static size_t ranking_column(const WbTable *table)
{
    size_t found = table->column_count;
    for (size_t i = 0; i < table->column_count; i++) {
        const WbColumn *column = &table->columns[i];
        if (column->utilisation &&
            (found == table->column_count || strcmp(column->key, "utilisation") == 0 ||
             strcmp(column->key, "worst_utilisation") == 0)) {
            found = i;
        }
    }
    return found;
}

static double number_at(const WbTable *table, size_t row, size_t column)
{
    const WbDatum *cell = &table->cells[row * table->column_count + column];
    return cell->kind == WB_DATUM_NUMBER ? cell->number : (double)NAN;
}

/* Fills `rows` with the `count` highest, highest first, in one pass. NaN ranks last. */
static void choose_worst(const WbTable *table, size_t column, size_t *rows, size_t count)
{
    size_t held = 0;
    for (size_t row = 0; row < table->rows; row++) {
        const double value = number_at(table, row, column);
        size_t place = held;
        for (; place > 0 && !isnan(value) && !(number_at(table, rows[place - 1], column) >= value);
             place--) {
            if (place < count) {
                rows[place] = rows[place - 1];
            }
        }
        if (place < count) {
            rows[place] = row;
        }
        held += held < count;
    }
}

static void describe_cut(Cells *cells, const WbTable *table, size_t ranking)
{
    const size_t total = table->rows + table->rows_left_out;
    WbText text = {0};
    if (cells->rows < table->rows && ranking < table->column_count) {
        size_t above = 0;
        for (size_t row = 0; row < table->rows; row++) {
            above += number_at(table, row, ranking) > 1;
        }
        wb_text_printf(&text, "The worst %zu of %zu rows", cells->rows, total);
        if (above > 0) {
            wb_text_printf(&text, "; %zu %s above 1", above, above == 1 ? "is" : "are");
        }
        wb_text_add(&text, ".");
    } else if (cells->rows < total) {
        wb_text_printf(&text, "The first %zu of %zu rows.", cells->rows, total);
    }
    cells->footnote = text.length > 0 ? cells_keep(cells, text.bytes) : NULL;
    wb_text_free(&text);
}

/* A column that says nothing in any row shown is left out. */
static void add_column(Cells *cells, const WbTable *table, size_t index, const size_t *rows,
                       Figures figures)
{
    const WbColumn *source = &table->columns[index];
    const Notation notation = {.dimension = source->dimension,
                               .units = cells->units,
                               .figures = (int)figures,
                               .utilisation = source->utilisation};
    CellColumn *column = &cells->columns[cells->column_count];
    *column = (CellColumn){cells_keep(cells, source->label != NULL ? source->label : source->key),
                           wb_display_unit(source->dimension, cells->units).symbol, false,
                           index == 0 || index == ranking_column(table)};
    bool used = cells->rows == 0;
    for (size_t i = 0; i < cells->rows; i++) {
        const WbDatum datum = table->cells[rows[i] * table->column_count + index];
        cells->cells[cells->column_count * cells->rows + i] =
            cells_keep_datum(cells, datum, notation);
        column->numeric = column->numeric || datum.kind == WB_DATUM_NUMBER;
        used = used || (datum.kind != WB_DATUM_ABSENT && !wb_datum_is_nested(datum));
    }
    if (used && index == ranking_column(table)) {
        cells->bar_column = cells->column_count;
        cells->bars = wb_arena_alloc(&cells->arena, cells->rows + 1, sizeof *cells->bars);
        for (size_t i = 0; i < cells->rows; i++) {
            cells->bars[i] = number_at(table, rows[i], index);
        }
    }
    cells->column_count += used;
}

/* add_column fills the cells column by column. */
static void transpose(Cells *cells)
{
    const char **by_rows = (const char **)wb_alloc(cells->capacity, sizeof(char *));
    for (size_t i = 0; i < cells->rows * cells->column_count; i++) {
        by_rows[i % cells->rows * cells->column_count + i / cells->rows] = cells->cells[i];
    }
    free((void *)cells->cells);
    cells->cells = by_rows;
}

Cells cells_of_table(const WbTable *table, WbUnits units, Figures figures, size_t most_rows)
{
    const size_t ranking = ranking_column(table);
    Cells cells = {.rows = table->rows < most_rows ? table->rows : most_rows, .units = units};
    size_t *rows = wb_alloc(cells.rows + 1, sizeof *rows);
    for (size_t i = 0; i < cells.rows; i++) {
        rows[i] = i;
    }
    if (cells.rows < table->rows && ranking < table->column_count) {
        choose_worst(table, ranking, rows, cells.rows);
    }
    cells.columns = wb_arena_alloc(&cells.arena, table->column_count + 1, sizeof *cells.columns);
    cells.capacity = cells.rows * table->column_count + 1;
    cells.cells = (const char **)wb_alloc(cells.capacity, sizeof(char *));
    for (size_t i = 0; i < table->column_count; i++) {
        if (wb_column_is_shown(table, i)) {
            add_column(&cells, table, i, rows, figures);
        }
    }
    transpose(&cells);
    describe_cut(&cells, table, ranking);
    free(rows);
    return cells;
}
