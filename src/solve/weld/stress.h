/* The stresses on a throat, and the quadratic limits on them. */
#ifndef SOLVE_WELD_STRESS_H
#define SOLVE_WELD_STRESS_H

#include <math.h>

enum { WELD_TAU_PAR, WELD_TAU_PERP, WELD_SIGMA, WELD_LOCAL };

/* The stresses on a throat, or the velocities that do work with them. */
typedef struct {
    double at[WELD_LOCAL];
} WeldLocal;

/* From components along the weld, toward its metal and along the support's normal. */
static inline WeldLocal weld_on_throat(double e, double m, double n)
{
    return (WeldLocal){{e, (n + m) * M_SQRT1_2, (n - m) * M_SQRT1_2}};
}

static inline double weld_toward_metal(WeldLocal value)
{
    return (value.at[WELD_TAU_PERP] - value.at[WELD_SIGMA]) * M_SQRT1_2;
}

static inline double weld_off_face(WeldLocal value)
{
    return (value.at[WELD_TAU_PERP] + value.at[WELD_SIGMA]) * M_SQRT1_2;
}

static inline void weld_add_local(WeldLocal *sum, double factor, WeldLocal value)
{
    sum->at[0] += factor * value.at[0];
    sum->at[1] += factor * value.at[1];
    sum->at[2] += factor * value.at[2];
}

static inline double weld_local_dot(WeldLocal a, WeldLocal b)
{
    return a.at[0] * b.at[0] + a.at[1] * b.at[1] + a.at[2] * b.at[2];
}

/* The limit par tau_par^2 + perp tau_perp^2 + 2 cross tau_perp sigma + sigma sigma^2 <= 1: an
 * ellipsoid with one axis along the weld, or the slab of a cap. */
typedef struct {
    double par, perp, cross, sigma;
} WeldForm;

/* With these semi-axes, in MPa; an infinite `shear` makes it a cap on sigma alone. */
static inline WeldForm weld_throat_form(double normal, double shear)
{
    return (WeldForm){
        .par = 1 / (shear * shear), .perp = 1 / (shear * shear), .sigma = 1 / (normal * normal)};
}

/* With semi-axes along e, m and n. */
static inline WeldForm weld_plate_form(double e, double m, double n)
{
    const double mean = (1 / (n * n) + 1 / (m * m)) / 2;
    return (WeldForm){
        .par = 1 / (e * e), .perp = mean, .cross = (1 / (n * n) - 1 / (m * m)) / 2, .sigma = mean};
}

/* The same limit on a stress whose part along m is reversed. */
static inline WeldForm weld_mirrored_form(WeldForm form)
{
    return (WeldForm){.par = form.par, .perp = form.sigma, .cross = form.cross, .sigma = form.perp};
}

/* The same limit on a metal that is `gain` times as strong. */
static inline WeldForm weld_stronger_form(WeldForm form, double gain)
{
    const double factor = 1 / (gain * gain);
    return (WeldForm){factor * form.par, factor * form.perp, factor * form.cross,
                      factor * form.sigma};
}

static inline WeldLocal weld_form_times(const WeldForm *form, WeldLocal value)
{
    const double *v = value.at;
    return (WeldLocal){{form->par * v[0], form->perp * v[1] + form->cross * v[2],
                        form->cross * v[1] + form->sigma * v[2]}};
}

static inline double weld_form_at(const WeldForm *form, WeldLocal value)
{
    return weld_local_dot(value, weld_form_times(form, value));
}

#endif
