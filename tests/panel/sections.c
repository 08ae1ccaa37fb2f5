#include "panel/sections.h"

#include "weldbench/numeric.h"

#include <math.h>

const PanelSteel ELASTIC = {210000, 0.3, 355, PANEL_NO_RESIDUAL, 0, false};

double nth_load(const PanelSection *section, PanelSteel steel, double halfwave, size_t below)
{
    PanelFrame frame = panel_frame_new(section, NULL);
    const PanelModel model = {&frame, steel, NULL};
    PanelCounter counter = panel_counter_new(&model);
    const PanelRoot root =
        panel_find_root(&counter, (PanelQuery){halfwave, below, PANEL_EXACT, 0, 0});
    panel_counter_free(&counter);
    panel_frame_free(&frame);
    return root.load;
}

double lowest_load(const PanelSection *section, double halfwave)
{
    return nth_load(section, ELASTIC, halfwave, 0);
}

PanelSection square_box(void)
{
    PanelSection box = {0};
    for (size_t i = 0; i < 4; i++) {
        panel_add_node(&box, (PanelNode){i == 1 || i == 2 ? 400 : 0, i < 2 ? 0 : 400, .stress = 1});
        panel_add_plate(&box, i, (i + 1) % 4, 8);
    }
    return box;
}

/* A branching section that may close on itself, free in space. */
PanelSection random_section(Random *random, size_t most_plates, bool uniform)
{
    PanelSection section = {0};
    panel_add_node(&section, (PanelNode){.stress = 1, .welded = true});
    const size_t nodes = 3 + random_below(random, most_plates - 2);
    for (size_t i = 1; i < nodes; i++) {
        const size_t from = random_below(random, 3) > 0 ? i - 1 : random_below(random, i);
        const double angle = random_between(random, 0, 2 * WB_PI);
        const double width = random_between(random, 100, 500);
        panel_add_node(&section, (PanelNode){section.nodes[from].y + width * cos(angle),
                                             section.nodes[from].z + width * sin(angle),
                                             uniform ? 1 : random_between(random, -1, 1),
                                             .welded = random_below(random, 2)});
        panel_add_plate(&section, from, i, random_between(random, 6, 16));
    }
    if (random_below(random, 2) && section.plates[nodes - 2].from != 0) {
        panel_add_plate(&section, nodes - 1, 0, 10);
    }
    return section;
}

PanelSteel random_steel(Random *random, bool uniform)
{
    PanelSteel steel = ELASTIC;
    steel.residual = random_below(random, 3);
    steel.sigma_r = steel.residual == PANEL_NO_RESIDUAL ? 0 : random_between(random, 20, 180);
    steel.plastic = uniform && random_below(random, 3) > 0;
    return steel;
}

double random_halfwave(Random *random)
{
    return exp(random_between(random, log(50), log(20000)));
}

void swap_nodes(PanelSection *section, size_t a, size_t b)
{
    const PanelNode kept = section->nodes[a];
    section->nodes[a] = section->nodes[b];
    section->nodes[b] = kept;
    for (size_t i = 0; i < section->plate_count; i++) {
        PanelPlate *plate = &section->plates[i];
        const PanelPlate old = *plate;
        plate->to = old.from == a || old.from == b ? a + b - old.from : old.from;
        plate->from = old.to == a || old.to == b ? a + b - old.to : old.to;
    }
}

PanelTemplate deck_of(PanelStiffener shape, size_t stiffeners)
{
    return (PanelTemplate){.width = 600.0 * (double)(stiffeners + 1),
                           .t = 12,
                           .stiffeners = stiffeners,
                           .shape = shape,
                           .hs = 160,
                           .ts = 8,
                           .bf = 90,
                           .tf = 12,
                           .top = 280,
                           .bottom = 140,
                           .stress = 1,
                           .psi = 1};
}
