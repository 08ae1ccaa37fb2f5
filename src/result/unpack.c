#include "result/packed.h"
#include "weldbench/json_read.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    WbResult *result;
    bool damaged; /* something was met that could be shown wrongly */
} Reader;

static bool flag_of(const json_t *object, const char *key)
{
    const json_t *flag = json_object_get(object, key);
    return json_is_true(flag);
}

static double to_number(const json_t *value)
{
    if (json_is_number(value)) {
        return json_number_value(value);
    }
    const char *special = wb_json_text_at(value, "float");
    return *special == '\0' ? (double)NAN : strtod(special, NULL);
}

static double number_of(const json_t *object, const char *key)
{
    return to_number(json_object_get(object, key));
}

static WbDimension dimension_of(Reader *reader, const json_t *object)
{
    const char *name = wb_json_text_at(object, "dimension");
    WbDimension dimension = WB_PLAIN;
    if (*name != '\0' && !wb_dimension_named(name, &dimension)) {
        reader->damaged = true;
    }
    return dimension;
}

/* The position of a name, or 0 for one that is missing. */
static size_t position_of(const json_t *object, const char *key, const char *const *names,
                          size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (strcmp(names[i], wb_json_text_at(object, key)) == 0) {
            return i;
        }
    }
    return 0;
}

static size_t count_of(const json_t *object, const char *key)
{
    return (size_t)fmin(fmax(number_of(object, key), 0), 1e15);
}

static const WbTable *unpack_table(Reader *reader, const json_t *object, WbTables *list);

static WbDatum to_datum(Reader *reader, const json_t *value)
{
    WbResult *result = reader->result;
    const json_t *rows = json_object_get(value, "rows");
    const json_t *record = json_object_get(value, "record");
    if (rows != NULL) {
        return wb_datum_rows(unpack_table(reader, rows, &result->nested));
    }
    if (record != NULL) {
        return wb_datum_record(unpack_table(reader, record, &result->nested));
    }
    if (value == NULL || json_is_null(value)) {
        return (WbDatum){.kind = WB_DATUM_ABSENT};
    }
    if (json_is_string(value)) {
        return wb_datum_text(result, json_string_value(value));
    }
    if (!json_is_array(value)) {
        return wb_datum_number(to_number(value));
    }
    const size_t count = json_array_size(value);
    double *list = wb_arena_alloc(&result->arena, count, sizeof *list);
    for (size_t i = 0; i < count; i++) {
        list[i] = to_number(json_array_get(value, i));
    }
    return (WbDatum){.kind = WB_DATUM_LIST, .count = (unsigned)count, .list = list};
}

static void unpack_quantities(Reader *reader, const json_t *array, WbQuantities *list)
{
    for (size_t i = 0; i < json_array_size(array); i++) {
        const json_t *item = json_array_get(array, i);
        const WbQuantity quantity = {
            .key = wb_json_text_at(item, "key"),
            .label = wb_json_text_at(item, "label"),
            .dimension = dimension_of(reader, item),
            .value = to_datum(reader, json_object_get(item, "value")),
            .defaulted = flag_of(item, "defaulted"),
        };
        wb_put_quantity(reader->result, list, quantity);
    }
}

static const WbTable *unpack_table(Reader *reader, const json_t *object, WbTables *list)
{
    const json_t *headers = json_object_get(object, "columns");
    const json_t *cells = json_object_get(object, "cells");
    const size_t width = json_array_size(headers);
    WbColumn *columns = wb_alloc(width, sizeof *columns);
    for (size_t i = 0; i < width; i++) {
        const json_t *header = json_array_get(headers, i);
        columns[i] = (WbColumn){wb_json_text_at(header, "key"), wb_json_text_at(header, "label"),
                                dimension_of(reader, header), flag_of(header, "utilisation")};
    }
    WbTable *table = wb_put_table(reader->result, list, wb_json_text_at(object, "key"),
                                  wb_json_text_at(object, "title"), columns, width);
    free(columns);
    table->detail = flag_of(object, "detail");
    table->rows_left_out = count_of(object, "rows_left_out");
    for (size_t i = 0; i < width && i < 64; i++) {
        table->unshown |= (uint64_t)flag_of(json_array_get(headers, i), "unshown") << i;
    }
    for (size_t first = 0; width > 0 && first < json_array_size(cells); first += width) {
        WbDatum *row = wb_table_add_row(table);
        for (size_t i = 0; i < width; i++) {
            row[i] = to_datum(reader, json_array_get(cells, first + i));
        }
    }
    return table;
}

