#include "solve/weld/lp/nodes.h"

#include <stdio.h>
#include <stdlib.h>

enum { PIVOTS_A_TURN = 500, MOST_TURNS = 400 };

typedef struct {
    const WeldNodes *nodes;
    const WbProgress *progress;
    bool (*use)(glp_prob *problem, void *context);
    void *context;
    double optimum;
} Task;

WeldScaled weld_node_load(const WeldMember *member, WeldNodeArea area, WeldLocal stress)
{
    WeldTrace moments = {0};
    for (size_t term = 0; term < WELD_TERMS; term++) {
        weld_add_local(&moments.term[term], area.term[term], stress);
    }
    WeldScaled load = {{0}};
    weld_add_resultant(member, &moments, &load);
    return load;
}

void weld_nodes_free(WeldNodes *nodes)
{
    free(nodes->first);
    free(nodes->loads);
    *nodes = (WeldNodes){0};
}

static size_t node_count(const WeldNodes *nodes)
{
    return nodes->first[nodes->group->count];
}

/* The unit of the equilibrium rows, in MPa: what an average node carries in shear. */
static double row_unit(const WeldNodes *nodes)
{
    return nodes->strength / (double)node_count(nodes);
}

static void add_nodes(const WeldNodes *nodes, glp_prob *problem)
{
    for (size_t i = 0; i < node_count(nodes); i++) {
        const int row = weld_add_mix_row(problem);
        for (size_t v = 0; v < nodes->points; v++) {
            const WeldScaled load = nodes->loads[i * nodes->points + v];
            weld_add_weight(problem, weld_times(1 / row_unit(nodes), load), row);
        }
    }
}

static bool solve(glp_prob *problem, void *context)
{
    Task *task = context;
    add_nodes(task->nodes, problem);
    WeldLpStatus status = WELD_LP_UNFINISHED;
    for (size_t turn = 0; turn < MOST_TURNS && status == WELD_LP_UNFINISHED &&
                          !wb_progress_cancelled(task->progress);
         turn++) {
        status = weld_simplex(problem, PIVOTS_A_TURN);
    }
    task->optimum = glp_get_obj_val(problem);
    return status == WELD_LP_OPTIMAL;
}

bool weld_nodes_solve(const WeldNodes *nodes, const WeldLoad *load, const WbProgress *progress,
                      double *factor)
{
    if (load->kind != WELD_LOAD_CARRIED) {
        *factor = weld_trivial_factor(load);
        return true;
    }
    Task task = {.nodes = nodes, .progress = progress};
    if (!weld_with_programme(load->direction, solve, &task)) {
        return false;
    }
    *factor = task.optimum < 1e-7 ? 0 : task.optimum * row_unit(nodes) / load->size;
    return true;
}

static void name_nodes(const WeldNodes *nodes, glp_prob *problem)
{
    int row = WELD_FREEDOMS;
    int column = 1;
    for (size_t weld = 1; weld <= nodes->group->count; weld++) {
        for (size_t node = 1; node <= nodes->first[weld] - nodes->first[weld - 1]; node++) {
            char name[96];
            snprintf(name, sizeof name, "weld%zu_node%zu", weld, node);
            glp_set_row_name(problem, ++row, name);
            for (size_t v = 1; v <= nodes->points; v++) {
                snprintf(name, sizeof name, "w%zu_n%zu_v%zu", weld, node, v);
                glp_set_col_name(problem, ++column, name);
            }
        }
    }
}

static bool hand_over(glp_prob *problem, void *context)
{
    static const char *const rows[WELD_FREEDOMS] = {"Fx", "Fy", "Fz", "Mu", "Mv", "Mz"};
    const Task *task = context;
    add_nodes(task->nodes, problem);
    name_nodes(task->nodes, problem);
    glp_set_prob_name(problem, "weld group");
    glp_set_col_name(problem, 1, "k");
    for (int i = 0; i < WELD_FREEDOMS; i++) {
        glp_set_row_name(problem, i + 1, rows[i]);
    }
    return task->use(problem, task->context);
}

bool weld_nodes_export(const WeldNodes *nodes, const WeldLoad *load,
                       bool (*use)(glp_prob *problem, void *context), void *context)
{
    const WeldGroup *group = nodes->group;
    WeldScaled scaled = weld_scale_load(group, load->actual);
    if (load->kind == WELD_LOAD_PRYING) {
        scaled.at[WELD_MX] =
            weld_prying_moment(group, load->actual) / (group->radius * group->area);
    }
    Task task = {.nodes = nodes, .use = use, .context = context};
    return weld_with_programme(weld_times(1 / row_unit(nodes), scaled), hand_over, &task);
}
