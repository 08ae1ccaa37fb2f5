/* A case has one loading. Fracture and the S-N life are cheap, so they are its evaluation; growth
 * is left to the summary, which a search skips once either has failed. */
#include "checks/crack/stages.h"

#include "checks/crack/explain/explain.h"
#include "checks/crack/read/read.h"
#include "checks/crack/report/report.h"

#include <stdlib.h>

void crack_release(void *model)
{
    CrackModel *own = model;
    crack_lives_free(&own->lives);
    crack_rates_free(&own->rates);
    crack_spectrum_free(&own->loading.spectrum);
    crack_toe_free(&own->joint.toe);
    free(own->loading.rainflow.rows);
    free(own);
}

static bool solve_weld(CrackModel *model, WbError *error)
{
    CrackJoint *joint = &model->joint;
    joint->bending = model->loading.range.bending > 0 || model->fracture.primary.bending > 0;
    return !crack_is_meshed(joint->kind) ||
           crack_find_toe_stress(joint->profile, joint->plate.t,
                                 joint->bending || joint->profile.fillet, &joint->toe) ||
           wb_fail(error, WB_FAULT_SOLVER, "the finite elements found no stresses for this weld");
}

void *crack_prepare(const WbInput *input, const WbJob *job, WbResult *result, WbError *error)
{
    CrackModel *model = wb_alloc(1, sizeof *model);
    model->job = job;
    model->result = result;
    if (crack_read_flaw(input, model, error) && crack_read_weld(input, model, error) &&
        crack_read_steel(input, model, error) && crack_read_detail(input, model, error) &&
        crack_read_loading(input, model, error) && crack_read_fracture(input, model, error) &&
        crack_read_service(input, model, error) && solve_weld(model, error)) {
        return model;
    }
    crack_release(model);
    return NULL;
}

size_t crack_load_count(const void *model)
{
    (void)model;
    return 1;
}

static void assess_as_found(CrackModel *model)
{
    CrackFitness *fitness = &model->fitness;
    fitness->utilisation = NAN;
    if (crack_is_tough(model)) {
        fitness->found = crack_assess(NULL, &model->fracture, model->flaw);
        fitness->utilisation = crack_fracture_utilisation(&model->fracture, &fitness->found);
    } else if (crack_knows_strength(model)) {
        fitness->utilisation = crack_collapse(NULL, &model->fracture, model->flaw);
    }
    fitness->fails = model->peak_given && fitness->utilisation > 1;
}

static void assess_detail(CrackModel *model)
{
    CrackDetail *detail = &model->detail;
    const CrackLoading *loading = &model->loading;
    detail->endurance.spectrum = &loading->spectrum;
    detail->endurance.gain = loading->gain;
    detail->endurance.constant = loading->constant;
    detail->blocks = 1 / crack_block_damage(&detail->endurance);
    if (!isnan(loading->required) && model->job->detail != WB_DETAIL_VERDICT) {
        detail->stress_ratio = crack_stress_ratio(&detail->endurance, loading->required);
    }
}

bool crack_evaluate(void *model, size_t load, WbFinding *findings, WbError *error)
{
    (void)load;
    (void)error;
    CrackModel *own = model;
    own->range_ratio = NAN;
    if (own->loading.given) {
        own->range_ratio =
            crack_largest_range(own) / en1993_fatigue_range_limit(NULL, own->fracture.steel.fy);
    }
    if (own->has_flaw) {
        assess_as_found(own);
    }
    if (crack_has_sn_life(own)) {
        assess_detail(own);
    }
    findings[CRACK_FRACTURE] = crack_fracture_finding(own);
    findings[CRACK_SN] = crack_sn_finding(own);
    return true;
}

static bool find_lives(CrackModel *model, WbError *error)
{
    if (!model->loading.given) {
        model->lives.runs[CRACK_AS_ASKED] = crack_ungrown(model->flaw, CRACK_STOP_THRESHOLD);
        return true;
    }
    model->rates = crack_rates_new(model->law, &model->loading.spectrum);
    return crack_find_lives(&model->service, model->flaw, &model->lives, error);
}

/* In bending a larger flaw can outlast a smaller one, so the flaw as found counts too. */
static bool find_inspection_interval(CrackModel *model, WbError *error)
{
    double blocks = crack_life(crack_shortest(model));
    const bool found =
        model->inspected_a == model->flaw.a ||
        crack_find_life(&model->service, crack_resized(model->flaw, model->inspected_a), 0, &blocks,
                        error);
    model->inspected_life = fmin(blocks, crack_life(crack_shortest(model)));
    model->inspection_interval = model->inspected_life / model->inspection_factor;
    return found;
}

/* All that no verdict depends on. */
static bool find_margins(CrackModel *model, WbError *error)
{
    CrackFitness *fitness = &model->fitness;
    if (crack_is_tough(model)) {
        fitness->load_reserve = crack_load_reserve(&model->fracture, model->flaw);
        fitness->size_reserve = crack_size_reserve(&model->fracture, model->flaw);
        if (!crack_find_critical(&model->service, crack_as_asked(model), &fitness->critical,
                                 error)) {
            return false;
        }
    }
    if (model->loading.given && !find_inspection_interval(model, error)) {
        return false;
    }
    return !model->wants_tolerable || model->job->detail == WB_DETAIL_FIGURES ||
           crack_find_tolerable(&model->service, model->flaw, model->loading.required,
                                &model->tolerable, error);
}

bool crack_summarise(void *model, WbTally *tally, WbResult *result, WbError *error)
{
    (void)result;
    CrackModel *own = model;
    const WbDetail detail = own->job->detail;
    if (own->has_flaw && !find_lives(own, error)) {
        return false;
    }
    wb_tally_offer(tally, CRACK_GROWTH, crack_growth_finding(own));
    if (detail == WB_DETAIL_VERDICT) {
        return true;
    }
    if (own->has_flaw && !find_margins(own, error)) {
        return false;
    }
    crack_set_basis(own, tally);
    crack_add_results(own);
    if (detail != WB_DETAIL_FIGURES) {
        crack_add_tables(own);
    }
    crack_add_remarks(own, tally);
    return true;
}

void crack_explain(void *model, const WbTally *tally, WbResult *result, WbCalc *calc)
{
    (void)tally;
    (void)result;
    crack_add_plots(model);
    crack_add_steps(calc, model);
}
