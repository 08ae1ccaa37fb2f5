/* The public JSON of a run. Its fields are a promise: add to them, never change them. */
#include "weldbench/json.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <string.h>

static void add_prose(WbText *json, const char *key, const char *prose)
{
    if (!wb_holds_quantity(prose)) {
        wb_json_string(json, key, prose);
        return;
    }
    WbText expanded = {0};
    wb_text_add_expanded(&expanded, prose, WB_UNITS_SI);
    wb_json_string(json, key, wb_text_string(&expanded));
    wb_text_free(&expanded);
}

static void add_row(WbText *json, const char *key, const WbTable *table, size_t row)
{
    double last = NAN; /* a row's worst utilisation often repeats the number before it */
    WbShort digits = {""};
    wb_json_open(json, key, '{');
    for (size_t i = 0; row < table->rows && i < table->column_count; i++) {
        const WbDatum cell = table->cells[row * table->column_count + i];
        if (cell.kind == WB_DATUM_NUMBER && isfinite(cell.number)) {
            digits = cell.number == last ? digits : wb_format_exact(cell.number);
            last = cell.number;
            wb_json_literal(json, table->columns[i].key, digits.text);
        } else {
            wb_json_datum(json, table->columns[i].key, cell);
        }
    }
    wb_json_close(json, '}');
}

enum { ROWS_IN_BLOCK = 1024, BLOCKS_AT_ONCE = 16 };

/* Part of a long table, whose blocks are written side by side. */
typedef struct {
    const WbTable *table;
    size_t first;
    WbText blocks[BLOCKS_AT_ONCE];
} Stretch;

static void write_block(size_t index, void *context)
{
    Stretch *stretch = context;
    WbText text = stretch->blocks[index]; /* apart from its neighbours' cache line */
    const size_t first = stretch->first + index * ROWS_IN_BLOCK;
    wb_text_clear(&text);
    for (size_t row = first; row < first + ROWS_IN_BLOCK && row < stretch->table->rows; row++) {
        add_row(&text, NULL, stretch->table, row);
    }
    stretch->blocks[index] = text;
}

static void add_table(WbText *json, const char *key, const WbTable *table)
{
    Stretch stretch = {.table = table};
    wb_json_open(json, key, '[');
    const size_t start = json->length;
    for (; stretch.first < table->rows && stretch.first < ROWS_IN_BLOCK; stretch.first++) {
        add_row(json, NULL, table, stretch.first);
    }
    /* Room for the rest at once, judged by those rows, lets it lie on large pages. */
    json->bytes = wb_reserve(
        json->bytes, &json->capacity,
        json->length + (json->length - start) * (table->rows / ROWS_IN_BLOCK) * 9 / 8, 1);
    for (; stretch.first < table->rows; stretch.first += ROWS_IN_BLOCK * BLOCKS_AT_ONCE) {
        wb_parallel_for(BLOCKS_AT_ONCE, write_block, &stretch);
        for (size_t i = 0; i < BLOCKS_AT_ONCE && stretch.blocks[i].length > 0; i++) {
            wb_json_literal(json, NULL, stretch.blocks[i].bytes);
        }
    }
    for (size_t i = 0; i < BLOCKS_AT_ONCE; i++) {
        wb_text_free(&stretch.blocks[i]);
    }
    wb_json_close(json, ']');
}

void wb_json_datum(WbText *json, const char *key, WbDatum datum)
{
    switch (datum.kind) {
    case WB_DATUM_ABSENT:
        break;
    case WB_DATUM_NUMBER:
        wb_json_number(json, key, datum.number);
        break;
    case WB_DATUM_TEXT:
        add_prose(json, key, datum.text);
        break;
    case WB_DATUM_LIST:
        wb_json_open(json, key, '[');
        for (size_t i = 0; i < datum.count; i++) {
            wb_json_number(json, NULL, datum.list[i]);
        }
        wb_json_close(json, ']');
        break;
    case WB_DATUM_ROWS:
        add_table(json, key, datum.table);
        break;
    case WB_DATUM_RECORD:
        add_row(json, key, datum.table, 0);
        break;
    }
}

static void add_prose_or_null(WbText *json, const char *key, const char *prose)
{
    if (*prose == '\0') {
        wb_json_string(json, key, NULL);
    } else {
        add_prose(json, key, prose);
    }
}

