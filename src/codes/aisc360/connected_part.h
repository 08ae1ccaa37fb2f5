/* AISC 360 J4: the strength of the plates of a welded joint. */
#ifndef CODES_AISC360_CONNECTED_PART_H
#define CODES_AISC360_CONNECTED_PART_H

#include "codes/aisc360/available.h"
#include "codes/welded_block.h"

extern const WbClause aisc_base_metal_clause;
extern const WbClause aisc_gross_part_clause;
extern const WbClause aisc_block_shear_clause;
extern const WbClause aisc_shear_lag_clause;

/* Available stresses: the lesser of yielding and rupture. U is the shear lag factor. */
double aisc_part_normal_strength(WbCalc *calc, AiscMethod method, double F_y, double F_u, double U);
double aisc_part_shear_strength(WbCalc *calc, AiscMethod method, double F_y, double F_u);

double aisc_block_shear(WbCalc *calc, AiscMethod method, WeldedBlock block, double F_y, double F_u);

/* U of a plate b by t, whose welds have a mean length l along it, and cross a share c of its width.
 */
double aisc_shear_lag(WbCalc *calc, double b, double t, double l, double c);

#endif
