#include "job/engine.h"

#include "job/own_case.h"
#include "weldbench/formula.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

JobEngine *job_engine_new(const JobPlan *plan, JobTask task, WbProgress *progress)
{
    JobEngine *engine = wb_alloc(1, sizeof *engine);
    engine->plan = plan;
    engine->outcomes = wb_alloc(plan->count, sizeof *engine->outcomes);
    engine->results = (WbResult **)wb_alloc(plan->count, sizeof(WbResult *));
    engine->reached = wb_alloc(plan->key_count, sizeof *engine->reached);
    engine->needed = wb_alloc(plan->key_count, sizeof *engine->needed);
    const WbNamedValue *values = NULL;
    engine->values_used =
        wb_alloc(wb_input_values(plan->input, &values), sizeof *engine->values_used);
    engine->progress = progress;
    for (size_t i = 0; i < plan->count; i++) {
        engine->outcomes[i] = (JobOutcome){.task = task,
                                           .outcome = {.utilisation = NAN},
                                           .station = NAN,
                                           .mass = NAN,
                                           .weight = NAN};
    }
    return engine;
}

void job_engine_free(JobEngine *engine)
{
    for (size_t i = 0; i < engine->plan->count; i++) {
        JobOutcome *outcome = &engine->outcomes[i];
        char *const strings[] = {outcome->section, outcome->load, outcome->combination,
                                 outcome->run.input, outcome->run.packed};
        for (size_t j = 0; j < WB_COUNT(strings); j++) {
            free(strings[j]);
        }
        wb_strings_free(&outcome->warnings);
        wb_strings_free(&outcome->gaps);
        wb_strings_free(&outcome->dropped);
        free(outcome->faults.items);
        wb_case_free(outcome->own_case);
        wb_result_free(outcome->sources);
        wb_result_free(engine->results[i]);
    }
    free(engine->outcomes);
    free((void *)engine->results);
    free(engine->reached);
    free(engine->needed);
    free(engine->values_used);
    free(engine);
}

static char *copy_or_null(const char *text)
{
    return text == NULL || *text == '\0' ? NULL : wb_copy_string(text);
}

/* An end weld's loads have the names of its tube's. */
static void find_origin(const JobComposed *composed, JobOutcome *outcome)
{
    const WbInput *input = composed->tube != NULL ? composed->tube->input : composed->input;
    const WbTableSpec *spec = wb_table_spec_named(wb_input_check(input), "loads");
    const WbRows *rows =
        spec != NULL && spec->kind == WB_TABLE_MEMBER_FORCES ? wb_rows(input, "loads") : NULL;
    for (size_t row = 0; rows != NULL && rows->origins != NULL && row < rows->rows; row++) {
        const char *name = wb_cell(rows, row, 0)->text;
        if (name != NULL && strcmp(name, outcome->load) == 0) {
            outcome->station = rows->origins[row].station;
            outcome->combination = copy_or_null(rows->origins[row].load_case);
            break;
        }
    }
    if (outcome->combination == NULL) {
        outcome->combination = wb_copy_string(outcome->load);
    }
}

static void note_gaps(const WbResult *result, JobOutcome *outcome)
{
    WbText line = {0};
    for (size_t i = 0; i < result->state_count; i++) {
        WbState state = result->states[i];
        if (state.status == WB_STATE_UNCHECKED || state.status == WB_STATE_EXCLUDED) {
            state.estimate = NAN; /* so that members share the line */
            state.remark = "";
            wb_text_clear(&line);
            wb_text_printf(&line, "%s: ", state.name);
            wb_text_add_state_remark(&line, &state);
            wb_strings_add(&outcome->gaps, line.bytes);
        }
    }
    wb_text_free(&line);
}

static void note_result(const JobComposed *composed, const WbResult *result, JobOutcome *outcome)
{
    const WbState *governing = wb_find_state(result, result->governing_state);
    const WbQuantity *mass = wb_find_quantity(&result->results, "mass");
    const WbStateSpec *spec = wb_input_check(composed->input)->states;
    outcome->solved = true;
    outcome->outcome = wb_outcome_of(result);
    for (; governing != NULL && spec->id != NULL; spec++) {
        if (strcmp(spec->id, governing->id) == 0) {
            outcome->state = spec;
            outcome->load = copy_or_null(governing->load);
            outcome->station = governing->x;
        }
    }
    if (outcome->load != NULL) {
        find_origin(composed, outcome);
    }
    if (mass != NULL && mass->value.kind == WB_DATUM_NUMBER) {
        outcome->mass = mass->value.number;
    }
    for (size_t i = 0; i < result->warnings.count; i++) {
        wb_strings_add(&outcome->warnings, result->warnings.items[i]);
    }
    note_gaps(result, outcome);
}

