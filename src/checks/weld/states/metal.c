#include "checks/weld/states/metal.h"

#include "codes/aisc360/connected_part.h"
#include "codes/en1993_1_1/plate_yield.h"
#include "codes/mv103/throat.h"
#include "weldbench/memory.h"

#include <stdlib.h>

/* A gain within the accuracy of the welds' own limit factor is none. */
static const double least_gain = 1.001;

static const WbClause *clause_of(const WeldJoint *joint)
{
    if (joint->steel.code == CODE_MV103) {
        return &mv103_metal_clause;
    }
    return joint->steel.code == CODE_AISC ? &aisc_base_metal_clause : &en1993_plate_yield_clause;
}

WeldCriterion *weld_joined_criteria(const WeldJoint *joint, const WeldMetal *metals, size_t count,
                                    double gain)
{
    WeldCriterion *criteria = wb_resize(NULL, joint->layout.list.count, sizeof *criteria);
    for (size_t i = 0; i < joint->layout.list.count; i++) {
        WeldForms forms = weld_own_forms(joint, i, joint->plain, gain);
        for (size_t j = 0; j < count; j++) {
            if (metals[j].standing.solvable) {
                weld_forms_add(&forms, metals[j].forms[i]);
            }
        }
        weld_criterion_make(&forms, &criteria[i]);
    }
    return criteria;
}

/* A plate s thick carries s / a times its own stress on a throat a. */
static void prepare_analyses(WeldMetal *metal, bool standing)
{
    const WeldJoint *joint = metal->joint;
    const WeldLayout *layout = &joint->layout;
    const WeldForm form = weld_metal_form(joint->plate, standing);
    metal->forms = wb_alloc(layout->list.count, sizeof *metal->forms);
    metal->body = standing ? joint->strips : joint->body;
    metal->alone = wb_alloc(layout->list.count, sizeof *metal->alone);
    for (size_t i = 0; i < layout->list.count; i++) {
        const double s = isnan(metal->thickness) ? layout->plates[i].share : metal->thickness;
        metal->forms[i] = weld_stronger_form(form, s / layout->list.items[i].throat);
        weld_criterion_make(&(WeldForms){.items = {standing ? form : metal->forms[i]}, .count = 1},
                            &metal->alone[i]);
    }
    metal->together = weld_joined_criteria(joint, metal, 1, 1);
}

void weld_prepare_parent(const WeldJoint *joint, bool excluded, WeldMetal *metal)
{
    static const char *const assumptions[2][2] = {{"for a tee, t thick", "for a tee"},
                                                  {"for a lap, t thick", "for a lap"}};
    const WeldLayout *layout = &joint->layout;
    *metal =
        (WeldMetal){.joint = joint,
                    .thickness = NAN,
                    .standing = {.clause = clause_of(joint),
                                 .solvable = !excluded && layout->thickness_usable &&
                                             joint->steel.needs == NULL,
                                 .assumed = assumptions[layout->assumed][layout->thickness_given]}};
    weld_need(&metal->standing, layout->kind == WELD_JOINT_UNKNOWN ? "joint" : NULL);
    weld_need(&metal->standing, layout->thickness_given ? NULL : "t_part");
    weld_need(&metal->standing, joint->steel.needs);
    if (metal->standing.solvable) {
        prepare_analyses(metal, layout->assumed == WELD_TEE);
    }
}

void weld_prepare_support(const WeldJoint *joint, bool excluded, WeldMetal *metal)
{
    const bool given = wb_given(joint->input, "t_support");
    const double thickness = wb_number(joint->input, given ? "t_support" : "t");
    *metal = (WeldMetal){
        .joint = joint,
        .thickness = thickness,
        .standing = {.clause = clause_of(joint),
                     .solvable = !excluded && !isnan(thickness) && joint->steel.needs == NULL,
                     .assumed = "for a support t thick"}};
    weld_need(&metal->standing, given ? NULL : "t_support");
    weld_need(&metal->standing, joint->steel.needs);
    if (metal->standing.solvable) {
        prepare_analyses(metal, false);
    }
}

void weld_metal_free(WeldMetal *metal)
{
    free(metal->forms);
    free(metal->together);
    free(metal->alone);
}

WeldProblem weld_alone_problem(const WeldMetal *metal, const WeldRow *row)
{
    return (WeldProblem){.body = metal->body,
                         .criteria = metal->alone,
                         .load = weld_row_on(&metal->body->group, row)};
}

/* A field that carries `factor` times the load, scaled to a problem's criteria, is a lower bound.
 */
static bool proves_enough(const WeldProblem *problem, const WeldField *field, double factor)
{
    return field->stresses != NULL &&
           factor >=
               problem->enough * weld_field_usage(&problem->body->group, problem->criteria, field);
}

/* It is seldom needed: most often one of the two fields that are at hand shows that it cannot
 * govern. `alone` is empty if it lies on the strips. */
static bool find_together(const WeldMetal *metal, const WeldRow *row, const WeldBaseline *baseline,
                          const WeldField *alone, WeldMetalFactors *factors)
{
    const WeldJoint *joint = metal->joint;
    WeldCriterion *stronger =
        factors->gain > 1 ? weld_joined_criteria(joint, metal, 1, factors->gain) : NULL;
    const WeldProblem problem = {
        .body = joint->body,
        .criteria = stronger != NULL ? stronger : metal->together,
        .load = weld_row_on(&joint->body->group, row),
        .enough =
            fmin(factors->alone * (1 - 1e-9), WELD_TOGETHER_COUNTS * factors->gain * factors->k0)};
    WeldLimit limit = {.lower = HUGE_VAL};
    const bool met = proves_enough(&problem, &baseline->field, baseline->factor) ||
                     proves_enough(&problem, alone, factors->alone) ||
                     weld_limit(&problem, &limit, NULL);
    if (met && limit.lower < problem.enough) {
        factors->factor = factors->together = limit.lower;
    }
    free(stronger);
    return met;
}

bool weld_find_metal_factors(const WeldMetal *metal, const WeldRow *row,
                             const WeldBaseline *baseline, double factor, WeldMetalFactors *factors)
{
    const WeldProblem problem = weld_alone_problem(metal, row);
    const double gain = factor / baseline->factor;
    WeldLimit limit;
    WeldField field = {0};
    bool met = weld_limit(&problem, &limit, metal->body == metal->joint->body ? &field : NULL);
    *factors = (WeldMetalFactors){.alone = limit.lower,
                                  .k0 = baseline->factor,
                                  .gain = gain > least_gain && isfinite(gain) ? gain : 1,
                                  .together = NAN,
                                  .factor = limit.lower};
    if (met && baseline->field.stresses != NULL && limit.lower > 0) {
        met = find_together(metal, row, baseline, &field, factors);
    }
    weld_field_free(&field);
    factors->factor = met ? factors->factor : (double)NAN;
    return met;
}
