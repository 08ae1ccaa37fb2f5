#include "solve/beam/fibres.h"

#include "weldbench/memory.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <stdlib.h>

/* Across a flange, the residual strain steps by no more than this from strip to strip, unless a
 * jagged pattern would then need more strips than the limit. */
static const double STRAIN_STEP = 0.02;
enum { MOST_COLUMNS = 200 };

static void add_strip(BeamFibres *fibres, BeamStrip strip)
{
    const double area = beam_block_area(strip.block);
    if (area > 0) {
        fibres->strips =
            wb_reserve(fibres->strips, &fibres->capacity, fibres->count + 1, sizeof strip);
        fibres->strips[fibres->count++] = strip;
        fibres->iz += area * strip.block.y2;
        fibres->it += area * strip.torsion;
    }
}

static void add_flange(BeamFibres *fibres, const BeamProfile *profile, BeamSide side)
{
    const BeamBlock flange = beam_flange_block(&fibres->section->plates, side);
    const double fy = fibres->steel->fy;
    double variation = 0;
    for (size_t i = 1; i < profile->count; i++) {
        variation += fabs(profile->points[i].stress - profile->points[i - 1].stress);
    }
    const double step = fmax(STRAIN_STEP * fy, variation / MOST_COLUMNS);
    BeamStrip strip = {
        .block = flange, .torsion = pow(flange.high - flange.low, 2) / 3, .plate = (int)side};
    for (size_t i = 1; i < profile->count; i++) {
        const BeamReading from = profile->points[i - 1];
        const double rise = profile->points[i].stress - from.stress;
        const int columns = 1 + (int)(fabs(rise) / step);
        const double width = (profile->points[i].position - from.position) / columns;
        for (int column = 0; column < columns; column++) {
            strip.inner = from.position + column * width;
            strip.outer = strip.inner + width;
            strip.block.width = 2 * width;
            strip.block.y2 = strip.inner * strip.outer + width * width / 3;
            strip.strain[0] = (from.stress + rise * (column + 0.5) / columns) / fy;
            strip.strain[1] = strip.strain[0];
            add_strip(fibres, strip);
        }
    }
}

static void add_web(BeamFibres *fibres, const BeamResidual *residual)
{
    const BeamPlates *plates = &fibres->section->plates;
    const BeamProfile *profile = &residual->profile[BEAM_WEB];
    const double fy = fibres->steel->fy;
    BeamStrip strip = {.block = beam_web_block(plates),
                       .outer = plates->tw / 2,
                       .torsion = plates->tw * plates->tw / 3,
                       .plate = BEAM_WEB};
    const double middle = beam_block_middle(strip.block);
    for (size_t i = 1; i < profile->count; i++) {
        strip.block.low = middle + profile->points[i - 1].position;
        strip.block.high = middle + profile->points[i].position;
        strip.strain[0] = profile->points[i - 1].stress / fy;
        strip.strain[1] = profile->points[i].stress / fy;
        add_strip(fibres, strip);
    }
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        strip.block = beam_fillet_block(plates, side);
        strip.inner = plates->tw / 2;
        strip.outer = strip.inner + strip.block.width / 2;
        strip.strain[0] = beam_fillet_stress(fibres->section, residual, side) / fy;
        strip.strain[1] = strip.strain[0];
        strip.torsion = pow(plates->flange[side].t, 2) / 3;
        add_strip(fibres, strip);
    }
}

static double end_strain(const BeamFibres *fibres, const BeamStrip *strip, BeamPlane plane, int end)
{
    return strip->strain[end] +
           beam_added_strain(fibres, plane, end ? strip->block.high : strip->block.low);
}

size_t beam_zones(const BeamFibres *fibres, const BeamStrip *strip, BeamPlane plane,
                  BeamZone zones[BEAM_MOST_ZONES])
{
    const BeamBlock block = strip->block;
    const double first = end_strain(fibres, strip, plane, 0);
    const double last = end_strain(fibres, strip, plane, 1);
    const double way = last > first ? 1 : -1;
    const double corners[] = {-fibres->steel->plateau, -1, 1, fibres->steel->plateau};
    size_t count = 0;
    BeamZone zone = {block.low, block.high, {first, last}};
    for (int i = 0; i < 4; i++) {
        if (corners[i] > way * first && corners[i] < way * last) {
            const double strain = way * corners[i];
            const double z =
                block.low + (block.high - block.low) * (strain - first) / (last - first);
            zones[count++] = (BeamZone){zone.low, z, {zone.strain[0], strain}};
            zone.low = z;
            zone.strain[0] = strain;
        }
    }
    zones[count++] = zone;
    return count;
}

