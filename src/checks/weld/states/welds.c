#include "checks/weld/states/welds.h"

#include "codes/aisc360/weld.h"
#include "codes/en1993_1_8/fillet.h"
#include "codes/mv103/throat.h"
#include "solve/weld/lp/polytope.h"
#include "weldbench/memory.h"

#include <stdlib.h>

static const WbStandard paper = {"Picon et al.", "Picon et al."};
static const WbStandard theorems = {"Limit analysis", "Limit analysis"};

const WbClause weld_limit_clause = {
    .standard = &paper,
    .number = "",
    .title = "Limit analysis of a weld group",
    .standing = WB_CONFIRMED,
    .evidence = "its two bounds meet, and agree with an independent solution"};

const WbClause weld_plain_clause = {
    .standard = &theorems,
    .number = "",
    .title = "Welds without self-balanced stresses",
    .standing = WB_OURS,
    .evidence = "it gives the usual hand rule for a double fillet in tension"};

const WbClause weld_polytope_clause = {.standard = &paper,
                                       .number = "(5.2)",
                                       .title = "The linear programme of 26 vertices",
                                       .standing = WB_CONFIRMED,
                                       .evidence = "as the paper prints it"};

const WbClause weld_metal_clause = {.standard = &theorems,
                                    .number = "",
                                    .title = "The metal behind the welds",
                                    .standing = WB_OURS,
                                    .evidence = "the paper's method, with a plate's criterion; it "
                                                "gives the plastic resistances of whole sections"};

static const WbClause *clause_of(const WeldJoint *joint)
{
    const bool grooved = joint->layout.has[WELD_PJP] || joint->layout.has[WELD_CJP];
    if (weld_all_cjp(&joint->layout)) {
        return NULL;
    }
    if (joint->steel.code == CODE_EN1993) {
        return grooved ? &en1993_groove_clause : &en1993_directional_clause;
    }
    if (joint->steel.code == CODE_MV103) {
        return &mv103_throat_clause;
    }
    if (joint->method == WELD_METHOD_LIMIT) {
        return &weld_limit_clause;
    }
    return joint->layout.has[WELD_PJP] ? &aisc_groove_strength_clause
                                       : &aisc_fillet_strength_clause;
}

static WeldCriterion *own_criteria(const WeldJoint *joint, bool plain)
{
    WeldCriterion *criteria = wb_alloc(joint->layout.list.count, sizeof *criteria);
    for (size_t i = 0; i < joint->layout.list.count; i++) {
        const WeldForms forms = weld_own_forms(joint, i, plain, 1);
        weld_criterion_make(&forms, &criteria[i]);
    }
    return criteria;
}

static bool centre_takes_every_load(const WeldMethods *methods, WbError *error)
{
    const WeldJoint *joint = methods->joint;
    for (size_t row = 0; row < joint->loads.count; row++) {
        const WeldLoad load = weld_row_on(&joint->body->group, &joint->loads.items[row]);
        const double *f = load.actual.at;
        WeldLoad taken;
        if (weld_centre_problem(methods, &load, &taken) == NULL) {
            return wb_refuse_row(joint->input, error, "loads", row, NULL,
                                 "method = ic takes only loads in the plane, and this one is out "
                                 "of plane: Fz = %s, Mx = %s, My = %s at the centroid; use method "
                                 "= auto",
                                 WB_Q(f[WELD_FZ], WB_FORCE), WB_Q(f[WELD_MX], WB_MOMENT),
                                 WB_Q(f[WELD_MY], WB_MOMENT));
        }
    }
    return true;
}

