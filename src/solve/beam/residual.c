#include "solve/beam/residual.h"

#include "weldbench/numeric.h"

#include <math.h>
#include <stdlib.h>

/* Tension is fy out to `full` c from the weld, and has become the compression by `reach` c. */
typedef struct {
    double full, reach;
} Shape;

static Shape shape_of(BeamPattern pattern)
{
    switch (pattern) {
    case BEAM_RECTANGULAR:
        return (Shape){1, 1};
    case BEAM_TRAPEZOIDAL:
        return (Shape){0.5, 1.5};
    default:
        return (Shape){0, 2};
    }
}

void beam_profile_add(BeamProfile *profile, double position, double stress)
{
    profile->points[profile->count++] = (BeamReading){position, stress};
}

double beam_profile_least(const BeamProfile *profile)
{
    double least = INFINITY;
    for (size_t i = 0; i < profile->count; i++) {
        least = fmin(least, profile->points[i].stress);
    }
    return least;
}

/* The stress just before a position, or just after it. The end values hold beyond the ends. */
static double stress_beside(const BeamProfile *profile, double position, bool after)
{
    size_t next = 0;
    while (next < profile->count && (after ? profile->points[next].position <= position
                                           : profile->points[next].position < position)) {
        next++;
    }
    if (next == 0 || next == profile->count) {
        return profile->points[next == 0 ? 0 : next - 1].stress;
    }
    const BeamReading a = profile->points[next - 1];
    const BeamReading b = profile->points[next];
    return a.stress + (b.stress - a.stress) * (position - a.position) / (b.position - a.position);
}

/* The integral of the stress between two positions. */
static double force_between(const BeamProfile *profile, double from, double to)
{
    double force = 0;
    for (size_t i = 1; i < profile->count; i++) {
        const double low = fmax(from, profile->points[i - 1].position);
        const double high = fmin(to, profile->points[i].position);
        if (high > low) {
            force += (high - low) * stress_beside(profile, (low + high) / 2, true);
        }
    }
    return force;
}

double beam_fillet_stress(const BeamSection *section, const BeamResidual *residual, BeamSide side)
{
    if (!residual->fillets_stressed || section->plates.r == 0) {
        return 0;
    }
    const BeamBlock fillet = beam_fillet_block(&section->plates, side);
    const double middle = beam_block_middle(beam_web_block(&section->plates));
    return force_between(&residual->profile[BEAM_WEB], fillet.low - middle, fillet.high - middle) /
           (fillet.high - fillet.low);
}

double beam_flange_room(const BeamSection *section, const BeamWelding *welding, BeamSide side)
{
    return (section->plates.flange[side].b / 2 - welding->tip[side]) /
           shape_of(welding->pattern).reach;
}

double beam_web_room(const BeamSection *section, const BeamWelding *welding)
{
    return section->d / 2 / shape_of(welding->pattern).reach;
}

static const WbStandard cambridge = {"Cambridge rule", "Cambridge rule"};

const WbClause beam_shrinkage_clause = {.standard = &cambridge,
                                        .number = "",
                                        .title = "Tension zones of welds and cut edges",
                                        .standing = WB_RECALLED,
                                        .evidence = "each of its constants is a key"};

double beam_shrinkage_of_leg(WbCalc *calc, double C, double p, double leg)
{
    CLAUSE(beam_shrinkage_clause);
    USE(C, WB_STRESS);
    USE(p, WB_PLAIN);
    USE(leg, WB_LENGTH);
    return SHOW(F, WB_FORCE, "Shrinkage force at one flange", C * p * square(leg));
}

double beam_shrinkage_of_heat(WbCalc *calc, double C, double Q)
{
    CLAUSE(beam_shrinkage_clause);
    USE(C, WB_PLAIN);
    USE(Q, WB_HEAT_INPUT);
    return SHOW(F, WB_FORCE, "Shrinkage force at one flange", C * Q);
}

double beam_cut_width(WbCalc *calc, double C, double t_f, double fy)
{
    CLAUSE(beam_shrinkage_clause);
    USE(C, WB_STRESS);
    USE(t_f, WB_LENGTH);
    USE(fy, WB_STRESS);
    return SHOW(c_f, WB_LENGTH, "Tension at a cut edge", C * sqrt(t_f * mm(1)) / fy);
}

