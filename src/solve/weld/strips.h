/* The part of a tee as strips, one behind each weld, which together make up its section. */
#ifndef SOLVE_WELD_STRIPS_H
#define SOLVE_WELD_STRIPS_H

#include "solve/weld/geometry.h"

typedef enum {
    WELD_ON_FACE,   /* the weld's line is a face of the plate */
    WELD_ON_MIDDLE, /* it is the plate's middle, with a weld on each face */
    WELD_UNSIDED,   /* it is not known where the plate lies */
} WeldFooting;

/* What stands behind one weld. */
typedef struct {
    WeldFooting footing;
    double t;     /* the part's thickness; NaN if unknown */
    double share; /* of that thickness; NaN until it is found */
} WeldPlate;

/* Sets each share that is NaN: t, or t / 2 where another weld stands on the same plate. */
void weld_find_shares(const WeldList *welds, WeldPlate *plates);

/* How far a weld's strip lies from it, toward the weld metal. */
double weld_strip_shift(const WeldPlate *plate, bool collinear);

/* A strip for each weld, with the share as its throat, cut back where it meets another. */
WeldList weld_strips(const WeldList *welds, const WeldPlate *plates, bool collinear);

#endif