bool weld_prepare_methods(const WeldJoint *joint, WeldMethods *methods, WbError *error)
{
    const WbInput *input = joint->input;
    const bool aisc = joint->steel.code == CODE_AISC;
    const bool as_part = weld_all_cjp(&joint->layout);
    const WeldMethod usual = aisc && !as_part ? WELD_METHOD_IC : WELD_METHOD_LIMIT;
    *methods = (WeldMethods){.joint = joint,
                             .standing = {.clause = clause_of(joint), .solvable = true},
                             .method = joint->method == WELD_METHOD_AUTO || as_part ? usual
                                                                                    : joint->method,
                             .body = as_part ? joint->strips : joint->body,
                             .criteria = own_criteria(joint, false),
                             .plain = own_criteria(joint, true),
                             .law = {.fracture = aisc_fracture_slip,
                                     .stress = aisc_slip_stress,
                                     .strength = joint->throat.shear}};
    if (aisc && joint->layout.flat) {
        weld_tabulate_law(&methods->law);
        if (wb_same_word(wb_value(input, "out_of_plane")->text, "ic")) {
            weld_fold(&joint->body->group, &methods->fold);
        }
    }
    if (joint->method == WELD_METHOD_POLYTOPE) {
        methods->polytope = weld_polytope_make(
            &joint->body->group, joint->throat.normal, joint->throat.shear,
            (size_t)wb_number(input, "elements"), (WeldFieldOrder)wb_choice(input, "field"));
    }
    return joint->method != WELD_METHOD_IC || centre_takes_every_load(methods, error);
}

void weld_methods_free(WeldMethods *methods)
{
    free(methods->criteria);
    free(methods->plain);
    weld_group_free(&methods->fold.slid);
    weld_nodes_free(&methods->polytope);
}

const WeldGroup *weld_centre_problem(const WeldMethods *methods, const WeldLoad *load,
                                     WeldLoad *taken)
{
    if (methods->joint->steel.code != CODE_AISC || !methods->joint->layout.flat) {
        return NULL;
    }
    if (load->in_plane) {
        *taken = *load;
        return &methods->body->group;
    }
    const bool folded = methods->fold.slid.count > 0 && weld_fold_load(&methods->fold, load, taken);
    return folded ? &methods->fold.slid : NULL;
}

WeldProblem weld_limit_problem(const WeldMethods *methods, const WeldLoad *load)
{
    return (WeldProblem){.body = methods->body,
                         .criteria = methods->joint->plain ? methods->plain : methods->criteria,
                         .load = *load,
                         .exact = !methods->joint->plain};
}

static bool analyse(const WeldProblem *problem, WeldLimit *limit, WeldBaseline *baseline)
{
    const bool met = weld_limit(problem, limit, baseline == NULL ? NULL : &baseline->field);
    if (baseline != NULL) {
        baseline->factor = limit->lower;
    }
    return met;
}

/* The elastic field and the polytope's are within the criterion too, so they are lower bounds.
 * One above the upper bound would show a fault. */
static bool find_limit(const WeldMethods *methods, WeldFactors *factors, WeldBaseline *baseline)
{
    const WeldProblem problem = {
        .body = methods->body, .criteria = methods->criteria, .load = factors->load, .exact = true};
    WeldLimit *limit = &factors->limit;
    if (!analyse(&problem, limit, baseline)) {
        return false;
    }
    limit->lower = fmax(limit->lower, fmax(factors->elastic.factor, factors->polytope));
    const bool consistent = limit->lower <= limit->upper * (1 + 1e-5);
    limit->upper = fmax(limit->upper, limit->lower);
    return consistent;
}

static bool find_plain(const WeldMethods *methods, WeldFactors *factors, WeldBaseline *baseline)
{
    const WeldProblem problem = {
        .body = methods->body, .criteria = methods->plain, .load = factors->load};
    WeldLimit limit;
    const bool met = analyse(&problem, &limit, baseline);
    factors->plain = fmax(limit.lower, factors->elastic.factor);
    return met;
}

