/* The calculation sheet: the growth of the flaw. */
#include "checks/crack/explain/explain.h"
#include "checks/crack/model/fields.h"
#include "codes/bs7910/growth.h"

enum { ROUGH_INTERVALS = 5 };

static const char *block_name(const CrackModel *model)
{
    return model->loading.constant ? "cycle" : "block";
}

static void law_steps(WbCalc *calc, const CrackModel *model)
{
    if (model->law_name != NULL) {
        CLAUSE(bs7910_law_clause);
    }
    SAY("The law is %s, and each range grows the flaw only from dK_0 = %s",
        model->law_name == NULL ? "the Paris law given" : model->law_name,
        KI(model->law.threshold));
}

static void point_steps(WbCalc *calc, const CrackModel *model, const CrackFront *front,
                        CrackPoint point)
{
    const char *what = wb_label(model->result, "Range of K at %s, by its geometry factors Y",
                                crack_point_name(model->flaw.kind, point));
    CLAUSE(bs7910_growth_clause);
    GIVEN(a, WB_LENGTH, model->flaw.a);
    GIVEN(Y_m, WB_PLAIN, front->welded[point].tension);
    GIVEN(Y_b, WB_PLAIN, front->welded[point].bending);
    GIVEN(ds_m, WB_STRESS, model->loading.range.tension);
    GIVEN(ds_b, WB_STRESS, model->loading.range.bending);
    const double dK =
        ds_b > 0 ? SHOW(dK, WB_INTENSITY, what, (Y_m * ds_m + Y_b * ds_b) * sqrt(WB_PI * a))
                 : SHOW(dK, WB_INTENSITY, what, Y_m * ds_m * sqrt(WB_PI * a));
    if (model->loading.constant) {
        crack_cycle_growth(calc, &model->law, dK);
        return;
    }
    FOUND(v, WB_LENGTH, "Growth in a block, summed over its ranges", crack_rate(&model->rates, dK));
    (void)v;
}

static double pace_at(const CrackModel *model, CrackFlaw flaw, bool both)
{
    const CrackRanges k = crack_k_ranges(&model->service, flaw);
    return crack_rate(&model->rates, k.at[CRACK_DEEPEST]) +
           (both ? crack_rate(&model->rates, k.at[CRACK_END]) : 0);
}

/* The integral once more, coarsely enough for a calculator. */
static void rough_life_steps(WbCalc *calc, const CrackModel *model, CrackLeg leg, bool both)
{
    SAY("A rough check in %d intervals, where s is %s and v its growth in a %s", ROUGH_INTERVALS,
        both ? "a + c" : "a", block_name(model));
    CrackFlaw from = leg.path[0].flaw;
    double N_1 = 0;
    for (size_t i = 1; i <= ROUGH_INTERVALS; i++) {
        const CrackFlaw to = crack_state_at(leg, (double)i / ROUGH_INTERVALS).flaw;
        USE(N_1, WB_PLAIN);
        GIVEN(s_1, WB_LENGTH, from.a + (both ? from.c : 0));
        GIVEN(s_2, WB_LENGTH, to.a + (both ? to.c : 0));
        GIVEN(v_1, WB_LENGTH, pace_at(model, from, both));
        GIVEN(v_2, WB_LENGTH, pace_at(model, to, both));
        if (s_2 > s_1 && v_1 * v_2 > 0) {
            N_1 = SHOW(N_2, WB_PLAIN, wb_label(model->result, "To a = %s", MM(to.a)),
                       N_1 + (s_2 - s_1) / sqrt(v_1 * v_2));
        }
        from = to;
    }
}

static const char *size_text(const CrackModel *model, CrackFlaw flaw)
{
    return crack_is_ellipse(flaw.kind)
               ? wb_label(model->result, "a = %s, c = %s", MM(flaw.a), MM(flaw.c))
               : wb_label(model->result, "a = %s", MM(flaw.a));
}

static void stop_steps(WbCalc *calc, const CrackModel *model, const CrackGrowth *growth)
{
    const CrackFlaw last = crack_last_state(growth).flaw;
    const char *size = size_text(model, last);
    CLAUSE(bs7910_growth_clause);
    if (growth->stop == CRACK_STOP_THRESHOLD) {
        SAY("The flaw rests below the threshold at %s, so its life has no end", size);
    } else if (growth->stop != CRACK_STOP_FRACTURE) {
        SAY("Growth ends at %s, %s", size,
            growth->stop == CRACK_STOP_DEPTH ? "having reached af" : "where the solution ends");
    } else if (crack_is_tough(model)) {
        const CrackAssessment found = crack_assess(NULL, &model->fracture, last);
        SAY("The flaw leaves the diagram at %s, with Lr = %s and Kr = %s", size, WB_N(found.lr),
            WB_N(found.kr));
    } else {
        SAY("The ligament collapses at %s", size);
    }
}

static void life_steps(WbCalc *calc, const CrackModel *model)
{
    const CrackGrowth *growth = crack_shortest(model);
    const bool freed = (model->lives.shortest & CRACK_SHAPE_FREED) != 0;
    CrackLeg legs[CRACK_MOST_LEGS];
    const size_t count = crack_legs(growth, legs);
    CLAUSE(bs7910_growth_clause);
    if (freed) {
        SAY("The flaw grows more quickly with its shape free than held, so that life counts");
    }
    for (size_t i = 1; i < count; i++) {
        const CrackState start = legs[i].path[0];
        SAY("After %s it breaks through, and goes on as a %s flaw of %s",
            crack_life_text(model, start.blocks), crack_flaws[start.flaw.kind].name,
            size_text(model, start.flaw));
    }
    stop_steps(calc, model, growth);
    if (growth->stop == CRACK_STOP_THRESHOLD) {
        return;
    }
    FOUND(N, WB_PLAIN, wb_label(model->result, "Life in %ss, by integration", block_name(model)),
          crack_life(growth));
    if (count == 1 && N > 0) {
        rough_life_steps(calc, model, legs[0],
                         crack_is_ellipse(model->flaw.kind) &&
                             (freed || !model->service.fixed_shape));
    }
    GIVEN(required, WB_PLAIN, model->loading.required);
    if (!isnan(required) && N > 0) {
        SHOW(U, WB_PLAIN, "Utilisation", required / N);
    }
}

static void inspection_steps(WbCalc *calc, const CrackModel *model)
{
    FOUND(N_d, WB_PLAIN,
          wb_label(model->result, "Life in %ss of a flaw that could be missed, from a = %s",
                   block_name(model), MM(model->inspected_a)),
          model->inspected_life);
    GIVEN(inspection_factor, WB_PLAIN, model->inspection_factor);
    SHOW(interval, WB_PLAIN, "Inspection interval", N_d / inspection_factor);
}

void crack_growth_steps(WbCalc *calc, const CrackModel *model)
{
    wb_calc_begin(calc, "growth", "Growth of the flaw");
    law_steps(calc, model);
    const CrackFront front = crack_front(NULL, &model->joint, model->flaw);
    for (CrackPoint point = 0; point < front.points; point++) {
        point_steps(calc, model, &front, point);
    }
    life_steps(calc, model);
    if (model->inspected_a > model->flaw.a && isfinite(model->inspected_life)) {
        inspection_steps(calc, model);
    }
}
