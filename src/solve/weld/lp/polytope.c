#include "solve/weld/lp/polytope.h"

#include "weldbench/memory.h"
#include "weldbench/numeric.h"

#include <stdlib.h>

enum { RULE_POINTS = 12, RING = 8, VERTICES = 3 * RING + 2 };

/* The rings at sigma = +-0.735 fy make the chords' largest gap from the ellipse least. */
static const double ring_heights[] = {0, 0.735, -0.735};

typedef struct {
    double points[RULE_POINTS], weights[RULE_POINTS];
} Rule;

static WeldLocal vertex(double normal, double shear, size_t index)
{
    const size_t ring = index / RING;
    if (ring == WB_COUNT(ring_heights)) {
        return (WeldLocal){{0, 0, index % 2 == 0 ? normal : -normal}};
    }
    const double height = ring_heights[ring];
    const double radius = shear * sqrt(1 - height * height);
    const double angle = (double)(index % RING) * WB_PI / 4;
    return (WeldLocal){{radius * cos(angle), radius * sin(angle), height * normal}};
}

static void add_area(WeldNodeArea *node, double area, WeldOffset offset)
{
    node->term[0] += area;
    node->term[1] += area * offset.p;
    node->term[2] += area * offset.q;
}

static void integrate_shapes(const WeldMember *member, const Rule *rule, size_t elements,
                             WeldFieldOrder order, WeldNodeArea *nodes)
{
    const Weld *weld = &member->weld;
    for (size_t i = 0; i < elements; i++) {
        for (size_t j = 0; j < RULE_POINTS; j++) {
            const double t = (1 + rule->points[j]) / 2;
            const WeldOffset offset =
                weld_offset(weld, weld_station(weld, (double)i + t, elements));
            const double area = member->share * rule->weights[j] / (2 * (double)elements);
            if (order == WELD_FIELD_LINEAR) {
                add_area(&nodes[i], area * (1 - t), offset);
                add_area(&nodes[i + 1], area * t, offset);
            } else {
                add_area(&nodes[i], area, offset);
            }
        }
    }
}

size_t weld_polytope_nodes(size_t welds, size_t elements, WeldFieldOrder order)
{
    return welds * (order == WELD_FIELD_LINEAR ? elements + 1 : elements);
}

WeldNodes weld_polytope_make(const WeldGroup *group, double normal, double shear, size_t elements,
                             WeldFieldOrder order)
{
    const size_t each = weld_polytope_nodes(1, elements, order);
    const size_t count = each * group->count;
    const WeldNodes nodes = {.group = group,
                             .strength = shear,
                             .first = wb_alloc(group->count + 1, sizeof(size_t)),
                             .points = VERTICES,
                             .loads = wb_alloc(count * VERTICES, sizeof(WeldScaled))};
    WeldNodeArea *areas = wb_alloc(count, sizeof(WeldNodeArea));
    Rule rule;
    wb_gauss_legendre(RULE_POINTS, rule.points, rule.weights);
    for (size_t i = 0; i < group->count; i++) {
        integrate_shapes(&group->members[i], &rule, elements, order, &areas[i * each]);
        nodes.first[i + 1] = (i + 1) * each;
    }
    for (size_t v = 0; v < VERTICES; v++) {
        const WeldLocal stress = vertex(normal, shear, v);
        for (size_t i = 0; i < count; i++) {
            nodes.loads[i * VERTICES + v] =
                weld_node_load(&group->members[i / each], areas[i], stress);
        }
    }
    free(areas);
    return nodes;
}
