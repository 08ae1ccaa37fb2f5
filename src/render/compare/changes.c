/* Changes between two values, and between two tables. */
#include "render/compare/comparison.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_PER_TABLE = 1000, LOOK_AHEAD = 64 };

static bool same_number(double a, double b)
{
    return a == b || (isnan(a) && isnan(b)) || fabs(a - b) <= 1e-14 * fmin(fabs(a), fabs(b));
}

static bool same_datum(WbDatum a, WbDatum b)
{
    if (a.kind != b.kind || a.kind == WB_DATUM_ABSENT || wb_datum_is_nested(a)) {
        return a.kind == b.kind;
    }
    if (a.kind == WB_DATUM_NUMBER) {
        return same_number(a.number, b.number);
    }
    if (a.kind == WB_DATUM_TEXT) {
        return a.text == NULL || b.text == NULL ? a.text == b.text : strcmp(a.text, b.text) == 0;
    }
    bool same = a.count == b.count;
    for (unsigned i = 0; same && i < a.count; i++) {
        same = same_number(a.list[i], b.list[i]);
    }
    return same;
}

bool change_is_real(const Change *change)
{
    return !same_datum(change->values[0], change->values[1]);
}

double change_percent(const Change *change)
{
    const WbDatum *values = change->values;
    if (values[0].kind != WB_DATUM_NUMBER || values[1].kind != WB_DATUM_NUMBER ||
        !isfinite(values[0].number) || !isfinite(values[1].number)) {
        return NAN;
    }
    if (!change_is_real(change)) {
        return 0;
    }
    const double percent = 100 * (values[1].number - values[0].number) / fabs(values[0].number);
    return isfinite(percent) ? percent : (double)NAN;
}

void changes_add(Changes *changes, Change change)
{
    changes->items =
        wb_reserve(changes->items, &changes->capacity, changes->count + 1, sizeof change);
    changes->items[changes->count++] = change;
}

/* A column of either table, and its index in each; SIZE_MAX where it is missing. */
typedef struct {
    const WbColumn *column;
    size_t index[2];
} Shared;

typedef struct {
    const WbTable *tables[2];
    Shared *columns;
    size_t column_count;
    Changes *changes;
    size_t room; /* for more changes */
    WbResult *scratch;
} Pairing;

static bool is_compared(const WbTable *table, size_t column)
{
    bool has_utilisation = false;
    for (size_t i = 0; i < table->column_count; i++) {
        has_utilisation = has_utilisation || table->columns[i].utilisation;
    }
    return !has_utilisation || column == 0 || table->columns[column].utilisation;
}

static void share_columns(Pairing *pairing, size_t side)
{
    const WbTable *table = pairing->tables[side];
    for (size_t i = 0; i < table->column_count; i++) {
        const WbColumn *column = &table->columns[i];
        size_t k = 0;
        while (k < pairing->column_count &&
               (strcmp(pairing->columns[k].column->key, column->key) != 0 ||
                pairing->columns[k].column->dimension != column->dimension)) {
            k++;
        }
        if (k == pairing->column_count && is_compared(table, i)) {
            pairing->columns[pairing->column_count++] = (Shared){column, {SIZE_MAX, SIZE_MAX}};
        }
        if (k < pairing->column_count) {
            pairing->columns[k].index[side] = i;
        }
    }
}

static WbDatum cell_of(const Pairing *pairing, size_t side, size_t row, size_t column)
{
    const WbTable *table = pairing->tables[side];
    const size_t index = pairing->columns[column].index[side];
    return index == SIZE_MAX || table->cells == NULL
               ? (WbDatum){0}
               : table->cells[row * table->column_count + index];
}

static const char *name_of(const Pairing *pairing, size_t side, size_t row)
{
    for (size_t i = 0; i < pairing->column_count; i++) {
        if (strcmp(pairing->columns[i].column->key, "name") == 0) {
            const WbDatum cell = cell_of(pairing, side, row, i);
            return cell.kind == WB_DATUM_TEXT ? cell.text : NULL;
        }
    }
    return NULL;
}

/* Rows are known by their names, or without names by all that they hold. */
static bool rows_match(const Pairing *pairing, const size_t *rows)
{
    const char *names[] = {name_of(pairing, 0, rows[0]), name_of(pairing, 1, rows[1])};
    if (names[0] != NULL && names[1] != NULL) {
        return strcmp(names[0], names[1]) == 0;
    }
    bool same = true;
    for (size_t i = 0; same && i < pairing->column_count; i++) {
        same = same_datum(cell_of(pairing, 0, rows[0], i), cell_of(pairing, 1, rows[1], i));
    }
    return same;
}

