#include "solve/crack/toe/profile.h"

#include <math.h>

/* The centres of the two arcs are R + r apart, which puts the toe at x^2 = w^2/4 + 2 r h. */
static CrackOutline cap_outline(CrackProfile profile)
{
    const double half = profile.width / 2;
    const double h = profile.height;
    const double toe = sqrt(half * half + 2 * profile.toe_radius * h);
    const double flank = 2 * atan(h / toe);
    const double curvature = 2 * h / (half * half + h * h);
    const double blend = profile.toe_radius * flank;
    return (CrackOutline){.toe = toe,
                          .height = h,
                          .curvature = curvature,
                          .flank = flank,
                          .blend = blend,
                          .top = h > 0 ? blend + flank / curvature : half};
}

/* The arc takes r tan(angle / 2) from both the face and the plate. */
static CrackOutline fillet_outline(CrackProfile profile)
{
    const double tangent = profile.toe_radius * tan(profile.angle / 2);
    const double blend = profile.toe_radius * profile.angle;
    return (CrackOutline){.toe = profile.width / 2 + profile.leg + tangent,
                          .height = profile.leg * tan(profile.angle),
                          .flank = profile.angle,
                          .blend = blend,
                          .top = blend + profile.leg / cos(profile.angle) - tangent};
}

CrackOutline crack_outline(CrackProfile profile)
{
    return profile.fillet ? fillet_outline(profile) : cap_outline(profile);
}

/* From the point of an arc where it is level: the run, and the rise towards its centre. */
static CrackNode along_arc(double curvature, double length)
{
    if (curvature == 0) {
        return (CrackNode){length, 0};
    }
    const double half_sine = sin(curvature * length / 2);
    return (CrackNode){sin(curvature * length) / curvature, 2 * half_sine * half_sine / curvature};
}

CrackNode crack_surface_at(CrackProfile profile, const CrackOutline *outline, double distance)
{
    if (distance <= outline->blend) {
        const CrackNode offset = along_arc(distance > 0 ? 1 / profile.toe_radius : 0, distance);
        return (CrackNode){outline->toe - offset.x, -offset.y};
    }
    const double left = outline->top - distance;
    if (profile.fillet) {
        const double slope = left > 0 ? profile.angle : 0;
        return (CrackNode){profile.width / 2 + left * cos(slope),
                           left * sin(slope) - outline->height};
    }
    const CrackNode offset = along_arc(outline->curvature, left);
    return (CrackNode){offset.x, offset.y - outline->height};
}
