#include "solve/panel/section.h"

#include "weldbench/memory.h"

#include <math.h>
#include <stdlib.h>

/* Plates within this angle, in radians, are one flat: typed coordinates are rounded. */
static const double STRAIGHT = 2e-3;

/* A compression below this share of the greatest tension is the rounding of a zero. */
static const double NO_COMPRESSION = 1e-6;

typedef struct {
    size_t degree;
    size_t plates[2]; /* the first two that meet here */
} Joint;

size_t panel_add_node(PanelSection *section, PanelNode node)
{
    section->nodes =
        wb_reserve(section->nodes, &section->node_capacity, section->node_count + 1, sizeof node);
    section->nodes[section->node_count] = node;
    return section->node_count++;
}

PanelPlate *panel_add_plate(PanelSection *section, size_t from, size_t to, double t)
{
    section->plates = wb_reserve(section->plates, &section->plate_capacity,
                                 section->plate_count + 1, sizeof(PanelPlate));
    section->plates[section->plate_count] = (PanelPlate){.from = from, .to = to, .t = t};
    return &section->plates[section->plate_count++];
}

PanelSection panel_section_copy(const PanelSection *section)
{
    PanelSection copy = {0};
    for (size_t i = 0; i < section->node_count; i++) {
        panel_add_node(&copy, section->nodes[i]);
    }
    for (size_t i = 0; i < section->plate_count; i++) {
        *panel_add_plate(&copy, 0, 0, 0) = section->plates[i];
    }
    return copy;
}

void panel_section_free(PanelSection *section)
{
    free(section->nodes);
    free(section->plates);
    *section = (PanelSection){0};
}

double panel_plate_width(const PanelSection *section, size_t plate)
{
    const PanelNode *from = &section->nodes[section->plates[plate].from];
    const PanelNode *to = &section->nodes[section->plates[plate].to];
    return hypot(to->y - from->y, to->z - from->z);
}

PanelStress panel_stress_at_end(const PanelSection *section, size_t plate, size_t end)
{
    const PanelPlate *own = &section->plates[plate];
    return (PanelStress){section->nodes[end == 0 ? own->from : own->to].stress, own->transverse,
                         own->shear};
}

double panel_von_mises(PanelStress stress)
{
    return sqrt(stress.x * (stress.x - stress.y) + stress.y * stress.y +
                3 * stress.tau * stress.tau);
}

double panel_principal_compression(const PanelSection *section, size_t plate)
{
    const PanelPlate *own = &section->plates[plate];
    const double x = fmax(section->nodes[own->from].stress, section->nodes[own->to].stress);
    return (x + own->transverse) / 2 + hypot((x - own->transverse) / 2, own->shear);
}

bool panel_node_is_sprung(const PanelNode *node)
{
    return node->springs[PANEL_Y] > 0 || node->springs[PANEL_Z] > 0 || node->springs[PANEL_R] > 0;
}

static Joint *list_joints(const PanelSection *section)
{
    Joint *joints = wb_alloc(section->node_count, sizeof *joints);
    for (size_t i = 0; i < 2 * section->plate_count; i++) {
        const PanelPlate *plate = &section->plates[i / 2];
        Joint *joint = &joints[i % 2 ? plate->to : plate->from];
        if (joint->degree < 2) {
            joint->plates[joint->degree] = i / 2;
        }
        joint->degree++;
    }
    return joints;
}

/* Whether just two plates meet at an unsupported node, in a straight line. */
static bool lies_within_flat(const PanelSection *section, const Joint *joints, size_t node)
{
    const PanelNode *here = &section->nodes[node];
    if (joints[node].degree != 2 || here->held != 0 || panel_node_is_sprung(here)) {
        return false;
    }
    double dy[2];
    double dz[2];
    for (size_t i = 0; i < 2; i++) {
        const PanelPlate *plate = &section->plates[joints[node].plates[i]];
        const PanelNode *far = &section->nodes[plate->from == node ? plate->to : plate->from];
        dy[i] = far->y - here->y;
        dz[i] = far->z - here->z;
    }
    return fabs(dy[0] * dz[1] - dz[0] * dy[1]) < -STRAIGHT * (dy[0] * dy[1] + dz[0] * dz[1]);
}

/* Disjoint sets: each item points toward its set's leader. */
static size_t *separate_sets(size_t count)
{
    size_t *parents = wb_alloc(count, sizeof *parents);
    for (size_t i = 0; i < count; i++) {
        parents[i] = i;
    }
    return parents;
}

