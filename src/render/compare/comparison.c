/* Two runs compared by their values, and by their stored text wherever a result omits a value. */
#include "render/compare/comparison.h"
#include "render/text/parts.h"
#include "weldbench/job.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static WbDatum text_or_absent(const char *text)
{
    return text == NULL || *text == '\0' ? (WbDatum){0}
                                         : (WbDatum){.kind = WB_DATUM_TEXT, .text = text};
}

static void add_words(Comparison *comparison, const char *key, const char *first,
                      const char *second)
{
    Change change = {.values = {text_or_absent(first), text_or_absent(second)}};
    if (change_is_real(&change)) {
        change.key = change.label = wb_label(comparison->scratch, "%s", key);
        for (size_t side = 0; side < 2; side++) {
            if (change.values[side].kind == WB_DATUM_TEXT) {
                change.values[side] = wb_datum_text(comparison->scratch, change.values[side].text);
            }
        }
        changes_add(&comparison->inputs, change);
    }
}

static const WbQuantity *counterpart(const WbQuantities *list, const WbQuantity *quantity)
{
    const WbQuantity *found = wb_find_quantity(list, quantity->key);
    return found != NULL && found->dimension == quantity->dimension ? found : NULL;
}

/* Every result is listed, and of the inputs those that differ. */
static void add_quantities(Comparison *comparison, const WbQuantities *const *lists, bool inputs)
{
    for (size_t side = 0; side < 2; side++) {
        for (size_t i = 0; i < lists[side]->count; i++) {
            const WbQuantity *own = &lists[side]->items[i];
            const WbQuantity *other = counterpart(lists[1 - side], own);
            Change change = {.key = own->key,
                             .label = inputs ? own->key : cells_label(own),
                             .dimension = own->dimension,
                             .utilisation = cells_name_utilisation(own->key, own->dimension)};
            change.values[side] = own->value;
            change.values[1 - side] = other != NULL ? other->value : (WbDatum){0};
            const bool due = !wb_datum_is_nested(own->value) &&
                             (other != NULL ? side == 0 : comparison->same_check);
            if (due &&
                (change_is_real(&change) || (!inputs && own->value.kind != WB_DATUM_ABSENT))) {
                changes_add(inputs ? &comparison->inputs : &comparison->results, change);
            }
        }
    }
}

static bool is_echoed(const Comparison *comparison, const char *key)
{
    static const char *const headings[] = {"check", "title", "units"};
    bool found = false;
    for (size_t i = 0; i < WB_COUNT(headings); i++) {
        found = found || wb_same_word(key, headings[i]);
    }
    for (size_t side = 0; side < 2; side++) {
        const WbQuantities *inputs = &comparison->runs[side].result->inputs;
        for (size_t i = 0; i < inputs->count; i++) {
            found = found || wb_same_word(key, inputs->items[i].key);
        }
    }
    return found;
}

/* Keys that no result repeats, such as those without effect, are compared as typed. */
static void add_typed_keys(Comparison *comparison, WbCase *const *cases)
{
    for (size_t side = 0; side < 2; side++) {
        for (size_t i = 0; i < wb_case_key_count(cases[side]); i++) {
            const char *key = wb_case_key_at(cases[side], i);
            if (!is_echoed(comparison, key) && (side == 0 || wb_case_get(cases[0], key) == NULL)) {
                add_words(comparison, key, wb_case_get(cases[0], key), wb_case_get(cases[1], key));
            }
        }
    }
}

static WbDatum typed_cell(WbResult *scratch, const WbGrid *grid, size_t row, size_t column)
{
    const char *cell = wb_grid_cell(grid, row, column);
    const char *unit = wb_grid_column_unit(grid, column);
    if (strcmp(cell, "-") == 0) {
        return (WbDatum){0};
    }
    return text_or_absent(wb_label(scratch, "%s%s%s", cell, *unit != '\0' ? " " : "", unit));
}

/* A table of the case, with its cells as typed; NULL if it has none of that name. */
static const WbTable *typed_table(WbResult *scratch, const WbCase *document, const char *key)
{
    const WbGrid *grid = wb_case_grid(document, key);
    if (grid == NULL) {
        return NULL;
    }
    const size_t count = wb_grid_columns(grid);
    WbColumn *columns = wb_alloc(count + 1, sizeof *columns);
    for (size_t i = 0; i < count; i++) {
        columns[i].key = columns[i].label = wb_grid_column_name(grid, i);
    }
    WbTable *table = wb_put_table(scratch, &scratch->input_tables, key, key, columns, count);
    for (size_t row = 0; count > 0 && row < wb_grid_rows(grid); row++) {
        WbDatum *cells = wb_table_add_row(table);
        for (size_t i = 0; i < count; i++) {
            cells[i] = typed_cell(scratch, grid, row, i);
        }
    }
    free(columns);
    return table;
}

