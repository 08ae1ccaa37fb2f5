/* The single values that a sweep's table, charts and CSV show for each point. */
#include "study/sweep.h"
#include "weldbench/numeric.h"

#include <jansson.h>
#include <math.h>
#include <string.h>

enum { SECOND_TRIES = 32 };

static bool heading_is_taken(const Sweep *sweep, const char *key, size_t earlier)
{
    bool taken = strcmp(key, "utilisation") == 0 || strcmp(key, "status") == 0;
    for (size_t i = 0; i < sweep->axis_count; i++) {
        taken = taken || strcmp(sweep->axes[i].key, key) == 0;
    }
    for (size_t i = 0; i < earlier; i++) {
        taken = taken || strcmp(sweep->figures[i].heading, key) == 0;
    }
    return taken;
}

static void add_figure(Sweep *sweep, WbColumn column, bool of_load, WbDatum sample)
{
    if (sample.kind == WB_DATUM_LIST || wb_datum_is_nested(sample)) {
        return;
    }
    for (size_t i = 0; i < sweep->figure_count; i++) {
        SweepFigure *known = &sweep->figures[i];
        if (known->of_load == of_load && strcmp(known->column.key, column.key) == 0) {
            known->numeric |= sample.kind == WB_DATUM_NUMBER;
            return;
        }
    }
    const SweepFigure figure = {
        .column = {wb_arena_string(&sweep->arena, column.key),
                   wb_arena_string(&sweep->arena, column.label), column.dimension, false},
        .of_load = of_load,
        .numeric = sample.kind == WB_DATUM_NUMBER,
        .first = wb_is_first_figure(sweep->check, column.key, of_load),
    };
    sweep->figures =
        wb_reserve(sweep->figures, &sweep->figure_capacity, sweep->figure_count + 1, sizeof figure);
    size_t at = sweep->figure_count++;
    for (; at > 0 && figure.first && !sweep->figures[at - 1].first; at--) {
        sweep->figures[at] = sweep->figures[at - 1];
    }
    sweep->figures[at] = figure;
}

static void give_headings(Sweep *sweep)
{
    WbText heading = {0};
    for (size_t i = 0; i < sweep->figure_count; i++) {
        SweepFigure *figure = &sweep->figures[i];
        wb_text_clear(&heading);
        if (heading_is_taken(sweep, figure->column.key, i)) {
            wb_text_add(&heading, figure->of_load ? "load_" : "result_");
        }
        wb_text_add(&heading, figure->column.key);
        figure->heading = wb_arena_string(&sweep->arena, wb_text_string(&heading));
    }
    wb_text_free(&heading);
}

static void learn_from(Sweep *sweep, const WbResult *result)
{
    const WbTable *loads = wb_find_table(&result->tables, "loads");
    for (size_t i = 1;
         loads != NULL && loads->rows > 0 && !loads->detail && i < loads->column_count; i++) {
        if (!loads->columns[i].utilisation && !wb_column_is_nested(loads, i)) {
            add_figure(sweep, loads->columns[i], true, loads->cells[i]);
        }
    }
    for (size_t i = 0; i < result->results.count; i++) {
        const WbQuantity *quantity = &result->results.items[i];
        add_figure(sweep, (WbColumn){quantity->key, quantity->label, quantity->dimension, false},
                   false, quantity->value);
    }
}

void sweep_learn_figures(Sweep *sweep, const char *line)
{
    WbResult *result = sweep_result_of_line(sweep, line, NULL);
    if (result != NULL) {
        learn_from(sweep, result);
        give_headings(sweep);
    }
    wb_result_free(result);
}

typedef struct {
    const Sweep *sweep;
    const WbProgress *progress;
    size_t points[SWEEP_MOST_SAMPLES];
    WbResult *results[SWEEP_MOST_SAMPLES];
    WbError errors[SWEEP_MOST_SAMPLES];
} Probe;

static void run_probe(size_t index, void *context)
{
    Probe *probe = context;
    WbProgress own = {.whole = probe->progress};
    WbError error;
    probe->results[index] =
        sweep_result_at(probe->sweep, probe->points[index],
                        (WbRunOptions){.detail = WB_DETAIL_FIGURES, .progress = &own}, &error);
    probe->errors[index] = probe->results[index] == NULL ? error : (WbError){0};
}

