/* EN 1993-1-9 7 and 8: the S-N curves for direct stress, and the limit on a range. */
#ifndef CODES_EN1993_1_9_CURVE_H
#define CODES_EN1993_1_9_CURVE_H

#include "codes/standards.h"

extern const WbClause en1993_fatigue_curve_clause;
extern const WbClause en1993_fatigue_size_clause;
extern const WbClause en1993_fatigue_damage_clause; /* Miner's sum, for the caller to cite */
extern const WbClause en1993_fatigue_range_clause;

/* Design ranges at 2e6, 5e6 and 1e8 cycles. */
typedef struct {
    double strength, limit, cut_off;
} En1993FatigueCurve;

/* k_s of a transverse butt weld: 1 up to 25 mm. */
double en1993_fatigue_size_effect(WbCalc *calc, double t);

/* The category is divided by gamma_Mf, so ranges stay unfactored. k_s is 1 without a size effect.
 */
En1993FatigueCurve en1993_fatigue_curve(WbCalc *calc, double category, double k_s, double gamma_Mf);

/* The cycles that a range can be borne; infinite if it does no damage. That is below the fatigue
 * limit for a `constant` range, and below the cut-off for one range of a spectrum. */
double en1993_fatigue_endurance(WbCalc *calc, En1993FatigueCurve curve, double range,
                                bool constant);

/* The largest range for which the curves hold. */
double en1993_fatigue_range_limit(WbCalc *calc, double fy);

#endif
