/* A group of welds holding a rigid part: its section properties and its kinematics. */
#ifndef SOLVE_WELD_GROUP_H
#define SOLVE_WELD_GROUP_H

#include "solve/weld/geometry.h"
#include "solve/weld/stress.h"

enum { WELD_FX, WELD_FY, WELD_FZ, WELD_MX, WELD_MY, WELD_MZ, WELD_FREEDOMS };

/* Forces and moments, in N and mm; or the velocities and spins that do work with them. */
typedef struct {
    double at[WELD_FREEDOMS];
} WeldVector;

/* The same in the solvers' own measure. The moments are about the principal axes, each over its
 * radius of gyration, and a load is over the throat area. Then all six terms are alike in size, a
 * load is in MPa, and the elastic stiffness is the identity. */
typedef struct {
    double at[WELD_FREEDOMS];
} WeldScaled;

enum { WELD_TERMS = 3 };

/* A rigid motion seen from one weld: term[0] + p term[1] + q term[2] at the offset (p, q). */
typedef struct {
    WeldLocal term[WELD_TERMS];
} WeldTrace;

typedef struct {
    Weld weld;
    double share;                  /* of the throat area */
    WeldTrace unit[WELD_FREEDOMS]; /* the trace of each scaled freedom */
} WeldMember;

typedef struct {
    WeldMember *members;
    size_t count;
    double area, length;
    WeldPoint centroid;
    double ix, iy, ixy; /* of the throat area: the integrals of y^2, x^2 and x y */
    WeldPoint axes[3];  /* principal; the welds lie nearest to the first */
    double gyration[3]; /* about each of those */
    double radius;      /* the root mean square distance from the centroid */
    bool planar;        /* all at one z, which is then the third axis */
    bool collinear;     /* all on the first axis, so no moment about it is carried */
} WeldGroup;

/* Needs at least one weld. */
WeldGroup weld_group_make(const WeldList *welds);
void weld_group_free(WeldGroup *group);

static inline WeldPoint weld_force_of(WeldVector load)
{
    return (WeldPoint){load.at[WELD_FX], load.at[WELD_FY], load.at[WELD_FZ]};
}

static inline WeldPoint weld_moment_of(WeldVector load)
{
    return (WeldPoint){load.at[WELD_MX], load.at[WELD_MY], load.at[WELD_MZ]};
}

static inline WeldVector weld_vector(WeldPoint force, WeldPoint moment)
{
    return (WeldVector){{force.x, force.y, force.z, moment.x, moment.y, moment.z}};
}

/* A load that acts at `from`, as it is felt at `to`. */
WeldVector weld_load_moved(WeldVector load, WeldPoint from, WeldPoint to);

typedef enum {
    WELD_LOAD_CARRIED,
    WELD_LOAD_ZERO,   /* every factor is infinite */
    WELD_LOAD_PRYING, /* bends a collinear group about its own line: every factor is 0 */
} WeldLoadKind;

typedef struct {
    WeldLoadKind kind;
    WeldVector actual;    /* at the centroid */
    WeldScaled direction; /* of unit length, if it is carried */
    double size;          /* MPa */
    bool in_plane;        /* of a planar group */
} WeldLoad;

WeldLoad weld_load(const WeldGroup *group, WeldVector load, WeldPoint at);

/* The factor of a load that is not WELD_LOAD_CARRIED. */
static inline double weld_trivial_factor(const WeldLoad *load)
{
    return load->kind == WELD_LOAD_ZERO ? HUGE_VAL : 0;
}

WeldScaled weld_scale_load(const WeldGroup *group, WeldVector load);
WeldVector weld_unscale_motion(const WeldGroup *group, WeldScaled motion);

/* The moment about the first axis. */
double weld_prying_moment(const WeldGroup *group, WeldVector load);

/* Where a motion of a planar group turns about z. False if it all but translates. */
bool weld_rotation_centre(const WeldGroup *group, WeldScaled motion, WeldPoint *centre);

/* Of a motion of the centroid, along any weld, whether in the group or not. */
WeldTrace weld_trace_of(const WeldGroup *group, const Weld *weld, WeldVector motion);

WeldTrace weld_trace(const WeldMember *member, WeldScaled motion);

/* Adds the load of stresses whose integrals, times 1, p and q, are `moments`. */
void weld_add_resultant(const WeldMember *member, const WeldTrace *moments, WeldScaled *load);

static inline WeldLocal weld_trace_at(const WeldTrace *trace, WeldOffset offset)
{
    const WeldLocal *term = trace->term;
    return (WeldLocal){{term[0].at[0] + offset.p * term[1].at[0] + offset.q * term[2].at[0],
                        term[0].at[1] + offset.p * term[1].at[1] + offset.q * term[2].at[1],
                        term[0].at[2] + offset.p * term[1].at[2] + offset.q * term[2].at[2]}};
}

static inline double weld_dot(WeldScaled a, WeldScaled b)
{
    double sum = 0;
    for (size_t i = 0; i < WELD_FREEDOMS; i++) {
        sum += a.at[i] * b.at[i];
    }
    return sum;
}

static inline double weld_norm(WeldScaled a)
{
    return sqrt(weld_dot(a, a));
}

/* a + factor b */
static inline WeldScaled weld_plus(WeldScaled a, double factor, WeldScaled b)
{
    for (size_t i = 0; i < WELD_FREEDOMS; i++) {
        a.at[i] += factor * b.at[i];
    }
    return a;
}

static inline WeldScaled weld_times(double factor, WeldScaled a)
{
    return weld_plus((WeldScaled){{0}}, factor, a);
}

#endif
