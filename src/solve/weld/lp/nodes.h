/* A linear programme in the form of Picon, Canas and Paris, equation 5.2: the stress at each node
 * is a mix of a few points within the criterion, with weights that add up to at most 1. */
#ifndef SOLVE_WELD_LP_NODES_H
#define SOLVE_WELD_LP_NODES_H

#include "solve/weld/criterion.h"
#include "solve/weld/programme.h"
#include "weldbench/progress.h"

/* Any number of threads may read one. */
typedef struct {
    const WeldGroup *group;
    double strength;   /* a typical one, MPa */
    size_t *first;     /* each weld's first node, and then the count of all */
    size_t points;     /* at each node */
    WeldScaled *loads; /* that each point of each node carries */
} WeldNodes;

/* The integrals of a node's shape function times 1, p and q, as shares of the group's area. */
typedef struct {
    double term[WELD_TERMS];
} WeldNodeArea;

/* What a stress carries when it acts on that area. */
WeldScaled weld_node_load(const WeldMember *member, WeldNodeArea area, WeldLocal stress);

void weld_nodes_free(WeldNodes *nodes);

/* False if GLPK fails or the work is cancelled. `progress` may be NULL. */
bool weld_nodes_solve(const WeldNodes *nodes, const WeldLoad *load, const WbProgress *progress,
                      double *factor);

/* Hands `use` the programme, with every row and column named. Its optimum is the factor. */
bool weld_nodes_export(const WeldNodes *nodes, const WeldLoad *load,
                       bool (*use)(glp_prob *problem, void *context), void *context);

#endif
