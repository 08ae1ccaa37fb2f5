/* Every sheet is one flat table that starts with the run and its title, so that it can be filtered.
 */
#include "render/workbook/workbook.h"
#include "render/text/parts.h"
#include "render/workbook/xlsx.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SUMMARY, STATES, RESULTS, INPUTS, REMARKS, FIXED_SHEETS };

typedef struct {
    Worksheet *sheets;
    const WbTable *
        *models; /* for each sheet after the fixed ones: the table that gave its header */
    size_t count, capacity, model_capacity;
    const WbSheet *run; /* the one being added */
    WbUnits units;
    WbArena arena;
} Workbook;

static void add_text(const Workbook *book, Worksheet *sheet, const char *string)
{
    WbText text = {0};
    wb_text_add_expanded(&text, string != NULL ? string : "", book->units);
    xlsx_add_text(sheet, wb_text_string(&text));
    wb_text_free(&text);
}

static void add_number(const Workbook *book, Worksheet *sheet, double value, WbDimension dimension)
{
    xlsx_add_number(sheet, wb_in_unit(value, wb_display_unit(dimension, book->units)));
}

static void add_datum(const Workbook *book, Worksheet *sheet, WbDatum datum, WbDimension dimension)
{
    WbText text = {0};
    if (datum.kind == WB_DATUM_NUMBER) {
        add_number(book, sheet, datum.number, dimension);
        return;
    }
    if (datum.kind == WB_DATUM_TEXT || datum.kind == WB_DATUM_LIST) {
        cells_add_datum(
            &text, datum,
            (Notation){.dimension = dimension, .units = book->units, .figures = FIGURES_OF_INPUT});
    }
    xlsx_add_text(sheet, wb_text_string(&text));
    wb_text_free(&text);
}

static Worksheet *add_sheet(Workbook *book, const char *name, const char *headings)
{
    book->sheets = wb_reserve(book->sheets, &book->capacity, book->count + 1, sizeof(Worksheet));
    book->models =
        wb_reserve((void *)book->models, &book->model_capacity, book->count + 1, sizeof(WbTable *));
    Worksheet *sheet = &book->sheets[book->count++];
    *sheet = (Worksheet){.name = wb_arena_string(&book->arena, name)};
    xlsx_begin_row(sheet);
    xlsx_add_text(sheet, "Run");
    xlsx_add_text(sheet, "Title");
    for (size_t length = 0; *headings != '\0'; headings += length + (headings[length] == '|')) {
        length = strcspn(headings, "|");
        xlsx_add_text(sheet, wb_arena_substring(&book->arena, headings, length));
    }
    return sheet;
}

static Worksheet *begin_row(const Workbook *book, size_t index)
{
    Worksheet *sheet = &book->sheets[index];
    xlsx_begin_row(sheet);
    add_text(book, sheet, book->run->run);
    add_text(book, sheet,
             has_text(book->run->member) ? book->run->member : book->run->result->title);
    return sheet;
}

static void add_summary(const Workbook *book)
{
    const WbResult *result = book->run->result;
    const WbState *governing = wb_find_state(result, result->governing_state);
    Worksheet *sheet = begin_row(book, SUMMARY);
    add_text(book, sheet, result->check);
    add_text(book, sheet, wb_outcome_word(wb_outcome_of(result)));
    xlsx_add_number(sheet, result->utilisation);
    add_text(book, sheet, governing == NULL ? "" : governing->name);
    add_text(book, sheet, governing == NULL ? "" : governing->load);
    xlsx_add_number(sheet, book->run->before_states ? (double)NAN : (double)result->unchecked);
    xlsx_add_number(sheet, (double)result->warnings.count);
    add_text(book, sheet, book->run->project);
    add_text(book, sheet, book->run->revision);
    add_text(book, sheet, book->run->date);
}

static void add_state(const Workbook *book, const WbState *state)
{
    Worksheet *sheet = begin_row(book, STATES);
    WbText remark = {0};
    wb_text_add_state_remark(&remark, state);
    add_text(book, sheet, state->id);
    add_text(book, sheet, state->name);
    add_text(book, sheet, parts_status_word(state->status));
    xlsx_add_number(sheet, state->utilisation);
    add_number(book, sheet, state->demand, state->dimension);
    add_number(book, sheet, state->resistance, state->dimension);
    add_text(book, sheet, wb_display_unit(state->dimension, book->units).symbol);
    add_text(book, sheet, state->load);
    add_number(book, sheet, state->x, WB_SPAN);
    add_text(book, sheet, isnan(state->x) ? "" : wb_display_unit(WB_SPAN, book->units).symbol);
    add_text(book, sheet, state->clause);
    add_text(book, sheet, has_text(state->clause) ? wb_standing_name(state->standing) : "");
    add_text(book, sheet, wb_text_string(&remark));
    wb_text_free(&remark);
}

static void add_quantities(const Workbook *book, size_t index, const WbQuantities *list)
{
    for (size_t i = 0; i < list->count; i++) {
        const WbQuantity *quantity = &list->items[i];
        if (quantity->value.kind != WB_DATUM_ABSENT && !wb_datum_is_nested(quantity->value)) {
            Worksheet *sheet = begin_row(book, index);
            add_text(book, sheet, quantity->key);
            add_text(book, sheet, quantity->label);
            add_datum(book, sheet, quantity->value, quantity->dimension);
            add_text(book, sheet,
                     cells_unit(quantity->value, (Notation){.dimension = quantity->dimension,
                                                            .units = book->units}));
        }
    }
}

