#include "job/freeze.h"

#include "job/own_case.h"
#include "job/pins.h"

#include <stdlib.h>

typedef struct {
    const JobPlan *plan;
    WbCase *frozen;
    Index materials, sections; /* those seen */
} Pinning;

/* A small job that names just this entry is frozen, with the job's own entries before the
 * library's. */
static void pin(Pinning *pinning, const char *key, const char *name)
{
    Index *seen = wb_same_word(key, "material") ? &pinning->materials : &pinning->sections;
    if (name == NULL || job_find(seen, name) != JOB_NONE) {
        return;
    }
    case_index_add(seen, name);
    const JobPlan *plan = pinning->plan;
    WbCase *user = wb_case_new("job");
    wb_case_set(user, key, name);
    job_pass_pins(plan->document, user, user);
    WbInput *input = wb_input_bind(user, wb_input_check(plan->input), plan->library);
    WbCase *pinned = wb_input_freeze(input);
    job_pass_pins(pinned, pinned, pinning->frozen);
    wb_case_free(pinned);
    wb_input_free(input);
    wb_case_free(user);
}

static void pin_column(Pinning *pinning, const char *key)
{
    const JobPlan *plan = pinning->plan;
    size_t column = 0;
    const bool listed = plan->grid != NULL && wb_grid_find_column(plan->grid, key, &column);
    for (size_t i = 0; i < plan->case_count; i++) {
        pin(pinning, key, wb_case_get(plan->cases[i]->document, key));
    }
    for (size_t i = 0; listed && i < plan->count; i++) {
        const char *cell = job_cell(plan, i, column);
        pin(pinning, key,
            cell != NULL && wb_same_word(key, "section") ? job_section_named(plan, cell) : cell);
    }
}

/* By the names in the job rather than by what was run, so that every shard pins the same. */
static void pin_entries(const JobPlan *plan, WbCase *frozen)
{
    Pinning pinning = {
        .plan = plan, .frozen = frozen, .materials = {.loose = true}, .sections = {.loose = true}};
    pin_column(&pinning, "material");
    pin_column(&pinning, "section");
    for (size_t i = 0; i < plan->count; i++) {
        const size_t forces = plan->members[i].forces;
        const char *name = forces == JOB_NONE ? NULL : wb_export_at(plan->forces, forces)->section;
        pin(&pinning, "section", name == NULL ? NULL : job_section_named(plan, name));
    }
    case_index_free(&pinning.materials);
    case_index_free(&pinning.sections);
}

static void keep_cases(JobEngine *engine, WbCase *frozen)
{
    const JobPlan *plan = engine->plan;
    bool *used = wb_alloc(plan->case_count, sizeof *used);
    for (size_t i = 0; i < plan->count; i++) {
        used[job_find(&plan->case_names, plan->members[i].base->name)] |=
            engine->outcomes[i].own_case == NULL;
    }
    for (size_t i = 0; i < plan->case_count; i++) {
        const JobCase *base = plan->cases[i];
        if (base->is_file || base->is_part) {
            wb_case_put_part(frozen, base->name, used[i] ? wb_case_copy(base->document) : NULL);
        }
    }
    for (size_t i = 0; i < plan->count; i++) {
        JobOutcome *outcome = &engine->outcomes[i];
        for (size_t j = 0; j < outcome->dropped.count; j++) {
            job_set_cell(plan, frozen, i, outcome->dropped.items[j], NULL);
        }
        if (outcome->own_case != NULL) {
            job_give_own_case(plan, frozen, i, outcome->own_case);
            outcome->own_case = NULL;
        }
    }
    free(used);
}

static void keep_sources(const WbResult *result, WbCase *frozen)
{
    const WbTable *sources = wb_find_table(&result->input_tables, "sources");
    if (sources == NULL) {
        return;
    }
    WbGrid *grid = wb_case_add_grid(frozen, "sources");
    for (size_t i = 0; i < sources->column_count; i++) {
        wb_grid_add_column(grid, sources->columns[i].key, NULL);
    }
    for (size_t row = 0; row < sources->rows; row++) {
        wb_grid_insert_row(grid, row);
        for (size_t i = 0; i < sources->column_count; i++) {
            wb_grid_set_cell(grid, row, i, sources->cells[row * sources->column_count + i].text);
        }
    }
}

void job_freeze(JobEngine *engine, const WbResult *result, WbText *text)
{
    const JobPlan *plan = engine->plan;
    WbCase *frozen = wb_input_freeze(plan->input);
    for (size_t i = 0; i < plan->key_count; i++) {
        if (engine->reached[i] && !engine->needed[i]) {
            wb_case_set(frozen, plan->keys[i], NULL);
        }
    }
    wb_case_remove_grid(frozen, "sources"); /* to be last, on every rerun */
    pin_entries(plan, frozen);
    keep_sources(result, frozen);
    keep_cases(engine, frozen);
    wb_case_write(frozen, text);
    wb_case_free(frozen);
}
