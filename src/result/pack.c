#include "result/packed.h"
#include "weldbench/json.h"

#include <math.h>
#include <stdlib.h>

const char *const wb_series_style_names[WB_SERIES_STYLE_COUNT] = {
    [WB_SERIES_LINE] = "line",     [WB_SERIES_DASHED] = "dashed", [WB_SERIES_FAINT] = "faint",
    [WB_SERIES_HEAVY] = "heavy",   [WB_SERIES_POINTS] = "points", [WB_SERIES_BARS] = "bars",
    [WB_SERIES_ARROWS] = "arrows",
};

const char *const wb_plot_role_names[WB_PLOT_ROLE_COUNT] = {
    [WB_PLOT_CHART] = "chart",
    [WB_PLOT_DRAWING] = "drawing",
    [WB_PLOT_RESEARCH] = "research",
};

const char *const wb_placing_names[WB_PLACING_COUNT] = {
    [WB_CENTRED] = "centred", [WB_TO_THE_RIGHT] = "right", [WB_TO_THE_LEFT] = "left",
    [WB_OVER] = "over",       [WB_UNDER] = "under",
};

static void pack_table(WbText *json, const char *key, const WbTable *table);

static void pack_text(WbText *json, const char *key, const char *text)
{
    if (*text != '\0') {
        wb_json_string(json, key, text);
    }
}

static void pack_flag(WbText *json, const char *key, bool flag)
{
    if (flag) {
        wb_json_literal(json, key, "true");
    }
}

static void pack_dimension(WbText *json, WbDimension dimension)
{
    if (dimension != WB_PLAIN) {
        wb_json_string(json, "dimension", wb_dimension_name(dimension));
    }
}

static void pack_number(WbText *json, const char *key, double number)
{
    if (isfinite(number)) {
        wb_json_number(json, key, number);
        return;
    }
    wb_json_open(json, key, '{');
    wb_json_string(json, "float", isnan(number) ? "nan" : wb_format_number(number).text);
    wb_json_close(json, '}');
}

static void pack_datum(WbText *json, const char *key, WbDatum datum)
{
    if (datum.kind == WB_DATUM_NUMBER) {
        pack_number(json, key, datum.number);
    } else if (datum.kind == WB_DATUM_LIST) {
        wb_json_open(json, key, '[');
        for (size_t i = 0; i < datum.count; i++) {
            pack_number(json, NULL, datum.list[i]);
        }
        wb_json_close(json, ']');
    } else if (wb_datum_is_nested(datum)) {
        wb_json_open(json, key, '{');
        pack_table(json, datum.kind == WB_DATUM_ROWS ? "rows" : "record", datum.table);
        wb_json_close(json, '}');
    } else {
        wb_json_string(json, key, datum.kind == WB_DATUM_TEXT ? datum.text : NULL);
    }
}

static void open_labelled(WbText *json, const char *key, const char *label, WbDimension dimension)
{
    wb_json_open(json, NULL, '{');
    wb_json_string(json, "key", key);
    wb_json_string(json, "label", label);
    pack_dimension(json, dimension);
}

static void pack_quantities(WbText *json, const char *key, const WbQuantities *list)
{
    wb_json_open(json, key, '[');
    for (size_t i = 0; i < list->count; i++) {
        const WbQuantity *quantity = &list->items[i];
        open_labelled(json, quantity->key, quantity->label, quantity->dimension);
        pack_datum(json, "value", quantity->value);
        pack_flag(json, "defaulted", quantity->defaulted);
        wb_json_close(json, '}');
    }
    wb_json_close(json, ']');
}

