/* A whole job, or one shard of it, from its input to its result. */
#include "job/run.h"

#include "checks/common/echo.h"
#include "job/freeze.h"
#include "job/links.h"
#include "job/members.h"
#include "job/remarks.h"
#include "weldbench/job.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A whole run is some 30 kB in the store, and a few milliseconds. Beyond this, they are made when
 * asked for. */
enum { MOST_KEPT_WHOLE = 500 };

static void add_faults(JobFaults *all, const JobFaults *more)
{
    for (size_t i = 0; i < more->count; i++) {
        job_add_fault(all, &more->items[i]);
    }
}

static bool is_state_of_a_member(const JobPlan *plan, const char *id)
{
    size_t length = 0;
    for (size_t i = 0; i < plan->case_count; i++) {
        if (wb_unknown_state(plan->cases[i]->check->states, id, &length) == NULL) {
            return true;
        }
    }
    return false;
}

static void find_idle_keys(const JobEngine *engine, JobFaults *faults)
{
    const JobPlan *plan = engine->plan;
    const char *ids = wb_value(plan->input, "exclude")->text;
    WbError fault;
    for (WbShort id; ids != NULL && job_next_id(&ids, &id);) {
        if (!is_state_of_a_member(plan, id.text)) {
            wb_refuse(plan->input, &fault, "exclude", "\"%s\" is a limit state of no member",
                      id.text);
            job_add_fault(faults, &fault);
            return;
        }
    }
    for (size_t i = 0; i < plan->key_count; i++) {
        if (!engine->reached[i] && !wb_same_word(plan->keys[i], "revision")) {
            wb_refuse(
                plan->input, &fault, plan->keys[i],
                "this reaches no member: each lacks the key, gives its own, or has no use for it");
            job_add_fault(faults, &fault);
        }
    }
}

static bool report_faults(JobFaults *faults, WbUnits units, WbStrings *lines, WbError *error)
{
    WbText line = {0};
    for (size_t i = 0; lines != NULL && i < faults->count; i++) {
        wb_text_clear(&line);
        wb_text_add_error(&line, &faults->items[i], units);
        wb_strings_add(lines, wb_text_string(&line));
    }
    if (faults->count > 0) {
        *error = faults->items[0];
    }
    wb_text_free(&line);
    free(faults->items);
    return faults->count == 0;
}

bool job_is_sound(const JobEngine *engine, WbStrings *lines, WbError *error)
{
    JobFaults faults = {0};
    add_faults(&faults, &engine->plan->faults);
    for (size_t i = 0; i < engine->plan->count; i++) {
        add_faults(&faults, &engine->outcomes[i].faults);
    }
    return report_faults(&faults, engine->plan->units, lines, error);
}

static bool keys_have_effect(const JobEngine *engine, WbStrings *lines, WbError *error)
{
    JobFaults faults = {0};
    find_idle_keys(engine, &faults);
    return report_faults(&faults, engine->plan->units, lines, error);
}

static void gather_sources(const JobEngine *engine, WbResult *result)
{
    const JobPlan *plan = engine->plan;
    for (size_t i = 0; i < plan->count; i++) {
        const WbResult *own = engine->outcomes[i].sources;
        const WbTable *files = own == NULL ? NULL : wb_find_table(&own->input_tables, "sources");
        for (size_t row = 0; files != NULL && row < files->rows; row++) {
            WbSource source = wb_source_at(files, row);
            if (strcmp(source.holds, "case") != 0) {
                source.holds =
                    wb_label(result, "%s of member %s", source.holds, plan->members[i].name);
                wb_put_source(result, source);
            }
        }
    }
    const WbRows *earlier = wb_rows(plan->input, "sources");
    for (size_t row = 0; row < earlier->rows; row++) {
        const WbValue *cells = wb_cell(earlier, row, 0);
        wb_put_source(
            result,
            (WbSource){.file = cells[0].text, .holds = cells[1].text, .checksum = cells[2].text});
    }
}

/* What the members call a key of the job, if they agree. */
static const char *label_of(const JobPlan *plan, const char *key)
{
    static const char general[] = "for each member that takes it";
    const char *label = NULL;
    for (size_t i = 0; i < plan->case_count; i++) {
        const WbField *field = wb_field_named(plan->cases[i]->check, key);
        if (field == NULL) {
            continue;
        }
        if (label != NULL && strcmp(label, wb_field_label(field)) != 0) {
            return general;
        }
        label = wb_field_label(field);
    }
    return label != NULL ? label : general;
}

/* The keys that it hands on and the changes in its rows are echoed as they were typed. */
static void echo_keys(const JobPlan *plan, WbResult *result)
{
    wb_echo_input(plan->input, result);
    size_t given = 0; /* a default of the job's need not be a member's */
    for (size_t i = 0; i < result->inputs.count; i++) {
        if (!result->inputs.items[i].defaulted) {
            result->inputs.items[given++] = result->inputs.items[i];
        }
    }
    result->inputs.count = given;
    for (size_t i = 0; i < plan->key_count; i++) {
        const WbField *field = wb_input_check(plan->input)->passed_field(plan->keys[i]);
        if (field != NULL && wb_field_named(wb_input_check(plan->input), field->key) == NULL) {
            const char *typed = wb_case_get(plan->document, field->key);
            wb_put_quantity(result, &result->inputs,
                            (WbQuantity){.key = field->key,
                                         .label = label_of(plan, field->key),
                                         .value = wb_datum_text(result, typed)});
        }
    }
}

