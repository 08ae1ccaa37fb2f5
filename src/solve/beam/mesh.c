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

static bool stiffness_changes(const Mesher *mesher, WbInterval element)
{
    const BeamModel *model = mesher->model;
    if (!model->responses) {
        return false;
    }
    const double places[] = {element.low, (element.low + element.high) / 2, element.high};
    BeamState states[3];
    for (int i = 0; i < 3; i++) {
        states[i] =
            beam_model_state(model, mesher->factor * beam_moment_at(model->diagram, places[i]));
    }
    for (int i = 0; i < 3; i++) {
        const BeamState *other = &states[(i + 1) % 3];
        if (far_apart(states[i].bending, other->bending) ||
            far_apart(states[i].warping, other->warping)) {
            return true;
        }
    }
    return false;
}

/* Adds the nodes after element.low, up to element.high. */
static void add_element(const Mesher *mesher, WbInterval stretch, WbInterval element)
{
    const double length = element.high - element.low;
    const bool outermost = element.low == stretch.low || element.high == stretch.high;
    if (length > 2 * fmax(mesher->shortest, mesher->segment / 1500) &&
        ((outermost && length > mesher->boundary_layer) || stiffness_changes(mesher, element))) {
        const double middle = element.low + length / 2;
        add_element(mesher, stretch, (WbInterval){element.low, middle});
        add_element(mesher, stretch, (WbInterval){middle, element.high});
    } else {
        add_node(mesher->mesh, element.high);
    }
}

static void add_stretch(const Mesher *mesher, WbInterval stretch)
{
    const double length = stretch.high - stretch.low;
    const double wanted = fmax(PER_STRETCH, ceil(PER_SEGMENT * length / mesher->segment - 1e-6));
    const int count = (int)fmax(1, fmin(wanted, length / mesher->shortest));
    WbInterval element = {.high = stretch.low};
    for (int i = 1; i <= count; i++) {
        element.low = element.high;
        element.high = i == count ? stretch.high : stretch.low + length * i / count;
        add_element(mesher, stretch, element);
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
