/* The keys of one load, or [loads], to load cases. No stress that is given may be lost. */
#include "checks/panel/read/pieces.h"

#include <math.h>
#include <stdio.h>

static const WbField *load_column(const WbInput *input, size_t column)
{
    return &wb_table_spec_named(wb_input_check(input), "loads")->columns[column];
}

/* A key serves every row of a table that lacks its column. */
static bool given_once(const WbInput *input, WbError *error)
{
    for (size_t column = PANEL_LOAD_STRESS; column <= PANEL_LOAD_TAU; column++) {
        const char *key = load_column(input, column)->key;
        if (wb_given(input, key) && panel_loads_give(input, column)) {
            return wb_refuse(input, error, key,
                             "[loads] has a column of this too; give it in one place or the other");
        }
    }
    return true;
}

static double value_of(const PanelCase *panel, size_t row, size_t column, double otherwise)
{
    const WbInput *input = panel->input;
    if (panel->tabled && wb_cell(wb_rows(input, "loads"), row, column)->given) {
        return wb_cell(wb_rows(input, "loads"), row, column)->number;
    }
    const char *key = load_column(input, column)->key;
    const bool keyed =
        column != PANEL_LOAD_SCALE && wb_given(input, key) && wb_input_applies(input, key);
    return keyed ? wb_number(input, key) : otherwise;
}

static PanelLoad load_at(PanelCase *panel, size_t row)
{
    const char *name =
        panel->tabled ? wb_cell(wb_rows(panel->input, "loads"), row, PANEL_LOAD_NAME)->text : NULL;
    char number[24];
    snprintf(number, sizeof number, "L%zu", row + 1);
    return (PanelLoad){.name = name != NULL ? name : wb_arena_string(&panel->arena, number),
                       .stress = value_of(panel, row, PANEL_LOAD_STRESS, 0),
                       .psi = value_of(panel, row, PANEL_LOAD_PSI, 1),
                       .stress_y = value_of(panel, row, PANEL_LOAD_STRESS_Y, 0),
                       .tau = value_of(panel, row, PANEL_LOAD_TAU, 0),
                       .scale = value_of(panel, row, PANEL_LOAD_SCALE, 1)};
}

/* What in the section a load can act on. */
typedef struct {
    bool own_stress; /* some node has one that is not 0 */
    bool shear, transverse;
} Takers;

static Takers takers_of(const PanelCase *panel)
{
    const PanelSection *pattern = &panel->pattern;
    Takers takers = {.shear = panel->from_template, .transverse = panel->from_template};
    for (size_t i = 0; i < pattern->node_count; i++) {
        takers.own_stress = takers.own_stress || fabs(pattern->nodes[i].stress) > 0;
    }
    for (size_t i = 0; i < pattern->plate_count; i++) {
        takers.shear = takers.shear || pattern->plates[i].shear != 0;
        takers.transverse = takers.transverse || pattern->plates[i].transverse != 0;
    }
    return takers;
}

static bool refuse_load(const PanelCase *panel, size_t row, size_t column, const char *why,
                        WbError *error)
{
    const char *key = load_column(panel->input, column)->key;
    if (panel_loads_give(panel->input, column)) {
        return wb_refuse_row(panel->input, error, "loads", row, key, "%s", why);
    }
    return wb_refuse(panel->input, error, key, "%s", why);
}

static bool is_carried(const PanelCase *panel, size_t row, Takers takers, WbError *error)
{
    const PanelLoad *load = &panel->loads[row];
    const struct {
        bool lost;
        size_t column;
        const char *why;
    } faults[] = {
        {load->tau != 0 && !takers.shear, PANEL_LOAD_TAU,
         "no plate carries this shear; put 1 in the column shear of [plates] for each that does"},
        {load->stress_y != 0 && !takers.transverse, PANEL_LOAD_STRESS_Y,
         "no plate carries this transverse stress; put 1 in the column transverse of [plates] for "
         "each that does"},
        {load->stress != 0 && !panel_takes_stress(panel->input), PANEL_LOAD_STRESS,
         "every node has its own stress, so this would be lost; multiply theirs by scale"},
        {load->psi != 1 && !panel->from_template, PANEL_LOAD_PSI,
         "this is for a template; give each of [nodes] its stress, and multiply those by scale"},
        {load->scale != 1 && !takers.own_stress, PANEL_LOAD_SCALE,
         "this multiplies only the stresses in [nodes], and there are none; give the stress "
         "itself"},
    };
    for (size_t i = 0; i < WB_COUNT(faults); i++) {
        if (faults[i].lost) {
            return refuse_load(panel, row, faults[i].column, faults[i].why, error);
        }
    }
    return true;
}

/* A stress left out beside others that are given is more likely a slip than a zero. */
static bool no_node_is_forgotten(const PanelCase *panel, WbError *error)
{
    const WbInput *input = panel->input;
    if (panel->combined || wb_given(input, "stress") ||
        panel_loads_give(input, PANEL_LOAD_STRESS)) {
        return true;
    }
    for (size_t row = 0; row < panel->pattern.node_count; row++) {
        if (isnan(panel->pattern.nodes[row].stress)) {
            return wb_refuse_row(input, error, "nodes", row, "stress",
                                 "node \"%.60s\" has no stress, though others do; give it one, or "
                                 "give the key stress as the default",
                                 wb_cell(wb_rows(input, "nodes"), row, PANEL_NODE_ID)->text);
        }
    }
    return true;
}

static void take_reference(PanelCase *panel)
{
    for (size_t i = 0; i < panel->load_count; i++) {
        panel->loads[i].stress = 1;
    }
    for (size_t i = 0; i < panel->pattern.node_count; i++) {
        panel->pattern.nodes[i].stress = nan("");
    }
}

bool panel_read_loads(PanelCase *panel, WbError *error)
{
    const size_t rows = wb_rows(panel->input, "loads")->rows;
    const Takers takers = takers_of(panel);
    panel->tabled = rows > 0;
    panel->load_count = panel->tabled ? rows : 1;
    panel->loads = wb_arena_alloc(&panel->arena, panel->load_count, sizeof(PanelLoad));
    bool sound = given_once(panel->input, error);
    for (size_t row = 0; sound && row < panel->load_count; row++) {
        const PanelLoad load = panel->loads[row] = load_at(panel, row);
        panel->combined = panel->combined || load.tau != 0 || load.stress_y != 0;
        panel->loaded = panel->loaded || panel->combined || load.stress != 0 ||
                        (takers.own_stress && load.scale != 0);
        sound = is_carried(panel, row, takers, error);
    }
    if (sound && !panel->loaded) {
        take_reference(panel);
        return true;
    }
    return sound && no_node_is_forgotten(panel, error);
}
