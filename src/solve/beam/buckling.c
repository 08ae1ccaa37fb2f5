/* A beam is stable while its tangent stiffness is positive definite. A factorisation tests that in
 * a time in proportion to the number of elements, cannot skip a mode, and holds after yielding. */
#include "solve/beam/buckling.h"

#include "weldbench/memory.h"

#include <stdlib.h>

enum { MOST_TRIALS = 300, SCAN_STEPS = 32 };

static const double TOLERANCE = 2e-9;

/* Beyond these multiples of a rough guess, a beam never buckles, or is a mechanism. */
static const double NEVER = 1e7;
static const double ALWAYS = 1e-14;

static bool no_answer(WbError *error, const char *analysis)
{
    return wb_fail(error, WB_FAULT_SOLVER, "the %s buckling analysis did not converge", analysis);
}

/* An elastic beam's stiffness is linear in the load, so two matrices give it at any load. */
typedef struct {
    BeamMesh mesh;
    BeamRows *stiffness, *geometric, *factors;
    BeamNodeValues *shape, *pull; /* a trial buckle, and the geometric matrix times it */
} Pencil;

static double dot(const BeamNodeValues *a, const BeamNodeValues *b, size_t nodes)
{
    double sums[BEAM_FREEDOMS] = {0};
    for (size_t i = 0; i < nodes; i++) {
        for (int j = 0; j < BEAM_FREEDOMS; j++) {
            sums[j] += a[i].at[j] * b[i].at[j];
        }
    }
    return sums[0] + sums[1] + sums[2] + sums[3];
}

/* One inverse iteration, with the factors of a stable multiple. Returns Rayleigh's quotient, which
 * is at least the lowest positive eigenvalue; infinite if the loads do no work on the shape. */
static double iterate(const Pencil *pencil, double stable)
{
    const size_t nodes = pencil->mesh.count;
    const double scale = 1 / sqrt(dot(pencil->pull, pencil->pull, nodes));
    for (size_t i = 0; i < nodes; i++) {
        for (int j = 0; j < BEAM_FREEDOMS; j++) {
            pencil->shape[i].at[j] = scale * pencil->pull[i].at[j];
        }
    }
    beam_solve(pencil->factors, nodes, pencil->shape);
    const double energy = scale * dot(pencil->shape, pencil->pull, nodes);
    beam_multiply(pencil->geometric, nodes, pencil->shape, pencil->pull);
    const double work = -dot(pencil->shape, pencil->pull, nodes);
    return work > 0 && energy > 0 ? stable + energy / work : HUGE_VAL;
}

/* Factorisations raise the lower bound and quotients lower the upper one. Each trial stands below
 * the upper bound by what that may still be in error, and never below the middle. */
static double critical_multiple(const Pencil *pencil)
{
    WbInterval range = {0, HUGE_VAL};
    double trial = 1;
    double margin = HUGE_VAL;
    for (int i = 0; i < MOST_TRIALS; i++) {
        if (!beam_factorise(pencil->stiffness, pencil->geometric, trial, pencil->mesh.count,
                            pencil->factors)) {
            range.high = trial;
            margin *= 16;
        } else if (trial < (1 - TOLERANCE) * range.high) {
            range.low = trial;
            const double rough = iterate(pencil, trial);
            const double better = iterate(pencil, trial);
            margin = better < range.high * (1 + TOLERANCE) ? fabs(rough - better) : HUGE_VAL;
            range.high = fmin(range.high, better);
        } else {
            return range.high;
        }
        if (range.low >= (1 - TOLERANCE) * range.high) {
            return range.high;
        }
        if (range.low > NEVER || range.high < ALWAYS) {
            return range.low > NEVER ? HUGE_VAL : 0;
        }
        margin = fmax(margin, TOLERANCE / 2 * range.high);
        trial = fmax((range.low + range.high) / 2, range.high - margin);
        if (range.low > 0) {
            trial = fmin(trial, 8 * range.low);
        }
    }
    return NAN;
}

