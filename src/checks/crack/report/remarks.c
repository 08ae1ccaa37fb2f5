/* What must be said about the loading, how the life ended, and what is not covered. */
#include "checks/crack/report/report.h"

#define FEW_BLOCKS 10.0
#define BEST_DEPTH 0.8   /* a/t, beyond which Newman and Raju had no finite elements to fit */
#define LOWEST_FY 235.0  /* MPa: of the usual structural steels */
#define THICK_FY 0.7     /* of a thin plate's fy: what the thickest of its grade keeps */
#define HIDDEN_SHARE 0.9 /* of the life at a fixed shape */
#define CLIFF_RATIO 0.9  /* a stress this near its limit, */
#define CLIFF_LOOKS 0.5  /* with a utilisation this low, gets a warning */
#define THIN_PLATE 12.0  /* mm */
#define TESTED_FLAW 0.2  /* mm */

static void remark_on_loading(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackLoading *loading = &model->loading;
    const double largest = crack_largest_range(model);
    const double usual_limit = en1993_fatigue_range_limit(NULL, LOWEST_FY);
    if (largest == 0) {
        wb_warn(result, "the stress does not vary, so nothing drives a crack");
    } else if (isnan(model->range_ratio) && largest > usual_limit) {
        wb_warn(result,
                "a range of %s may be over 1.5 fy, where the fatigue rules end: give material or "
                "fy",
                MPA(largest));
    } else if (!isnan(model->fy_holds_to) && model->range_ratio > THICK_FY) {
        wb_warn(result,
                "fy is that of a plate up to %s thick, and in a thicker one the range may be over "
                "1.5 fy: give t",
                MM(model->fy_holds_to));
    } else if (!isnan(model->fy_holds_to)) {
        wb_note(result, "Without t, fy is that of a plate up to %s thick.", MM(model->fy_holds_to));
    }
    if (!model->peak_given) {
        return;
    }
    if (loading->highest * (1 - loading->bending_share) > model->peak.tension) {
        wb_warn(result, "the history reaches %s, above the stress_max that fracture is checked for",
                MPA(loading->highest));
    }
    if (crack_spectrum_largest(&loading->spectrum) >
        2 * (model->peak.tension + model->peak.bending)) {
        wb_warn(result, "the range of %s is over twice the peak stress: check stress_max",
                MPA(crack_spectrum_largest(&loading->spectrum)));
    }
}

/* How much larger the loading could be before the flaw at rest moves. */
static void remark_on_rest(const CrackModel *model, const WbTally *tally)
{
    const double ratio = crack_threshold_ratio(model);
    const double threshold = model->law.threshold;
    if (crack_shortest(model)->count > 1) {
        wb_warn(model->result, "the flaw grows before it rests on the threshold, and any larger "
                               "range would move it on");
    } else if (ratio > CLIFF_RATIO &&
               !(wb_tally_worst(tally, CRACK_GROWTH)->utilisation >= CLIFF_LOOKS)) {
        wb_warn(model->result,
                "dK is %s of the threshold: a range only %s times as large would start the flaw",
                WB_N(ratio), WB_N(1 / ratio));
    } else if (ratio > 0) {
        wb_note(model->result,
                "dK is at most %s, below the threshold of %s: a range %s times as large would "
                "start the flaw.",
                KI(ratio * threshold), KI(threshold), WB_N(1 / ratio));
    }
}

static void remark_on_range_stop(const CrackModel *model, const CrackGrowth *growth)
{
    const CrackPlate plate = model->joint.plate;
    const CrackFlaw last = crack_last_state(growth).flaw;
    const double longest = crack_longest_valid(plate, last);
    const char *where = "a/c is 2";
    if (crack_within(longest, last.c)) {
        where = wb_label(model->result, "the flaw spans %s of the width",
                         WB_N(2 * longest / plate.width));
    }
    wb_warn(model->result,
            "the range of the solution ends where %s, at a = %s: the life is counted only that far",
            where, MM(last.a));
}

