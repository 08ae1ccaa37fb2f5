#include "checks/weld/states/model.h"

#include <stdlib.h>

/* One load on its way through the states. */
typedef struct {
    const WeldModel *model;
    size_t index;
    const WeldRow *row;
    WeldAction *action;
    WbFinding *findings;
    WeldBaseline baseline;
    WbError *error;
} Evaluation;

static void read_exclusions(const WbInput *input, bool *excluded)
{
    WbTally *tally = wb_tally_new(weld_states, 0, wb_value(input, "exclude")->text);
    for (size_t i = 0; i < WELD_STATES; i++) {
        excluded[i] = wb_tally_excludes(tally, i);
    }
    wb_tally_free(tally);
}

WeldModel *weld_model_new(const WbInput *input, const WbJob *job, WbError *error)
{
    WeldModel *model = wb_alloc(1, sizeof *model);
    const WeldJoint *joint = &model->joint;
    const bool *excluded = model->excluded;
    model->job = *job;
    model->joint.input = input;
    if (!weld_read_joint(&model->joint, error) ||
        !weld_prepare_methods(joint, &model->methods, error)) {
        weld_model_free(model);
        return NULL;
    }
    read_exclusions(input, model->excluded);
    weld_prepare_parent(joint, excluded[WELD_STATE_PARENT], &model->metals[WELD_PART]);
    weld_prepare_support(joint, excluded[WELD_STATE_SUPPORT], &model->metals[WELD_SUPPORT]);
    weld_prepare_block(joint, excluded[WELD_STATE_BLOCK], &model->block);
    weld_prepare_gross(joint, excluded[WELD_STATE_GROSS], &model->gross);
    for (size_t site = 0; site < WELD_SITES; site++) {
        weld_prepare_fatigue(joint, site == WELD_TOE, excluded[WELD_STATE_FATIGUE_ROOT + site],
                             &model->fatigue[site]);
    }
    model->detailing = weld_detailing(joint);
    model->actions = wb_alloc(joint->loads.count, sizeof(WeldAction));
    return model;
}

void weld_model_free(WeldModel *model)
{
    for (size_t i = 0; i < WELD_METALS; i++) {
        weld_metal_free(&model->metals[i]);
    }
    for (size_t i = 0; i < WELD_SITES; i++) {
        weld_fatigue_free(&model->fatigue[i]);
    }
    weld_gross_free(&model->gross);
    weld_methods_free(&model->methods);
    weld_joint_free(&model->joint);
    free(model->actions);
    free(model);
}

static bool fail_to_converge(const Evaluation *evaluation, const char *method, const char *on)
{
    if (wb_progress_cancelled(evaluation->model->job.progress)) {
        return wb_progress_step(evaluation->model->job.progress, 1, evaluation->error);
    }
    wb_refuse_row(evaluation->model->joint.input, evaluation->error, "loads", evaluation->index,
                  NULL, "the %s method did not converge for this load%s, so no result is given",
                  method, on);
    evaluation->error->fault = WB_FAULT_SOLVER;
    return false;
}

/* When only a verdict is wanted, the first failure gives it. */
static bool is_decided(const Evaluation *evaluation)
{
    const WeldModel *model = evaluation->model;
    bool failed = false;
    for (size_t i = 0; i < WELD_STATES && model->job.detail == WB_DETAIL_VERDICT; i++) {
        failed = failed || (!model->excluded[i] && wb_finding_fails(&evaluation->findings[i]));
    }
    return failed;
}

static void offer(const Evaluation *evaluation, WeldState state, const WeldStanding *standing,
                  double utilisation)
{
    evaluation->findings[state] = weld_finding(standing, utilisation, evaluation->row->name);
}

static bool evaluate_rules(Evaluation *evaluation)
{
    const WeldModel *model = evaluation->model;
    const WeldBlock *block = &model->block;
    offer(evaluation, WELD_STATE_BLOCK, &block->standing,
          block->standing.solvable ? weld_block_utilisation(NULL, block, evaluation->row)
                                   : (double)NAN);
    if (model->job.detail == WB_DETAIL_VERDICT && evaluation->index == 0) {
        evaluation->findings[WELD_STATE_DETAILING] = weld_detailing_finding(&model->detailing);
    }
    return true;
}

/* Where all are cjp, the methods worked on the strips, and the baseline is found on the welds. */
static bool evaluate_welds(Evaluation *evaluation)
{
    const WeldModel *model = evaluation->model;
    const WeldJoint *joint = &model->joint;
    const bool backed =
        model->metals[WELD_PART].standing.solvable || model->metals[WELD_SUPPORT].standing.solvable;
    const bool as_part = weld_all_cjp(&joint->layout);
    const WeldWants wants = {.lean = model->job.detail == WB_DETAIL_VERDICT,
                             .progress = model->job.progress,
                             .baseline = backed && !as_part ? &evaluation->baseline : NULL};
    WeldFactors *factors = &evaluation->action->welds;
    const WeldMethod failed = weld_find_factors(&model->methods, evaluation->row, wants, factors);
    if (failed != WELD_METHOD_AUTO) {
        return fail_to_converge(evaluation, weld_method_name(failed), "");
    }
    offer(evaluation, WELD_STATE_WELD, &model->methods.standing, 1 / factors->factor);
    evaluation->findings[WELD_STATE_LONG_JOINT] =
        weld_long_joint(joint, evaluation->row, factors->factor);
    if (as_part && model->metals[WELD_SUPPORT].standing.solvable) {
        const WeldProblem problem = {.body = joint->body,
                                     .criteria = model->methods.criteria,
                                     .load = weld_row_on(&joint->body->group, evaluation->row)};
        WeldLimit limit;
        if (!weld_limit(&problem, &limit, &evaluation->baseline.field)) {
            return fail_to_converge(evaluation, "limit", "");
        }
        evaluation->baseline.factor = limit.lower;
    }
    return true;
}

