/* AISC 360 Appendix 3: the cycles that a welded detail can bear. */
#ifndef CODES_AISC360_FATIGUE_H
#define CODES_AISC360_FATIGUE_H

#include "codes/standards.h"

extern const WbClause aisc_fatigue_clause;
extern const WbClause aisc_root_fatigue_clause;

typedef struct {
    const char *name;
    double C_f;
    double threshold; /* F_TH, MPa */
} AiscFatigueCategory;

/* "A" to "E'", or NULL. */
const AiscFatigueCategory *aisc_fatigue_category(const char *name);

/* F_TH of category F: shear on a weld's throat. */
#define AISC_THROAT_THRESHOLD ksi(8)

/* These take no account of a threshold. */
double aisc_fatigue_endurance(WbCalc *calc, double C_f, double range);
double aisc_throat_endurance(WbCalc *calc, double range);

/* R_FIL and R_PJP, on category C, for a crack from the root of a plate t_p thick. It has a fillet
 * of leg w, or a groove of throat a, on each face. From 1 the root does not govern. */
double aisc_fillet_root_factor(WbCalc *calc, double t_p, double w);
double aisc_groove_root_factor(WbCalc *calc, double t_p, double a);

#endif
