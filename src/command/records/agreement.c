#include "weldbench/agreement.h"

#include "config.h"

#include <math.h>
#include <string.h>

enum { MOST_LISTED = 20 };
static const double tolerance = 1e-6;

typedef struct {
    WbAgreement agreement;
    WbUnits units;
} Comparison;

/* Where a figure is: a quantity's label, or a table's row (from 1) and column. */
typedef struct {
    const char *label;
    WbDimension dimension;
    const char *table;
    size_t row;
} Figure;

/* The floor is for the rounding errors that stand for zero, in N and mm. */
static bool same_number(double a, double b, WbDimension dimension)
{
    if (!isfinite(a) || !isfinite(b)) {
        return a == b || (isnan(a) && isnan(b));
    }
    double noise = dimension == WB_PLAIN ? 1e-15 : 1e-7;
    return fabs(a - b) <= tolerance * fmax(fabs(a), fabs(b)) + noise;
}

/* As they are shown, so that the last digits of a quantity inside a text do not count. */
static bool same_text(const char *a, const char *b)
{
    WbText first = {0}, second = {0};
    wb_text_add_expanded(&first, a, WB_UNITS_SI);
    wb_text_add_expanded(&second, b, WB_UNITS_SI);
    bool same = strcmp(wb_text_string(&first), wb_text_string(&second)) == 0;
    wb_text_free(&first);
    wb_text_free(&second);
    return same;
}

static size_t column_named(const WbTable *table, const char *key)
{
    size_t at = 0;
    while (at < table->column_count && strcmp(table->columns[at].key, key) != 0) {
        at++;
    }
    return at;
}

static bool same_datum(WbDatum a, WbDatum b, WbDimension dimension);

static bool same_nested(const WbTable *stored, const WbTable *today)
{
    bool same = stored->rows == today->rows;
    for (size_t i = 0; same && i < stored->rows * stored->column_count; i++) {
        const WbColumn *column = &stored->columns[i % stored->column_count];
        size_t at = column_named(today, column->key), row = i / stored->column_count;
        same = stored->cells[i].kind == WB_DATUM_ABSENT ||
               (at < today->column_count &&
                same_datum(stored->cells[i], today->cells[row * today->column_count + at],
                           column->dimension));
    }
    return same;
}

static bool same_datum(WbDatum a, WbDatum b, WbDimension dimension)
{
    if (a.kind != b.kind) {
        return false;
    }
    if (a.kind == WB_DATUM_NUMBER) {
        return same_number(a.number, b.number, dimension);
    }
    if (a.kind == WB_DATUM_TEXT) {
        return strcmp(a.text, b.text) == 0 || same_text(a.text, b.text);
    }
    if (wb_datum_is_nested(a)) {
        return same_nested(a.table, b.table);
    }
    bool same = a.count == b.count;
    for (unsigned i = 0; same && i < a.count; i++) {
        same = same_number(a.list[i], b.list[i], dimension);
    }
    return same;
}

/* Seven figures, so that any difference that counts can be seen. */
static void add_number(WbText *line, double number, WbUnit unit)
{
    if (isnan(number)) {
        wb_text_add(line, "undefined");
        return;
    }
    wb_text_printf(line, "%.7g", number / unit.size);
}

static void add_datum(WbText *line, WbDatum datum, WbDimension dimension, WbUnits units)
{
    if (datum.kind == WB_DATUM_ABSENT || datum.kind == WB_DATUM_TEXT) {
        wb_text_add_expanded(line, datum.kind == WB_DATUM_TEXT ? datum.text : "not given", units);
        return;
    }
    if (wb_datum_is_nested(datum)) {
        wb_text_printf(line, "a table of %zu rows", datum.table->rows);
        return;
    }
    WbUnit unit = wb_display_unit(dimension, units);
    bool is_list = datum.kind == WB_DATUM_LIST;
    for (unsigned i = 0; i < (is_list ? datum.count : 1); i++) {
        wb_text_add(line, i ? " " : "");
        add_number(line, is_list ? datum.list[i] : datum.number, unit);
    }
    wb_text_printf(line, "%s%s", unit.symbol[0] ? " " : "", unit.symbol);
}

static void compare(Comparison *comparison, Figure figure, WbDatum stored, WbDatum today)
{
    WbAgreement *agreement = &comparison->agreement;
    if (stored.kind == WB_DATUM_ABSENT) {
        return;
    }
    agreement->compared++;
    if (same_datum(stored, today, figure.dimension)) {
        return;
    }
    if (stored.kind == WB_DATUM_NUMBER && today.kind == WB_DATUM_NUMBER &&
        fabs(today.number / stored.number - 1) <= WB_SOLVER_TOLERANCE) {
        agreement->near++;
        return;
    }
    if (++agreement->differing > MOST_LISTED) {
        return;
    }
    WbText line = {0};
    if (figure.table) {
        wb_text_add_inert(&line, figure.table);
        wb_text_printf(&line, ", row %zu, ", figure.row);
    }
    wb_text_add_expanded(&line, figure.label, comparison->units);
    wb_text_add(&line, ": ");
    add_datum(&line, stored, figure.dimension, comparison->units);
    wb_text_add(&line, ", now ");
    add_datum(&line, today, figure.dimension, comparison->units);
    wb_strings_add(&agreement->differences, wb_text_string(&line));
    wb_text_free(&line);
}