/* Stress / fy: elastic, then the plateau, then hardening. */
static inline double stress_at(const BeamSteel *steel, double strain)
{
    const double size = fabs(strain);
    if (size <= 1) {
        return strain;
    }
    return copysign(size <= steel->plateau ? 1 : 1 + (size - steel->plateau) / steel->hardening,
                    strain);
}

static double mean_strain(const BeamZone *zone)
{
    return (zone->strain[0] + zone->strain[1]) / 2;
}

/* Et / E */
static double tangent_at(const BeamSteel *steel, double strain)
{
    if (fabs(strain) <= 1) {
        return 1;
    }
    return fabs(strain) <= steel->plateau ? 0 : 1 / steel->hardening;
}

/* Most strips lie on one straight piece of the stress-strain line, and are one zone. */
static inline size_t zones_of(const BeamFibres *fibres, const BeamStrip *strip, BeamPlane plane,
                              BeamZone zones[BEAM_MOST_ZONES])
{
    const double first = end_strain(fibres, strip, plane, 0);
    const double last = end_strain(fibres, strip, plane, 1);
    const double mean = fabs(first + last) / 2;
    const double spread = fabs(last - first) / 2;
    if (fabs(mean - 1) >= spread && fabs(mean - fibres->steel->plateau) >= spread) {
        zones[0] = (BeamZone){strip->block.low, strip->block.high, {first, last}};
        return 1;
    }
    return beam_zones(fibres, strip, plane, zones);
}

/* The axial force over fy, and its rate with the axial strain. */
static double axial_force(const BeamFibres *fibres, BeamPlane plane, double *rate)
{
    double force = 0;
    double stiffness = 0;
    for (const BeamStrip *strip = fibres->strips; strip < fibres->strips + fibres->count; strip++) {
        BeamZone zones[BEAM_MOST_ZONES];
        const size_t count = zones_of(fibres, strip, plane, zones);
        for (size_t i = 0; i < count; i++) {
            const double area = strip->block.width * (zones[i].high - zones[i].low);
            force += area * stress_at(fibres->steel, mean_strain(&zones[i]));
            stiffness += area * tangent_at(fibres->steel, mean_strain(&zones[i]));
        }
    }
    *rate = stiffness;
    return force;
}

/* Newton's method, with bisection for any step that would leave the bracket. */
BeamPlane beam_plane(const BeamFibres *fibres, double curvature, double guess)
{
    enum { MOST_STEPS = 200 };
    const double reach = 1.5 + fabs(curvature) * fibres->section->plates.h;
    WbInterval bracket = {-reach, reach};
    BeamPlane plane = {fabs(guess) < reach ? guess : 0, curvature};
    for (int i = 0; i < MOST_STEPS; i++) {
        double rate = 0;
        const double force = axial_force(fibres, plane, &rate);
        if (fabs(force) <= 1e-14 * fibres->section->area) {
            return plane;
        }
        *(force < 0 ? &bracket.low : &bracket.high) = plane.axial;
        const double step = -force / rate;
        const bool inside = plane.axial + step > bracket.low && plane.axial + step < bracket.high;
        plane.axial =
            inside && i < MOST_STEPS / 4 ? plane.axial + step : (bracket.low + bracket.high) / 2;
        if ((inside && fabs(step) < 1e-9) || bracket.high - bracket.low < 1e-12 * reach) {
            return plane;
        }
    }
    return (BeamPlane){NAN, curvature};
}

double beam_hardened_shear_modulus(const BeamSteel *steel)
{
    return 2 * beam_shear_modulus(steel) / (1 + steel->hardening / (4 * (1 + steel->nu)));
}

/* Integrals over the section, with stress s in units of fy and z from the elastic shear centre. */
typedef struct {
    double force, first, polar;  /* of s, s z and s (y^2 + z^2) */
    double lateral[BEAM_PLATES]; /* of y^2 Et / E */
    double hardened;             /* the part of It that has crossed the plateau */
} Sums;

