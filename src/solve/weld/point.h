/* Points and directions in space. */
#ifndef SOLVE_WELD_POINT_H
#define SOLVE_WELD_POINT_H

#include <math.h>

typedef struct {
    double x, y, z;
} WeldPoint;

static inline double weld_inner(WeldPoint a, WeldPoint b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline WeldPoint weld_cross(WeldPoint a, WeldPoint b)
{
    return (WeldPoint){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double weld_size(WeldPoint a)
{
    return sqrt(weld_inner(a, a));
}

static inline WeldPoint weld_stretched(double factor, WeldPoint a)
{
    return (WeldPoint){factor * a.x, factor * a.y, factor * a.z};
}

/* from + distance * direction */
static inline WeldPoint weld_toward(WeldPoint from, double distance, WeldPoint direction)
{
    return (WeldPoint){from.x + distance * direction.x, from.y + distance * direction.y,
                       from.z + distance * direction.z};
}

static inline WeldPoint weld_from_to(WeldPoint from, WeldPoint to)
{
    return weld_toward(to, -1, from);
}

#endif