static void find_mode(const Pencil *pencil, double multiple, BeamMode *mode)
{
    const size_t nodes = pencil->mesh.count;
    const double stable = multiple * (1 - 1e-4);
    if (beam_factorise(pencil->stiffness, pencil->geometric, stable, nodes, pencil->factors)) {
        iterate(pencil, stable);
        iterate(pencil, stable);
    }
    *mode = (BeamMode){wb_alloc(nodes, sizeof *mode->points), nodes};
    for (size_t i = 0; i < nodes; i++) {
        const BeamNode *node = &pencil->mesh.nodes[i];
        const double *at = pencil->shape[i].at;
        mode->points[i] =
            (BeamModePoint){node->x, at[BEAM_SWAY] - node->pivot * at[BEAM_TWIST], at[BEAM_TWIST]};
    }
}

/* From the longest segment alone, between forks. */
static double rough_factor(const BeamModel *model)
{
    const BeamMember *member = model->member;
    const BeamSection *section = &member->girder.runs[0].section;
    const double length = beam_longest_segment(member);
    const double moment = beam_largest_moment(beam_peaks(model->diagram, 0, member->girder.span));
    const double euler = square(WB_PI / length) * member->steel.young * section->iz;
    return 0.9 / (moment / beam_elastic_moment(NULL, section, &member->steel, BEAM_TOP, length) +
                  fabs(model->diagram->axial) / euler);
}

static void start_shape(const Pencil *pencil, double depth)
{
    /* The golden ratio spreads these evenly, and with no symmetry. */
    for (size_t i = 0; i < pencil->mesh.count; i++) {
        const double turns = 0.6180339887 * (double)i;
        const double part = turns - (double)(size_t)turns;
        pencil->shape[i] =
            (BeamNodeValues){{[BEAM_SWAY] = depth * (1.2 - part), [BEAM_TWIST] = 0.3 + part}};
    }
    beam_multiply(pencil->geometric, pencil->mesh.count, pencil->shape, pencil->pull);
}

bool beam_elastic_factor(const BeamModel *model, double *factor, BeamMode *mode, WbError *error)
{
    const double guess = rough_factor(model);
    Pencil pencil = {0};
    beam_mesh(model, guess, &pencil.mesh);
    const size_t nodes = pencil.mesh.count;
    pencil.stiffness = wb_resize(NULL, 3 * nodes, sizeof(BeamRows));
    pencil.geometric = pencil.stiffness + nodes;
    pencil.factors = pencil.geometric + nodes;
    pencil.shape = wb_alloc(2 * nodes, sizeof(BeamNodeValues));
    pencil.pull = pencil.shape + nodes;
    double multiple = NAN;
    if (beam_assemble(model, &pencil.mesh, guess, pencil.stiffness, pencil.geometric)) {
        start_shape(&pencil, model->member->girder.runs[0].section.h0);
        multiple = critical_multiple(&pencil);
    }
    *factor = multiple * guess;
    if (mode != NULL && multiple > 0 && isfinite(multiple)) {
        find_mode(&pencil, multiple, mode);
    }
    free(pencil.shape);
    free(pencil.stiffness);
    free(pencil.mesh.nodes);
    return !isnan(*factor) || no_answer(error, "elastic");
}

static bool twists_alone(const BeamMember *member)
{
    bool alone = !member->decked && beam_is_uniform(&member->girder) &&
                 beam_symmetric(&member->girder.runs[0].section);
    for (size_t i = 0; i < member->count; i++) {
        const BeamRestraint *restraint = &member->restraints[i];
        const double on_faces =
            restraint->stiffness[BEAM_HOLD_TOP] + restraint->stiffness[BEAM_HOLD_BOTTOM];
        alone = alone && (on_faces == 0 || beam_is_braced(restraint));
    }
    return alone;
}

/* Braces hold nothing in the plane, and close ones would only spoil its mesh. */
static bool buckle_in_plane(const BeamMember *member, const BeamDiagram *diagram, double *load,
                            WbError *error)
{
    BeamMember bare = *member;
    bare.restraints = wb_alloc(member->count, sizeof *bare.restraints);
    bare.count = 0;
    for (size_t i = 0; i < member->count; i++) {
        if (member->restraints[i].supported || i == 0 || i + 1 == member->count) {
            bare.restraints[bare.count++] = member->restraints[i];
        }
    }
    const BeamModel model = {.member = &bare, .diagram = diagram, .motion = BEAM_IN_PLANE};
    const bool found = beam_elastic_factor(&model, load, NULL, error);
    free(bare.restraints);
    return found;
}

