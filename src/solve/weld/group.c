#include "solve/weld/group.h"

#include "weldbench/memory.h"

#include <stdlib.h>

/* Enough for the second moments of a whole circle, to rounding error. */
enum { RULE_POINTS = 16, SWEEPS = 6 };

/* Below this ratio a width, or a part of a load, is taken for the rounding of typed numbers. */
static const double negligible = 1e-6;

/* A piece of throat area, from the centroid. */
typedef struct {
    WeldPoint at;
    double area;
} Lump;

typedef struct {
    Lump *items;
    size_t count;
} Lumps;

static double without_noise(double value, double noise)
{
    return fabs(value) < noise ? 0 : value;
}

static void find_centroid(WeldGroup *group)
{
    const double level = group->members[0].weld.middle.z;
    group->planar = true;
    for (size_t i = 0; i < group->count; i++) {
        const Weld *weld = &group->members[i].weld;
        group->area += weld->throat * weld->length;
        group->length += weld->length;
        group->planar = group->planar && weld->middle.z == level && weld->tangent.z == 0;
    }
    WeldPoint mean = {0};
    for (size_t i = 0; i < group->count; i++) {
        const Weld *weld = &group->members[i].weld;
        group->members[i].share = weld->throat * weld->length / group->area;
        mean = weld_toward(mean, weld->throat * weld->length,
                           weld_place(weld, weld_mean_offset(weld, 0, weld->length)));
    }
    /* The centre of a ring at the origin should read 0, not 1e-15. */
    const double noise = 1e-13 * group->length;
    group->centroid = (WeldPoint){
        without_noise(mean.x / group->area, noise), without_noise(mean.y / group->area, noise),
        group->planar ? level : without_noise(mean.z / group->area, noise)};
}

static Lumps lumps_of(const WeldGroup *group)
{
    double points[RULE_POINTS];
    double weights[RULE_POINTS];
    wb_gauss_legendre(RULE_POINTS, points, weights);
    Lumps lumps = {.items = wb_alloc(group->count * RULE_POINTS, sizeof(Lump))};
    for (size_t i = 0; i < group->count; i++) {
        Weld weld = group->members[i].weld;
        weld.middle = weld_from_to(group->centroid, weld.middle);
        for (size_t j = 0; j < RULE_POINTS; j++) {
            lumps.items[lumps.count++] =
                (Lump){.at = weld_place(&weld, weld_offset(&weld, points[j] * weld.length / 2)),
                       .area = weights[j] * weld.throat * weld.length / 2};
        }
    }
    return lumps;
}

/* Each is summed afresh on its own axes: rotating the tensor would lose a small one. */
static double second_moment(Lumps lumps, WeldPoint u, WeldPoint v)
{
    double sum = 0;
    for (size_t i = 0; i < lumps.count; i++) {
        const Lump *lump = &lumps.items[i];
        sum += lump->area * weld_inner(lump->at, u) * weld_inner(lump->at, v);
    }
    return sum;
}

/* One of Jacobi's rotations, which leaves the welds nearer to u than to v. */
static void turn_axes(Lumps lumps, WeldPoint *u, WeldPoint *v)
{
    const double uu = second_moment(lumps, *u, *u);
    const double vv = second_moment(lumps, *v, *v);
    const double uv = without_noise(second_moment(lumps, *u, *v), 1e-14 * (uu + vv));
    const double angle = atan2(2 * uv, uu - vv) / 2;
    const WeldPoint turned = weld_toward(weld_stretched(cos(angle), *u), sin(angle), *v);
    *v = weld_toward(weld_stretched(cos(angle), *v), -sin(angle), *u);
    *u = turned;
}

static void find_axes(WeldGroup *group)
{
    const Lumps lumps = lumps_of(group);
    WeldPoint *axes = group->axes;
    axes[0].x = axes[1].y = axes[2].z = 1;
    group->ix = second_moment(lumps, axes[1], axes[1]);
    group->iy = second_moment(lumps, axes[0], axes[0]);
    group->ixy =
        without_noise(second_moment(lumps, axes[0], axes[1]), 1e-14 * (group->ix + group->iy));
    turn_axes(lumps, &axes[0], &axes[1]);
    for (size_t sweep = 0; sweep < SWEEPS && !group->planar; sweep++) {
        turn_axes(lumps, &axes[0], &axes[2]);
        turn_axes(lumps, &axes[1], &axes[2]);
        turn_axes(lumps, &axes[0], &axes[1]);
    }
    double spread[3];
    for (size_t i = 0; i < 3; i++) {
        spread[i] = second_moment(lumps, axes[i], axes[i]) / group->area;
    }
    for (size_t i = 0; i < 3; i++) {
        group->gyration[i] = sqrt(spread[(i + 1) % 3] + spread[(i + 2) % 3]);
    }
    group->radius = sqrt(spread[0] + spread[1] + spread[2]);
    group->collinear = group->gyration[0] <= negligible * group->gyration[1];
    free(lumps.items);
}

