/* The three limit states, and the line that says what the verdict is against. */
#include "checks/crack/model/fields.h"
#include "checks/crack/report/report.h"
#include "codes/bs7910/growth.h"

static WbFinding life_finding(const CrackModel *model, const WbClause *clause, double blocks)
{
    const double required = model->loading.required;
    WbFinding finding = wb_ratio(clause, crack_in_cycles(model, required),
                                 crack_in_cycles(model, blocks), WB_PLAIN);
    finding.utilisation = required / blocks;
    return isnan(required) ? wb_in_theory(finding) : finding;
}

static WbFinding within_range_limit(const CrackModel *model, WbFinding finding)
{
    if (!(model->range_ratio > 1) || finding.utilisation > model->range_ratio) {
        return finding;
    }
    finding = wb_ratio(&en1993_fatigue_range_clause, crack_largest_range(model),
                       en1993_fatigue_range_limit(NULL, model->fracture.steel.fy), WB_STRESS);
    finding.remark = "the range is over 1.5 fy";
    return finding;
}

double crack_threshold_ratio(const CrackModel *model)
{
    if (!crack_grows(model) || !isinf(crack_life(crack_shortest(model)))) {
        return NAN;
    }
    const CrackRanges k = crack_k_ranges(&model->service, model->flaw);
    const double largest = fmax(k.at[CRACK_DEEPEST], k.at[CRACK_END]);
    return largest > 0 ? largest / model->law.threshold : 0;
}

WbFinding crack_growth_finding(const CrackModel *model)
{
    if (!model->has_flaw) {
        return wb_left_out();
    }
    if (!model->loading.given) {
        return wb_unchecked(&bs7910_growth_clause, "range", NAN);
    }
    WbFinding finding =
        life_finding(model, &bs7910_growth_clause, crack_life(crack_shortest(model)));
    const double ratio = crack_threshold_ratio(model);
    if (model->fitness.fails) {
        finding.kind = WB_CHECKED;
        finding.utilisation = HUGE_VAL;
        finding.remark = "no life: the flaw fails as found";
    } else if (isfinite(ratio)) {
        finding.remark = wb_label(model->result, "dK is %s of the threshold", WB_N(ratio));
    }
    return within_range_limit(model, finding);
}

WbFinding crack_fracture_finding(const CrackModel *model)
{
    static const char *const needs[2][2] = {
        {"toughness stress_max material", "toughness stress_max"},
        {"toughness material", "toughness"}};
    if (!model->has_flaw) {
        return wb_left_out();
    }
    const double utilisation = model->fitness.utilisation;
    if (crack_is_tough(model)) {
        return wb_interaction(model->fracture.steel.plateau ? &bs7910_plateau_clause
                                                            : &bs7910_diagram_clause,
                              utilisation);
    }
    if (model->fitness.fails) {
        WbFinding finding = wb_interaction(&bs7910_diagram_clause, utilisation);
        finding.remark = "plastic collapse, whatever the toughness";
        return finding;
    }
    WbFinding finding = wb_unchecked(
        &bs7910_diagram_clause, needs[model->peak_given][crack_knows_strength(model)], utilisation);
    if (!isnan(utilisation)) {
        finding.remark = model->peak_given ? "for collapse alone" : "for collapse under the range";
    }
    return finding;
}

WbFinding crack_sn_finding(const CrackModel *model)
{
    const CrackDetail *detail = &model->detail;
    if (detail->choice == NULL) {
        return wb_left_out();
    }
    if (!model->loading.given) {
        return wb_unchecked(&en1993_fatigue_damage_clause, "range", NAN);
    }
    WbFinding finding = life_finding(model, &en1993_fatigue_damage_clause, detail->blocks);
    if (!isnan(detail->stress_ratio)) {
        finding.remark = wb_label(model->result, "stress ratio %s",
                                  wb_format_utilisation(detail->stress_ratio).text);
    }
    return within_range_limit(model, finding);
}

static const char *ending(const CrackModel *model)
{
    const CrackGrowth *growth = crack_shortest(model);
    const CrackFlaw last = crack_last_state(growth).flaw;
    const char *size =
        wb_label(model->result, "a %s of %s%s", crack_size_name(last.kind), MM(last.a),
                 last.kind == model->flaw.kind ? "" : ", broken through");
    switch (growth->stop) {
    case CRACK_STOP_FRACTURE:
        return wb_label(model->result, "growth to %s at %s",
                        crack_is_tough(model) ? "fracture" : "collapse", size);
    case CRACK_STOP_RANGE:
        return wb_label(model->result, "growth to the solution's limit, at %s", size);
    case CRACK_STOP_THRESHOLD:
        return growth->count == 1
                   ? "a flaw that does not grow"
                   : wb_label(model->result, "a flaw that comes to rest at %s", size);
    default:
        return wb_label(model->result, "growth to %s", size);
    }
}

static void set_life_basis(const CrackModel *model, double blocks, const char *against)
{
    WbResult *result = model->result;
    const double required = model->loading.required;
    if (isfinite(blocks)) {
        against = wb_label(result, "%s (%s)", against, crack_life_text(model, blocks));
    }
    if (isnan(required)) {
        wb_set_basis(result, "%s; no required life is given", against);
    } else {
        wb_set_basis(result, "%s against %s", crack_life_text(model, required), against);
    }
}

/* The settled state with the highest utilisation, or else the shorter life. */
static size_t leading_state(const CrackModel *model, const WbTally *tally)
{
    size_t leading = CRACK_FRACTURE;
    if (model->loading.given) {
        const bool grown =
            model->has_flaw && crack_life(crack_shortest(model)) <= model->detail.blocks;
        leading = grown ? CRACK_GROWTH : CRACK_SN;
    }
    double highest = isnan(model->loading.required) && model->loading.given ? 1 : -1;
    for (size_t state = 0; state < CRACK_STATES; state++) {
        const WbFinding *finding = wb_tally_worst(tally, state);
        if (finding->kind == WB_CHECKED && finding->utilisation > highest &&
            !wb_tally_excludes(tally, state)) {
            highest = finding->utilisation;
            leading = state;
        }
    }
    return leading;
}

void crack_set_basis(const CrackModel *model, const WbTally *tally)
{
    WbResult *result = model->result;
    if (!model->has_flaw && model->detail.choice == NULL) {
        wb_set_basis(result, "the history is only counted; give a0 or detail to assess it");
        return;
    }
    const size_t state = leading_state(model, tally);
    if (wb_tally_worst(tally, state)->clause == &en1993_fatigue_range_clause) {
        wb_set_basis(result, "a range of %s against 1.5 fy", MPA(crack_largest_range(model)));
    } else if (state == CRACK_SN) {
        set_life_basis(
            model, model->detail.blocks,
            wb_label(result, "the EN 1993-1-9 life of detail %s", model->detail.choice->name));
    } else if (model->fitness.fails) {
        wb_set_basis(result, "the flaw as found is outside the failure assessment diagram");
    } else if (state == CRACK_FRACTURE) {
        wb_set_basis(result, "the flaw as found, on the failure assessment diagram");
    } else {
        set_life_basis(model, crack_life(crack_shortest(model)), ending(model));
    }
}
