/* The JSON of `diff`. Its fields are a promise: add to them, never change them. */
#include "render/compare/comparison.h"
#include "weldbench/job.h"
#include "weldbench/json.h"

#include <stdlib.h>

/* "17" is run 17, and "17.4" point 4 of that sweep. */
static void add_run(WbText *out, const char *key, const WbCompared *run)
{
    char *end = NULL;
    wb_json_open(out, key, '{');
    wb_json_integer(out, "run", strtoll(run->name, &end, 10));
    if (*end == '.') {
        wb_json_integer(out, "point", strtoll(end + 1, NULL, 10));
    }
    wb_json_string(out, "check", run->result->check);
    wb_json_string(out, "title", run->result->title);
    wb_json_string(out, "status", wb_verdict_name(run->result->verdict));
    wb_json_number(out, "utilisation", run->result->utilisation);
    if (run->result->has_states || run->result->unchecked > 0) {
        wb_json_integer(out, "unchecked", (int64_t)run->result->unchecked);
        wb_json_literal(out, "incomplete", run->result->incomplete ? "true" : "false");
    }
    wb_json_close(out, '}');
}

static void add_value(WbText *out, const char *key, WbDatum datum)
{
    if (datum.kind == WB_DATUM_ABSENT) {
        wb_json_string(out, key, NULL);
    }
    wb_json_datum(out, key, datum);
}

static void add_changes(WbText *out, const char *key, const Changes *changes)
{
    wb_json_open(out, key, '[');
    for (size_t i = 0; i < changes->count; i++) {
        const Change *change = &changes->items[i];
        wb_json_open(out, NULL, '{');
        if (change->table != NULL) {
            wb_json_string(out, "table", change->table);
            wb_json_integer(out, "row", (int64_t)change->row);
            wb_json_string(out, "name", change->name);
        }
        wb_json_string(out, "key", change->key);
        add_value(out, "first", change->values[0]);
        add_value(out, "second", change->values[1]);
        wb_json_number(out, "percent", change_percent(change));
        wb_json_close(out, '}');
    }
    wb_json_close(out, ']');
}

void wb_render_comparison_json(WbText *out, WbCompared first, WbCompared second)
{
    Comparison comparison = comparison_of(first, second);
    wb_json_open(out, NULL, '{');
    add_run(out, "first", &first);
    add_run(out, "second", &second);
    wb_json_literal(out, "same_input", comparison.same_input ? "true" : "false");
    add_changes(out, "inputs", &comparison.inputs);
    wb_json_integer(out, "inputs_left_out", (int64_t)comparison.inputs.left_out);
    add_changes(out, "results", &comparison.results);
    wb_json_integer(out, "results_left_out", (int64_t)comparison.results.left_out);
    add_changes(out, "limit_states", &comparison.states);
    if (wb_is_job(first.result)) {
        add_changes(out, "members", &comparison.members);
    }
    wb_json_close(out, '}');
    comparison_free(&comparison);
}