/* The velocity u + w x r in the weld's own turning axes is linear in the offset (p, q). */
WeldTrace weld_trace_of(const WeldGroup *group, const Weld *weld, WeldVector motion)
{
    const WeldPoint spin = weld_moment_of(motion);
    const WeldPoint arm = weld_from_to(group->centroid, weld->middle);
    const WeldPoint v = weld_toward(weld_force_of(motion), 1, weld_cross(spin, arm));
    const WeldPoint left = weld_left(weld);
    const double along = weld_inner(v, weld->tangent);
    const double aside = weld_inner(v, left);
    const double swing = weld_inner(spin, weld->normal) - weld->curvature * along;
    const double turn = weld->curvature * aside;
    return (WeldTrace){{
        weld_on_throat(along, weld->side * aside, weld_inner(v, weld->normal)),
        weld_on_throat(turn, weld->side * swing, -weld_inner(spin, left)),
        weld_on_throat(swing, weld->side * -turn, weld_inner(spin, weld->tangent)),
    }};
}

WeldGroup weld_group_make(const WeldList *welds)
{
    WeldGroup group = {.members = wb_alloc(welds->count, sizeof(WeldMember)),
                       .count = welds->count};
    for (size_t i = 0; i < group.count; i++) {
        group.members[i].weld = welds->items[i];
    }
    find_centroid(&group);
    find_axes(&group);
    for (size_t freedom = 0; freedom < WELD_FREEDOMS; freedom++) {
        WeldScaled unit = {{0}};
        unit.at[freedom] = 1;
        const WeldVector motion = weld_unscale_motion(&group, unit);
        for (size_t i = 0; i < group.count; i++) {
            group.members[i].unit[freedom] = weld_trace_of(&group, &group.members[i].weld, motion);
        }
    }
    return group;
}

void weld_group_free(WeldGroup *group)
{
    free(group->members);
    *group = (WeldGroup){0};
}

WeldVector weld_load_moved(WeldVector load, WeldPoint from, WeldPoint to)
{
    const WeldPoint force = weld_force_of(load);
    return weld_vector(
        force, weld_toward(weld_moment_of(load), 1, weld_cross(weld_from_to(to, from), force)));
}

double weld_prying_moment(const WeldGroup *group, WeldVector load)
{
    return weld_inner(weld_moment_of(load), group->axes[0]);
}

WeldScaled weld_scale_load(const WeldGroup *group, WeldVector load)
{
    WeldScaled scaled = {{load.at[WELD_FX], load.at[WELD_FY], load.at[WELD_FZ]}};
    for (size_t i = group->collinear ? 1 : 0; i < 3; i++) {
        scaled.at[WELD_MX + i] =
            weld_inner(weld_moment_of(load), group->axes[i]) / group->gyration[i];
    }
    return weld_times(1 / group->area, scaled);
}

WeldVector weld_unscale_motion(const WeldGroup *group, WeldScaled motion)
{
    WeldPoint spin = {0};
    for (size_t i = group->collinear ? 1 : 0; i < 3; i++) {
        spin = weld_toward(spin, motion.at[WELD_MX + i] / group->gyration[i], group->axes[i]);
    }
    return weld_vector((WeldPoint){motion.at[WELD_FX], motion.at[WELD_FY], motion.at[WELD_FZ]},
                       spin);
}

WeldLoad weld_load(const WeldGroup *group, WeldVector load, WeldPoint at)
{
    WeldLoad felt = {.kind = WELD_LOAD_CARRIED,
                     .actual = weld_load_moved(load, at, group->centroid)};
    const WeldScaled scaled = weld_scale_load(group, felt.actual);
    felt.size = weld_norm(scaled);
    const double prying =
        fabs(weld_prying_moment(group, felt.actual)) / (group->radius * group->area);
    if (group->collinear && prying > negligible * felt.size) {
        felt.kind = WELD_LOAD_PRYING;
    } else if (felt.size < 1e-140) {
        felt.kind = WELD_LOAD_ZERO;
        felt.in_plane = group->planar;
    } else {
        felt.direction = weld_times(1 / felt.size, scaled);
        const double *f = felt.direction.at;
        felt.in_plane =
            group->planar && fabs(f[WELD_FZ]) + fabs(f[WELD_MX]) + fabs(f[WELD_MY]) <= negligible;
    }
    return felt;
}

bool weld_rotation_centre(const WeldGroup *group, WeldScaled motion, WeldPoint *centre)
{
    if (!(group->planar && fabs(motion.at[WELD_MZ]) > 0.01 * weld_norm(motion))) {
        return false;
    }
    const WeldVector u = weld_unscale_motion(group, motion);
    const double noise = 1e-4 * group->radius;
    *centre = (WeldPoint){without_noise(group->centroid.x - u.at[WELD_FY] / u.at[WELD_MZ], noise),
                          without_noise(group->centroid.y + u.at[WELD_FX] / u.at[WELD_MZ], noise),
                          group->centroid.z};
    return true;
}

WeldTrace weld_trace(const WeldMember *member, WeldScaled motion)
{
    WeldTrace trace = {0};
    for (size_t freedom = 0; freedom < WELD_FREEDOMS; freedom++) {
        const WeldLocal *term = member->unit[freedom].term;
        weld_add_local(&trace.term[0], motion.at[freedom], term[0]);
        weld_add_local(&trace.term[1], motion.at[freedom], term[1]);
        weld_add_local(&trace.term[2], motion.at[freedom], term[2]);
    }
    return trace;
}

void weld_add_resultant(const WeldMember *member, const WeldTrace *moments, WeldScaled *load)
{
    for (size_t freedom = 0; freedom < WELD_FREEDOMS; freedom++) {
        const WeldLocal *term = member->unit[freedom].term;
        load->at[freedom] += weld_local_dot(term[0], moments->term[0]) +
                             weld_local_dot(term[1], moments->term[1]) +
                             weld_local_dot(term[2], moments->term[2]);
    }
}
