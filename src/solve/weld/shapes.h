/* The usual weld groups, with the metal outside. b is along x and d along y. */
#ifndef SOLVE_WELD_SHAPES_H
#define SOLVE_WELD_SHAPES_H

#include "solve/weld/strips.h"

enum { WELD_MOST_OF_SHAPE = 16 };

/* The first four have their left weld on x = 0, from y = -d/2 to d/2; the others are centred. */
typedef enum {
    WELD_SHAPE_LINE,
    WELD_SHAPE_PARALLEL,
    WELD_SHAPE_ANGLE,
    WELD_SHAPE_CHANNEL,
    WELD_SHAPE_BOX,
    WELD_SHAPE_I,
    WELD_SHAPE_CIRCLE,
} WeldShape;

typedef struct {
    double b, d;   /* a line with d = 0 runs from the origin along x */
    double t;      /* the part's thickness, or NaN */
    double tw, tf; /* of a rolled I section; with tf = 0 its plates are thin */
    double r;      /* its root radius, or the outer radius of a box's corners */
} WeldOutline;

/* Fills an empty list, and the plate behind each of its welds. */
void weld_add_shape(WeldList *welds, WeldPlate plates[WELD_MOST_OF_SHAPE], WeldShape shape,
                    WeldOutline outline, double throat);

#endif
