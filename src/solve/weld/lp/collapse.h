/* Limit analysis as a programme that another solver can check. */
#ifndef SOLVE_WELD_LP_COLLAPSE_H
#define SOLVE_WELD_LP_COLLAPSE_H

#include "solve/weld/field.h"
#include "solve/weld/lp/nodes.h"

/* Each element of the field is a node. Its points are the criterion's six ends along the axes, and
 * then its own stress at collapse, if the field has stresses. So the optimum is no less than the
 * field's factor, and no more than any upper bound. Borrows the group. */
WeldNodes weld_collapse_nodes(const WeldGroup *group, const WeldCriterion *criteria,
                              const WeldField *field);

#endif
