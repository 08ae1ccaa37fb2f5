/* The calculation sheet, but for the growth. */
#include "checks/crack/explain/explain.h"
#include "codes/en1993_1_9/details.h"

enum { MOST_SHOWN_LEVELS = 8 };

static void loading_steps(WbCalc *calc, const CrackModel *model)
{
    const CrackLoading *loading = &model->loading;
    GIVEN(km, WB_PLAIN, model->km);
    GIVEN(ds_m, WB_STRESS, loading->nominal.tension);
    GIVEN(ds_b, WB_STRESS, loading->nominal.bending);
    if (!loading->constant) {
        FOUND(n, WB_PLAIN, "Cycles in a block", loading->counted);
        FOUND(ds, WB_STRESS, "Its largest range", crack_spectrum_largest(&loading->spectrum));
        GIVEN(bending_share, WB_PLAIN, loading->bending_share);
        if (n > 0 && bending_share > 0) {
            SHOW(ds_m, WB_STRESS, "The membrane part", ds * (1 - bending_share));
            SHOW(ds_b, WB_STRESS, "The bending part", ds * bending_share);
        }
    }
    if (km > 1) {
        SHOW(ds_b, WB_STRESS, "Bending range, with misalignment", ds_b + (km - 1) * ds_m);
    }
    if (!isnan(loading->required) && loading->unit.per_block != 1) {
        SAY("The required life of %s is %s %s", crack_life_text(model, loading->required),
            WB_N(loading->required), loading->constant ? "cycles" : "blocks");
    }
}

static void range_limit_steps(WbCalc *calc, const CrackModel *model)
{
    GIVEN(ds_max, WB_STRESS, en1993_fatigue_range_limit(calc, model->fracture.steel.fy));
    CLAUSE(en1993_fatigue_range_clause);
    GIVEN(ds_m, WB_STRESS, model->loading.range.tension);
    GIVEN(ds_b, WB_STRESS, model->loading.range.bending);
    SHOW(range_ratio, WB_PLAIN, "The largest range against it", (ds_m + ds_b) / ds_max);
}

static void weld_steps(WbCalc *calc, const CrackJoint *joint)
{
    const CrackToeStress *toe = &joint->toe;
    wb_calc_begin(calc, NULL, "The weld, by %zu plane-strain elements", toe->elements);
    CLAUSE(crack_toe_clause);
    FOUND(Kt, WB_PLAIN, "Largest stress at the notch, over the remote tension", toe->kt.tension);
    if (joint->bending) {
        FOUND(Kt_b, WB_PLAIN, "The same in bending", toe->kt.bending);
        (void)Kt_b;
    }
    FOUND(s_0, WB_PLAIN, "The same where the blend meets the plate and the flaw starts, in tension",
          toe->stresses[0].tension);
    (void)Kt;
    (void)s_0;
}

static void peak_steps(WbCalc *calc, const CrackModel *model)
{
    GIVEN(km, WB_PLAIN, model->km);
    GIVEN(Pm, WB_STRESS, model->peak.tension);
    GIVEN(Pb, WB_STRESS, model->peak.bending);
    if (!model->peak_given) {
        SAY("Without stress_max, Pm and Pb are those of the largest range, rising from zero");
    }
    if (km > 1) {
        SHOW(Pb, WB_STRESS, "Peak bending stress, with misalignment", Pb + (km - 1) * Pm);
    }
}

static void ray_steps(WbCalc *calc, const CrackModel *model)
{
    const CrackFitness *fitness = &model->fitness;
    CLAUSE(bs7910_diagram_clause);
    GIVEN(Lr, WB_PLAIN, fitness->found.lr);
    GIVEN(Kr, WB_PLAIN, fitness->found.kr);
    FOUND(U, WB_PLAIN, "Utilisation: the point's distance along its ray, over that of the edge",
          fitness->utilisation);
    if (U > 0) {
        LET(Lr_edge, WB_PLAIN, "Where the ray meets the edge", Lr / U);
        SHOW(Kr_edge, WB_PLAIN, "Its height there", Kr / U);
        if (fabs(Lr_edge - 1) < 1e-6) {
            SAY("That is on the drop at Lr = 1");
        } else if (crack_within(bs7910_cut_off(NULL, &model->fracture.steel), Lr_edge)) {
            SAY("That is on the cut-off");
        } else {
            bs7910_diagram(calc, &model->fracture.steel, Lr_edge);
        }
    }
}

