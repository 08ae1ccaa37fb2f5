#include "library/hollow.h"
#include "weldbench/text.h"

HollowCorners hollow_corners(CornerRule rule, double t)
{
    if (rule == CORNERS_HOT) {
        return (HollowCorners){.outer = 1.5 * t, .inner = t};
    }
    double outer = 2 * t;
    if (rule == CORNERS_COLD && t > 6) {
        outer = t > 10 ? 3 * t : 2.5 * t;
    }
    return (HollowCorners){.outer = outer, .inner = outer - t};
}

CornerRule hollow_corner_rule(const char *name, bool hot, bool prefer_aisc)
{
    const bool european = wb_starts_with(name, "RHS") || wb_starts_with(name, "SHS");
    if (wb_starts_with(name, "HSS") || (prefer_aisc && !european)) {
        return CORNERS_AISC;
    }
    return hot ? CORNERS_HOT : CORNERS_COLD;
}
