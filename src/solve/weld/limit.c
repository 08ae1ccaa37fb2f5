/* Newton's method finds the mechanism, first on a rough mesh and well rounded, then on finer ones
 * and less so. The field that the mechanism asks for is the lower bound. */
#include "solve/weld/limit.h"

#include "solve/weld/columns.h"
#include "solve/weld/dissipation.h"
#include "weldbench/error.h"
#include "weldbench/memory.h"

#include <stdlib.h>

enum { ROUGH_DIVISIONS = 8, FINE_DIVISIONS = 40 };

static const double wanted_gap = 5e-4;
static const double allowed_gap = 1e-3;
static const double precision = 1e-6;   /* of equilibrium */
static const double correctable = 1e-4; /* an imbalance that an elastic field can take out */

typedef struct {
    unsigned splits; /* of the fine mesh's elements */
    double rounding;
} Stage;

static const Stage stages[] = {{0, 1e-3}, {0, 1e-4}, {1, 1e-4}, {2, 1e-5},
                               {3, 1e-5}, {4, 1e-6}, {5, 1e-6}};

typedef struct {
    const WeldProblem *problem;
    WeldLimit *limit;
    WeldField best;
    WeldScaled motion, before; /* of the last two descents */
    double rounding;           /* of the last */
} Search;

WeldBody *weld_body_new(const WeldList *welds)
{
    WeldBody *body = wb_alloc(1, sizeof *body);
    body->group = weld_group_make(welds);
    body->rough = weld_mesh_make(&body->group, ROUGH_DIVISIONS);
    body->fine = weld_mesh_make(&body->group, FINE_DIVISIONS);
    return body;
}

void weld_body_free(WeldBody *body)
{
    if (body != NULL) {
        weld_mesh_free(&body->rough);
        weld_mesh_free(&body->fine);
        weld_group_free(&body->group);
        free(body);
    }
}

/* A weld that stays rigid moves in proportion to the rounding, so a descent with less rounding
 * starts from a straight line through the two before it. */
static WeldResponse descend(Search *search, const WeldDescent *descent)
{
    const double ahead = descent->rounding < search->rounding ? 0.1 : 0;
    const WeldResponse found = weld_find_mechanism(
        descent, weld_plus(search->motion, ahead, weld_plus(search->motion, -1, search->before)));
    search->before = ahead > 0 ? search->motion : found.column.motion;
    search->motion = found.column.motion;
    search->rounding = descent->rounding;
    return found;
}

static double tolerance_of(const WeldProblem *problem)
{
    return problem->exact ? WELD_EXACT : 1e-4;
}

static void try_mechanism(const Search *search, WeldScaled motion)
{
    const WeldProblem *problem = search->problem;
    const WeldGroup *group = &problem->body->group;
    double dissipation = 0;
    for (size_t i = 0; i < group->count; i++) {
        dissipation += weld_dissipation(&group->members[i], &problem->criteria[i], motion,
                                        tolerance_of(problem));
    }
    const double bound =
        dissipation / (weld_dot(problem->load.direction, motion) * problem->load.size);
    if (bound > 0 && bound < search->limit->upper) {
        search->limit->upper = bound;
        search->limit->mechanism = motion;
    }
}

/* The factor comes from the proof, not from the solver: the field is summed afresh and scaled
 * until its worst element is on the criterion. Takes the field. */
static void try_field(Search *search, WeldField field)
{
    const WeldProblem *problem = search->problem;
    const WeldGroup *group = &problem->body->group;
    const WeldProof proof = weld_prove(group, problem->criteria, &field, &problem->load);
    if (!(proof.imbalance <= precision && proof.factor / proof.usage > search->limit->lower)) {
        weld_field_free(&field);
        return;
    }
    const double scale = 1 / proof.usage;
    for (size_t i = 0; i < field.first[group->count]; i++) {
        const double *stress = field.stresses[i].at;
        field.stresses[i] = (WeldLocal){{scale * stress[0], scale * stress[1], scale * stress[2]}};
    }
    search->limit->lower = proof.factor / proof.usage;
    weld_field_free(&search->best);
    search->best = field;
}

static bool has_enough(const Search *search)
{
    return search->problem->enough > 0 && search->limit->lower >= search->problem->enough;
}

static bool within(const Search *search, double gap)
{
    return has_enough(search) || search->limit->upper <= search->limit->lower * (1 + gap);
}

/* What Newton's field leaves out of balance is taken out by an elastic field; or, if it is too
 * much, by GLPK. */
static void find_field(Search *search, const WeldMesh *mesh, double rounding, double balance)
{
    const WeldScaled direction = search->problem->load.direction;
    WeldField field = weld_field_make(mesh);
    const WeldDescent descent = {.mesh = mesh,
                                 .criteria = search->problem->criteria,
                                 .direction = direction,
                                 .rounding = rounding,
                                 .balance = balance,
                                 .stresses = field.stresses};
    WeldResponse found = descend(search, &descent);
    const WeldScaled surplus = weld_across(found.column.load, direction);
    if (weld_norm(surplus) <= correctable * found.work) {
        weld_add_elastic_field(mesh, weld_times(-1, surplus), field.stresses);
    } else if (weld_generate_columns(&descent, wanted_gap / 2, &found)) {
        search->motion = search->before = found.column.motion;
    }
    try_field(search, field);
}

/* The elastic motion is the load's own direction. */
static void start_roughly(Search *search)
{
    const WeldProblem *problem = search->problem;
    WeldDescent descent = {.mesh = &problem->body->rough,
                           .criteria = problem->criteria,
                           .direction = problem->load.direction,
                           .rounding = 0.1,
                           .balance = 1e-2};
    search->motion = search->before = problem->load.direction;
    const double carried = weld_dot(descend(search, &descent).column.load, descent.direction);
    if (problem->enough > 0 && carried > problem->enough * problem->load.size) {
        find_field(search, descent.mesh, descent.rounding, 2e-5);
    }
    if (!has_enough(search)) {
        descent.rounding = 0.01;
        descend(search, &descent);
    }
}

static void tighten(Search *search, Stage stage)
{
    const WeldMesh *fine = &search->problem->body->fine;
    WeldMesh finer = {0};
    if (stage.splits > 0) {
        finer = weld_mesh_make(fine->group, fine->divisions << stage.splits);
    }
    find_field(search, stage.splits > 0 ? &finer : fine, stage.rounding, 3e-5);
    if (!has_enough(search)) {
        try_mechanism(search, search->motion);
    }
    weld_mesh_free(&finer);
}

bool weld_limit(const WeldProblem *problem, WeldLimit *limit, WeldField *field)
{
    Search search = {.problem = problem, .limit = limit};
    if (problem->load.kind == WELD_LOAD_CARRIED) {
        *limit = (WeldLimit){.upper = HUGE_VAL};
        start_roughly(&search);
    } else {
        const double factor = weld_trivial_factor(&problem->load);
        *limit = (WeldLimit){.lower = factor, .upper = factor};
    }
    for (size_t i = 0; i < WB_COUNT(stages) && !within(&search, wanted_gap); i++) {
        tighten(&search, stages[i]);
    }
    const bool met =
        within(&search, allowed_gap) && limit->lower <= limit->upper * (1 + tolerance_of(problem));
    limit->upper = fmax(limit->upper, limit->lower);
    if (met && field != NULL) {
        *field = search.best;
    } else {
        weld_field_free(&search.best);
    }
    return met;
}
