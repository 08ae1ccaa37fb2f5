/* A point's stored line as a result: its figures, without charts, steps or limit states. */
#include "study/sweep.h"
#include "weldbench/json_read.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static double number_of(const json_t *value)
{
    return json_is_number(value) ? json_number_value(value) : (double)NAN;
}

static WbDatum datum_of(WbResult *result, const json_t *value)
{
    if (json_is_string(value)) {
        return wb_datum_text(result, json_string_value(value));
    }
    if (json_is_number(value) || json_is_null(value)) {
        return wb_datum_number(number_of(value));
    }
    if (!json_is_array(value) || json_is_object(json_array_get(value, 0))) {
        return (WbDatum){.kind = WB_DATUM_ABSENT};
    }
    double *numbers = wb_alloc(json_array_size(value) + 1, sizeof *numbers);
    for (size_t i = 0; i < json_array_size(value); i++) {
        numbers[i] = number_of(json_array_get(value, i));
    }
    const WbDatum list = wb_datum_list(result, numbers, json_array_size(value));
    free(numbers);
    return list;
}

static WbColumn column_like(const WbTable *like, const char *key)
{
    for (size_t i = 0; like != NULL && i < like->column_count; i++) {
        if (strcmp(like->columns[i].key, key) == 0) {
            return like->columns[i];
        }
    }
    return (WbColumn){.key = key, .label = key, .utilisation = strcmp(key, "utilisation") == 0};
}

/* A row leaves out the cells that do not apply, so the fullest one gives the columns. */
static void put_table(WbResult *result, const char *key, const json_t *rows, const WbResult *like)
{
    const WbTable *model = like == NULL ? NULL : wb_find_table(&like->tables, key);
    json_t *fullest = NULL;
    for (size_t row = 0; row < json_array_size(rows); row++) {
        if (json_object_size(json_array_get(rows, row)) > json_object_size(fullest)) {
            fullest = json_array_get(rows, row);
        }
    }
    WbColumn *columns = wb_alloc(json_object_size(fullest) + 1, sizeof *columns);
    size_t count = 0;
    for (void *at = json_object_iter(fullest); at != NULL;
         at = json_object_iter_next(fullest, at)) {
        columns[count++] = column_like(model, json_object_iter_key(at));
    }
    WbTable *table = wb_put_table(result, &result->tables, key, model == NULL ? key : model->title,
                                  columns, count);
    table->detail = model != NULL && model->detail;
    for (size_t row = 0; count > 0 && row < json_array_size(rows); row++) {
        WbDatum *cells = wb_table_add_row(table);
        for (size_t i = 0; i < count; i++) {
            cells[i] = datum_of(result, json_object_get(json_array_get(rows, row), columns[i].key));
        }
    }
    free(columns);
}

static void put_results(WbResult *result, json_t *results, const WbResult *like)
{
    for (void *at = json_object_iter(results); at != NULL;
         at = json_object_iter_next(results, at)) {
        const char *key = json_object_iter_key(at);
        const json_t *value = json_object_iter_value(at);
        const WbQuantity *model = like == NULL ? NULL : wb_find_quantity(&like->results, key);
        if (json_is_object(json_array_get(value, 0))) {
            put_table(result, key, value, like);
        } else {
            WbQuantity quantity = model == NULL ? (WbQuantity){.key = key, .label = key} : *model;
            quantity.value = datum_of(result, value);
            wb_put_quantity(result, &result->results, quantity);
        }
    }
}

WbResult *sweep_result_of_line(const Sweep *sweep, const char *line, const WbResult *like)
{
    json_t *root = json_loads(line, JSON_DECODE_INT_AS_REAL, NULL);
    WbVerdict verdict = WB_INFO;
    if (!wb_verdict_named(wb_json_text_at(root, "status"), &verdict)) {
        json_decref(root);
        return NULL;
    }
    WbResult *result = wb_result_new(sweep->check->name, wb_json_text_at(root, "title"));
    result->units = sweep->units;
    result->unchecked = (size_t)json_number_value(json_object_get(root, "unchecked"));
    result->incomplete = json_is_true(json_object_get(root, "incomplete"));
    wb_conclude(result, verdict, number_of(json_object_get(root, "utilisation")), "%s",
                wb_json_text_at(root, "basis"));
    put_results(result, json_object_get(root, "results"), like);
    static const char *const tables[] = {"loads", "members"};
    for (size_t i = 0; i < WB_COUNT(tables); i++) {
        if (json_object_get(root, tables[i]) != NULL) {
            put_table(result, tables[i], json_object_get(root, tables[i]), like);
        }
    }
    wb_json_add_lines(json_object_get(root, "warnings"), &result->warnings);
    wb_json_add_lines(json_object_get(root, "notes"), &result->notes);
    json_decref(root);
    return result;
}
