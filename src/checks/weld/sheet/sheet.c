#include "checks/weld/sheet/sheet.h"

#include <stdlib.h>

enum { MOST_SHARES_LISTED = 6 };

static const char *id_of(WeldState state)
{
    return weld_states[state].id;
}

/* The finding of a state that is settled, and has something to work out; or NULL. */
static const WbFinding *settled(const WeldSheet *sheet, WeldState state)
{
    const WbFinding *finding = wb_tally_worst(sheet->tally, state);
    return finding->kind > WB_UNCHECKED && !sheet->model->excluded[state] ? finding : NULL;
}

static void explain_utilisation(WbCalc *calc, double k)
{
    USE(k, WB_PLAIN);
    SHOW(U, WB_PLAIN, "Utilisation", 1 / k);
}

static void explain_lap(WbCalc *calc, const WeldJoint *joint)
{
    const Weld *weakest = NULL;
    for (size_t i = 0; i < joint->layout.list.count; i++) {
        const Weld *weld = &joint->layout.list.items[i];
        if (joint->layout.sources[i].type != WELD_CJP &&
            (weakest == NULL || weld->throat < weakest->throat)) {
            weakest = weld;
        }
    }
    if (weakest != NULL && joint->lap_given && joint->steel.code != CODE_MV103) {
        weld_lap_factor(calc, &joint->steel, weakest, wb_number(joint->input, "lap"));
    }
}

static void explain_plastic(WbCalc *calc, const WeldSheet *sheet, const WeldFactors *factors)
{
    const WeldJoint *joint = &sheet->model->joint;
    const WeldProblem problem = weld_limit_problem(&sheet->model->methods, &factors->load);
    wb_calc_begin(calc, id_of(WELD_STATE_WELD), "Weld metal: limit analysis%s",
                  joint->plain ? ", without self-balanced stresses" : "");
    const double lower = weld_explain_limit(
        calc, sheet, &problem, joint->plain ? &weld_plain_clause : &weld_limit_clause, true);
    if (factors->method == WELD_METHOD_POLYTOPE) {
        CLAUSE(weld_polytope_clause);
        NOTE(k, WB_PLAIN,
             wb_label(sheet->result, "Optimum with 26 vertices and %s %s elements a weld",
                      WB_N(wb_number(joint->input, "elements")),
                      wb_value(joint->input, "field")->text),
             factors->polytope);
    } else {
        GIVEN(k_lower, WB_PLAIN, lower);
        GIVEN(k_el, WB_PLAIN, factors->elastic.factor);
        SHOW(k, WB_PLAIN, "Factor; the elastic field counts too", fmax(k_lower, k_el));
    }
}

static void explain_slip(WbCalc *calc, const WeldSheet *sheet, const WeldFactors *factors)
{
    wb_calc_begin(calc, id_of(WELD_STATE_WELD),
                  "Weld metal: instantaneous centre, at first fracture");
    weld_explain_centre(calc, sheet, factors);
    GIVEN(k_ic, WB_PLAIN, factors->centre.factor);
    GIVEN(k_el, WB_PLAIN, factors->elastic.factor);
    SHOW(k, WB_PLAIN, "Factor; the code allows either method", fmax(k_ic, k_el));
}

static void explain_welds(WbCalc *calc, const WeldSheet *sheet, size_t load)
{
    const WeldModel *model = sheet->model;
    const WeldJoint *joint = &model->joint;
    const WeldFactors *factors = &model->actions[load].welds;
    wb_calc_begin(calc, id_of(WELD_STATE_WELD), "Weld metal, under %s",
                  weld_load_name(model, load));
    weld_throat_strength(calc, &joint->steel, joint->layout.has[WELD_PJP]);
    explain_lap(calc, joint);
    weld_explain_load(calc, &joint->body->group, &joint->loads.items[load]);
    if (factors->load.kind == WELD_LOAD_CARRIED) {
        wb_calc_begin(calc, id_of(WELD_STATE_WELD), "Weld metal: elastic method");
        weld_explain_elastic(calc, sheet, factors);
        if (model->methods.method == WELD_METHOD_IC && !isnan(factors->centre.factor)) {
            explain_slip(calc, sheet, factors);
        } else if (factors->method != WELD_METHOD_ELASTIC) {
            explain_plastic(calc, sheet, factors);
        }
    }
    if (factors->load.kind != WELD_LOAD_ZERO) {
        explain_utilisation(calc, factors->factor);
    }
}

