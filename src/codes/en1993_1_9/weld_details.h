/* EN 1993-1-9 Table 8.5: the root and the toe of a welded tee or lap. */
#ifndef CODES_EN1993_1_9_WELD_DETAILS_H
#define CODES_EN1993_1_9_WELD_DETAILS_H

#include "codes/standards.h"

/* MPa at 2e6 cycles: for the stress across a throat, and for the shear along it. */
enum { EN1993_ROOT_CATEGORY = 36, EN1993_THROAT_SHEAR_CATEGORY = 80 };

extern const WbClause en1993_root_fatigue_clause;
extern const WbClause en1993_toe_fatigue_clause;

/* Design ranges of shear at 2e6 and at 1e8 cycles. */
typedef struct {
    double strength, cut_off;
} En1993ShearCurve;

En1993ShearCurve en1993_shear_fatigue_curve(WbCalc *calc, double category, double gamma_Mf);

/* Infinite below the cut-off. */
double en1993_shear_endurance(WbCalc *calc, En1993ShearCurve curve, double range);

#endif