static void fracture_steps(WbCalc *calc, const CrackModel *model)
{
    const CrackFracture *fracture = &model->fracture;
    const bool tough = crack_is_tough(model);
    wb_calc_begin(calc, "fracture", "%s of the flaw as found",
                  tough ? "Fracture" : "Plastic collapse");
    peak_steps(calc, model);
    if (!tough) {
        crack_collapse(calc, fracture, model->flaw);
        return;
    }
    crack_toughness(calc, &model->test, &fracture->steel, model->joint.plate.t);
    crack_assess(calc, fracture, model->flaw);
    ray_steps(calc, model);
}

/* One line for each of the largest ranges, and one for the rest. */
static void level_steps(WbCalc *calc, const CrackEndurance *endurance)
{
    const CrackSpectrum *spectrum = endurance->spectrum;
    CLAUSE(en1993_fatigue_damage_clause);
    size_t shown = 0;
    for (; shown < spectrum->count && shown < MOST_SHOWN_LEVELS; shown++) {
        const CrackLevel level = spectrum->levels[shown];
        GIVEN(n, WB_PLAIN, level.cycles);
        GIVEN(
            N_R, WB_PLAIN,
            en1993_fatigue_endurance(calc, endurance->curve, endurance->gain * level.range, false));
        if (isinf(N_R)) {
            return;
        }
        SHOW(d_i, WB_PLAIN, "Its damage in a block", n / N_R);
    }
    if (shown < spectrum->count) {
        SAY("and so on, for %zu smaller ranges", spectrum->count - shown);
    }
}

static void curve_steps(WbCalc *calc, const CrackModel *model)
{
    const CrackDetail *detail = &model->detail;
    if (detail->named) {
        CLAUSE(en1993_fatigue_details_clause);
        SAY("Detail %s is category %s", detail->choice->name, detail->choice->help);
    }
    if (detail->size_effect) {
        en1993_fatigue_size_effect(calc, model->joint.plate.t);
    }
    en1993_fatigue_curve(calc, detail->choice->value, detail->k_s, detail->gamma_mf);
}

static void endurance_steps(WbCalc *calc, const CrackModel *model)
{
    const CrackLoading *loading = &model->loading;
    const CrackEndurance *endurance = &model->detail.endurance;
    wb_calc_begin(calc, "sn", "S-N life of the detail without a known flaw");
    curve_steps(calc, model);
    CLAUSE(en1993_fatigue_damage_clause);
    GIVEN(required, WB_PLAIN, loading->required);
    if (loading->gain > 1) {
        SAY("With misalignment, each range is %s times that given", WB_N(loading->gain));
    }
    if (loading->constant) {
        GIVEN(N_R, WB_PLAIN,
              en1993_fatigue_endurance(calc, endurance->curve, crack_largest_range(model), true));
        if (!isnan(required) && isfinite(N_R)) {
            SHOW(D, WB_PLAIN, "Damage over the required life", required / N_R);
        }
    } else {
        level_steps(calc, endurance);
        FOUND(d, WB_PLAIN, "Damage in a block, summed over its ranges",
              crack_block_damage(endurance));
        if (!isnan(required)) {
            SHOW(D, WB_PLAIN, "Damage over the required blocks", required * d);
        }
    }
    if (!isnan(required)) {
        FOUND(stress_ratio, WB_PLAIN, "The ranges over those that would give a damage of 1",
              model->detail.stress_ratio);
        (void)stress_ratio;
    }
    if (model->range_ratio > 1) {
        range_limit_steps(calc, model);
    }
}

void crack_add_steps(WbCalc *calc, const CrackModel *model)
{
    wb_calc_begin(calc, NULL, "Loading");
    if (model->misaligned) {
        bs7910_misalignment(calc, &model->misalignment, model->joint.plate.t);
    }
    if (model->loading.given) {
        loading_steps(calc, model);
    }
    if (model->range_ratio <= 1) {
        range_limit_steps(calc, model);
    }
    if (model->has_flaw) {
        if (crack_is_meshed(model->joint.kind)) {
            weld_steps(calc, &model->joint);
        }
        wb_calc_begin(calc, NULL, "Geometry of the flaw as found");
        crack_front(calc, &model->joint, model->flaw);
        if (!isnan(model->fitness.utilisation)) {
            fracture_steps(calc, model);
        }
    }
    if (crack_grows(model)) {
        crack_growth_steps(calc, model);
        if (model->range_ratio > 1) {
            range_limit_steps(calc, model);
        }
    }
    if (crack_has_sn_life(model)) {
        endurance_steps(calc, model);
    }
}
