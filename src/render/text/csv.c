/* RFC 4180, with line feeds alone. */
#include "weldbench/job.h"
#include "weldbench/render.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

void wb_csv_add_text(WbText *out, const char *text)
{
    WbText inert = {0};
    wb_text_add_expanded(&inert, text != NULL ? text : "", WB_UNITS_SI);
    const char *cell = wb_text_string(&inert);
    const char first = cell[strspn(cell, " ")];
    /* A semicolon is the separator where the decimal mark is a comma. */
    const char *quote = strpbrk(cell, ",;\"") != NULL || cell[0] == ' ' ? "\"" : "";
    wb_text_add(out, quote);
    if (first != '\0' && strchr("=+-@", first) != NULL) {
        wb_text_add_char(out, '\'');
    }
    for (const char *mark; (mark = strchr(cell, '"')) != NULL; cell = mark + 1) {
        wb_text_add_bytes(out, cell, (size_t)(mark - cell));
        wb_text_add(out, "\"\"");
    }
    wb_text_add(out, cell);
    wb_text_add(out, quote);
    wb_text_free(&inert);
}

static void add_number(WbText *out, double number)
{
    if (isfinite(number)) {
        wb_text_add(out, wb_format_exact(number).text);
    }
}

static void add_cell(WbText *out, WbDatum datum)
{
    wb_text_add_char(out, ',');
    if (datum.kind == WB_DATUM_NUMBER) {
        add_number(out, datum.number);
    } else if (datum.kind == WB_DATUM_TEXT) {
        wb_csv_add_text(out, datum.text);
    } else if (datum.kind == WB_DATUM_LIST) {
        WbText list = {0};
        for (unsigned i = 0; i < datum.count; i++) {
            wb_text_printf(&list, "%s%s", i > 0 ? " " : "",
                           isfinite(datum.list[i]) ? wb_format_exact(datum.list[i]).text : "-");
        }
        wb_csv_add_text(out, wb_text_string(&list));
        wb_text_free(&list);
    }
}

static const WbTable *loads_of(const WbResult *result)
{
    const WbTable *loads = wb_find_table(&result->tables, "loads");
    return loads != NULL && loads->rows > 0 && !loads->detail ? loads : NULL;
}

/* Every state of the check has its columns, so that runs in which one cannot arise share a header.
 */
static const WbStateSpec *states_of(const WbResult *result)
{
    const WbCheck *check = wb_check_named(result->check);
    return check == NULL ? NULL : check->states;
}

void wb_csv_add_state_header(WbText *out, const WbStateSpec *states)
{
    wb_text_add(out, ",governing_state,unchecked,incomplete");
    for (size_t i = 0; i < wb_state_count(states); i++) {
        wb_text_printf(out, ",%s.status,%s.utilisation", states[i].id, states[i].id);
    }
}

static void add_states(WbText *out, const WbResult *result)
{
    const WbStateSpec *states = states_of(result);
    wb_text_printf(out, ",%s,%zu,%d", result->governing_state, result->unchecked,
                   result->incomplete);
    for (size_t i = 0; i < wb_state_count(states); i++) {
        const WbState *state = wb_find_state(result, states[i].id);
        wb_text_printf(out, ",%s,", state == NULL ? "" : wb_state_status_name(state->status));
        add_number(out, state == NULL ? (double)NAN : state->utilisation);
    }
}

/* A job's table, after the member's name and before the run's number. */
static const char *const member_columns[] = {
    "check",   "status",      "utilisation", "governing_state", "load",    "unchecked",
    "station", "combination", "incomplete",  "warnings",        "section", "group",
    "on",      "mass",        "number"};

static WbDatum cell_under(const WbTable *table, size_t row, const char *key)
{
    for (size_t i = 0; i < table->column_count; i++) {
        if (strcmp(table->columns[i].key, key) == 0) {
            return table->cells[row * table->column_count + i];
        }
    }
    return (WbDatum){.kind = WB_DATUM_ABSENT};
}

static void add_members(WbText *out, const WbResult *result, int64_t run)
{
    const WbTable *table = wb_find_table(&result->tables, "members");
    for (size_t row = 0; row < table->rows; row++) {
        wb_csv_add_text(out, wb_job_member(result, row).name);
        for (size_t i = 0; i < WB_COUNT(member_columns); i++) {
            add_cell(out, cell_under(table, row, member_columns[i]));
        }
        add_cell(out, wb_datum_number(run != 0 ? (double)run : (double)NAN));
        wb_text_add_char(out, '\n');
    }
}

void wb_render_csv_header(WbText *out, const WbResult *result)
{
    if (wb_is_job(result)) {
        wb_text_add(out, "member");
        for (size_t i = 0; i < WB_COUNT(member_columns); i++) {
            wb_text_printf(out, ",%s", member_columns[i]);
        }
        wb_text_add(out, ",run\n");
        return;
    }
    const WbTable *loads = loads_of(result);
    wb_text_add(out,
                loads != NULL ? "run,check,title,status" : "run,check,title,status,utilisation");
    for (size_t i = 0; i < (loads != NULL ? loads->column_count : result->results.count); i++) {
        if (loads != NULL ? wb_column_is_nested(loads, i)
                          : wb_datum_is_nested(result->results.items[i].value)) {
            continue;
        }
        wb_text_add_char(out, ',');
        wb_csv_add_text(out, loads != NULL ? loads->columns[i].key : result->results.items[i].key);
    }
    if (result->has_states) {
        wb_csv_add_state_header(out, states_of(result));
    }
    wb_text_add_char(out, '\n');
}

static void add_identity(WbText *out, const WbResult *result, int64_t run)
{
    if (run != 0) {
        wb_text_printf(out, "%" PRId64, run);
    }
    wb_text_add_char(out, ',');
    wb_csv_add_text(out, result->check);
    wb_text_add_char(out, ',');
    wb_csv_add_text(out, result->title);
    wb_text_printf(out, ",%s", wb_verdict_name(result->verdict));
}

static void add_load_rows(WbText *out, const WbTable *loads, const char *identity,
                          const char *ending)
{
    bool *nested = wb_alloc(loads->column_count, sizeof *nested);
    for (size_t i = 0; i < loads->column_count; i++) {
        nested[i] = wb_column_is_nested(loads, i);
    }
    for (size_t row = 0; row < loads->rows; row++) {
        wb_text_add(out, identity);
        for (size_t i = 0; i < loads->column_count; i++) {
            if (!nested[i]) {
                add_cell(out, loads->cells[row * loads->column_count + i]);
            }
        }
        wb_text_add(out, ending);
    }
    free(nested);
}

void wb_render_csv(WbText *out, const WbResult *result, int64_t run, bool with_header)
{
    if (with_header) {
        wb_render_csv_header(out, result);
    }
    if (wb_is_job(result)) {
        add_members(out, result, run);
        return;
    }
    const WbTable *loads = loads_of(result);
    WbText identity = {0};
    WbText ending = {0};
    add_identity(&identity, result, run);
    if (result->has_states) {
        add_states(&ending, result);
    }
    wb_text_add_char(&ending, '\n');
    if (loads != NULL) {
        add_load_rows(out, loads, identity.bytes, ending.bytes);
    } else {
        wb_text_add(out, identity.bytes);
        add_cell(out, wb_datum_number(result->utilisation));
        for (size_t i = 0; i < result->results.count; i++) {
            if (!wb_datum_is_nested(result->results.items[i].value)) {
                add_cell(out, result->results.items[i].value);
            }
        }
        wb_text_add(out, ending.bytes);
    }
    wb_text_free(&identity);
    wb_text_free(&ending);
}