static void unpack_tables(Reader *reader, const json_t *array, WbTables *list)
{
    for (size_t i = 0; i < json_array_size(array); i++) {
        unpack_table(reader, json_array_get(array, i), list);
    }
}

static WbAxis to_axis(Reader *reader, const json_t *object)
{
    return (WbAxis){wb_json_text_at(object, "label"), dimension_of(reader, object),
                    flag_of(object, "logarithmic"), number_of(object, "from"),
                    number_of(object, "to")};
}

static void unpack_series(WbResult *result, const json_t *object, WbPlot *plot)
{
    WbSeries *series =
        wb_plot_add_series(result, plot, WB_SERIES_LINE, wb_json_text_at(object, "label"));
    series->style =
        (WbSeriesStyle)position_of(object, "style", wb_series_style_names, WB_SERIES_STYLE_COUNT);
    series->secondary = flag_of(object, "secondary");
    const char mark = *wb_json_text_at(object, "mark");
    if (mark > ' ' && mark <= '~') {
        series->mark = mark;
    }
    const json_t *points = json_object_get(object, "points");
    for (size_t i = 0; i + 1 < json_array_size(points); i += 2) {
        wb_series_add(series, to_number(json_array_get(points, i)),
                      to_number(json_array_get(points, i + 1)));
    }
}

static void unpack_captions(WbResult *result, const json_t *array, WbPlot *plot)
{
    for (size_t i = 0; i < json_array_size(array); i++) {
        const json_t *object = json_array_get(array, i);
        const WbPoint at = {number_of(object, "x"), number_of(object, "y")};
        const size_t placing = position_of(object, "placing", wb_placing_names, WB_PLACING_COUNT);
        wb_plot_caption(result, plot, at, (WbPlacing)placing, "%s",
                        wb_json_text_at(object, "text"));
    }
}

static void unpack_plots(Reader *reader, const json_t *array)
{
    for (size_t i = 0; i < json_array_size(array); i++) {
        const json_t *object = json_array_get(array, i);
        const json_t *series = json_object_get(object, "series");
        WbPlot *plot = wb_put_plot(reader->result, wb_json_text_at(object, "name"),
                                   wb_json_text_at(object, "title"),
                                   to_axis(reader, json_object_get(object, "x")),
                                   to_axis(reader, json_object_get(object, "y")));
        plot->to_scale = flag_of(object, "to_scale");
        plot->role =
            (WbPlotRole)position_of(object, "role", wb_plot_role_names, WB_PLOT_ROLE_COUNT);
        unpack_captions(reader->result, json_object_get(object, "captions"), plot);
        for (size_t j = 0; j < json_array_size(series); j++) {
            unpack_series(reader->result, json_array_get(series, j), plot);
        }
    }
}

static void unpack_steps(Reader *reader, const json_t *array)
{
    for (size_t i = 0; i < json_array_size(array); i++) {
        const json_t *object = json_array_get(array, i);
        const WbStep step = {
            .heading = json_string_value(json_object_get(object, "heading")),
            .what = wb_json_text_at(object, "what"),
            .formula = wb_json_text_at(object, "formula"),
            .value = number_of(object, "value"),
            .dimension = dimension_of(reader, object),
            .source = wb_json_text_at(object, "source"),
            .state = wb_json_text_at(object, "state"),
        };
        wb_put_step(reader->result, step, "%s", wb_json_text_at(object, "numbers"));
    }
}