static bool find_limits(const WeldMethods *methods, WeldWants wants, WeldFactors *factors)
{
    const WeldJoint *joint = methods->joint;
    const bool governs = methods->method == WELD_METHOD_LIMIT;
    const bool needed = governs || wants.baseline != NULL;
    if (joint->plain) {
        return (wants.lean || find_limit(methods, factors, NULL)) &&
               ((wants.lean && !needed) || find_plain(methods, factors, wants.baseline));
    }
    if ((needed || !wants.lean) && !find_limit(methods, factors, wants.baseline)) {
        return false;
    }
    const bool doubtful = governs && !wants.lean && joint->steel.code != CODE_AISC &&
                          methods->standing.clause != NULL && factors->elastic.factor < 1 &&
                          factors->limit.lower >= 1;
    return !doubtful || find_plain(methods, factors, NULL);
}

/* AISC allows both the instantaneous centre and the elastic method, so the larger governs. */
static void choose_method(const WeldMethods *methods, WeldFactors *factors)
{
    const double by_method[] = {[WELD_METHOD_LIMIT] =
                                    methods->joint->plain ? factors->plain : factors->limit.lower,
                                [WELD_METHOD_ELASTIC] = factors->elastic.factor,
                                [WELD_METHOD_IC] = factors->centre.factor,
                                [WELD_METHOD_POLYTOPE] = factors->polytope};
    const bool bettered =
        methods->method == WELD_METHOD_IC && !(factors->centre.factor >= factors->elastic.factor);
    factors->method = bettered ? WELD_METHOD_ELASTIC : methods->method;
    factors->factor = by_method[factors->method];
}

WeldMethod weld_find_factors(const WeldMethods *methods, const WeldRow *row, WeldWants wants,
                             WeldFactors *factors)
{
    const WeldGroup *group = &methods->body->group;
    *factors = (WeldFactors){.load = weld_row_on(group, row),
                             .limit = {.lower = NAN, .upper = NAN},
                             .plain = NAN,
                             .centre = {.factor = NAN},
                             .polytope = NAN};
    factors->elastic = weld_elastic(group, methods->criteria, &factors->load);
    if (methods->method == WELD_METHOD_POLYTOPE &&
        !weld_nodes_solve(&methods->polytope, &factors->load, wants.progress, &factors->polytope)) {
        return WELD_METHOD_POLYTOPE;
    }
    if (!find_limits(methods, wants, factors)) {
        return WELD_METHOD_LIMIT;
    }
    WeldLoad taken;
    const WeldGroup *slipping = weld_centre_problem(methods, &factors->load, &taken);
    if (slipping != NULL && (!wants.lean || methods->method == WELD_METHOD_IC) &&
        !weld_centre(slipping, &methods->law, &taken, &factors->centre)) {
        return WELD_METHOD_IC;
    }
    choose_method(methods, factors);
    return WELD_METHOD_AUTO;
}

WbFinding weld_long_joint(const WeldJoint *joint, const WeldRow *row, double factor)
{
    const WeldList *welds = &joint->layout.list;
    const WeldPoint force = weld_force_of(row->given);
    if (joint->layout.kind == WELD_TEE || joint->steel.code == CODE_MV103 ||
        weld_size(force) == 0 || joint->lap_given) {
        return wb_left_out();
    }
    const Weld *smallest = &welds->items[0];
    for (size_t i = 1; i < welds->count; i++) {
        smallest = welds->items[i].throat < smallest->throat ? &welds->items[i] : smallest;
    }
    const WbInterval span = weld_shadow(welds, weld_stretched(1 / weld_size(force), force)).span;
    const double kept = weld_lap_factor(NULL, &joint->steel, smallest, span.high - span.low);
    if (kept > 1 - 1e-9) {
        return wb_left_out();
    }
    WbFinding finding = wb_unchecked(joint->steel.code == CODE_AISC ? &aisc_long_weld_clause
                                                                    : &en1993_long_joint_clause,
                                     "lap", kept < 1e-9 ? HUGE_VAL : 1 / (factor * kept));
    finding.load = row->name;
    finding.remark = "for a lap as long as the welds";
    return finding;
}
