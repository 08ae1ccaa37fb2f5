/* [nodes] and [plates], to a section. */
#include "checks/panel/read/pieces.h"

#include <math.h>
#include <string.h>

/* Nodes closer than this, in mm, are at one place. */
static const double NO_WIDTH = 1e-3;

static const char *node_id(const WbRows *nodes, size_t row)
{
    return wb_cell(nodes, row, PANEL_NODE_ID)->text;
}

/* The first row with an id, or the number of rows. */
static size_t node_named(const WbRows *nodes, const char *id)
{
    size_t row = 0;
    while (row < nodes->rows && !wb_same_word(node_id(nodes, row), id)) {
        row++;
    }
    return row;
}

static bool parse_held(const char *word, unsigned *held)
{
    static const char letters[] = "xyzrXYZR";
    *held = 0;
    if (word == NULL || wb_same_word(word, "none")) {
        return true;
    }
    for (; *word != '\0'; word++) {
        const char *letter = strchr(letters, *word);
        if (letter == NULL) {
            return false;
        }
        *held |= 1U << (unsigned)(letter - letters) % PANEL_FREEDOMS;
    }
    return true;
}

static bool read_node(PanelCase *panel, const WbRows *nodes, size_t row, WbError *error)
{
    const WbInput *input = panel->input;
    const WbValue *stress = wb_cell(nodes, row, PANEL_NODE_STRESS);
    const char *held = wb_cell(nodes, row, PANEL_NODE_HELD)->text;
    PanelNode node = {
        .y = wb_cell(nodes, row, PANEL_NODE_Y)->number,
        .z = wb_cell(nodes, row, PANEL_NODE_Z)->number,
        .stress = wb_value_or(stress, nan("")),
        .welded = wb_cell(nodes, row, PANEL_NODE_WELD)->choice == PANEL_YES,
        .springs = {[PANEL_Y] = wb_cell(nodes, row, PANEL_NODE_KY)->number,
                    [PANEL_Z] = wb_cell(nodes, row, PANEL_NODE_KZ)->number,
                    [PANEL_R] = wb_cell(nodes, row, PANEL_NODE_KR)->number},
    };
    if (node_named(nodes, node_id(nodes, row)) < row) {
        return wb_refuse_row(input, error, "nodes", row, "id",
                             "two nodes have the id \"%.60s\"; give each its own",
                             node_id(nodes, row));
    }
    if (!parse_held(held, &node.held)) {
        return wb_refuse_row(input, error, "nodes", row, "held",
                             "\"%.60s\" is not a word of the letters x, y, z and r, such as zr",
                             held);
    }
    panel_add_node(&panel->pattern, node);
    return true;
}

static bool joins(const PanelPlate *plate, const size_t ends[2])
{
    return (plate->from == ends[0] && plate->to == ends[1]) ||
           (plate->from == ends[1] && plate->to == ends[0]);
}

static bool read_plate(PanelCase *panel, const WbRows *nodes, const WbRows *plates, size_t row,
                       WbError *error)
{
    PanelSection *section = &panel->pattern;
    size_t ends[2];
    for (size_t end = PANEL_PLATE_FROM; end <= PANEL_PLATE_TO; end++) {
        const char *id = wb_cell(plates, row, end)->text;
        ends[end] = node_named(nodes, id);
        if (ends[end] == nodes->rows) {
            return wb_refuse_row(panel->input, error, "plates", row, plates->spec->columns[end].key,
                                 "unknown node \"%.60s\": no row of [nodes] has that id", id);
        }
    }
    for (size_t i = 0; i < row; i++) {
        if (joins(&section->plates[i], ends)) {
            return wb_refuse_row(panel->input, error, "plates", row, NULL,
                                 "another plate already joins nodes \"%.60s\" and \"%.60s\"",
                                 node_id(nodes, ends[0]), node_id(nodes, ends[1]));
        }
    }
    PanelPlate *plate =
        panel_add_plate(section, ends[0], ends[1], wb_cell(plates, row, PANEL_PLATE_T)->number);
    plate->shear = wb_cell(plates, row, PANEL_PLATE_SHEAR)->number;
    plate->transverse = wb_cell(plates, row, PANEL_PLATE_TRANSVERSE)->number;
    return panel_plate_width(section, row) >= NO_WIDTH ||
           wb_refuse_row(
               panel->input, error, "plates", row, NULL,
               "this plate has zero width: nodes \"%.60s\" and \"%.60s\" are at one place",
               node_id(nodes, ends[0]), node_id(nodes, ends[1]));
}

static bool sizes_are_sound(const WbInput *input, size_t nodes, size_t plates, WbError *error)
{
    if (plates > PANEL_MOST_PLATES) {
        return wb_refuse(input, error, "plates", "%zu plates are too many; the limit is %d", plates,
                         PANEL_MOST_PLATES);
    }
    if (nodes > PANEL_MOST_PLATES + 1) {
        return wb_refuse(input, error, "nodes",
                         "%zu nodes are more than can be joined within the limit of %d plates",
                         nodes, PANEL_MOST_PLATES);
    }
    if (nodes == 0) {
        return wb_refuse(input, error, "nodes", "[plates] needs [nodes], with columns id y z");
    }
    return plates > 0 ||
           wb_refuse(input, error, "plates", "[nodes] needs [plates], with columns from to t");
}

bool panel_read_tables(PanelCase *panel, WbError *error)
{
    const WbRows *nodes = wb_rows(panel->input, "nodes");
    const WbRows *plates = wb_rows(panel->input, "plates");
    bool sound = sizes_are_sound(panel->input, nodes->rows, plates->rows, error);
    for (size_t row = 0; sound && row < nodes->rows; row++) {
        sound = read_node(panel, nodes, row, error);
    }
    for (size_t row = 0; sound && row < plates->rows; row++) {
        sound = read_plate(panel, nodes, plates, row, error);
    }
    size_t detached = 0;
    if (sound && panel_find_detached_node(&panel->pattern, &detached)) {
        return wb_refuse_row(panel->input, error, "nodes", detached, NULL,
                             "the section is in separate pieces: no plates connect node \"%.60s\" "
                             "to node \"%.60s\"",
                             node_id(nodes, detached),
                             node_id(nodes, panel->pattern.plates[0].from));
    }
    return sound;
}
