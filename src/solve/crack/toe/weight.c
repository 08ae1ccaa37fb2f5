/* Weight functions of Shen and Glinka's form. At a depth x, with p a cubic in s,
 *     deepest point   2 p / sqrt(2 pi (a - x)),  s = sqrt(1 - x/a),  p = 1 + M1 s + 3 s^2 + M3 s^3
 *     surface point   2 p / sqrt(pi x),          s = sqrt(x/a),      p = 1 + M1 s + M2 s^2 + M3 s^3
 * and p(1) = 0 at the surface point. In s, K is a constant times the integral of stress times p
 * from 0 to 1, which has no singularity. */
#include "solve/crack/toe/stress.h"

#include "weldbench/numeric.h"

#include <math.h>

typedef double TwoLanes __attribute__((vector_size(2 * sizeof(double))));

/* Four points, exact for a stress that is quadratic in depth: the integrand is of degree 7. */
static const TwoLanes gauss_points[] = {{0.0694318442029737, 0.3300094782075719},
                                        {0.6699905217924281, 0.9305681557970263}};
static const TwoLanes gauss_weights[] = {{0.1739274225687269, 0.3260725774312731},
                                         {0.3260725774312731, 0.1739274225687269}};

typedef struct {
    double m1, m2, m3;
} Cubic;

/* The M1 and M3 for which p integrates to `area`, and p s^2 to `moment`. */
static Cubic deepest_cubic(double area, double moment)
{
    const double first = area - 2;            /* M1/2 + M3/4 */
    const double second = moment - 14.0 / 15; /* M1/4 + M3/6 */
    return (Cubic){8 * first - 12 * second, 3, 24 * second - 12 * first};
}

/* The same, with M2 = -1 - M1 - M3. */
static Cubic surface_cubic(double area, double moment)
{
    const double first = area - 2.0 / 3;     /* M1/6 - M3/12 */
    const double second = moment - 2.0 / 15; /* M1/20 - M3/30 */
    const double m1 = 24 * first - 60 * second;
    const double m3 = 36 * first - 120 * second;
    return (Cubic){m1, -1 - m1 - m3, m3};
}

/* The part of s that lies in the element from node `first`, in tension and in bending. The depth
 * is linear in s^2, and `depth_by_s2` holds it at 0 and 1.
 * Its stress is quadratic in u, from -1 to 1, so the weight's first three moments in u suffice. */
static TwoLanes in_element(const CrackToeStress *toe, size_t first, WbInterval s_range,
                           WbInterval depth_by_s2, Cubic p)
{
    const double *x = &toe->depths[first];
    const double per_depth = 1 / (x[2] - x[1]);
    const double u_0 = (depth_by_s2.low - x[1]) * per_depth;
    const double u_1 = (depth_by_s2.high - depth_by_s2.low) * per_depth;
    const double length = s_range.high - s_range.low;
    TwoLanes moments[3] = {0};
#pragma GCC unroll 2
    for (size_t i = 0; i < 2; i++) {
        const TwoLanes s = s_range.low + length * gauss_points[i];
        const TwoLanes weight = gauss_weights[i] * (1 + s * p.m1 + s * s * (p.m2 + s * p.m3));
        const TwoLanes u = u_0 + u_1 * s * s;
        moments[0] += weight;
        moments[1] += weight * u;
        moments[2] += weight * u * u;
    }
    const CrackPair *at = &toe->stresses[first];
    const TwoLanes near = {at[0].tension, at[0].bending};
    const TwoLanes middle = {at[1].tension, at[1].bending};
    const TwoLanes far = {at[2].tension, at[2].bending};
    return fabs(length) * ((moments[0][0] + moments[0][1]) * middle +
                           (moments[1][0] + moments[1][1]) * (far - near) / 2 +
                           (moments[2][0] + moments[2][1]) * ((far + near) / 2 - middle));
}

static CrackPair integrate(const CrackToeStress *toe, double a, bool deepest, Cubic p)
{
    const WbInterval depth_by_s2 = deepest ? (WbInterval){a, 0} : (WbInterval){0, a};
    TwoLanes sum = {0};
    double from = deepest ? 1 : 0;
    for (size_t first = 0; first + 2 < toe->count && toe->depths[first] < a; first += 2) {
        const bool last = first + 3 == toe->count || toe->depths[first + 2] >= a;
        const double end = last ? 1 : toe->depths[first + 2] / a;
        const double to = sqrt(deepest ? 1 - end : end);
        sum += in_element(toe, first, (WbInterval){from, to}, depth_by_s2, p);
        from = to;
    }
    return (CrackPair){sum[0], sum[1]};
}

CrackPair crack_weigh(const CrackToeStress *toe, double a, CrackPoint point, CrackPair plate)
{
    const bool deepest = point == CRACK_DEEPEST;
    const double t = toe->depths[toe->count - 1];
    const double scale = (deepest ? sqrt(8) : 4) / WB_PI;
    const double area = plate.tension / scale;
    /* Bending is 1 - 2 x/t, which leaves the integral of p x/a. */
    const double ramp = (plate.tension - plate.bending) / scale * t / (2 * a);
    const Cubic cubic = deepest ? deepest_cubic(area, area - ramp) : surface_cubic(area, ramp);
    const CrackPair sum = integrate(toe, a, deepest, cubic);
    return (CrackPair){scale * sum.tension, scale * sum.bending};
}