static bool learn_from_points(Sweep *sweep, Probe *probe, size_t count)
{
    bool all_ran = true;
    wb_parallel_for(count, run_probe, probe);
    for (size_t i = 0; i < count; i++) {
        all_ran = all_ran && probe->results[i] != NULL;
        if (probe->results[i] != NULL) {
            learn_from(sweep, probe->results[i]);
        }
        wb_result_free(probe->results[i]);
    }
    give_headings(sweep);
    return all_ran;
}

static bool share_one_refusal(const WbError *errors, size_t count)
{
    bool shared = true;
    for (size_t i = 0; i < count; i++) {
        shared = shared && errors[i].fault == WB_FAULT_INPUT &&
                 strcmp(errors[i].key, errors[0].key) == 0 &&
                 strcmp(errors[i].message, errors[0].message) == 0;
    }
    return shared;
}

bool sweep_find_figures(Sweep *sweep, const WbProgress *progress, WbError *error)
{
    Probe probe = {.sweep = sweep, .progress = progress};
    if (learn_from_points(sweep, &probe, sweep_samples(sweep, true, probe.points))) {
        return true;
    }
    /* A sample was refused, so look all through the sweep; the golden ratio never keeps step
     * with an axis. */
    const size_t points = sweep->definition.points;
    const size_t count = points < SECOND_TRIES ? points : SECOND_TRIES;
    for (size_t i = 0; i < count; i++) {
        probe.points[i] = count == points
                              ? i
                              : (size_t)(fmod((double)(i + 1) * 0.6180339887, 1) * (double)points);
    }
    learn_from_points(sweep, &probe, count);
    if (sweep->figure_count > 0 || !share_one_refusal(probe.errors, count)) {
        return true;
    }
    *error = probe.errors[0];
    wb_error_locate(error, NULL, 0); /* the lines of the frozen case are not the user's */
    return false;
}

/* The row that the line names. A line of format 1 names none: its load is the first whose figure,
 * by the code if it has one, is the point's. */
static const json_t *governing_load(const json_t *root)
{
    const json_t *loads = json_object_get(root, "loads");
    const json_t *row = json_object_get(root, "governing_row");
    if (json_is_number(row)) {
        return json_array_get(loads, (size_t)json_number_value(row) - 1);
    }
    for (size_t i = 0; i < json_array_size(loads); i++) {
        const json_t *load = json_array_get(loads, i);
        const json_t *by_code = json_object_get(load, "code_utilisation");
        if (json_equal(by_code != NULL ? by_code : json_object_get(load, "utilisation"),
                       json_object_get(root, "utilisation"))) {
            return load;
        }
    }
    return json_array_size(loads) == 1 ? json_array_get(loads, 0) : NULL;
}

static WbDatum datum_at(const json_t *object, const char *key, WbResult *result)
{
    const json_t *value = json_object_get(object, key);
    if (json_is_number(value)) {
        return wb_datum_number(json_number_value(value));
    }
    if (json_is_boolean(value)) {
        return wb_datum_number(json_is_true(value));
    }
    return json_is_string(value) ? wb_datum_text(result, json_string_value(value))
                                 : (WbDatum){.kind = WB_DATUM_ABSENT};
}

SweepLine sweep_read_line(const Sweep *sweep, const WbSweepPoint *point, WbResult *result)
{
    json_t *root = json_loads(point->json, JSON_DECODE_INT_AS_REAL, NULL);
    const json_t *results = json_object_get(root, "results");
    const json_t *load = governing_load(root);
    const size_t states = wb_state_count(sweep->check->states);
    SweepLine line = {
        .figures = wb_arena_alloc(&result->arena, sweep->figure_count + 1, sizeof(WbDatum)),
        .states = wb_arena_alloc(&result->arena, 2 * states + 1, sizeof(WbDatum)),
        .governing_state = datum_at(root, "governing_state", result),
        .unchecked = datum_at(root, "unchecked", result),
        .incomplete = datum_at(root, "incomplete", result),
    };
    for (size_t i = 0; i < sweep->figure_count; i++) {
        const SweepFigure *figure = &sweep->figures[i];
        line.figures[i] = datum_at(figure->of_load ? load : results, figure->column.key, result);
    }
    for (size_t i = 0; i < states; i++) {
        const json_t *state =
            json_object_get(json_object_get(root, "limit_states"), sweep->check->states[i].id);
        line.states[2 * i] = datum_at(state, "status", result);
        line.states[2 * i + 1] = datum_at(state, "utilisation", result);
    }
    if (point->refused) {
        line.refusal = wb_result_keep(result, json_string_value(json_object_get(root, "error")));
    }
    json_decref(root);
    return line;
}
