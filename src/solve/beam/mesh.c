#include "solve/beam/model.h"

#include "weldbench/memory.h"
#include "weldbench/numeric.h"

#include <math.h>

/* Elements between two restraints, and the fewest between one knot and the next. */
enum { PER_SEGMENT = 16, PER_STRETCH = 4 };

/* An element is halved while a stiffness changes along it by more than this ratio. */
static const double STIFFNESS_RATIO = 1.15;

typedef struct {
    const BeamModel *model;
    BeamMesh *mesh;
    double factor;
    double boundary_layer; /* sqrt(Cw / CT), within which restrained warping dies away */
    double longest;        /* of the segments between restraints */
    double segment;        /* the length of the one being divided */
    double shortest;       /* shorter elements would swamp the rest in rounding error */
} Mesher;

BeamState beam_model_state(const BeamModel *model, double moment)
{
    /* Rounding can give a tiny moment of a sense that the beam never has. */
    const bool sagging = model->responses[BEAM_BOTTOM].count == 0 ||
                         (moment >= 0 && model->responses[BEAM_TOP].count > 0);
    return beam_response_at(&model->responses[sagging ? BEAM_TOP : BEAM_BOTTOM], moment);
}

static void add_node(BeamMesh *mesh, double x)
{
    mesh->nodes = wb_reserve(mesh->nodes, &mesh->capacity, mesh->count + 1, sizeof *mesh->nodes);
    mesh->nodes[mesh->count++] = (BeamNode){.x = x};
}

static bool far_apart(double a, double b)
{
    return a > STIFFNESS_RATIO * b || b > STIFFNESS_RATIO * a;
}

/* A place, and the stiffnesses there that yielding lowers most; both 0 in an elastic model. */
typedef struct {
    double x, bending, warping;
} Sample;

static Sample sample_at(const Mesher *mesher, double x)
{
    const BeamModel *model = mesher->model;
    if (model->responses == NULL) {
        return (Sample){.x = x};
    }
    const BeamState state =
        beam_model_state(model, mesher->factor * beam_moment_at(model->diagram, x));
    return (Sample){x, state.bending, state.warping};
}

static bool differ(const Sample *a, const Sample *b)
{
    return far_apart(a->bending, b->bending) || far_apart(a->warping, b->warping);
}

/* Adds the nodes after `low`, up to `high`. */
static void add_element(const Mesher *mesher, WbInterval stretch, const Sample *low,
                        const Sample *high)
{
    const double length = high->x - low->x;
    if (length > 2 * mesher->shortest && length > mesher->segment / 750) {
        const Sample middle = sample_at(mesher, low->x + length / 2);
        const bool outermost = low->x == stretch.low || high->x == stretch.high;
        if ((outermost && length > mesher->boundary_layer) || differ(low, high) ||
            differ(low, &middle) || differ(&middle, high)) {
            add_element(mesher, stretch, low, &middle);
            add_element(mesher, stretch, &middle, high);
            return;
        }
    }
    add_node(mesher->mesh, high->x);
}

static void add_stretch(const Mesher *mesher, WbInterval stretch)
{
    const double length = stretch.high - stretch.low;
    const double wanted = fmax(PER_STRETCH, ceil(PER_SEGMENT * length / mesher->segment - 1e-6));
    const int count = (int)fmax(1, fmin(wanted, length / mesher->shortest));
    Sample low = sample_at(mesher, stretch.low);
    for (int i = 1; i <= count; i++) {
        const Sample high =
            sample_at(mesher, i == count ? stretch.high : stretch.low + length * i / count);
        add_element(mesher, stretch, &low, &high);
        low = high;
    }
}

/* A knot gets a node unless that would crowd another: an element can carry it inside. Short
 * elements do no harm beside a restraint, where they can hardly move. */
static void add_segment(Mesher *mesher, const BeamRestraint *left, const BeamRestraint *right)
{
    const BeamDiagram *diagram = mesher->model->diagram;
    mesher->segment = right->x - left->x;
    mesher->shortest =
        mesher->longest * (beam_is_braced(left) || beam_is_braced(right) ? 1e-4 : 1e-3);
    const double gap = fmax(mesher->shortest, mesher->segment / 200);
    const double last = right->x - (beam_is_braced(right) ? mesher->shortest : gap);
    double first = left->x + (beam_is_braced(left) ? mesher->shortest : gap);
    double from = left->x;
    for (size_t i = beam_piece_at(diagram, from); diagram->knots[i].x < last; i++) {
        const double x = diagram->knots[i].x;
        if (x > first) {
            add_stretch(mesher, (WbInterval){from, x});
            from = x;
            first = x + gap;
        }
    }
    add_stretch(mesher, (WbInterval){from, right->x});
    mesher->mesh->nodes[mesher->mesh->count - 1].restraint = right;
}

void beam_mesh(const BeamModel *model, double factor, BeamMesh *mesh)
{
    const BeamMember *member = model->member;
    const BeamState elastic =
        beam_elastic_state(&member->girder.runs[0].section, &member->steel, 0);
    Mesher mesher = {.model = model,
                     .mesh = mesh,
                     .factor = factor,
                     .boundary_layer = sqrt(elastic.warping / elastic.torsion),
                     .longest = beam_longest_segment(member)};
    mesh->count = 0;
    add_node(mesh, 0);
    mesh->nodes[0].restraint = &member->restraints[0];
    for (size_t i = 1; i < member->count; i++) {
        add_segment(&mesher, &member->restraints[i - 1], &member->restraints[i]);
    }
}