/* An estimate that does not converge is merely not given. */
static bool evaluate_metal(Evaluation *evaluation, size_t which)
{
    const WeldMetal *metal = &evaluation->model->metals[which];
    const bool as_part = weld_all_cjp(&metal->joint->layout);
    const double own = evaluation->action->welds.factor;
    WeldMetalFactors *factors = &evaluation->action->metals[which];
    *factors = (WeldMetalFactors){.factor = NAN, .together = NAN, .gain = 1};
    if (metal->standing.solvable && as_part && which == WELD_PART) {
        factors->factor = factors->alone = own;
    } else if (metal->standing.solvable &&
               !weld_find_metal_factors(metal, evaluation->row, &evaluation->baseline,
                                        as_part ? 0 : own, factors) &&
               weld_is_settled(&metal->standing)) {
        return fail_to_converge(evaluation, "limit",
                                which == WELD_PART ? " on the part" : " on the support");
    }
    offer(evaluation, which == WELD_PART ? WELD_STATE_PARENT : WELD_STATE_SUPPORT, &metal->standing,
          1 / factors->factor);
    return true;
}

static bool evaluate_parent(Evaluation *evaluation)
{
    return evaluate_metal(evaluation, WELD_PART);
}

static bool evaluate_support(Evaluation *evaluation)
{
    return evaluate_metal(evaluation, WELD_SUPPORT);
}

static bool evaluate_gross(Evaluation *evaluation)
{
    const WeldGross *gross = &evaluation->model->gross;
    double utilisation = NAN;
    if (gross->standing.solvable) {
        const WeldProblem problem = weld_gross_problem(gross, evaluation->row);
        WeldLimit limit;
        if (weld_limit(&problem, &limit, NULL)) {
            utilisation = 1 / limit.lower;
        } else if (weld_is_settled(&gross->standing)) {
            return fail_to_converge(evaluation, "limit", " on the part's section");
        }
    }
    offer(evaluation, WELD_STATE_GROSS, &gross->standing, utilisation);
    return true;
}

bool weld_evaluate_load(WeldModel *model, size_t load, WbFinding *findings, WbError *error)
{
    static bool (*const steps[])(Evaluation * evaluation) = {
        evaluate_rules, evaluate_welds, evaluate_gross, evaluate_parent, evaluate_support};
    Evaluation evaluation = {.model = model,
                             .index = load,
                             .row = &model->joint.loads.items[load],
                             .action = &model->actions[load],
                             .findings = findings,
                             .error = error};
    bool sound = true;
    for (size_t i = 0; i < WB_COUNT(steps) && sound && !is_decided(&evaluation); i++) {
        sound = steps[i](&evaluation);
    }
    weld_field_free(&evaluation.baseline.field);
    return sound;
}

bool weld_conclude_states(WeldModel *model, WbTally *tally, WbError *error)
{
    for (size_t i = 0; i < model->joint.loads.count; i++) {
        if (model->actions[i].welds.factor < weld_governing(model)->factor) {
            model->governing = i;
        }
    }
    for (size_t state = 0; state < WELD_STATE_DETAILING; state++) {
        wb_tally_offer(tally, state, wb_left_out());
    }
    wb_tally_offer(tally, WELD_STATE_DETAILING, weld_detailing_finding(&model->detailing));
    for (size_t site = 0; site < WELD_SITES; site++) {
        if (!weld_sum_damage(&model->fatigue[site], model->job.progress, error)) {
            return false;
        }
        wb_tally_offer(tally, WELD_STATE_FATIGUE_ROOT + site,
                       weld_fatigue_finding(&model->fatigue[site]));
    }
    return true;
}

WeldState weld_worst_state(const WbTally *tally)
{
    WeldState worst = WELD_STATES;
    double most = -1;
    for (WeldState state = 0; state < WELD_STATES; state++) {
        const WbFinding *finding = wb_tally_worst(tally, state);
        if (finding->kind == WB_CHECKED && !wb_tally_excludes(tally, state) &&
            finding->utilisation > most * (1 + 1e-6)) {
            worst = state;
            most = finding->utilisation;
        }
    }
    return worst;
}

size_t weld_worst_load(const WeldModel *model, const WbTally *tally)
{
    size_t worst = model->governing;
    for (size_t i = 0; i < model->joint.loads.count; i++) {
        if (wb_tally_of_load(tally, i) > wb_tally_of_load(tally, worst) * (1 + 1e-6)) {
            worst = i;
        }
    }
    return worst;
}
