#include "checks/list.h"

#include "checks/weld/cautions.h"
#include "checks/weld/plots/plots.h"
#include "checks/weld/programme.h"
#include "checks/weld/results.h"
#include "checks/weld/sheet/sheet.h"
#include "codes/aisc360/connected_part.h"
#include "codes/aisc360/fatigue.h"
#include "codes/aisc360/weld.h"
#include "codes/en1993_1_1/plate_yield.h"
#include "codes/en1993_1_8/block_tearing.h"
#include "codes/en1993_1_8/fillet.h"
#include "codes/mv103/throat.h"
#include "solve/weld/shapes.h"

static void *prepare(const WbInput *input, const WbJob *job, WbResult *result, WbError *error)
{
    (void)result;
    return weld_model_new(input, job, error);
}

static size_t load_count(const void *model)
{
    return ((const WeldModel *)model)->joint.loads.count;
}

static bool evaluate(void *model, size_t load, WbFinding *findings, WbError *error)
{
    return weld_evaluate_load(model, load, findings, error);
}

static bool summarise(void *own, WbTally *tally, WbResult *result, WbError *error)
{
    WeldModel *model = own;
    if (!weld_conclude_states(model, tally, error)) {
        return false;
    }
    weld_set_basis(model, tally, result);
    if (model->job.detail != WB_DETAIL_VERDICT) {
        weld_put_results(model, result);
        weld_put_cautions(model, result);
    }
    return model->job.lp_path == NULL || weld_write_programme(model, model->job.lp_path, error);
}

static void explain(void *model, const WbTally *tally, WbResult *result, WbCalc *calc)
{
    weld_put_steps(calc, &(WeldSheet){.model = model, .tally = tally, .result = result});
    weld_put_drawing(model, tally, result);
    weld_put_parts_plot(model, tally, result);
    weld_put_stress_plot(model, result);
    weld_put_interaction_plot(model, result);
    weld_put_fatigue_plots(model, result);
}

static void release(void *model)
{
    weld_model_free(model);
}

static double weight(const WbInput *input)
{
    WeldLayout layout = {0};
    WbError error;
    const double mass = weld_read_layout(input, &layout, &error) ? weld_mass(&layout) : (double)NAN;
    weld_layout_free(&layout);
    return mass;
}

static bool splits_a_plate(const WeldLayout *before, const WeldLayout *after)
{
    bool split = false;
    for (size_t i = 0; i < before->list.count && before->list.count == after->list.count; i++) {
        split = split || (before->plates[i].share < before->plates[i].t &&
                          after->plates[i].share == after->plates[i].t);
    }
    return split && after->kind == WELD_TEE;
}

/* A plate that is thinned between welds that stay put would count twice. Other shapes than
 * `parallel` have walls, which part as they should. */
static const char *departure(const WbInput *given, const WbInput *candidate)
{
    if (wb_given(given, "section") ||
        (wb_given(given, "shape") && wb_choice(given, "shape") != WELD_SHAPE_PARALLEL)) {
        return NULL;
    }
    WeldLayout before = {0};
    WeldLayout after = {0};
    WbError error;
    const bool split = weld_read_layout(given, &before, &error) &&
                       weld_read_layout(candidate, &after, &error) &&
                       splits_a_plate(&before, &after);
    weld_layout_free(&before);
    weld_layout_free(&after);
    return split ? "the welds of one plate are so far apart that it would count as two; for a "
                   "thinner plate, bring them closer"
                 : NULL;
}