double beam_block_of_force(WbCalc *calc, const BeamSection *section, BeamSide side, double fy,
                           double force)
{
    CLAUSE(beam_shrinkage_clause);
    USE(fy, WB_STRESS);
    GIVEN(F, WB_FORCE, force);
    GIVEN(t_f, WB_LENGTH, section->plates.flange[side].t);
    GIVEN(t_w, WB_LENGTH, section->plates.tw);
    return SHOW(c, WB_LENGTH, side == BEAM_TOP ? "Tension block" : "And at the bottom flange",
                F / (fy * (2 * t_f + t_w)));
}

static void lay_out(const BeamSection *section, const BeamWelding *welding, double tension,
                    double compression, BeamResidual *residual)
{
    const Shape shape = shape_of(welding->pattern);
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        BeamProfile *flange = &residual->profile[side];
        const double edge = section->plates.flange[side].b / 2;
        flange->count = 0;
        beam_profile_add(flange, 0, tension);
        beam_profile_add(flange, shape.full * welding->block[side], tension);
        beam_profile_add(flange, shape.reach * welding->block[side], -compression);
        beam_profile_add(flange, edge - welding->tip[side], -compression);
        beam_profile_add(flange, edge, welding->tip[side] > 0 ? tension : -compression);
    }
    BeamProfile *web = &residual->profile[BEAM_WEB];
    const double end = section->d / 2;
    web->count = 0;
    beam_profile_add(web, -end, tension);
    beam_profile_add(web, shape.full * welding->block[BEAM_BOTTOM] - end, tension);
    beam_profile_add(web, shape.reach * welding->block[BEAM_BOTTOM] - end, -compression);
    beam_profile_add(web, end - shape.reach * welding->block[BEAM_TOP], -compression);
    beam_profile_add(web, end - shape.full * welding->block[BEAM_TOP], tension);
    beam_profile_add(web, end, tension);
    residual->fillets_stressed = true;
    residual->compression = compression;
}

double beam_tension_area(const BeamSection *section, const BeamWelding *welding)
{
    BeamResidual unit;
    lay_out(section, welding, 1, 0, &unit);
    double area = section->plates.tw * force_between(&unit.profile[BEAM_WEB], -INFINITY, INFINITY);
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        area +=
            2 * section->plates.flange[side].t * force_between(&unit.profile[side], 0, INFINITY);
        area += beam_block_area(beam_fillet_block(&section->plates, side)) *
                beam_fillet_stress(section, &unit, side);
    }
    return area;
}

double beam_balancing_stress(WbCalc *calc, const BeamSection *section, const BeamWelding *welding,
                             double fy)
{
    USE(fy, WB_STRESS);
    GIVEN(A, WB_AREA, section->area);
    FOUND(A_t, WB_AREA, "Area that carries the pattern's tension at fy",
          beam_tension_area(section, welding));
    return A_t < A ? SHOW(sigma_rc, WB_STRESS, "Balancing compression", fy * A_t / (A - A_t))
                   : HUGE_VAL;
}

typedef struct {
    const BeamSection *section;
    BeamWelding *welding;
    double area;
} Fit;

static double excess_area(double block, void *context)
{
    const Fit *fit = context;
    fit->welding->block[BEAM_TOP] = fit->welding->block[BEAM_BOTTOM] = block;
    return beam_tension_area(fit->section, fit->welding) - fit->area;
}

bool beam_fit_blocks(const BeamSection *section, double fy, double compression,
                     BeamWelding *welding)
{
    Fit fit = {section, welding, section->area * compression / (fy + compression)};
    const double room = fmin(beam_web_room(section, welding),
                             fmin(beam_flange_room(section, welding, BEAM_TOP),
                                  beam_flange_room(section, welding, BEAM_BOTTOM)));
    double block = 0;
    const bool found =
        wb_find_root((WbFunction){excess_area, &fit}, (WbInterval){0, room}, 0, &block);
    welding->block[BEAM_TOP] = welding->block[BEAM_BOTTOM] = found ? block : room;
    return found;
}