static void remark_on_other_lives(const CrackModel *model)
{
    WbResult *result = model->result;
    const double asked = crack_life(crack_as_asked(model));
    const CrackGrowth *freed = &model->lives.runs[CRACK_SHAPE_FREED];
    if (freed->path != NULL && crack_life(freed) < HIDDEN_SHARE * asked) {
        wb_warn(result,
                "shape = fixed hides quicker growth: with shape = free the life is %s, and the "
                "shorter counts",
                crack_life_text(model, crack_life(freed)));
    }
    const CrackState last = crack_last_state(crack_shortest(model));
    if ((model->lives.shortest & CRACK_TO_COLLAPSE) != 0 && !model->fitness.fails) {
        wb_warn(result, "plastic collapse under stress_max ends the life after %s, at a %s of %s",
                crack_life_text(model, last.blocks), crack_size_name(last.flaw.kind),
                MM(last.flaw.a));
    }
    const bool through = last.flaw.kind == CRACK_THROUGH_FLAW || last.flaw.kind == CRACK_EDGE_FLAW;
    if (through && !crack_is_tough(model) && crack_shortest(model)->stop != CRACK_STOP_THRESHOLD) {
        wb_warn(result, "a flaw through the plate may break long before this life ends: give "
                        "toughness");
    }
    if (model->inspection_interval == 0) {
        wb_warn(result, "no inspection interval is safe, as the %s flaw of a = %s has no life",
                model->inspected_a > model->flaw.a ? "least detectable" : "present",
                MM(model->inspected_a));
    }
}

/* The choices that the published tests of docs/validation.md show to be unsafe. */
static void remark_on_evidence(const CrackModel *model)
{
    const bool butt = model->joint.kind == CRACK_BUTT;
    if (model->mean_law) {
        wb_warn(
            model->result, "the mean curve gives a best estimate: half of all cracks grow faster%s",
            butt ? "; with joint = butt it outlasted many published tests, most of all in thick "
                   "plate, so do not sign from it"
                 : "");
    }
    if (butt && model->joint.plate.t > THIN_PLATE && !crack_within(TESTED_FLAW, model->flaw.a)) {
        wb_warn(model->result,
                "from a flaw under %s deep, joint = butt outlasted many published tests of plates "
                "over %s, even with a design law: assume a deeper flaw, or use joint = bs7910",
                MM(TESTED_FLAW), MM(THIN_PLATE));
    }
}

static void remark_on_growth(const CrackModel *model, const WbTally *tally)
{
    WbResult *result = model->result;
    const CrackGrowth *growth = crack_as_asked(model);
    const CrackGrowth *shortest = crack_shortest(model);
    const CrackFlaw last = crack_last_state(growth).flaw;
    if (shortest->stop == CRACK_STOP_THRESHOLD) {
        remark_on_rest(model, tally);
    } else if (shortest->stop == CRACK_STOP_RANGE || growth->stop == CRACK_STOP_RANGE) {
        remark_on_range_stop(model, shortest->stop == CRACK_STOP_RANGE ? shortest : growth);
    }
    remark_on_other_lives(model);
    remark_on_evidence(model);
    if (last.kind == CRACK_SURFACE_FLAW && last.a > 1.001 * BEST_DEPTH * model->joint.plate.t) {
        wb_warn(result, "beyond a depth of 0.8 t the stress intensity is less accurate");
    }
    if (crack_k_ranges(&model->service, model->flaw).at[CRACK_DEEPEST] < 0) {
        wb_note(result, "A negative dK means that bending closes the deepest point while it opens "
                        "the surface; the depth is taken to rest until dK is positive.");
    }
    const double blocks = crack_life(shortest);
    if (!model->loading.constant && blocks > 0 && blocks < FEW_BLOCKS) {
        wb_warn(result,
                "the life is only %s blocks, so the order of the cycles in a block matters; it "
                "is ignored",
                WB_N(blocks));
    }
    wb_note(result, "The whole of each range counts, with no retardation after an overload.");
}

