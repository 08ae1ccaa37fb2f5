/* Fillets that slip in the plane of their group, by a code's load-deformation law. */
#ifndef SOLVE_WELD_CENTRE_SLIP_H
#define SOLVE_WELD_CENTRE_SLIP_H

#include "solve/weld/group.h"

enum { WELD_SLIP_DIVISIONS = 40, WELD_RIGHT_ANGLE = 90 };

typedef struct WbCalc WbCalc;

/* theta is the angle from the weld's axis, 0 to 90 degrees, and w the leg. */
typedef struct {
    /* The slip at fracture, in proportion to w and never rising with theta. */
    double (*fracture)(WbCalc *calc, double theta, double w);
    /* The stress along a slip, over the strength along the axis. */
    double (*stress)(WbCalc *calc, double theta, double sin_theta, double slip, double w);
    double strength;                        /* along the axis, MPa */
    double by_degree[WELD_RIGHT_ANGLE + 2]; /* fracture at w = 1; set by weld_tabulate_law */
} WeldLaw;

void weld_tabulate_law(WeldLaw *law);

/* How a place on a weld moves in the plane. */
typedef struct {
    double along, across; /* the weld, as shares of the size; across is toward its metal */
    double size;
    double angle; /* theta */
} WeldSlip;

WeldSlip weld_slip(WeldLocal velocity);
WeldSlip weld_slip_at(const WeldMember *member, WeldScaled motion, double s);

/* The stress at `scale` times a slip. */
WeldLocal weld_slipped(const WeldLaw *law, const Weld *weld, WeldSlip slip, double scale);

/* What one weld carries under a motion in mm. */
WeldVector weld_slipped_resultant(const WeldGroup *group, const WeldLaw *law, WeldScaled motion,
                                  size_t weld);

#endif