/* Each different share once, at the first weld that has it. */
static void explain_shares(WbCalc *calc, const WeldSheet *sheet)
{
    const WeldLayout *layout = &sheet->model->joint.layout;
    size_t listed = 0;
    for (size_t i = 0; i < layout->list.count && listed < MOST_SHARES_LISTED; i++) {
        size_t first = 0;
        while (layout->plates[first].share != layout->plates[i].share) {
            first++;
        }
        if (first == i) {
            listed++;
            NOTE(s, WB_LENGTH,
                 wb_label(sheet->result, "Share of the part's %s behind %s and its like",
                          WB_Q(layout->plates[i].t, WB_LENGTH), weld_name(layout, i).text),
                 layout->plates[i].share);
        }
    }
}

static void explain_together(WbCalc *calc, const WeldSheet *sheet, const WeldMetal *metal,
                             size_t load, const WeldMetalFactors *factors)
{
    const WeldJoint *joint = metal->joint;
    CLAUSE(weld_metal_clause);
    FOUND(k_0, WB_PLAIN, "Limit factor of the welds without this metal", factors->k0);
    if (factors->gain > 1) {
        GIVEN(k_weld, WB_PLAIN, sheet->model->actions[load].welds.factor);
        SHOW(g, WB_PLAIN, "Gain on the welds' strength, to give their own method's factor",
             k_weld / k_0);
    }
    if (isnan(factors->together)) {
        SAY("With the welds' criterion as well, the factor is no lower, or is within 0.5 %% of the "
            "welds' own");
        return;
    }
    WeldCriterion *criteria = weld_joined_criteria(joint, metal, 1, factors->gain);
    const WeldProblem problem = {.body = joint->body,
                                 .criteria = criteria,
                                 .load =
                                     weld_row_on(&joint->body->group, &joint->loads.items[load])};
    SAY("The factor is lower when every point also meets the weld's criterion");
    if (metal->body != joint->body) {
        weld_explain_load(calc, &joint->body->group, &joint->loads.items[load]);
    }
    weld_explain_limit(calc, sheet, &problem, &weld_metal_clause, false);
    free(criteria);
}

static void explain_metal(WbCalc *calc, const WeldSheet *sheet, WeldState state, size_t load)
{
    const size_t which = state == WELD_STATE_PARENT ? WELD_PART : WELD_SUPPORT;
    const WeldJoint *joint = &sheet->model->joint;
    const WeldMetal *metal = &sheet->model->metals[which];
    const WeldMetalFactors *factors = &sheet->model->actions[load].metals[which];
    const WeldProblem alone = weld_alone_problem(metal, &joint->loads.items[load]);
    const bool standing = metal->body != joint->body;
    wb_calc_begin(calc, id_of(state), "%s, under %s", weld_states[state].name,
                  weld_load_name(sheet->model, load));
    weld_plate_strength(calc, &joint->steel, 1);
    if (which == WELD_PART) {
        explain_shares(calc, sheet);
    } else {
        NOTE(s, WB_LENGTH, "Thickness of the support, under every weld", metal->thickness);
    }
    SAY("Criterion on the force per length q: (q_%c / f_sigma)^2 + (q_e^2 + q_%c^2) / f_tau^2 <= "
        "s^2, with e "
        "along the weld, m toward its metal and n off the support",
        standing ? 'n' : 'm', standing ? 'm' : 'n');
    if (standing) {
        NOTE(A, WB_AREA,
             wb_label(sheet->result,
                      "Area of the strips that make up the part, whose centroid is %s",
                      weld_place_words(sheet, metal->body->group.centroid)),
             metal->body->group.area);
    }
    weld_explain_load(calc, &metal->body->group, &joint->loads.items[load]);
    weld_explain_limit(calc, sheet, &alone, &weld_metal_clause, false);
    if (factors->k0 > 0 && factors->alone > 0) {
        explain_together(calc, sheet, metal, load, factors);
    }
    explain_utilisation(calc, factors->factor);
}