static void add_remarks(const Workbook *book, const char *kind, const WbStrings *remarks)
{
    for (size_t i = 0; i < remarks->count; i++) {
        Worksheet *sheet = begin_row(book, REMARKS);
        add_text(book, sheet, kind);
        add_text(book, sheet, remarks->items[i]);
    }
}

static bool have_same_columns(const WbTable *a, const WbTable *b)
{
    bool same = a->column_count == b->column_count && strcmp(a->key, b->key) == 0;
    for (size_t i = 0; same && i < a->column_count; i++) {
        same = strcmp(a->columns[i].key, b->columns[i].key) == 0 &&
               a->columns[i].dimension == b->columns[i].dimension;
    }
    return same;
}

/* Tables of one name and the same columns share a sheet, as long as it has room. */
static size_t sheet_for(Workbook *book, const WbTable *table, const char *kind)
{
    WbText name = {0};
    size_t namesakes = 0;
    wb_text_printf(&name, "%.5s %.14s%s", book->run->result->check, table->key, kind);
    const size_t stem = name.length;
    for (size_t i = FIXED_SHEETS; i < book->count; i++) {
        const char *other = book->sheets[i].name;
        if (strncmp(other, name.bytes, stem) != 0 ||
            other[stem + strspn(other + stem, " 0123456789")] != '\0') {
            continue;
        }
        if (have_same_columns(book->models[i], table) &&
            book->sheets[i].rows + table->rows <= XLSX_MOST_ROWS) {
            wb_text_free(&name);
            return i;
        }
        namesakes++;
    }
    if (namesakes > 0) {
        wb_text_printf(&name, " %zu", namesakes + 1);
    }
    Worksheet *sheet = add_sheet(book, name.bytes, "");
    book->models[book->count - 1] = table;
    for (size_t i = 0; i < table->column_count; i++) {
        const char *unit = wb_display_unit(table->columns[i].dimension, book->units).symbol;
        wb_text_clear(&name);
        wb_text_printf(&name, has_text(unit) ? "%s [%s]" : "%s%s", table->columns[i].key, unit);
        add_text(book, sheet, name.bytes);
    }
    wb_text_free(&name);
    return book->count - 1;
}

static void add_tables(Workbook *book, const WbTables *tables, const char *kind)
{
    for (size_t i = 0; i < tables->count; i++) {
        const WbTable *table = tables->items[i];
        const size_t index = sheet_for(book, table, kind);
        const size_t rows = table->rows < XLSX_MOST_ROWS - 1 ? table->rows : XLSX_MOST_ROWS - 2;
        for (size_t row = 0; row < rows; row++) {
            Worksheet *sheet = begin_row(book, index);
            for (size_t j = 0; j < table->column_count; j++) {
                add_datum(book, sheet, table->cells[row * table->column_count + j],
                          table->columns[j].dimension);
            }
        }
        if (rows < table->rows + table->rows_left_out) {
            WbText note = {0};
            wb_text_printf(&note, "%zu more rows are not shown",
                           table->rows + table->rows_left_out - rows);
            add_text(book, begin_row(book, index), note.bytes);
            wb_text_free(&note);
        }
    }
}

static void add_run(Workbook *book, const WbSheet *run)
{
    const WbResult *result = run->result;
    book->run = run;
    for (size_t i = 0; i < result->state_count; i++) {
        add_state(book, &result->states[i]);
    }
    add_quantities(book, RESULTS, &result->results);
    add_quantities(book, INPUTS, &result->inputs);
    add_remarks(book, "warning", &result->warnings);
    add_remarks(book, "note", &result->notes);
    add_tables(book, &result->tables, "");
    add_tables(book, &result->input_tables, " input");
}

bool workbook_of_package(WbText *out, const WbPackage *package, WbLook look, WbError *error)
{
    /* One system of units throughout, since runs share columns. */
    const WbSheet *first = &package->sheets[0];
    Workbook book = {.units = first->own_units ? first->result->units : look.units};
    add_sheet(&book, "Summary",
              "Check|Verdict|Utilisation|Governing state|Load|Not "
              "checked|Warnings|Project|Revision|Date");
    add_sheet(&book, "Limit states",
              "Id|Limit state|Status|Utilisation|Demand|Resistance|Unit|Load|x|Unit of "
              "x|Clause|Standing|Remark");
    add_sheet(&book, "Results", "Key|Quantity|Value|Unit");
    add_sheet(&book, "Input", "Key|Quantity|Value|Unit");
    add_sheet(&book, "Remarks", "Kind|Text");
    for (size_t i = 0; i < package->job_count; i++) {
        add_run(&book, &package->jobs[i]);
    }
    for (size_t i = 0; i < package->count; i++) {
        add_run(&book, &package->sheets[i]);
        add_summary(&book);
    }
    const bool written = xlsx_write(out, book.sheets, book.count, error);
    free(book.sheets);
    free((void *)book.models);
    wb_arena_free(&book.arena);
    return written;
}