static void pack_table(WbText *json, const char *key, const WbTable *table)
{
    wb_json_open(json, key, '{');
    wb_json_string(json, "key", table->key);
    wb_json_string(json, "title", table->title);
    wb_json_integer(json, "rows_left_out", (int64_t)table->rows_left_out);
    pack_flag(json, "detail", table->detail);
    wb_json_open(json, "columns", '[');
    for (size_t i = 0; i < table->column_count; i++) {
        const WbColumn *column = &table->columns[i];
        open_labelled(json, column->key, column->label, column->dimension);
        pack_flag(json, "utilisation", column->utilisation);
        pack_flag(json, "unshown", !wb_column_is_shown(table, i));
        wb_json_close(json, '}');
    }
    wb_json_close(json, ']');
    wb_json_open(json, "cells", '[');
    for (size_t i = 0; i < table->rows * table->column_count; i++) {
        pack_datum(json, NULL, table->cells[i]);
    }
    wb_json_close(json, ']');
    wb_json_close(json, '}');
}

static void pack_tables(WbText *json, const char *key, const WbTables *list)
{
    wb_json_open(json, key, '[');
    for (size_t i = 0; i < list->count; i++) {
        pack_table(json, NULL, list->items[i]);
    }
    wb_json_close(json, ']');
}

static void pack_axis(WbText *json, const char *key, const WbAxis *axis)
{
    wb_json_open(json, key, '{');
    wb_json_string(json, "label", axis->label);
    pack_dimension(json, axis->dimension);
    pack_flag(json, "logarithmic", axis->logarithmic);
    pack_number(json, "from", axis->from);
    pack_number(json, "to", axis->to);
    wb_json_close(json, '}');
}

static void pack_coordinate(WbText *json, double coordinate)
{
    char digits[32] = "null";
    if (isfinite(coordinate)) {
        strfromd(digits, sizeof digits, "%.8g", coordinate);
    }
    wb_json_literal(json, NULL, digits);
}

static void pack_series(WbText *json, const WbSeries *series)
{
    wb_json_open(json, NULL, '{');
    wb_json_string(json, "label", series->label);
    wb_json_string(json, "style", wb_series_style_names[series->style]);
    wb_json_string(json, "mark", (const char[]){series->mark, '\0'});
    pack_flag(json, "secondary", series->secondary);
    wb_json_open(json, "points", '[');
    for (size_t i = 0; i < series->count; i++) {
        pack_coordinate(json, series->points[i].x);
        pack_coordinate(json, series->points[i].y);
    }
    wb_json_close(json, ']');
    wb_json_close(json, '}');
}

static void pack_captions(WbText *json, const WbPlot *plot)
{
    wb_json_open(json, "captions", '[');
    for (size_t i = 0; i < plot->caption_count; i++) {
        const WbCaption *caption = &plot->captions[i];
        wb_json_open(json, NULL, '{');
        pack_number(json, "x", caption->at.x);
        pack_number(json, "y", caption->at.y);
        wb_json_string(json, "placing", wb_placing_names[caption->placing]);
        wb_json_string(json, "text", caption->text);
        wb_json_close(json, '}');
    }
    wb_json_close(json, ']');
}

static void pack_plot(WbText *json, const WbPlot *plot)
{
    wb_json_open(json, NULL, '{');
    wb_json_string(json, "name", plot->name);
    wb_json_string(json, "title", plot->title);
    pack_axis(json, "x", &plot->x);
    pack_axis(json, "y", &plot->y);
    pack_flag(json, "to_scale", plot->to_scale);
    wb_json_string(json, "role", wb_plot_role_names[plot->role]);
    pack_captions(json, plot);
    wb_json_open(json, "series", '[');
    for (size_t i = 0; i < plot->count; i++) {
        pack_series(json, plot->series[i]);
    }
    wb_json_close(json, ']');
    wb_json_close(json, '}');
}

static void pack_step(WbText *json, const WbStep *step)
{
    wb_json_open(json, NULL, '{');
    if (step->heading != NULL) {
        wb_json_string(json, "heading", step->heading);
    }
    wb_json_string(json, "what", step->what);
    wb_json_string(json, "formula", step->formula);
    wb_json_string(json, "numbers", step->numbers);
    pack_number(json, "value", step->value);
    pack_dimension(json, step->dimension);
    wb_json_string(json, "source", step->source);
    pack_text(json, "state", step->state);
    wb_json_close(json, '}');
}