static void echo_rows(const JobPlan *plan, WbResult *result)
{
    for (size_t at = 0; plan->grid != NULL && at < result->input_tables.count; at++) {
        WbTable *table = result->input_tables.items[at];
        for (size_t i = 0; strcmp(table->key, "members") == 0 && i < wb_grid_columns(plan->grid);
             i++) {
            const char *name = wb_grid_column_name(plan->grid, i),
                       *unit = wb_grid_column_unit(plan->grid, i);
            if (job_is_own_column(plan->grid, i)) {
                continue;
            }
            wb_table_add_column(
                result, table,
                (WbColumn){.key = name,
                           .label = *unit == '\0' ? name : wb_label(result, "%s[%s]", name, unit)});
            for (size_t row = 0; row < table->rows; row++) {
                const char *cell = job_cell(plan, row, i);
                table->cells[(row + 1) * table->column_count - 1] =
                    cell == NULL ? (WbDatum){0} : wb_datum_text(result, cell);
            }
        }
    }
}

static WbResult *gather(JobPlan *plan, JobEngine *engine, const size_t *shards,
                        const WbRunOptions *options)
{
    WbResult *result = plan->result;
    plan->result = NULL;
    result->shard = options->shard;
    result->shards = options->shards;
    if (options->detail == WB_DETAIL_FULL) {
        echo_keys(plan, result);
        echo_rows(plan, result);
    }
    gather_sources(engine, result);
    WbTable *table = job_put_members(result);
    result->member_runs = wb_alloc(plan->count, sizeof *result->member_runs);
    for (size_t i = 0; i < plan->count; i++) {
        if (shards == NULL || shards[i] + 1 == options->shard) {
            job_put_member(result, table, engine, i);
        }
        if (engine->outcomes[i].run.input != NULL) {
            result->member_runs[result->member_run_count++] = engine->outcomes[i].run;
            engine->outcomes[i].run = (WbMemberRun){0};
        }
    }
    job_put_remarks(result, engine);
    job_conclude(result, table, plan->count);
    return result;
}

WbResult *job_run(const WbInput *input, const WbRunOptions *options, WbError *error)
{
    JobPlan *plan = job_plan(input);
    const bool whole = options->detail == WB_DETAIL_FULL && options->frozen != NULL &&
                       plan->count <= MOST_KEPT_WHOLE;
    JobEngine *engine = job_engine_new(plan, whole ? JOB_WHOLE : JOB_RUN, options->progress);
    size_t *shards = options->shards == 0 ? NULL : job_shards(plan, options->shards);
    engine->freezes = options->frozen != NULL;
    for (size_t i = 0; shards != NULL && i < plan->count; i++) {
        if (shards[i] + 1 != options->shard) {
            engine->outcomes[i].task = JOB_BIND;
        }
    }
    WbResult *result = NULL;
    if (job_engine_run(engine, error) && job_is_sound(engine, options->faults, error) &&
        keys_have_effect(engine, options->faults, error)) {
        result = gather(plan, engine, shards, options);
    }
    if (result != NULL && options->frozen != NULL) {
        job_freeze(engine, result, options->frozen);
    }
    free(shards);
    job_engine_free(engine);
    job_plan_free(plan);
    return result;
}

double job_weight(const WbInput *input)
{
    JobPlan *plan = job_plan(input);
    JobEngine *engine = job_engine_new(plan, JOB_BIND, NULL);
    WbError error;
    engine->weighs = true;
    double sum =
        job_engine_run(engine, &error) && job_is_sound(engine, NULL, &error) ? 0 : (double)NAN;
    for (size_t i = 0; i < plan->count; i++) {
        sum += fmax(engine->outcomes[i].weight, 0);
    }
    job_engine_free(engine);
    job_plan_free(plan);
    return sum;
}

bool wb_job_run_members(const WbCase *job, const WbLibrary *library, const size_t *indices,
                        size_t count, WbMemberRun *runs, WbProgress *progress, WbError *error)
{
    WbInput *input = wb_input_bind(job, wb_check_named("job"), library);
    JobPlan *plan = job_plan(input);
    JobEngine *engine = job_engine_new(plan, JOB_SKIP, progress);
    for (size_t i = 0; i < count && indices[i] < plan->count; i++) {
        engine->outcomes[indices[i]].task = JOB_WHOLE;
    }
    const bool done = job_engine_run(engine, error) && job_is_sound(engine, NULL, error);
    for (size_t i = 0; i < count; i++) {
        runs[i] = (WbMemberRun){0};
        if (done && indices[i] < plan->count) {
            runs[i] = engine->outcomes[indices[i]].run;
            engine->outcomes[indices[i]].run = (WbMemberRun){0};
        }
    }
    job_engine_free(engine);
    job_plan_free(plan);
    wb_input_free(input);
    return done;
}
