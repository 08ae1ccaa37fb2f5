/* The S-N curves of a weld's root and toe, each with the stress that it is read by. */
#ifndef CHECKS_WELD_STATES_CURVES_H
#define CHECKS_WELD_STATES_CURVES_H

#include "checks/weld/input/joint.h"
#include "codes/en1993_1_9/curve.h"
#include "codes/en1993_1_9/weld_details.h"

typedef enum {
    WELD_EN_ROOT,  /* the stress across the throat */
    WELD_EN_SHEAR, /* the shear along it */
    WELD_EN_TOE,
    WELD_AISC_THROAT, /* category F */
    WELD_AISC_ROOT,   /* the plate's stress, on category C times R */
    WELD_AISC_TOE,
} WeldCurveKind;

typedef struct {
    WeldCurveKind kind;
    double threshold; /* no range counts unless one is above it */
    double most;      /* the largest range for which the curve holds; NaN for any */
    En1993FatigueCurve direct;
    En1993ShearCurve shear;
    double C_f;
    double a, s, R; /* of WELD_AISC_ROOT */
} WeldCurve;

/* False if a curve of this kind has no bearing on this weld. A toe without `detail` takes the
 * lowest category. */
bool weld_curve(WbCalc *calc, const WeldJoint *joint, size_t weld, WeldCurveKind kind,
                WeldCurve *curve);

const char *weld_curve_name(WeldCurveKind kind);

/* The range that a curve is read by, from that of the stresses on a throat or a strip. */
double weld_stress_range(WbCalc *calc, const WeldCurve *curve, WeldLocal stress);

/* Infinite for a range that does no damage. It takes no account of `threshold`. */
double weld_endurance(WbCalc *calc, const WeldCurve *curve, double range);

#endif
