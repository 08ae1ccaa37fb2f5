#include "solve/weld/centre/slip.h"

#include "solve/weld/field.h"
#include "weldbench/error.h"
#include "weldbench/memory.h"

#include <stdlib.h>

void weld_tabulate_law(WeldLaw *law)
{
    for (size_t i = 0; i < WB_COUNT(law->by_degree); i++) {
        law->by_degree[i] = law->fracture(NULL, (double)i, 1);
    }
}

WeldSlip weld_slip(WeldLocal velocity)
{
    const double along = velocity.at[WELD_TAU_PAR];
    const double across = weld_toward_metal(velocity);
    const double size = sqrt(along * along + across * across);
    if (!(size > 0)) {
        return (WeldSlip){0};
    }
    return (WeldSlip){.along = along / size,
                      .across = across / size,
                      .size = size,
                      .angle = atan(fabs(across / along)) * (180 / WB_PI)};
}

WeldSlip weld_slip_at(const WeldMember *member, WeldScaled motion, double s)
{
    const WeldTrace trace = weld_trace(member, motion);
    return weld_slip(weld_trace_at(&trace, weld_offset(&member->weld, s)));
}

WeldLocal weld_slipped(const WeldLaw *law, const Weld *weld, WeldSlip slip, double scale)
{
    const double stress =
        law->strength * weld->reduction *
        law->stress(NULL, slip.angle, fabs(slip.across), scale * slip.size, weld_leg(weld));
    return weld_on_throat(stress * slip.along, stress * slip.across, 0);
}

WeldVector weld_slipped_resultant(const WeldGroup *group, const WeldLaw *law, WeldScaled motion,
                                  size_t weld)
{
    const WeldMember *member = &group->members[weld];
    const size_t count = weld_divisions(&member->weld, WELD_SLIP_DIVISIONS);
    WeldLocal *stresses = wb_alloc(count, sizeof(WeldLocal));
    for (size_t i = 0; i < count; i++) {
        const double s = weld_station(&member->weld, (double)i + 0.5, count);
        stresses[i] = weld_slipped(law, &member->weld, weld_slip_at(member, motion, s), 1);
    }
    const WeldVector resultant = weld_resultant(group, &member->weld, stresses, count);
    free(stresses);
    return resultant;
}
