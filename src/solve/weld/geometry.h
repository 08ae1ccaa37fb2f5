/* One weld on a face of the support: a straight line or a circular arc. */
#ifndef SOLVE_WELD_GEOMETRY_H
#define SOLVE_WELD_GEOMETRY_H

#include "solve/weld/point.h"
#include "weldbench/numeric.h"

/* Places this near, in mm, are one: coordinates typed to a hundredth of an inch still meet. */
#define WELD_TOUCHING 0.2

/* Where the weld metal lies, walking along the weld. Left is n x e, and arcs turn to the left. */
typedef enum { WELD_RIGHT = -1, WELD_LEFT = 1 } WeldSide;

/* A place on a weld is its distance s from the middle, within half the length either way. */
typedef struct {
    WeldPoint middle;
    WeldPoint tangent; /* the unit direction at the middle */
    WeldPoint normal;  /* n: out of the support's face */
    double curvature;  /* 1 / radius; 0 for a line */
    double length;
    double throat;
    double reduction; /* the share of the strength that a long lap joint leaves */
    WeldSide side;
} Weld;

/* Starts as {0}; free the items. */
typedef struct {
    Weld *items;
    size_t count, capacity;
} WeldList;

/* How far a place is from the middle: p along the tangent there, and q to its left. */
typedef struct {
    double p, q;
} WeldOffset;

typedef struct {
    WeldPoint at;
    WeldPoint along;  /* e */
    WeldPoint metal;  /* m: in the face, toward the weld metal */
    WeldPoint normal; /* n */
} WeldFrame;

/* Both lie on the face z. `from` and `sweep` are in degrees, anticlockwise from x. */
Weld weld_line(WeldPoint from, WeldPoint to, double throat, WeldSide side);
Weld weld_arc(WeldPoint centre, double radius, double from, double sweep, double throat,
              WeldSide side);
void weld_list_add(WeldList *list, Weld weld);

static inline WeldPoint weld_left(const Weld *weld)
{
    return weld_cross(weld->normal, weld->tangent);
}

static inline double weld_leg(const Weld *weld)
{
    return M_SQRT2 * weld->throat;
}

/* The place `step` steps of `steps` from the start. */
static inline double weld_station(const Weld *weld, double step, size_t steps)
{
    return weld->length * (step / (double)steps - 0.5);
}

WeldOffset weld_offset(const Weld *weld, double s);
WeldOffset weld_mean_offset(const Weld *weld, double s, double width); /* over s +- width / 2 */
WeldPoint weld_place(const Weld *weld, WeldOffset offset);
WeldFrame weld_frame(const Weld *weld, double s);
WeldPoint weld_arc_centre(const Weld *arc);

/* `count` for a line, and for each quarter turn that an arc begins. */
size_t weld_divisions(const Weld *weld, size_t count);

/* The same weld, `distance` further toward its metal. An arc changes its radius. */
Weld weld_shifted(Weld weld, double distance);

/* Welds seen along a unit direction. */
typedef struct {
    WbInterval span;
    double length; /* the sum of their projected lengths */
} WeldShadow;

WeldShadow weld_shadow(const WeldList *welds, WeldPoint direction);

#endif