/* A crack is refused without a stress, and has no utilisation only for want of a required life. */
static bool lacks_a_load(const JobMember *member, const WbResult *result)
{
    bool any = !isnan(result->utilisation) || job_is_a(member, "crack");
    for (size_t i = 0; i < result->state_count; i++) {
        any = any || !isnan(result->states[i].estimate);
    }
    const WbTable *loads = wb_find_table(&result->tables, "loads");
    return !any && (loads == NULL || loads->rows == 0 || loads->detail);
}

static void make_own_case(const JobPlan *plan, const JobMember *member, const JobComposed *composed,
                          const WbText *frozen, const WbResult *result, JobOutcome *outcome)
{
    WbError ignored; /* what was written reads back */
    WbCase *own = wb_case_read(frozen->bytes, frozen->length, NULL, &ignored);
    for (size_t i = 0; own != NULL && i < wb_case_key_count(composed->document); i++) {
        const char *key = wb_case_key_at(composed->document, i);
        if (wb_case_get(own, key) == NULL) {
            wb_strings_add(&outcome->dropped, key);
        }
    }
    if (own != NULL) {
        job_strip_supplied(plan, member, composed, own);
    }
    outcome->own_case = own;
    outcome->sources = wb_result_new("", "");
    wb_carry_sources(outcome->sources, result);
}

/* Returns the result if another member reads it. */
static WbResult *run_member(const JobEngine *engine, size_t index, const JobComposed *composed,
                            WbError *error)
{
    const JobMember *member = &engine->plan->members[index];
    JobOutcome *outcome = &engine->outcomes[index];
    const bool whole = outcome->task == JOB_WHOLE;
    const WbDetail brief = member->is_read ? WB_DETAIL_NUMBERS : WB_DETAIL_FIGURES;
    WbText text = {0};
    WbProgress own = {.whole = engine->progress};
    const WbRunOptions options = {.detail = whole ? WB_DETAIL_FULL : brief,
                                  .progress = &own,
                                  .frozen = whole || composed->names_files ? &text : NULL};
    WbResult *result = wb_run_input(composed->input, options, error);
    if (result != NULL && lacks_a_load(member, result)) {
        wb_fail(error, WB_FAULT_INPUT, "it has no load%s",
                job_is_a(member, "tube") && engine->plan->forces != NULL
                    ? "; no row of the forces has its name"
                    : "");
        wb_result_free(result);
        result = NULL;
    }
    for (size_t i = 0; result != NULL && i < composed->warnings.count; i++) {
        wb_strings_add(&result->warnings, composed->warnings.items[i]);
    }
    if (result != NULL) {
        note_result(composed, result, outcome);
    }
    if (result != NULL && composed->names_files) {
        make_own_case(engine->plan, member, composed, &text, result, outcome);
    }
    if (result != NULL && whole) {
        outcome->run = (WbMemberRun){.index = index, .input = wb_text_take(&text)};
        wb_result_pack(result, &text);
        outcome->run.packed = wb_text_take(&text);
    }
    wb_text_free(&text);
    if (!member->is_read) {
        wb_result_free(result);
    }
    return member->is_read ? result : NULL;
}

static void note_keys(JobEngine *engine, const JobComposed *composed, const JobOutcome *outcome)
{
    for (size_t i = 0; i < engine->plan->key_count; i++) {
        bool dropped = false;
        for (size_t j = 0; j < outcome->dropped.count; j++) {
            dropped = dropped || wb_same_word(outcome->dropped.items[j], engine->plan->keys[i]);
        }
        if (composed->takes[i]) {
            atomic_store(&engine->reached[i], true);
        }
        if (composed->takes[i] && !dropped) {
            atomic_store(&engine->needed[i], true);
        }
    }
}

