#include "job/reference.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A member's name may have points of its own, so the longest that fits is taken. */
size_t job_member_read(const JobPlan *plan, const char *reference, const char **path)
{
    char *name = wb_copy_string(reference);
    size_t member = JOB_NONE;
    for (char *point; member == JOB_NONE && (point = strrchr(name, '.')) != NULL;) {
        *point = '\0';
        *path = reference + (point + 1 - name);
        member = job_find(&plan->names, name);
    }
    free(name);
    return member;
}

/* Where a path has led so far. */
typedef struct {
    const char *path; /* what is left of it */
    WbShort word;     /* the last step */
    WbSuggestion suggestion;
} Walk;

static void step(Walk *walk)
{
    const size_t length = strcspn(walk->path, ".");
    walk->word = (WbShort){""};
    memcpy(walk->word.text, walk->path, length < sizeof walk->word.text ? length : 0);
    walk->path += length + (walk->path[length] == '.');
    walk->suggestion = (WbSuggestion){.word = walk->word.text};
}

static bool is_at(Walk *walk, const char *key)
{
    wb_suggest(&walk->suggestion, key);
    return wb_same_word(walk->word.text, key);
}

/* An item of an array, from 0; or `count` if there is none such. */
static size_t step_to_item(Walk *walk, size_t count)
{
    step(walk);
    const char *word = walk->word.text;
    const size_t digits = strspn(word, "0123456789");
    const size_t item =
        digits > 0 && digits < 10 && word[digits] == '\0' ? strtoul(word, NULL, 10) : count;
    return item < count ? item : count;
}

static const JobFigure missing = {.value = NAN};

static JobFigure in_datum(Walk *walk, WbDatum datum, WbDimension dimension);

static JobFigure in_row(Walk *walk, const WbTable *table, size_t row)
{
    if (row >= table->rows) {
        return missing;
    }
    step(walk);
    for (size_t i = 0; i < table->column_count; i++) {
        if (is_at(walk, table->columns[i].key)) {
            return in_datum(walk, table->cells[row * table->column_count + i],
                            table->columns[i].dimension);
        }
    }
    return missing;
}

static JobFigure in_datum(Walk *walk, WbDatum datum, WbDimension dimension)
{
    if (datum.kind == WB_DATUM_NUMBER) {
        return (JobFigure){.value = datum.number, .dimension = dimension};
    }
    if (datum.kind == WB_DATUM_LIST) {
        const size_t item = step_to_item(walk, datum.count);
        return item < datum.count ? (JobFigure){.value = datum.list[item], .dimension = dimension}
                                  : missing;
    }
    if (wb_datum_is_nested(datum)) {
        return in_row(walk, datum.table,
                      datum.kind == WB_DATUM_RECORD ? 0 : step_to_item(walk, datum.table->rows));
    }
    return missing;
}

static JobFigure in_results(Walk *walk, const WbResult *result)
{
    step(walk);
    for (size_t i = 0; i < result->results.count; i++) {
        const WbQuantity *quantity = &result->results.items[i];
        if (is_at(walk, quantity->key)) {
            return in_datum(walk, quantity->value, quantity->dimension);
        }
    }
    for (size_t i = 0; i < result->tables.count; i++) {
        if (is_at(walk, result->tables.items[i]->key)) {
            return in_datum(walk, wb_datum_rows(result->tables.items[i]), WB_PLAIN);
        }
    }
    return missing;
}

static JobFigure in_states(Walk *walk, const WbResult *result)
{
    size_t at = 0;
    step(walk);
    while (at < result->state_count && !is_at(walk, result->states[at].id)) {
        at++;
    }
    if (at == result->state_count) {
        return missing;
    }
    const WbState *state = &result->states[at];
    const struct {
        const char *key;
        JobFigure figure;
    } figures[] = {
        {"utilisation", {state->utilisation, WB_PLAIN}},
        {"demand", {state->demand, state->dimension}},
        {"resistance", {state->resistance, state->dimension}},
        {"estimate", {state->estimate, WB_PLAIN}},
        {"x", {state->x, WB_SPAN}},
    };
    step(walk);
    for (size_t i = 0; i < WB_COUNT(figures); i++) {
        if (is_at(walk, figures[i].key)) {
            return figures[i].figure;
        }
    }
    return missing;
}

static JobFigure in_result(Walk *walk, const WbResult *result)
{
    const WbTable *loads = wb_find_table(&result->tables, "loads");
    step(walk);
    if (is_at(walk, "results")) {
        return in_results(walk, result);
    }
    if (is_at(walk, "limit_states")) {
        return in_states(walk, result);
    }
    if (loads != NULL && is_at(walk, "loads")) {
        return in_datum(walk, wb_datum_rows(loads), WB_PLAIN);
    }
    if (is_at(walk, "unchecked")) {
        return (JobFigure){.value = (double)result->unchecked};
    }
    return is_at(walk, "utilisation") ? (JobFigure){.value = result->utilisation} : missing;
}

bool job_read_figure(const WbResult *result, const char *path, JobFigure *figure, WbError *error)
{
    Walk walk = {.path = path};
    *figure = in_result(&walk, result);
    if (*walk.path == '\0' && isfinite(figure->value)) {
        return true;
    }
    const char *best = walk.suggestion.best;
    if (best != NULL && !wb_same_word(best, walk.word.text)) {
        return wb_fail(error, WB_FAULT_INPUT, "its JSON has no \"%s\" there; did you mean %s?",
                       walk.word.text, best);
    }
    return wb_fail(error, WB_FAULT_INPUT, "its JSON has no finite number there");
}