static void explain_gross(WbCalc *calc, const WeldSheet *sheet, size_t load)
{
    const WeldGross *gross = &sheet->model->gross;
    const WeldRow *row = &gross->joint->loads.items[load];
    const WeldProblem problem = weld_gross_problem(gross, row);
    wb_calc_begin(calc, id_of(WELD_STATE_GROSS), "%s, under %s", weld_states[WELD_STATE_GROSS].name,
                  row->name);
    GIVEN(b, WB_LENGTH, gross->b);
    GIVEN(t, WB_LENGTH, gross->t);
    SHOW(A, WB_AREA,
         wb_label(sheet->result, "The cut, as wide as the welds, with its centroid at %s",
                  weld_place_words(sheet, gross->body->group.centroid)),
         b * t);
    weld_gross_strength(calc, gross);
    SAY("Criterion at each point of it: (sigma / f_sigma)^2 + (tau / f_tau)^2 <= 1");
    weld_explain_load(calc, &gross->body->group, row);
    explain_utilisation(calc, weld_explain_limit(calc, sheet, &problem, &weld_metal_clause, false));
}

static void explain_block(WbCalc *calc, const WeldSheet *sheet, size_t load)
{
    const WeldJoint *joint = &sheet->model->joint;
    wb_calc_begin(calc, id_of(WELD_STATE_BLOCK), "Block tearing, under %s",
                  weld_load_name(sheet->model, load));
    weld_block_utilisation(calc, &sheet->model->block, &joint->loads.items[load]);
}

static void explain_fatigue(WbCalc *calc, const WeldSheet *sheet, WeldState state)
{
    const WeldFatigue *fatigue = &sheet->model->fatigue[state - WELD_STATE_FATIGUE_ROOT];
    if (fatigue->pried) {
        wb_calc_begin(calc, id_of(state), "%s", weld_states[state].name);
        weld_explain_load(calc, fatigue->group,
                          &fatigue->joint->ranges.items[fatigue->worst.range]);
        return;
    }
    wb_calc_begin(calc, id_of(state), "%s, at the worst point: %s on %s", weld_states[state].name,
                  weld_place_words(sheet, weld_worst_place(fatigue)),
                  weld_name(&fatigue->joint->layout, fatigue->worst.weld).text);
    weld_explain_damage(calc, fatigue);
}

static void explain_state(WbCalc *calc, const WeldSheet *sheet, WeldState state,
                          const WbFinding *finding)
{
    const bool loaded = finding->utilisation > 0;
    if (state == WELD_STATE_WELD) {
        explain_welds(calc, sheet, finding->load_index);
    } else if ((state == WELD_STATE_PARENT || state == WELD_STATE_SUPPORT) && loaded) {
        explain_metal(calc, sheet, state, finding->load_index);
    } else if (state == WELD_STATE_BLOCK) {
        explain_block(calc, sheet, finding->load_index);
    } else if (state == WELD_STATE_GROSS && loaded) {
        explain_gross(calc, sheet, finding->load_index);
    } else if (state == WELD_STATE_DETAILING) {
        wb_calc_begin(calc, id_of(state), "Sizes and lengths, at the weld nearest to each limit");
        weld_explain_detailing(calc, &sheet->model->detailing);
    } else if (state > WELD_STATE_DETAILING) {
        explain_fatigue(calc, sheet, state);
    }
}

void weld_put_steps(WbCalc *calc, const WeldSheet *sheet)
{
    wb_calc_begin(calc, NULL, "The weld group, as lines of throat a");
    weld_explain_group(calc, sheet);
    for (WeldState state = 0; state < WELD_STATES; state++) {
        const WbFinding *finding = settled(sheet, state);
        if (finding != NULL) {
            explain_state(calc, sheet, state, finding);
        }
    }
}