static void add_needs(WbText *json, const char *needs)
{
    WbText key = {0};
    wb_json_open(json, "needs", '[');
    while (*(needs += strspn(needs, " ")) != '\0') {
        const size_t length = strcspn(needs, " ");
        wb_text_clear(&key);
        wb_text_add_bytes(&key, needs, length);
        wb_json_string(json, NULL, wb_text_string(&key));
        needs += length;
    }
    wb_json_close(json, ']');
    wb_text_free(&key);
}

static void add_state(WbText *json, const WbState *state)
{
    wb_json_open(json, state->id, '{');
    wb_json_string(json, "name", state->name);
    wb_json_string(json, "clause", state->clause);
    if (*state->clause != '\0') {
        wb_json_string(json, "standing", wb_standing_name(state->standing));
    }
    wb_json_string(json, "status", wb_state_status_name(state->status));
    wb_json_number(json, "utilisation", state->utilisation);
    if (state->status == WB_STATE_UNCHECKED) {
        add_needs(json, state->needs);
        if (!isnan(state->estimate)) {
            wb_json_number(json, "estimate", state->estimate);
        }
    } else if (state->status != WB_STATE_EXCLUDED) {
        wb_json_number(json, "demand", state->demand);
        wb_json_number(json, "resistance", state->resistance);
    }
    if (*state->load != '\0') {
        add_prose(json, "load", state->load);
    }
    if (!isnan(state->x)) {
        wb_json_number(json, "x", state->x);
    }
    if (*state->remark != '\0') {
        add_prose(json, "remark", state->remark);
    }
    wb_json_close(json, '}');
}

/* A run stored before there were limit states prints what it printed then. */
static void add_coverage(WbText *json, const WbResult *result)
{
    if (result->has_states || result->unchecked > 0) {
        wb_json_integer(json, "unchecked", (int64_t)result->unchecked);
        wb_json_literal(json, "incomplete", result->incomplete ? "true" : "false");
    }
    if (!result->has_states) {
        return;
    }
    add_prose_or_null(json, "governing_state", result->governing_state);
    if (result->governing_row > 0) {
        wb_json_integer(json, "governing_row", (int64_t)result->governing_row);
    }
    wb_json_open(json, "limit_states", '{');
    for (size_t i = 0; i < result->state_count; i++) {
        add_state(json, &result->states[i]);
    }
    wb_json_close(json, '}');
}

static void add_lines(WbText *json, const char *key, const WbStrings *lines)
{
    wb_json_open(json, key, '[');
    for (size_t i = 0; i < lines->count; i++) {
        add_prose(json, NULL, lines->items[i]);
    }
    wb_json_close(json, ']');
}

void wb_json_begin_result(WbText *json, const WbResult *result, int64_t run)
{
    const WbTable *loads =
        wb_find_table(&result->tables, strcmp(result->check, "job") == 0 ? "members" : "loads");
    wb_json_open(json, NULL, '{');
    wb_json_string(json, "check", result->check);
    wb_json_string(json, "title", result->title);
    if (run == 0) {
        wb_json_string(json, "run", NULL);
    } else {
        wb_json_integer(json, "run", run);
    }
    wb_json_string(json, "status", wb_verdict_name(result->verdict));
    wb_json_number(json, "utilisation", result->utilisation);
    add_prose(json, "basis", result->basis);
    add_coverage(json, result);
    wb_json_open(json, "results", '{');
    for (size_t i = 0; i < result->results.count; i++) {
        wb_json_datum(json, result->results.items[i].key, result->results.items[i].value);
    }
    for (size_t i = 0; i < result->tables.count; i++) {
        if (result->tables.items[i] != loads) {
            add_table(json, result->tables.items[i]->key, result->tables.items[i]);
        }
    }
    wb_json_close(json, '}');
    if (loads != NULL) {
        add_table(json, loads->key, loads);
    }
    add_lines(json, "warnings", &result->warnings);
    add_lines(json, "notes", &result->notes);
}

void wb_json_result(WbText *json, const WbResult *result, int64_t run)
{
    wb_json_begin_result(json, result, run);
    wb_json_close(json, '}');
}