static void compare_column(Comparison *comparison, const WbTable *stored, size_t column,
                           const WbTable *today)
{
    const WbColumn *spec = &stored->columns[column];
    size_t at = today ? column_named(today, spec->key) : 0,
           columns = today ? today->column_count : 0;
    for (size_t row = 0; row < stored->rows; row++) {
        bool found = at < columns && row < today->rows;
        compare(comparison, (Figure){spec->key, spec->dimension, stored->key, row + 1},
                stored->cells[row * stored->column_count + column],
                found ? today->cells[row * columns + at] : (WbDatum){0});
    }
}

static void compare_table(Comparison *comparison, const WbTable *stored, const WbTable *today)
{
    if (today && today->rows > stored->rows) {
        compare(comparison, (Figure){"rows", WB_PLAIN, stored->key, stored->rows + 1},
                wb_datum_number((double)stored->rows), wb_datum_number((double)today->rows));
    }
    for (size_t column = 0; column < stored->column_count; column++) {
        compare_column(comparison, stored, column, today);
    }
}

static WbDatum verdict_of(const WbResult *result)
{
    return (WbDatum){.kind = WB_DATUM_TEXT, .text = wb_verdict_name(result->verdict)};
}

static WbDatum status_of(const WbState *state)
{
    return (WbDatum){.kind = WB_DATUM_TEXT,
                     .text = state ? wb_state_status_name(state->status) : "left out"};
}

static void compare_states(Comparison *comparison, const WbResult *stored, const WbResult *today)
{
    for (size_t i = 0; i < stored->state_count; i++) {
        const WbState *then = &stored->states[i], *now = wb_find_state(today, then->id);
        const Figure figure = {.label = then->name};
        if (now && now->status == then->status) {
            compare(comparison, figure, wb_datum_number(then->utilisation),
                    wb_datum_number(now->utilisation));
        } else {
            compare(comparison, figure, status_of(then), status_of(now));
        }
    }
}

/* Those that the stored run did not list, where they bear on the verdict. */
static void list_added_states(Comparison *comparison, const WbResult *stored, const WbResult *today)
{
    for (size_t i = 0; i < today->state_count; i++) {
        const WbState *state = &today->states[i];
        const bool governs = state->utilisation > stored->utilisation * (1 + tolerance);
        const bool fails = state->status == WB_STATE_FAIL && stored->verdict != WB_FAIL;
        if (wb_find_state(stored, state->id) ||
            !(governs || fails || state->status == WB_STATE_UNCHECKED)) {
            continue;
        }
        WbText line = {0}, shown = {0};
        wb_text_printf(&line, "%s: ", state->name);
        if (isnan(state->utilisation)) {
            wb_text_add_state_remark(&line, state);
        } else {
            wb_text_printf(&line, "%s %s", wb_state_status_name(state->status),
                           wb_format_utilisation(state->utilisation).text);
        }
        wb_text_add_expanded(&shown, wb_text_string(&line), comparison->units);
        wb_strings_add(&comparison->agreement.added_states, wb_text_string(&shown));
        wb_text_free(&line);
        wb_text_free(&shown);
    }
}

WbAgreement wb_agreement_of(const WbResult *stored, const WbResult *today, WbUnits units)
{
    Comparison comparison = {.units = units};
    compare(&comparison, (Figure){.label = "status"}, verdict_of(stored), verdict_of(today));
    compare(&comparison, (Figure){.label = "utilisation"}, wb_datum_number(stored->utilisation),
            wb_datum_number(today->utilisation));
    compare_states(&comparison, stored, today);
    list_added_states(&comparison, stored, today);
    for (size_t i = 0; i < stored->results.count; i++) {
        const WbQuantity *then = &stored->results.items[i];
        const WbQuantity *now = wb_find_quantity(&today->results, then->key);
        compare(&comparison, (Figure){.label = then->label, .dimension = then->dimension},
                then->value, now ? now->value : (WbDatum){0});
    }
    for (size_t i = 0; i < stored->tables.count; i++) {
        const WbTable *table = stored->tables.items[i];
        compare_table(&comparison, table, wb_find_table(&today->tables, table->key));
    }
    return comparison.agreement;
}

static void describe_figures(WbText *out, const WbAgreement *agreement, const char *run,
                             const char *version)
{
    wb_text_printf(out, "Version %s %s run ", PACKAGE_VERSION,
                   agreement->differing ? "DIFFERS from" : "agrees with");
    wb_text_add_inert(out, run);
    wb_text_add(out, " (version ");
    wb_text_add_inert(out, version);
    if (!agreement->differing) {
        wb_text_printf(out, ") in all %zu figures", agreement->compared);
        if (agreement->near > 0) {
            wb_text_printf(out, ", %zu of them to 0.1 %%", agreement->near);
        }
        wb_text_add(out, ".\n");
        return;
    }
    wb_text_printf(out, ") in %zu of %zu figures:\n", agreement->differing, agreement->compared);
    for (size_t i = 0; i < agreement->differences.count; i++) {
        wb_text_printf(out, "  %s\n", agreement->differences.items[i]);
    }
    if (agreement->differing > agreement->differences.count) {
        wb_text_printf(out, "  and %zu more\n",
                       agreement->differing - agreement->differences.count);
    }
}

void wb_agreement_describe(WbText *out, const WbAgreement *agreement, const char *run,
                           const char *version)
{
    describe_figures(out, agreement, run, version);
    if (agreement->added_states.count > 0) {
        wb_text_add(out, "The stored run did not list these limit states:\n");
    }
    for (size_t i = 0; i < agreement->added_states.count; i++) {
        wb_text_printf(out, "  %s\n", agreement->added_states.items[i]);
    }
}

void wb_agreement_free(WbAgreement *agreement)
{
    wb_strings_free(&agreement->added_states);
    wb_strings_free(&agreement->differences);
}