static void pack_state(WbText *json, const WbState *state)
{
    wb_json_open(json, NULL, '{');
    wb_json_string(json, "id", state->id);
    wb_json_string(json, "name", state->name);
    pack_text(json, "clause", state->clause);
    wb_json_string(json, "standing", wb_standing_name(state->standing));
    wb_json_string(json, "status", wb_state_status_name(state->status));
    pack_number(json, "utilisation", state->utilisation);
    pack_number(json, "demand", state->demand);
    pack_number(json, "resistance", state->resistance);
    pack_dimension(json, state->dimension);
    pack_text(json, "load", state->load);
    pack_number(json, "x", state->x);
    pack_text(json, "needs", state->needs);
    pack_number(json, "estimate", state->estimate);
    pack_text(json, "remark", state->remark);
    wb_json_close(json, '}');
}

static void pack_coverage(WbText *json, const WbResult *result)
{
    wb_json_integer(json, "unchecked", (int64_t)result->unchecked);
    pack_flag(json, "incomplete", result->incomplete);
    wb_json_integer(json, "governing_row", (int64_t)result->governing_row);
    pack_text(json, "governing_state", result->governing_state);
    if (result->has_states) {
        wb_json_open(json, "states", '[');
        for (size_t i = 0; i < result->state_count; i++) {
            pack_state(json, &result->states[i]);
        }
        wb_json_close(json, ']');
    }
}

static void pack_citations(WbText *json, const WbResult *result)
{
    wb_json_open(json, "citations", '[');
    for (size_t i = 0; i < result->citation_count; i++) {
        const WbCitation *citation = &result->citations[i];
        wb_json_open(json, NULL, '{');
        wb_json_string(json, "source", citation->source);
        pack_text(json, "title", citation->title);
        wb_json_string(json, "standing", wb_standing_name(citation->standing));
        pack_text(json, "evidence", citation->evidence);
        wb_json_close(json, '}');
    }
    wb_json_close(json, ']');
}

static void pack_lines(WbText *json, const char *key, const WbStrings *lines)
{
    wb_json_open(json, key, '[');
    for (size_t i = 0; i < lines->count; i++) {
        wb_json_string(json, NULL, lines->items[i]);
    }
    wb_json_close(json, ']');
}

void wb_result_pack(const WbResult *result, WbText *packed)
{
    wb_json_open(packed, NULL, '{');
    wb_json_integer(packed, "format", WB_PACKED_FORMAT);
    wb_json_string(packed, "check", result->check);
    wb_json_string(packed, "title", result->title);
    wb_json_string(packed, "reference", result->reference);
    wb_json_string(packed, "units", result->units == WB_UNITS_US ? "us" : "si");
    wb_json_string(packed, "status", wb_verdict_name(result->verdict));
    pack_number(packed, "utilisation", result->utilisation);
    wb_json_string(packed, "basis", result->basis);
    pack_coverage(packed, result);
    pack_citations(packed, result);
    pack_quantities(packed, "inputs", &result->inputs);
    pack_tables(packed, "input_tables", &result->input_tables);
    pack_quantities(packed, "results", &result->results);
    pack_text(packed, "research", result->research);
    pack_tables(packed, "tables", &result->tables);
    wb_json_open(packed, "plots", '[');
    for (size_t i = 0; i < result->plot_count; i++) {
        pack_plot(packed, result->plots[i]);
    }
    wb_json_close(packed, ']');
    wb_json_open(packed, "steps", '[');
    for (size_t i = 0; i < result->step_count; i++) {
        pack_step(packed, &result->steps[i]);
    }
    wb_json_close(packed, ']');
    pack_lines(packed, "warnings", &result->warnings);
    pack_lines(packed, "notes", &result->notes);
    wb_json_close(packed, '}');
}