static size_t leader(size_t *parents, size_t item)
{
    while (parents[item] != item) {
        parents[item] = parents[parents[item]];
        item = parents[item];
    }
    return item;
}

static void unite(size_t *parents, size_t a, size_t b)
{
    const size_t first = leader(parents, a);
    parents[first] = leader(parents, b);
}

static double widest_flat(const PanelSection *section)
{
    Joint *joints = list_joints(section);
    size_t *flats = separate_sets(section->plate_count);
    double *widths = wb_alloc(section->plate_count, sizeof *widths);
    for (size_t node = 0; node < section->node_count; node++) {
        if (lies_within_flat(section, joints, node)) {
            unite(flats, joints[node].plates[0], joints[node].plates[1]);
        }
    }
    double widest = 0;
    for (size_t plate = 0; plate < section->plate_count; plate++) {
        double *width = &widths[leader(flats, plate)];
        *width += panel_plate_width(section, plate);
        widest = fmax(widest, *width);
    }
    free(widths);
    free(flats);
    free(joints);
    return widest;
}

static void survey_plate_stresses(const PanelSection *section, PanelSurvey *survey)
{
    double principal = 0;
    double greatest = 0;
    for (size_t i = 0; i < 2 * section->plate_count; i++) {
        const PanelPlate *plate = &section->plates[i / 2];
        const PanelStress here = panel_stress_at_end(section, i / 2, i % 2);
        if (panel_von_mises(here) > greatest) {
            greatest = panel_von_mises(here);
            survey->peak = here;
        }
        survey->sheared = survey->sheared || plate->shear != 0;
        survey->combined = survey->combined || plate->shear != 0 || plate->transverse != 0;
        principal = fmax(principal, panel_principal_compression(section, i / 2));
    }
    survey->compressed = survey->compression > 0 || principal > NO_COMPRESSION * greatest;
}

PanelSurvey panel_survey(const PanelSection *section)
{
    PanelSurvey survey = {.thinnest = HUGE_VAL, .widest = widest_flat(section), .uniform = true};
    for (size_t i = 0; i < section->plate_count; i++) {
        const double t = section->plates[i].t;
        survey.area += t * panel_plate_width(section, i);
        survey.thinnest = fmin(survey.thinnest, t);
        survey.thickest = fmax(survey.thickest, t);
    }
    PanelNode least = section->nodes[0];
    PanelNode most = least;
    for (size_t i = 0; i < section->node_count; i++) {
        const PanelNode *node = &section->nodes[i];
        least = (PanelNode){.y = fmin(least.y, node->y), .z = fmin(least.z, node->z)};
        most = (PanelNode){.y = fmax(most.y, node->y), .z = fmax(most.z, node->z)};
        survey.compression = fmax(survey.compression, node->stress);
        survey.tension = fmax(survey.tension, -node->stress);
        survey.uniform = survey.uniform && node->stress == section->nodes[0].stress;
        survey.welded = survey.welded || node->welded;
        survey.sprung = survey.sprung || panel_node_is_sprung(node);
    }
    if (survey.compression < NO_COMPRESSION * survey.tension) {
        survey.compression = 0;
    }
    survey_plate_stresses(section, &survey);
    survey.span = most.y - least.y;
    survey.depth = most.z - least.z;
    return survey;
}

bool panel_find_detached_node(const PanelSection *section, size_t *node)
{
    size_t *pieces = separate_sets(section->node_count);
    for (size_t i = 0; i < section->plate_count; i++) {
        unite(pieces, section->plates[i].from, section->plates[i].to);
    }
    const size_t main_piece = leader(pieces, section->plates[0].from);
    *node = 0;
    while (*node < section->node_count && leader(pieces, *node) == main_piece) {
        ++*node;
    }
    free(pieces);
    return *node < section->node_count;
}

bool panel_find_splitting_node(const PanelSection *section, size_t *node)
{
    Joint *joints = list_joints(section);
    for (*node = 0; *node < section->node_count; ++*node) {
        const size_t *plates = joints[*node].plates;
        if (!section->nodes[*node].welded && lies_within_flat(section, joints, *node) &&
            section->plates[plates[0]].t == section->plates[plates[1]].t) {
            break;
        }
    }
    free(joints);
    return *node < section->node_count;
}