static inline void add_zone(const BeamFibres *fibres, const BeamStrip *strip, const BeamZone *zone,
                            Sums *sums)
{
    const BeamSteel *steel = fibres->steel;
    const double depth = zone->high - zone->low;
    const double area = strip->block.width * depth;
    const double z = (zone->low + zone->high) / 2 - fibres->section->shear_centre;
    const double stress = stress_at(steel, mean_strain(zone));
    const double rise = stress_at(steel, zone->strain[1]) - stress_at(steel, zone->strain[0]);
    sums->force += area * stress;
    sums->first += area * (stress * z + rise * depth / 12);
    sums->polar +=
        area * (stress * (strip->block.y2 + z * z + depth * depth / 12) + rise * depth * z / 6);
    const double strain = fabs(mean_strain(zone));
    sums->lateral[strip->plate] += area * strip->block.y2 / (strain > 1 ? steel->hardening : 1);
    if (strain > 1) {
        const double crossed = strain < steel->plateau ? (strain - 1) / (steel->plateau - 1) : 1;
        sums->hardened += area * strip->torsion * crossed;
    }
}

static Sums sum_strips(const BeamFibres *fibres, BeamPlane plane)
{
    Sums sums = {0};
    for (size_t i = 0; i < fibres->count; i++) {
        BeamZone zones[BEAM_MOST_ZONES];
        const size_t count = zones_of(fibres, &fibres->strips[i], plane, zones);
        for (size_t j = 0; j < count; j++) {
            add_zone(fibres, &fibres->strips[i], &zones[j], &sums);
        }
    }
    return sums;
}

BeamState beam_fibre_state(const BeamFibres *fibres, BeamPlane plane)
{
    const BeamSection *section = fibres->section;
    const BeamSteel *steel = fibres->steel;
    const Sums sums = sum_strips(fibres, plane);
    const double top = sums.lateral[BEAM_TOP];
    const double bottom = sums.lateral[BEAM_BOTTOM];
    const double softening = 1 - beam_hardened_shear_modulus(steel) / beam_shear_modulus(steel);
    BeamState state = beam_elastic_state(section, steel, -steel->fy * sums.first);
    state.bending *= (top + bottom + sums.lateral[BEAM_WEB]) / fibres->iz;
    state.torsion *= 1 - softening * sums.hardened / fibres->it;
    state.warping *= section->h0 * section->h0 * top * bottom / (top + bottom) / fibres->iw;
    state.shift = section->plates.flange[BEAM_BOTTOM].t / 2 + section->h0 * top / (top + bottom) -
                  section->shear_centre;
    state.wagner = steel->fy * sums.polar + 2 * state.shift * state.moment;
    return state;
}

static double moment_at(double curvature, void *context)
{
    const BeamFibres *fibres = context;
    return beam_fibre_state(fibres, beam_plane(fibres, curvature, 0)).moment;
}

/* A pattern that is out of balance shortens and cambers the beam until it is in balance. */
static bool come_to_rest(BeamFibres *fibres)
{
    const BeamSection *section = fibres->section;
    const double fy = fibres->steel->fy;
    const Sums sums = sum_strips(fibres, (BeamPlane){0});
    fibres->stray_force = fy * sums.force;
    fibres->stray_moment =
        -fy * (sums.first + sums.force * (section->shear_centre - section->centroid));
    if (fabs(sums.force) < 1e-12 * section->area && fabs(sums.first) < 1e-12 * section->w_plastic) {
        return true;
    }
    const double reach = 100 / section->plates.h;
    double curvature = 0;
    if (!wb_find_root((WbFunction){moment_at, fibres}, (WbInterval){-reach, reach}, 1e-13 * reach,
                      &curvature)) {
        return false;
    }
    fibres->rest = beam_plane(fibres, curvature, 0);
    return isfinite(fibres->rest.axial);
}

bool beam_fibres_build(const BeamSection *section, const BeamSteel *steel,
                       const BeamResidual *residual, BeamFibres *fibres)
{
    *fibres =
        (BeamFibres){.section = section, .steel = steel, .iw = beam_section(section->plates).iw};
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        add_flange(fibres, &residual->profile[side], side);
    }
    add_web(fibres, residual);
    return come_to_rest(fibres);
}

void beam_fibres_free(BeamFibres *fibres)
{
    free(fibres->strips);
    *fibres = (BeamFibres){0};
}