static void unpack_state(Reader *reader, const json_t *object)
{
    WbState state = {
        .id = wb_json_text_at(object, "id"),
        .name = wb_json_text_at(object, "name"),
        .clause = wb_json_text_at(object, "clause"),
        .utilisation = number_of(object, "utilisation"),
        .demand = number_of(object, "demand"),
        .resistance = number_of(object, "resistance"),
        .dimension = dimension_of(reader, object),
        .load = wb_json_text_at(object, "load"),
        .x = number_of(object, "x"),
        .needs = wb_json_text_at(object, "needs"),
        .estimate = number_of(object, "estimate"),
        .remark = wb_json_text_at(object, "remark"),
    };
    if (!wb_state_status_named(wb_json_text_at(object, "status"), &state.status) ||
        !wb_standing_named(wb_json_text_at(object, "standing"), &state.standing)) {
        reader->damaged = true;
    }
    wb_put_state(reader->result, state);
}

static void unpack_coverage(Reader *reader, const json_t *root)
{
    WbResult *result = reader->result;
    const json_t *states = json_object_get(root, "states");
    result->unchecked = count_of(root, "unchecked");
    result->governing_row = count_of(root, "governing_row");
    result->incomplete = flag_of(root, "incomplete");
    result->governing_state = wb_result_keep(result, wb_json_text_at(root, "governing_state"));
    result->has_states = states != NULL;
    for (size_t i = 0; i < json_array_size(states); i++) {
        unpack_state(reader, json_array_get(states, i));
    }
}

static void unpack_citations(Reader *reader, const json_t *array)
{
    for (size_t i = 0; i < json_array_size(array); i++) {
        const json_t *object = json_array_get(array, i);
        WbCitation citation = {
            .source = wb_json_text_at(object, "source"),
            .title = wb_json_text_at(object, "title"),
            .evidence = wb_json_text_at(object, "evidence"),
        };
        if (!wb_standing_named(wb_json_text_at(object, "standing"), &citation.standing)) {
            reader->damaged = true;
        }
        wb_put_citation(reader->result, citation);
    }
}

WbResult *wb_result_unpack(const char *packed, size_t length, WbError *error)
{
    json_t *root = json_loadb(packed, length, JSON_DECODE_INT_AS_REAL, NULL);
    WbResult *result =
        wb_result_new(wb_json_text_at(root, "check"), wb_json_text_at(root, "title"));
    const size_t format = count_of(root, "format");
    Reader reader = {result,
                     format < 1 || format > WB_PACKED_FORMAT ||
                         !wb_verdict_named(wb_json_text_at(root, "status"), &result->verdict)};
    result->reference = wb_result_keep(result, wb_json_text_at(root, "reference"));
    result->units = strcmp(wb_json_text_at(root, "units"), "us") == 0 ? WB_UNITS_US : WB_UNITS_SI;
    result->utilisation = number_of(root, "utilisation");
    result->basis = wb_result_keep(result, wb_json_text_at(root, "basis"));
    result->research = wb_result_keep(result, wb_json_text_at(root, "research"));
    unpack_coverage(&reader, root);
    unpack_citations(&reader, json_object_get(root, "citations"));
    unpack_quantities(&reader, json_object_get(root, "inputs"), &result->inputs);
    unpack_tables(&reader, json_object_get(root, "input_tables"), &result->input_tables);
    unpack_quantities(&reader, json_object_get(root, "results"), &result->results);
    unpack_tables(&reader, json_object_get(root, "tables"), &result->tables);
    unpack_plots(&reader, json_object_get(root, "plots"));
    unpack_steps(&reader, json_object_get(root, "steps"));
    wb_json_add_lines(json_object_get(root, "warnings"), &result->warnings);
    wb_json_add_lines(json_object_get(root, "notes"), &result->notes);
    json_decref(root);
    if (reader.damaged) {
        wb_result_free(result);
        wb_fail(error, WB_FAULT_STORAGE, "the stored result is damaged, or from a newer version");
        return NULL;
    }
    return result;
}
