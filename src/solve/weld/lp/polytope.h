/* The programme of Picon, Canas and Paris: 26 points on the criterion's ellipsoid at each node. */
#ifndef SOLVE_WELD_LP_POLYTOPE_H
#define SOLVE_WELD_LP_POLYTOPE_H

#include "solve/weld/lp/nodes.h"

typedef enum { WELD_FIELD_CONSTANT, WELD_FIELD_LINEAR } WeldFieldOrder;

size_t weld_polytope_nodes(size_t welds, size_t elements, WeldFieldOrder order);

/* Borrows the group. The ellipsoid has these semi-axes along sigma and the two shears. */
WeldNodes weld_polytope_make(const WeldGroup *group, double normal, double shear, size_t elements,
                             WeldFieldOrder order);

#endif
