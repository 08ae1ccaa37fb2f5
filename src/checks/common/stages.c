#include "checks/common/stages.h"
#include "weldbench/calc.h"

#include <stdlib.h>
#include <string.h>

enum { LOADS_IN_BATCH = 256 };

/* Loads that are evaluated together, and then tallied in their order. */
typedef struct {
    const WbStages *stages;
    const WbJob *job;
    void *model;
    size_t states, loads;
    size_t first;
    WbFinding *findings; /* load by load */
    WbError **faults;    /* for each load; NULL if it had none */
} Batch;

static void evaluate_one(size_t index, void *context)
{
    const Batch *batch = context;
    WbFinding *findings = &batch->findings[index * batch->states];
    WbError fault;
    memset(findings, 0, batch->states * sizeof *findings);
    const size_t load = batch->first + index;
    if (!wb_progress_step(batch->job->progress, (double)load / (double)batch->loads, &fault) ||
        !batch->stages->evaluate(batch->model, load, findings, &fault)) {
        batch->faults[index] = wb_alloc(1, sizeof fault);
        *batch->faults[index] = fault;
    }
}

static bool tally_batch(Batch *batch, size_t count, WbTally *tally, WbError *error)
{
    bool sound = true;
    wb_parallel_for(count, evaluate_one, batch);
    for (size_t i = 0; i < count; i++) {
        if (batch->faults[i] == NULL) {
            wb_tally_add_load(tally, batch->first + i, &batch->findings[i * batch->states]);
            continue;
        }
        if (sound) {
            *error = *batch->faults[i];
        }
        sound = false;
        free(batch->faults[i]);
    }
    return sound;
}

static bool has_decided(const WbJob *job, const WbTally *tally)
{
    return job->detail == WB_DETAIL_VERDICT && wb_tally_fails(tally);
}

static bool evaluate_loads(Batch batch, WbTally *tally, WbError *error)
{
    const size_t loads = batch.loads;
    const WbJob *job = batch.job;
    const bool together = batch.stages->parallel && job->detail != WB_DETAIL_VERDICT;
    const size_t most = together && loads > 1 ? LOADS_IN_BATCH : 1;
    WbError *faults[LOADS_IN_BATCH] = {0};
    batch.faults = faults;
    batch.findings = wb_alloc((most < loads ? most : loads) * batch.states, sizeof(WbFinding));
    bool sound = true;
    while (sound && batch.first < loads && !has_decided(job, tally)) {
        const size_t count = loads - batch.first < most ? loads - batch.first : most;
        sound = tally_batch(&batch, count, tally, error);
        batch.first += count;
    }
    free(batch.findings);
    return sound;
}

static void explain(const WbCheck *check, void *model, const WbTally *tally, WbResult *result)
{
    WbCalc *calc = wb_calc_new(result);
    check->stages.explain(model, tally, result, calc);
    wb_calc_free(calc);
    for (size_t i = 0; i < wb_state_count(check->states); i++) {
        const WbFinding *worst = wb_tally_worst(tally, i);
        if (worst->kind > WB_UNCHECKED && worst->clause != NULL && !wb_tally_excludes(tally, i)) {
            wb_cite(result, worst->clause);
        }
    }
}

static bool excludes_own_states(const WbInput *input, WbError *error)
{
    const WbCheck *check = wb_input_check(input);
    const char *ids = wb_value(input, "exclude")->text;
    size_t length = 0;
    const char *unknown = ids == NULL ? NULL : wb_unknown_state(check->states, ids, &length);
    if (unknown == NULL) {
        return true;
    }
    WbText known = {0};
    for (size_t i = 0; i < wb_state_count(check->states); i++) {
        wb_text_printf(&known, "%s%s", i == 0 ? "" : ", ", check->states[i].id);
    }
    wb_refuse(input, error, "exclude", "\"%.*s\" is not one of the limit states of %s: %s",
              (int)(length < 80 ? length : 80), unknown, check->name, wb_text_string(&known));
    wb_text_free(&known);
    return false;
}

bool checks_run_stages(const WbInput *input, const WbJob *job, WbResult *result, WbError *error)
{
    const WbCheck *check = wb_input_check(input);
    const WbStages *stages = &check->stages;
    void *model =
        excludes_own_states(input, error) ? stages->prepare(input, job, result, error) : NULL;
    if (model == NULL) {
        return false;
    }
    const size_t loads = stages->load_count(model);
    const Batch batch = {.stages = stages,
                         .job = job,
                         .model = model,
                         .loads = loads,
                         .states = wb_state_count(check->states)};
    WbTally *tally = wb_tally_new(check->states, loads, wb_value(input, "exclude")->text);
    const bool sound =
        evaluate_loads(batch, tally, error) &&
        (has_decided(job, tally) || stages->summarise(model, tally, result, error)) &&
        wb_tally_conclude(tally, result, error);
    if (sound && job->detail == WB_DETAIL_FULL) {
        explain(check, model, tally, result);
    }
    wb_tally_free(tally);
    stages->release(model);
    return sound &&
           wb_progress_step(job->progress, 1, error); /* a cancel may have cut a picture short */
}