static bool take_room(Pairing *pairing)
{
    pairing->changes->left_out += pairing->room == 0;
    return pairing->room > 0 && pairing->room-- > 0;
}

static Change change_in_row(const Pairing *pairing, size_t side, size_t row)
{
    return (Change){
        .table = pairing->tables[side]->key, .row = row + 1, .name = name_of(pairing, side, row)};
}

static void add_cell(Pairing *pairing, Change change, const WbColumn *column)
{
    change.key = column->key;
    change.label = column->label != NULL ? column->label : column->key;
    change.dimension = column->dimension;
    change.utilisation = column->utilisation;
    if (change_is_real(&change) && take_room(pairing)) {
        changes_add(pairing->changes, change);
    }
}

static void add_cells(Pairing *pairing, const size_t *rows)
{
    Change change = change_in_row(pairing, 1, rows[1]);
    for (size_t i = 0; i < pairing->column_count; i++) {
        change.values[0] = cell_of(pairing, 0, rows[0], i);
        change.values[1] = cell_of(pairing, 1, rows[1], i);
        add_cell(pairing, change, pairing->columns[i].column);
    }
}

/* The utilisations of a row that only one side has; false if the table has none. */
static bool add_lone_utilisations(Pairing *pairing, size_t side, size_t row)
{
    bool found = false;
    for (size_t i = 0; i < pairing->column_count; i++) {
        if (pairing->columns[i].column->utilisation) {
            Change change = change_in_row(pairing, side, row);
            change.values[side] = cell_of(pairing, side, row, i);
            add_cell(pairing, change, pairing->columns[i].column);
            found = true;
        }
    }
    return found;
}

/* A row that only one side has, as one text that leaves out its name and its zeros. */
static void add_lone_row(Pairing *pairing, size_t side, size_t row)
{
    if (add_lone_utilisations(pairing, side, row) || !take_room(pairing)) {
        return;
    }
    Change change = change_in_row(pairing, side, row);
    WbText text = {0};
    for (size_t i = 0; i < pairing->column_count; i++) {
        const WbColumn *column = pairing->columns[i].column;
        const WbDatum cell = cell_of(pairing, side, row, i);
        const char *comma = text.length > 0 ? ", " : "";
        if (cell.kind == WB_DATUM_NUMBER && cell.number != 0 && !isnan(cell.number)) {
            wb_text_printf(&text, "%s%s %s", comma, column->key,
                           WB_Q(cell.number, column->dimension));
        } else if (cell.kind == WB_DATUM_TEXT && cell.text != NULL && cell.text != change.name) {
            wb_text_printf(&text, "%s%s %s", comma, column->key, cell.text);
        }
    }
    change.values[side] = wb_datum_text(pairing->scratch, text.length > 0 ? text.bytes : "zeros");
    changes_add(pairing->changes, change);
    wb_text_free(&text);
}

/* Whether the next row of the longer table is one of its extra rows: the other's comes later. */
static bool is_extra(const Pairing *pairing, const size_t *rows, size_t side, size_t excess)
{
    size_t ahead[] = {rows[0], rows[1]};
    if (rows[1 - side] == pairing->tables[1 - side]->rows) {
        return true;
    }
    for (size_t i = 0; i <= excess && i <= LOOK_AHEAD; i++, ahead[side]++) {
        if (rows_match(pairing, ahead)) {
            return i > 0;
        }
    }
    return false;
}

void changes_add_table(Changes *changes, const WbTable *first, const WbTable *second,
                       WbResult *scratch)
{
    static const WbTable empty = {0};
    Pairing pairing = {.tables = {first != NULL ? first : &empty, second != NULL ? second : &empty},
                       .changes = changes,
                       .room = MOST_PER_TABLE,
                       .scratch = scratch};
    pairing.columns = wb_alloc(
        pairing.tables[0]->column_count + pairing.tables[1]->column_count + 1, sizeof(Shared));
    share_columns(&pairing, 0);
    share_columns(&pairing, 1);
    for (size_t rows[] = {0, 0};;) {
        const size_t left[] = {pairing.tables[0]->rows - rows[0],
                               pairing.tables[1]->rows - rows[1]};
        const size_t longer = left[1] > left[0];
        if (left[longer] == 0) {
            break;
        }
        if (left[0] != left[1] &&
            is_extra(&pairing, rows, longer, left[longer] - left[1 - longer])) {
            add_lone_row(&pairing, longer, rows[longer]++);
        } else {
            add_cells(&pairing, rows);
            rows[0]++;
            rows[1]++;
        }
    }
    free(pairing.columns);
}
