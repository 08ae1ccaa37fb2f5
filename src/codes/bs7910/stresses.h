/* BS 7910 7.1 and Annex D: the stresses that welding leaves, residual and from misalignment. */
#ifndef CODES_BS7910_STRESSES_H
#define CODES_BS7910_STRESSES_H

#include "codes/bs7910/diagram.h"

extern const WbClause bs7910_residual_clause, bs7910_misalignment_clause;

typedef enum {
    BS7910_AS_WELDED,
    BS7910_TREATED,          /* in a furnace at 580 to 620 degrees C */
    BS7910_TREATED_PARALLEL, /* the same, for a flaw that lies along the weld */
    BS7910_RELAXED,          /* as welded, and relieved by the load */
} Bs7910Residual;

double bs7910_residual_stress(WbCalc *calc, const Bs7910Steel *steel, Bs7910Residual condition,
                              double s_ref);

/* Between plates of equal thickness, midway between supports. */
typedef struct {
    double offset;
    double kink; /* the whole angle, in degrees */
    double span;
    bool fixed_ends;
} Bs7910Misalignment;

/* km: a membrane stress s brings the bending stress (km - 1) s. */
double bs7910_misalignment(WbCalc *calc, const Bs7910Misalignment *joint, double t);

#endif