void beam_stress_free(const BeamSection *section, BeamResidual *residual)
{
    lay_out(section, &(BeamWelding){0}, 0, 0, residual);
}

void beam_welded(const BeamSection *section, const BeamWelding *welding, double fy,
                 BeamResidual *residual)
{
    lay_out(section, welding, fy, beam_balancing_stress(NULL, section, welding, fy), residual);
}

static const WbStandard eccs = {"ECCS", "ECCS"};

const WbClause beam_rolled_pattern_clause = {.standard = &eccs,
                                             .number = "",
                                             .title = "Residual stress of a rolled I section",
                                             .standing = WB_RECALLED};

double beam_rolled_compression(WbCalc *calc, const BeamSection *section)
{
    const BeamFlange *flange = section->plates.flange;
    CLAUSE(beam_rolled_pattern_clause);
    GIVEN(h, WB_LENGTH, section->plates.h);
    GIVEN(b, WB_LENGTH, fmax(flange[BEAM_TOP].b, flange[BEAM_BOTTOM].b));
    GIVEN(k, WB_PLAIN, WHEN(h <= 1.2 * b) ? 0.5 : 0.3);
    return SHOW(sigma_rc, WB_STRESS, "Compression at the flange tips", k * mpa(235));
}

void beam_rolled(const BeamSection *section, BeamResidual *residual)
{
    const BeamFlange *flange = section->plates.flange;
    const double peak = beam_rolled_compression(NULL, section);
    *residual = (BeamResidual){.compression = peak};
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        beam_profile_add(&residual->profile[side], 0, peak);
        beam_profile_add(&residual->profile[side], flange[side].b / 2, -peak);
    }
    beam_profile_add(&residual->profile[BEAM_WEB], -section->d / 2, peak);
    beam_profile_add(&residual->profile[BEAM_WEB], 0, -peak);
    beam_profile_add(&residual->profile[BEAM_WEB], section->d / 2, peak);
}

/* The readings over the whole of a plate that reaches `edge` each way. */
static void spread(const BeamProfile *readings, double edge, BeamProfile *whole)
{
    const BeamReading *points = readings->points;
    const size_t count = readings->count;
    const bool upper_only = points[0].position >= 0;
    const bool lower_only = !upper_only && points[count - 1].position <= 0;
    whole->count = 0;
    beam_profile_add(whole, -edge, points[upper_only ? count - 1 : 0].stress);
    for (size_t i = count; upper_only && i-- > 0;) {
        beam_profile_add(whole, -points[i].position, points[i].stress);
    }
    for (size_t i = 0; i < count; i++) {
        beam_profile_add(whole, points[i].position, points[i].stress);
    }
    for (size_t i = count; lower_only && i-- > 0;) {
        beam_profile_add(whole, -points[i].position, points[i].stress);
    }
    beam_profile_add(whole, edge, points[lower_only ? 0 : count - 1].stress);
}

/* Averages the two halves, and returns the largest difference between them. */
static double fold(const BeamProfile *whole, double edge, BeamProfile *half)
{
    double difference = 0;
    for (double y = 0; y < edge;) {
        double next = edge;
        for (size_t i = 0; i < whole->count; i++) {
            const double distance = fabs(whole->points[i].position);
            next = distance > y ? fmin(next, distance) : next;
        }
        for (int end = 0; end < 2; end++) {
            const double at = end ? next : y;
            const double right = stress_beside(whole, at, !end);
            const double left = stress_beside(whole, -at, end);
            beam_profile_add(half, at, (left + right) / 2);
            difference = fmax(difference, fabs(left - right));
        }
        y = next;
    }
    return difference;
}

double beam_measured(const BeamSection *section, const BeamProfile readings[BEAM_PLATES],
                     BeamResidual *residual)
{
    *residual = (BeamResidual){.fillets_stressed = true, .compression = NAN};
    double difference = 0;
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        const double edge = section->plates.flange[side].b / 2;
        BeamProfile whole;
        spread(&readings[side], edge, &whole);
        difference = fmax(difference, fold(&whole, edge, &residual->profile[side]));
    }
    spread(&readings[BEAM_WEB], section->d / 2, &residual->profile[BEAM_WEB]);
    return difference;
}