static const WbTable *echoed_table(const Comparison *comparison, size_t side, const char *key)
{
    const WbTables *tables = &comparison->runs[side].result->input_tables;
    for (size_t i = 0; i < tables->count; i++) {
        if (wb_same_word(tables->items[i]->key, key)) {
            return tables->items[i];
        }
    }
    return NULL;
}

/* By value if the results hold all of it, and otherwise as typed. `cases` may be NULL. */
static void add_input_table(Comparison *comparison, WbCase *const *cases, const char *key)
{
    const WbTable *tables[] = {echoed_table(comparison, 0, key), echoed_table(comparison, 1, key)};
    const bool cut = (tables[0] != NULL && tables[0]->rows_left_out > 0) ||
                     (tables[1] != NULL && tables[1]->rows_left_out > 0);
    /* A job's stored rows name its cases as they are stored, whatever files they came from. */
    const bool as_stored = wb_same_word(key, "members");
    if (as_stored && cases == NULL) {
        return;
    }
    if (cases != NULL && (cut || as_stored || (tables[0] == NULL && tables[1] == NULL))) {
        tables[0] = typed_table(comparison->scratch, cases[0], key);
        tables[1] = typed_table(comparison->scratch, cases[1], key);
    }
    changes_add_table(&comparison->inputs, tables[0], tables[1], comparison->scratch);
}

static void add_once(WbStrings *keys, const char *key)
{
    for (size_t i = 0; i < keys->count; i++) {
        if (wb_same_word(keys->items[i], key)) {
            return;
        }
    }
    wb_strings_add(keys, key);
}

static void add_input_tables(Comparison *comparison, WbCase *const *cases)
{
    WbStrings keys = {0};
    for (size_t side = 0; side < 2; side++) {
        const WbResult *result = comparison->runs[side].result;
        for (size_t i = 0; i < result->input_tables.count; i++) {
            add_once(&keys, result->input_tables.items[i]->key);
        }
        for (size_t i = 0; cases != NULL && i < wb_case_grid_count(cases[side]); i++) {
            const char *key = wb_grid_name(wb_case_grid_at(cases[side], i));
            /* A pinned section's sizes are among the inputs already. */
            if (!wb_same_word(key, "sections") || !is_echoed(comparison, "section")) {
                add_once(&keys, key);
            }
        }
    }
    for (size_t i = 0; i < keys.count; i++) {
        /* A file's checksum changes with any of its values, which are listed themselves. */
        if (!wb_same_word(keys.items[i], "sources")) {
            add_input_table(comparison, cases, keys.items[i]);
        }
    }
    wb_strings_free(&keys);
}

static void add_typed_part(Comparison *comparison, const WbCase *const *parts)
{
    WbStrings keys = {0}, tables = {0};
    for (size_t side = 0; side < 2; side++) {
        for (size_t i = 0; i < wb_case_key_count(parts[side]); i++) {
            add_once(&keys, wb_case_key_at(parts[side], i));
        }
        for (size_t i = 0; i < wb_case_grid_count(parts[side]); i++) {
            add_once(&tables, wb_grid_name(wb_case_grid_at(parts[side], i)));
        }
    }
    for (size_t i = 0; i < keys.count; i++) {
        const char *key = keys.items[i];
        add_words(comparison, key, wb_case_get(parts[0], key), wb_case_get(parts[1], key));
    }
    for (size_t i = 0; i < tables.count; i++) {
        changes_add_table(
            &comparison->inputs, typed_table(comparison->scratch, parts[0], tables.items[i]),
            typed_table(comparison->scratch, parts[1], tables.items[i]), comparison->scratch);
    }
    wb_strings_free(&keys);
    wb_strings_free(&tables);
}

/* The members' cases that both jobs hold, as typed, each change under its case's name. */
static void add_parts(Comparison *comparison, WbCase *const *cases)
{
    for (size_t i = 0; i < wb_case_part_count(cases[1]); i++) {
        const char *name = wb_case_part_name(cases[1], i);
        const WbCase *parts[] = {wb_case_part(cases[0], name), wb_case_part(cases[1], name)};
        size_t at = comparison->inputs.count;
        if (parts[0] != NULL) {
            add_typed_part(comparison, parts);
        }
        for (; at < comparison->inputs.count; at++) {
            Change *change = &comparison->inputs.items[at];
            if (change->table != NULL) {
                change->table = wb_label(comparison->scratch, "%s: %s", name, change->table);
            } else {
                change->key = change->label =
                    wb_label(comparison->scratch, "%s: %s", name, change->key);
            }
        }
    }
}

static WbCase *case_of(const WbCompared *run)
{
    WbError error;
    return run->input != NULL ? wb_case_read(run->input, strlen(run->input), NULL, &error) : NULL;
}

