/* A round or rectangular tube as a cross-section, in mm. The solver works out its properties, and
 * the clauses read them. */
#ifndef LIBRARY_HOLLOW_H
#define LIBRARY_HOLLOW_H

#include "weldbench/library.h"

typedef enum { ABOUT_Y, ABOUT_Z, HOLLOW_AXES } HollowAxis;

static inline HollowAxis hollow_other(HollowAxis axis)
{
    return axis == ABOUT_Y ? ABOUT_Z : ABOUT_Y;
}

typedef struct {
    double outer, inner;
} HollowCorners;

/* The wall of an axis is the web in bending about it, and the flange about the other. */
typedef struct {
    bool round;
    double t;
    double depth[HOLLOW_AXES]; /* h and b, or d twice */
    double flat[HOLLOW_AXES];  /* c of each wall; d for a round tube */
    /* c/t, less a hair, so that rounding does not put 369/4.1 above 90. */
    double slenderness[HOLLOW_AXES];
    HollowCorners corners;
    double area;
    double inertia[HOLLOW_AXES];
    double elastic_modulus[HOLLOW_AXES], plastic_modulus[HOLLOW_AXES];
    double enclosed_area; /* by the middle of a rectangle's wall */
    double torsion_constant, torsion_modulus;
} Hollow;

#define HOLLOW_HAIR 1e-12

/* Whether it has a major and a minor axis. */
static inline bool hollow_is_oblong(const Hollow *section)
{
    return section->depth[ABOUT_Y] > section->depth[ABOUT_Z];
}

/* The words of a step, with the axis unless the tube is round. */
#define ABOUT(section, axis, words)                                                                \
    hollow_words((section), (axis), words, words " about y", words " about z")

static inline const char *hollow_words(const Hollow *section, HollowAxis axis, const char *round,
                                       const char *about_y, const char *about_z)
{
    if (section->round) {
        return round;
    }
    return axis == ABOUT_Y ? about_y : about_z;
}

typedef enum {
    CORNERS_COLD, /* EN 10219-2 */
    CORNERS_HOT,  /* EN 10210-2 */
    CORNERS_AISC, /* as its tables of properties take them */
} CornerRule;

HollowCorners hollow_corners(CornerRule rule, double t);

/* An HSS has the corners of AISC, and an RHS or SHS those of its finish. Any other name may have
 * either. */
CornerRule hollow_corner_rule(const char *name, bool hot, bool prefer_aisc);

#endif