static void remark_on_fracture(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackFitness *fitness = &model->fitness;
    if (model->flaw.kind == CRACK_EDGE_FLAW && !isnan(fitness->utilisation)) {
        wb_warn(result, "the reference stress is for ends that cannot rotate in the plate's plane; "
                        "a pin-ended bar has 1.3 times as much at a/W = 0.2, and 1.9 times at 0.4");
    }
    if (!crack_is_tough(model)) {
        if (fitness->fails) {
            wb_warn(result, "stress_max brings plastic collapse of the ligament as it is, so no "
                            "toughness could help");
        }
        return;
    }
    if (model->joint.kind == CRACK_BUTT_FIT) {
        wb_warn(result, "the fits give no K at the surface, so fracture is checked only at the "
                        "deepest point; joint = butt checks both");
    }
    if (fitness->critical == 0) {
        wb_warn(result, "the peak stress fails the plate even without a crack");
    } else if (isnan(fitness->critical)) {
        wb_note(result, "The critical size is outside the range of the solution.");
    }
    wb_note(result,
            "No partial factor is applied to the flaw's size, the stress or the toughness.");
}

/* Where the weld's sizes are given, they can contradict a named detail. */
static bool breaks_conditions(const CrackJoint *joint, const char *name)
{
    const CrackProfile *weld = &joint->profile;
    const double length = weld->fillet ? weld->width + 2 * weld->leg : joint->attachment;
    const double cap = joint->kind == CRACK_BUTT ? weld->height / weld->width : 0;
    const struct {
        const char *name;
        double size, most;
    } conditions[] = {{"stiffener", length, 50},
                      {"stiffener-wide", length, 80},
                      {"butt-ground", cap, 0},
                      {"butt-low", cap, 0.1},
                      {"butt", cap, 0.2}};
    for (size_t i = 0; i < WB_COUNT(conditions); i++) {
        if (wb_same_word(name, conditions[i].name)) {
            return !crack_within(conditions[i].size, conditions[i].most);
        }
    }
    return false;
}

static void remark_on_detail(const CrackModel *model, const WbTally *tally)
{
    const CrackDetail *detail = &model->detail;
    if (detail->named) {
        wb_note(model->result, "Detail %s is category %s.", detail->choice->name,
                detail->choice->help);
    }
    if (breaks_conditions(&model->joint, detail->choice->name)) {
        wb_warn(model->result,
                "the weld's sizes are outside the conditions of detail = %s, so its "
                "category is too high",
                detail->choice->name);
    }
    if (detail->stress_ratio > CLIFF_RATIO &&
        wb_tally_worst(tally, CRACK_SN)->utilisation < CLIFF_LOOKS) {
        wb_warn(model->result,
                "the S-N damage is low only because of the fatigue limit: ranges %s times as "
                "large would fail",
                WB_N(1 / detail->stress_ratio));
    }
}

static void remark_on_joint(const CrackModel *model)
{
    if (model->joint.profile.fillet) {
        wb_note(model->result, "The attachment is taken as unloaded and fully fused. Root cracks "
                               "are not covered.");
    }
    if (model->km > 1) {
        wb_note(model->result,
                "Misalignment is taken under tension; compression would raise km further.");
    } else if (!model->misaligned && (model->has_flaw || model->detail.choice != NULL)) {
        wb_note(model->result,
                "The joint is taken as aligned; if it is not, give offset or angular.");
    }
}

void crack_add_remarks(const CrackModel *model, const WbTally *tally)
{
    if (model->loading.given) {
        remark_on_loading(model);
    }
    if (crack_grows(model)) {
        remark_on_growth(model, tally);
    }
    if (model->has_flaw) {
        remark_on_fracture(model);
    }
    if (model->detail.choice != NULL) {
        remark_on_detail(model, tally);
    }
    remark_on_joint(model);
}
