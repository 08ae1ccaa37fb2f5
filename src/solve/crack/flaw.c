#include "solve/crack/flaw.h"

#include <assert.h>
#include <math.h>

double crack_deepest_valid(CrackPlate plate, CrackFlaw flaw)
{
    switch (flaw.kind) {
    case CRACK_EMBEDDED_FLAW:
        return 0.75 * flaw.centre;
    case CRACK_THROUGH_FLAW:
        return 0.4 * plate.width;
    case CRACK_EDGE_FLAW:
        return 0.6 * plate.width;
    case CRACK_EXTENDED_FLAW:
        return 0.6 * plate.t;
    default:
        return plate.t;
    }
}

double crack_longest_valid(CrackPlate plate, CrackFlaw flaw)
{
    if (!crack_is_ellipse(flaw.kind)) {
        return HUGE_VAL;
    }
    return (flaw.kind == CRACK_SURFACE_FLAW ? 0.8 : 0.5) * plate.width / 2;
}

CrackValidity crack_validity(CrackPlate plate, CrackFlaw flaw)
{
    if (!crack_within(flaw.a, crack_deepest_valid(plate, flaw))) {
        return CRACK_TOO_DEEP;
    }
    if (!crack_within(flaw.c, crack_longest_valid(plate, flaw))) {
        return CRACK_TOO_LONG;
    }
    return crack_within(flaw.a, CRACK_MOST_ASPECT * flaw.c) ? CRACK_VALID : CRACK_TOO_NARROW;
}

double crack_usual_end(CrackPlate plate, CrackFlaw flaw)
{
    return flaw.kind == CRACK_SURFACE_FLAW ? 0.8 * plate.t : crack_deepest_valid(plate, flaw);
}

/* The floors on the new length allow for the tearing of the ligament. */
CrackFlaw crack_broken_through(CrackPlate plate, CrackFlaw flaw)
{
    assert(crack_is_ellipse(flaw.kind));
    if (flaw.kind == CRACK_EMBEDDED_FLAW) {
        const double depth = flaw.centre + flaw.a;
        return (CrackFlaw){.kind = CRACK_SURFACE_FLAW, .a = depth, .c = fmax(flaw.c, depth)};
    }
    const double half_length = fmax(flaw.c, plate.t);
    return (CrackFlaw){.kind = CRACK_THROUGH_FLAW, .a = half_length, .c = half_length};
}