static const WbClause *const clauses[] = {
    &weld_limit_clause,          &weld_plain_clause,
    &weld_polytope_clause,       &weld_metal_clause,
    &en1993_directional_clause,  &en1993_groove_clause,
    &en1993_least_run_clause,    &en1993_least_throat_clause,
    &en1993_long_joint_clause,   &en1993_block_tearing_clause,
    &en1993_plate_yield_clause,  &en1993_fatigue_curve_clause,
    &en1993_fatigue_size_clause, &en1993_fatigue_range_clause,
    &en1993_root_fatigue_clause, &en1993_toe_fatigue_clause,
    &aisc_available_clause,      &aisc_fillet_strength_clause,
    &aisc_slip_clause,           &aisc_groove_strength_clause,
    &aisc_fillet_size_clause,    &aisc_groove_size_clause,
    &aisc_long_weld_clause,      &aisc_base_metal_clause,
    &aisc_gross_part_clause,     &aisc_block_shear_clause,
    &aisc_shear_lag_clause,      &aisc_fatigue_clause,
    &aisc_root_fatigue_clause,   &mv103_throat_clause,
    &mv103_metal_clause,         NULL,
};

static const WbSituation situations[] = {
    {"Lapped plate", "weld-aisc"},         {"Shear tab", "weld-shear-tab"},
    {"Lifting lug", "weld-lug"},           {"Beam end", "weld-beam-end"},
    {"Tube on a base plate", "weld-post"}, {0},
};

const WbCheck wb_weld_check = {
    .name = "weld",
    .summary = "a welded joint under six load components: welds, plates and fatigue",
    .method =
        "The welds lie on the face of the support, by default the x-y plane, with z toward the "
        "attached part. Each load gets a factor: the multiple of it that the joint can carry, with "
        "the code's partial factor in. The utilisation is 1 over the factor.\n\n"
        "limit finds the largest factor for which some field of throat stresses is in equilibrium "
        "and within the criterion. That field is verified by plain statics, and a collapse "
        "mechanism gives an upper bound, within 0.1 %. The lower bound is the one reported. It "
        "assumes ductile welds and rigid parts, and a joint that passes only by redistribution "
        "gets "
        "a warning. Unless self_balanced = no, it also counts stresses that balance one another: a "
        "double fillet in tension gains up to 15 % over the usual hand rule.\n\n"
        "elastic takes the stress as linear over the welds, and stops at first yield. ic is the "
        "instantaneous centre method of AISC 360 J2.4, for loads in the plane, and with "
        "out_of_plane = ic for loads in a plane of symmetry; where the elastic factor is larger, "
        "that governs. A limit factor on the welds is never an AISC result. polytope is the "
        "paper's own programme of 26 vertices, which falls some 1 to 8 % short of the limit. --lp "
        "FILE writes that programme for glpsol, or with any other method one for the limit "
        "factor.\n\n"
        "The part and the support are checked by limit analysis whatever the method: each alone, "
        "and each together with the welds. A lapped part is also checked for block tearing and on "
        "its whole section. These rules are ours, on the codes' strengths. [ranges] gives Miner's "
        "sum at the root and at the toe, from elastic stresses.\n\n"
        "The side on which the weld metal lies changes the answer. Lengths are effective lengths. "
        "A size or a run outside the code's limits fails the joint. Buckling of the part, bending "
        "of the support, the support's own section, stresses and near edges, lamellar tearing and "
        "bearing between the parts are not covered.",
    .reference = "R. Picon, J. Canas and F. Paris, \"Analisis limite de cordones de soldaduras en "
                 "angulo\"",
    .starter = "check = weld\n"
               "material = S355\n"
               "self_balanced = no\n"
               "throat = 6 mm\n"
               "joint = lap\n"
               "t_part = 12 mm\n"
               "t_support = 15 mm\n"
               "part_axis = 0\n"
               "\n"
               "[welds]\n"
               "x1   y1    x2   y2   side\n"
               "0    -100  0    100  left\n"
               "120  -100  120  100  right\n"
               "\n"
               "[loads]\n"
               "name  Fy    Mz\n"
               "ULS1  -150  -30\n",
    .situations = situations,
    .rare_groups = "Fatigue,Pictures",
    .fields = weld_fields,
    .tables = weld_tables,
    .states = weld_states,
    .clauses = clauses,
    .writes_lp = true,
    .steel_used = weld_steel_used,
    .weight = weight,
    .departure = departure,
    .stages = {.prepare = prepare,
               .load_count = load_count,
               .evaluate = evaluate,
               .parallel = true,
               .summarise = summarise,
               .explain = explain,
               .release = release},
};
