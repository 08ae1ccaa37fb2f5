/* Column generation, for the fields that Newton's method leaves out of balance. */
#ifndef SOLVE_WELD_COLUMNS_H
#define SOLVE_WELD_COLUMNS_H

#include "solve/weld/mechanism.h"

/* Sets `stresses` to the mix of fields that GLPK finds, within `gap` of the best that the mesh has,
 * and `best` to the response of least work. It starts as Newton's. False if GLPK fails. */
bool weld_generate_columns(const WeldDescent *descent, double gap, WeldResponse *best);

#endif