/* A member is given only those of the job's values that it uses. */
static void note_values(JobEngine *engine, const WbInput *member)
{
    const WbNamedValue *offered = NULL, *taken = NULL;
    const size_t offered_count = wb_input_values(engine->plan->input, &offered);
    const size_t taken_count = wb_input_values(member, &taken);
    for (size_t i = 0; i < offered_count; i++) {
        for (size_t j = 0; j < taken_count && !atomic_load(&engine->values_used[i]); j++) {
            if (wb_same_word(offered[i].name, taken[j].name)) {
                atomic_store(&engine->values_used[i], true);
            }
        }
    }
}

static void do_member(JobEngine *engine, size_t index)
{
    const JobPlan *plan = engine->plan;
    JobOutcome *outcome = &engine->outcomes[index];
    JobComposed composed;
    WbError error = {0};
    const bool made = job_compose(&(JobSetting){.plan = plan, .results = engine->results}, index,
                                  &composed, &error);
    const WbInput *input = composed.input;
    const WbSection *section = wb_input_section(input);
    outcome->section = section == NULL ? NULL : wb_copy_string(section->name);
    for (size_t i = 0; made && i < wb_input_fault_count(input); i++) {
        job_blame(plan, &outcome->faults, index, wb_input_fault_at(input, i));
    }
    const bool sound = made && outcome->faults.count == 0;
    if (sound && engine->weighs && wb_input_check(input)->weight != NULL) {
        outcome->weight = wb_input_check(input)->weight(input);
    }
    if (sound && (outcome->task >= JOB_RUN || (engine->freezes && composed.names_files))) {
        engine->results[index] = run_member(engine, index, &composed, &error);
    }
    if (!outcome->solved && error.fault == WB_FAULT_SOLVER) {
        wb_strings_add(&outcome->warnings, error.message);
    } else if (!outcome->solved && error.fault != WB_FAULT_NONE) {
        job_blame(plan, &outcome->faults, index, &error);
    }
    note_keys(engine, &composed, outcome);
    note_values(engine, input);
    job_composed_free(&composed);
}

typedef struct {
    JobEngine *engine;
    const size_t *members;
} Level;

static void do_task(size_t task, void *context)
{
    const Level *level = context;
    JobEngine *engine = level->engine;
    const size_t index = level->members[task];
    const double done = (double)atomic_fetch_add(&engine->done, 1) / (double)engine->plan->count;
    WbError ignored;
    if (wb_progress_step(engine->progress, done, &ignored) &&
        engine->outcomes[index].task != JOB_SKIP && engine->plan->members[index].base != NULL) {
        do_member(engine, index);
    }
}

static bool may_name_files(const JobPlan *plan, size_t index)
{
    const JobCase *base = plan->members[index].base;
    bool may = false;
    for (const WbTableSpec *spec = base == NULL ? NULL : base->check->tables;
         spec != NULL && spec->key != NULL; spec++) {
        size_t column = 0;
        may = may || wb_case_get(base->document, spec->key) != NULL ||
              (plan->grid != NULL && wb_grid_find_column(plan->grid, spec->key, &column) &&
               job_cell(plan, index, column) != NULL);
    }
    return may;
}

/* A member that may have to be run for its files needs what it reads as much as one that is run. */
static void add_what_is_read(JobEngine *engine)
{
    const JobPlan *plan = engine->plan;
    for (size_t at = plan->count; at-- > 0;) {
        const JobMember *member = &plan->members[plan->order[at]];
        const JobTask task = engine->outcomes[plan->order[at]].task;
        const bool needs =
            task >= JOB_RUN ||
            (task == JOB_BIND && (engine->weighs || may_name_files(plan, plan->order[at])));
        for (size_t i = 0; needs && i <= member->read_count; i++) {
            const size_t other = i < member->read_count ? member->reads[i] : member->on;
            if (other != JOB_NONE && engine->outcomes[other].task < JOB_RUN) {
                engine->outcomes[other].task = JOB_RUN;
            }
        }
    }
}

bool job_engine_run(JobEngine *engine, WbError *error)
{
    const JobPlan *plan = engine->plan;
    add_what_is_read(engine);
    for (size_t first = 0, end = 0; first < plan->count; first = end) {
        const size_t level = plan->members[plan->order[first]].level;
        while (end < plan->count && plan->members[plan->order[end]].level == level) {
            end++;
        }
        Level tasks = {.engine = engine, .members = plan->order + first};
        if (end - first == 1) { /* its loads may then share the cores */
            do_task(0, &tasks);
        } else {
            wb_parallel_for(end - first, do_task, &tasks);
        }
    }
    return wb_progress_step(engine->progress, 1, error);
}