static void add_inputs(Comparison *comparison)
{
    const WbCompared *runs = comparison->runs;
    const WbResult *first = runs[0].result, *second = runs[1].result;
    const bool same_text =
        runs[0].input != NULL && runs[1].input != NULL && strcmp(runs[0].input, runs[1].input) == 0;
    WbCase *cases[] = {same_text ? NULL : case_of(&runs[0]), same_text ? NULL : case_of(&runs[1])};
    const bool typed = cases[0] != NULL && cases[1] != NULL;
    add_words(comparison, "check", first->check, second->check);
    add_words(comparison, "title", first->title, second->title);
    add_words(comparison, "units", first->units == WB_UNITS_US ? "us" : "si",
              second->units == WB_UNITS_US ? "us" : "si");
    add_quantities(comparison, (const WbQuantities *[]){&first->inputs, &second->inputs}, true);
    if (typed && comparison->same_check) {
        add_typed_keys(comparison, cases);
    }
    if (comparison->same_check) {
        add_input_tables(comparison, typed ? cases : NULL);
    }
    if (typed && comparison->same_check) {
        add_parts(comparison, cases);
    }
    comparison->same_input = same_text && comparison->inputs.count == 0;
    wb_case_free(cases[0]);
    wb_case_free(cases[1]);
}

static WbDatum figure_of(const WbState *state)
{
    if (state == NULL) {
        return (WbDatum){0};
    }
    const bool by_rule = state->status == WB_STATE_FAIL && !(state->utilisation > 1);
    return isnan(state->utilisation) || by_rule ? text_or_absent(parts_status_word(state->status))
                                                : wb_datum_number(state->utilisation);
}

/* Every state of either run, by its utilisation, or else its status. */
static void add_states(Comparison *comparison)
{
    for (size_t side = 0; side < 2; side++) {
        const WbResult *result = comparison->runs[side].result;
        for (size_t i = 0; i < result->state_count; i++) {
            const WbState *own = &result->states[i];
            const WbState *other = wb_find_state(comparison->runs[1 - side].result, own->id);
            Change change = {.key = own->id, .label = own->name, .utilisation = true};
            change.values[side] = figure_of(own);
            change.values[1 - side] = figure_of(other);
            if (side == 0 || other == NULL) {
                changes_add(&comparison->states, change);
            }
        }
    }
}

static bool find_member(const WbResult *job, const char *name, size_t likely, WbJobMember *found)
{
    const size_t count = wb_job_member_count(job);
    for (size_t i = 0; i < count; i++) {
        *found = wb_job_member(job, (likely + i) % count);
        if (wb_same_name(found->name, name)) {
            return true;
        }
    }
    return false;
}

static const char *word_of(const WbJobMember *member)
{
    return member->unsolved ? "error" : wb_outcome_word(member->outcome);
}

static WbDatum verdict_of(WbResult *scratch, const WbJobMember *member)
{
    return wb_datum_text(scratch,
                         member->unsolved ? "error" : wb_format_outcome(member->outcome).text);
}

/* Those whose verdict changed, or that only one job has; or else those that differ otherwise. */
static void add_members(Comparison *comparison, bool by_verdict)
{
    for (size_t side = 2; side-- > 0;) {
        const WbResult *job = comparison->runs[side].result;
        for (size_t row = 0; row < wb_job_member_count(job); row++) {
            const WbJobMember own = wb_job_member(job, row);
            WbJobMember other;
            const bool shared =
                find_member(comparison->runs[1 - side].result, own.name, row, &other);
            const bool turned = !shared || strcmp(word_of(&own), word_of(&other)) != 0;
            if (turned != by_verdict || (side == 0 && shared)) {
                continue;
            }
            Change change = {.key = own.name, .label = own.name};
            change.values[side] = verdict_of(comparison->scratch, &own);
            change.values[1 - side] =
                shared ? verdict_of(comparison->scratch, &other) : (WbDatum){0};
            if (change_is_real(&change)) {
                changes_add(&comparison->members, change);
            }
        }
    }
}

Comparison comparison_of(WbCompared first, WbCompared second)
{
    Comparison comparison = {
        .runs = {first, second},
        .same_check = strcmp(first.result->check, second.result->check) == 0,
        .scratch = wb_result_new("", ""),
    };
    add_inputs(&comparison);
    if (!comparison.same_check) { /* results that only share a key are not the same thing */
        return comparison;
    }
    add_members(&comparison, true);
    add_members(&comparison, false);
    add_states(&comparison);
    add_quantities(&comparison,
                   (const WbQuantities *[]){&first.result->results, &second.result->results},
                   false);
    for (size_t i = 0; i < first.result->tables.count; i++) {
        const WbTable *table = first.result->tables.items[i];
        const WbTable *other = wb_find_table(&second.result->tables, table->key);
        if (other != NULL && !table->detail && strcmp(table->key, "members") != 0) {
            changes_add_table(&comparison.results, table, other, comparison.scratch);
        }
    }
    return comparison;
}

void comparison_free(Comparison *comparison)
{
    free(comparison->inputs.items);
    free(comparison->members.items);
    free(comparison->states.items);
    free(comparison->results.items);
    wb_result_free(comparison->scratch);
}
