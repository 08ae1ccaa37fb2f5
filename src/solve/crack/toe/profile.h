/* The profile of a weld, blended into the plate by the toe's arc: the circular cap of a butt weld,
 * or the straight face of a fillet at the foot of an attachment. */
#ifndef SOLVE_CRACK_TOE_PROFILE_H
#define SOLVE_CRACK_TOE_PROFILE_H

#include <stdbool.h>

typedef struct {
    bool fillet;
    bool both_sides;
    double width;  /* the cap's chord, or the attachment's thickness */
    double height; /* of a cap: from 0, a flush weld, to half the width */
    double leg;    /* of a fillet: along the plate, to the toe before blending */
    double angle;  /* of a fillet's face, in radians */
    double toe_radius;
} CrackProfile;

/* x runs along the plate from the weld's centre, and y into it from the welded face. */
typedef struct {
    double x, y;
} CrackNode;

typedef struct {
    double toe;       /* the x at which the blend meets the plate */
    double height;    /* of the crown, or of the top of the fillet */
    double curvature; /* of the cap; 0 for a fillet */
    double flank;     /* the slope at the end of the blend, in radians */
    double blend;     /* lengths along the surface from the toe: to the end of the blend, */
    double top;       /* and to the crown, or to the attachment */
} CrackOutline;

CrackOutline crack_outline(CrackProfile profile);

/* The surface at a distance along it from the toe: up the weld if positive. Beyond the top of a
 * fillet it goes on level, across the attachment. */
CrackNode crack_surface_at(CrackProfile profile, const CrackOutline *outline, double distance);

#endif
