#include "solve/panel/template.h"

bool panel_is_closed(PanelStiffener shape)
{
    return shape == PANEL_TROUGH || shape == PANEL_VEE;
}

double panel_pitch(const PanelTemplate *panel)
{
    return panel->width / (double)(panel->stiffeners + (panel_is_closed(panel->shape) ? 0 : 1));
}

double panel_stiffener_position(const PanelTemplate *panel, size_t index)
{
    if (panel->positions != NULL) {
        return panel->positions[index];
    }
    return ((double)index + (panel_is_closed(panel->shape) ? 0.5 : 1)) * panel_pitch(panel);
}

double panel_stress_across(const PanelTemplate *panel, double y)
{
    return panel->stress * (1 + (panel->psi - 1) * (y / panel->width));
}

static size_t feet_of_each(const PanelTemplate *panel)
{
    return panel_is_closed(panel->shape) ? 2 : 1;
}

static double foot_position(const PanelTemplate *panel, size_t foot)
{
    const double centre = panel_stiffener_position(panel, foot / feet_of_each(panel));
    if (!panel_is_closed(panel->shape)) {
        return centre;
    }
    return centre + (foot % 2 == 0 ? -panel->top : panel->top) / 2;
}

size_t panel_subpanel_count(const PanelTemplate *panel)
{
    return panel->stiffeners * feet_of_each(panel) + 1;
}

WbInterval panel_subpanel(const PanelTemplate *panel, size_t index)
{
    const bool last = index + 1 == panel_subpanel_count(panel);
    return (WbInterval){index == 0 ? 0 : foot_position(panel, index - 1),
                        last ? panel->width : foot_position(panel, index)};
}

WbInterval panel_subpanel_beside(const PanelTemplate *panel, size_t stiffener, size_t side)
{
    return panel_subpanel(panel, (stiffener + side) * feet_of_each(panel));
}

size_t panel_stiffener_walls(const PanelTemplate *panel, PanelWall walls[PANEL_MOST_WALLS])
{
    const double h = panel->hs;
    if (panel_is_closed(panel->shape)) {
        const double top = panel->top / 2;
        const double bottom = panel->shape == PANEL_TROUGH ? panel->bottom / 2 : 0;
        walls[0] = (PanelWall){{-top, -bottom}, {0, h}, panel->ts, false};
        walls[1] = (PanelWall){{top, bottom}, {0, h}, panel->ts, false};
        walls[2] = (PanelWall){{-bottom, bottom}, {h, h}, panel->ts, false};
        return panel->shape == PANEL_TROUGH ? 3 : 2;
    }
    const double toe = panel->shape == PANEL_TEE ? panel->bf / 2 : panel->bf;
    walls[0] = (PanelWall){{0, 0}, {0, h}, panel->ts, panel->shape == PANEL_FLAT};
    walls[1] = (PanelWall){{0, toe}, {h, h}, panel->tf, true};
    walls[2] = (PanelWall){{0, -toe}, {h, h}, panel->tf, true};
    if (panel->shape == PANEL_FLAT) {
        return 1;
    }
    return panel->shape == PANEL_TEE ? 3 : 2;
}

size_t panel_plates_per_stiffener(const PanelTemplate *panel)
{
    PanelWall walls[PANEL_MOST_WALLS];
    return panel_stiffener_walls(panel, walls) + (panel_is_closed(panel->shape) ? 2 : 1);
}

/* The node at a point, added unless it is among those from `first` on. Whatever lies in the
 * plane of the deck is a welded edge or joint. */
static size_t node_at(PanelSection *section, const PanelTemplate *panel, size_t first, double y,
                      double z)
{
    for (size_t i = first; i < section->node_count; i++) {
        if (section->nodes[i].y == y && section->nodes[i].z == z) {
            return i;
        }
    }
    return panel_add_node(section,
                          (PanelNode){y, z, panel_stress_across(panel, y), .welded = z == 0});
}

static void add_deck_plate(PanelSection *section, const PanelTemplate *panel, size_t from,
                           size_t to)
{
    PanelPlate *plate = panel_add_plate(section, from, to, panel->t);
    plate->shear = panel->tau;
    plate->transverse = panel->stress_y;
}

/* Carries the deck on from node `deck`, and returns the node where it now ends. */
static size_t add_stiffener(PanelSection *section, const PanelTemplate *panel, double centre,
                            size_t deck)
{
    PanelWall walls[PANEL_MOST_WALLS];
    const size_t count = panel_stiffener_walls(panel, walls);
    const size_t first = section->node_count;
    for (size_t i = 0; i < count; i++) {
        const PanelWall *wall = &walls[i];
        const size_t from = node_at(section, panel, first, centre + wall->y[0], wall->z[0]);
        const size_t to = node_at(section, panel, first, centre + wall->y[1], wall->z[1]);
        if (wall->z[0] == 0) {
            add_deck_plate(section, panel, deck, from);
            deck = from;
        }
        panel_add_plate(section, from, to, wall->t);
        /* An open stiffener has the stress of its one joint throughout. A closed one joins the
         * deck at two stresses, and follows the deck between them. */
        if (!panel_is_closed(panel->shape)) {
            section->nodes[to].stress = section->nodes[from].stress;
        }
    }
    return deck;
}

PanelSection panel_template_section(const PanelTemplate *panel)
{
    static const unsigned HELD[] = {
        [PANEL_SIMPLE] = 1U << PANEL_Z,
        [PANEL_CLAMPED] = 1U << PANEL_Z | 1U << PANEL_R,
        [PANEL_FREE] = 0,
    };
    PanelSection section = {0};
    const size_t near = node_at(&section, panel, 0, 0, 0);
    size_t deck = near;
    for (size_t i = 0; i < panel->stiffeners; i++) {
        deck = add_stiffener(&section, panel, panel_stiffener_position(panel, i), deck);
    }
    const size_t far = node_at(&section, panel, section.node_count, panel->width, 0);
    add_deck_plate(&section, panel, deck, far);
    section.nodes[near].held = section.nodes[far].held = HELD[panel->edges];
    section.nodes[near].springs[PANEL_R] = section.nodes[far].springs[PANEL_R] = panel->edge_spring;
    return section;
}

bool panel_lies_in_deck(const PanelSection *section, size_t plate)
{
    const PanelPlate *own = &section->plates[plate];
    return section->nodes[own->from].z == 0 && section->nodes[own->to].z == 0;
}
