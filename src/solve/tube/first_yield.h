/* First yield of a tube under six forces: exact for a round one (Irles, Irles and Carratala), and
 * an upper bound on the stress for a rectangle. */
#ifndef SOLVE_TUBE_FIRST_YIELD_H
#define SOLVE_TUBE_FIRST_YIELD_H

#include "library/hollow.h"
#include "weldbench/calc.h"

extern const WbClause tube_round_yield_clause;
extern const WbClause tube_rectangle_yield_clause;

/* n is positive in tension. */
typedef struct {
    double n, vy, vz, t, my, mz;
} TubeForces;

typedef enum { TUBE_GENERAL, TUBE_PLANE, TUBE_CURVED } TubeRegion;

/* The greatest von Mises stress. */
typedef struct {
    double stress;
    double angle;      /* on a round tube, in degrees from y toward z; else NaN */
    TubeRegion region; /* of the closed form, where it applies */
} TubePeak;

TubePeak tube_peak(WbCalc *calc, const Hollow *section, const TubeForces *forces);

/* Each force that, acting alone, gives the stress f_d: for a rectangle, Vz and My. */
typedef struct {
    double n, v, t, m;
} TubeLimits;

TubeLimits tube_limits(WbCalc *calc, const Hollow *section, double f_d);

/* The rest is for round tubes. */

typedef struct {
    double sigma, tau, von_mises;
} TubeStress;

/* On the outer contour, at y = R cos(theta), z = R sin(theta); theta in degrees. */
TubeStress tube_stress_at(WbCalc *calc, const Hollow *section, const TubeForces *forces,
                          double theta);

/* The forces with the signs that give the greatest stress. */
TubeForces tube_worst_signs(const Hollow *section, const TubeForces *forces);

/* The torque at first yield under a moment and a shear, each as a fraction of its limit. */
double tube_torque_left(double moment, double shear);
/* The same surface, solved for the shear. NaN where the other two exhaust the section. */
double tube_shear_left(double moment, double torque);

#endif