bool beam_column_loads(const BeamMember *member, double spring_loss, BeamColumnLoads *loads,
                       WbError *error)
{
    BeamDiagram diagram = {0};
    const BeamModel swaying = {.member = member,
                               .diagram = &diagram,
                               .motion = BEAM_SWAY_ALONE,
                               .spring_loss = spring_loss};
    BeamModel twisting = swaying;
    twisting.motion = twists_alone(member) ? BEAM_TWIST_ALONE : BEAM_SWAY_AND_TWIST;
    loads->sideways = HUGE_VAL;
    const bool sound =
        (beam_diagram(member, &(BeamLoading){0}, -1, &diagram) || no_answer(error, "column")) &&
        buckle_in_plane(member, &diagram, &loads->in_plane, error) &&
        (member->decked || beam_elastic_factor(&swaying, &loads->sideways, NULL, error)) &&
        beam_elastic_factor(&twisting, &loads->twisting, NULL, error);
    beam_diagram_free(&diagram);
    return sound;
}

typedef struct {
    const BeamModel *model;
    BeamMesh mesh;
    BeamRows *matrix;
    size_t capacity;
    bool finite;
} Search;

static bool stable_when_yielded(Search *search, double factor)
{
    beam_mesh(search->model, factor, &search->mesh);
    const size_t nodes = search->mesh.count;
    BeamRows *matrix = search->matrix =
        wb_reserve(search->matrix, &search->capacity, nodes, sizeof *matrix);
    search->finite =
        search->finite && beam_assemble(search->model, &search->mesh, factor, matrix, matrix);
    return search->finite && beam_factorise(matrix, matrix, 0, nodes, matrix);
}

/* Stability can return once the tension flange yields too, so a plain step might cross a narrow
 * unstable range. This is the next factor at which the most loaded section is at its weakest. */
static double next_weak_point(const BeamModel *model, BeamPeaks peaks, double after)
{
    double next = HUGE_VAL;
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        const BeamResponse *response = &model->responses[side];
        for (size_t i = 1; i + 1 < response->count; i++) {
            const BeamState *state = &response->states[i];
            const double factor = fabs(state->moment) / peaks.peak[side].moment;
            if (factor > after && factor < next &&
                beam_critical_length(state) < beam_critical_length(state - 1) &&
                beam_critical_length(state) < beam_critical_length(state + 1)) {
                next = factor;
            }
        }
    }
    return next;
}

/* Steps up to the first unstable factor, then bisects. Up to the first weak point every section
 * only weakens, so one step reaches it. False if cancelled. */
static bool search_upward(Search *search, double limit, WbProgress *progress, double *factor,
                          WbError *error)
{
    const BeamModel *model = search->model;
    const BeamPeaks peaks = beam_peaks(model->diagram, 0, model->member->girder.span);
    WbInterval range = {0, stable_when_yielded(search, 0) ? HUGE_VAL : 0};
    while (range.low < limit && range.high - range.low > 1e-6 * limit) {
        if (wb_progress_cancelled(progress) && !wb_progress_step(progress, 1, error)) {
            return false;
        }
        double trial = (range.low + range.high) / 2;
        if (isinf(range.high)) {
            const double step = range.low == 0 ? limit : limit / SCAN_STEPS;
            trial = fmin(fmin(limit, range.low + step), next_weak_point(model, peaks, range.low));
        }
        *(stable_when_yielded(search, trial) ? &range.low : &range.high) = trial;
    }
    *factor = range.low;
    return true;
}

bool beam_inelastic_factor(const BeamModel *model, double limit, WbProgress *progress,
                           double *factor, WbError *error)
{
    Search search = {.model = model, .finite = true};
    const bool finished = search_upward(&search, limit, progress, factor, error);
    free(search.matrix);
    free(search.mesh.nodes);
    return finished && (search.finite || no_answer(error, "inelastic"));
}
