#include "solve/beam/statics.h"

#include "weldbench/memory.h"

#include <lapacke.h>
#include <stdlib.h>
#include <string.h>

void beam_add_point_load(BeamLoading *loading, BeamPointLoad load)
{
    loading->points = wb_reserve(loading->points, &loading->point_capacity,
                                 loading->point_count + 1, sizeof load);
    loading->points[loading->point_count++] = load;
}

void beam_add_line_load(BeamLoading *loading, BeamLineLoad load)
{
    loading->lines =
        wb_reserve(loading->lines, &loading->line_capacity, loading->line_count + 1, sizeof load);
    loading->lines[loading->line_count++] = load;
}

void beam_add_loading(BeamLoading *loading, const BeamLoading *added, double factor)
{
    loading->axial += factor * added->axial;
    loading->m1 += factor * added->m1;
    loading->m2 += factor * added->m2;
    loading->weight += factor * added->weight;
    for (size_t i = 0; i < added->point_count; i++) {
        BeamPointLoad load = added->points[i];
        load.force *= factor;
        beam_add_point_load(loading, load);
    }
    for (size_t i = 0; i < added->line_count; i++) {
        BeamLineLoad load = added->lines[i];
        load.start *= factor;
        load.end *= factor;
        beam_add_line_load(loading, load);
    }
}

void beam_loading_clear(BeamLoading *loading)
{
    loading->axial = loading->m1 = loading->m2 = loading->weight = 0;
    loading->point_count = loading->line_count = 0;
}

void beam_loading_free(BeamLoading *loading)
{
    free(loading->points);
    free(loading->lines);
    *loading = (BeamLoading){0};
}

double beam_line_load_at(const BeamLineLoad *load, double x)
{
    return load->start + (load->end - load->start) * (x - load->from) / (load->to - load->from);
}

double beam_height_in(const BeamSection *section, BeamHeight height)
{
    const double anchors[] = {[BEAM_AT_CENTRE] = section->shear_centre,
                              [BEAM_AT_TOP] = section->plates.h,
                              [BEAM_AT_BOTTOM] = 0};
    return anchors[height.anchor] + height.above;
}

size_t beam_piece_at(const BeamDiagram *diagram, double x)
{
    size_t low = 0;
    size_t high = diagram->count - 1;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(diagram->knots[middle].x <= x ? &low : &high) = middle;
    }
    return low;
}

size_t beam_nearest_knot(const BeamDiagram *diagram, double x)
{
    const size_t piece = beam_piece_at(diagram, x);
    return piece + (diagram->knots[piece + 1].x - x < x - diagram->knots[piece].x);
}

/* The knot at x, which is added unless one is there already. */
static BeamKnot *knot_at(BeamDiagram *diagram, double x)
{
    BeamKnot *nearest = &diagram->knots[beam_nearest_knot(diagram, x)];
    if (fabs(nearest->x - x) <= beam_resolution(diagram->knots[diagram->count - 1].x)) {
        return nearest;
    }
    const size_t index = beam_piece_at(diagram, x) + 1;
    diagram->knots =
        wb_reserve(diagram->knots, &diagram->capacity, diagram->count + 1, sizeof(BeamKnot));
    BeamKnot *knot = &diagram->knots[index];
    memmove(knot + 1, knot, (diagram->count++ - index) * sizeof *knot);
    *knot = (BeamKnot){.x = x};
    return knot;
}

static void place_knots(const BeamMember *member, const BeamLoading *loading, BeamDiagram *diagram)
{
    const BeamGirder *girder = &member->girder;
    diagram->knots = wb_reserve(diagram->knots, &diagram->capacity, 2, sizeof(BeamKnot));
    diagram->knots[0] = (BeamKnot){.x = 0};
    diagram->knots[1] = (BeamKnot){.x = girder->span};
    diagram->count = 2;
    for (size_t i = 0; i < member->count; i++) {
        if (member->restraints[i].supported) {
            knot_at(diagram, member->restraints[i].x)->supported = true;
        }
    }
    for (size_t i = 1; i < girder->count; i++) {
        knot_at(diagram, girder->runs[i].from);
    }
    for (size_t i = 0; i < loading->point_count; i++) {
        knot_at(diagram, loading->points[i].x)->force += loading->points[i].force;
    }
    for (size_t i = 0; i < loading->line_count; i++) {
        knot_at(diagram, loading->lines[i].from);
        knot_at(diagram, loading->lines[i].to);
    }
    for (BeamKnot *knot = diagram->knots; knot + 1 < diagram->knots + diagram->count; knot++) {
        knot[0].run = knot[1].run = beam_run_at(girder, (knot[0].x + knot[1].x) / 2);
    }
}

static void spread_loads(const BeamLoading *loading, BeamDiagram *diagram)
{
    const double weight = loading->weight * BEAM_DENSITY * BEAM_GRAVITY;
    for (BeamKnot *knot = diagram->knots; knot + 1 < diagram->knots + diagram->count; knot++) {
        knot->load = weight * beam_area_at(knot->run, knot->x);
        knot->rise = weight * knot->run->section.plates.tw * knot->run->slope;
    }
    for (size_t i = 0; i < loading->line_count; i++) {
        const BeamLineLoad *line = &loading->lines[i];
        const size_t last = beam_nearest_knot(diagram, line->to);
        for (size_t j = beam_nearest_knot(diagram, line->from); j < last; j++) {
            diagram->knots[j].load += beam_line_load_at(line, diagram->knots[j].x);
            diagram->knots[j].rise += (line->end - line->start) / (line->to - line->from);
        }
    }
}

/* Adds a straight line to the moments from `first` up to `last`. */
static void add_line(BeamKnot *first, const BeamKnot *last, double moment, double shear)
{
    for (BeamKnot *knot = first; knot < last; knot++) {
        knot->moment += moment + shear * (knot->x - first->x);
        knot->shear += shear;
    }
}

/* Carries the loads along a bay or an overhang, as if it started with no moment and no shear. */
static void carry_loads(BeamKnot *first, const BeamKnot *last)
{
    for (BeamKnot *knot = first + 1; knot < last; knot++) {
        knot->moment = beam_moment_in(knot - 1, knot->x);
        knot->shear = beam_shear_in(knot - 1, knot->x) - knot->force;
    }
}

/* Gives a bay these moments at its ends. */
static void fit_bay(BeamKnot *first, const BeamKnot *last, double left, double right)
{
    const double lift = left - first->moment;
    add_line(first, last, lift,
             (right - beam_moment_in(last - 1, last->x) - lift) / (last->x - first->x));
}

double beam_curvature(const BeamMember *member, BeamAxis axis, double axial, const BeamKnot *piece,
                      double x)
{
    BeamSection room;
    const BeamSection *section = beam_section_at(piece->run, x, &room);
    const double own =
        axial == 0 ? 0 : axial * beam_eccentricity(&member->girder, axis, section, x);
    return (beam_moment_in(piece, x) + own) / (member->steel.young * section->iy);
}

/* A bay's end rotations under its present moments, and under a unit moment at each end. */
typedef struct {
    double rotation[2], flexibility[2], across;
} Bay;

static void integrate_piece(const BeamMember *member, double axial, const BeamKnot *piece,
                            WbInterval range, Bay *bay)
{
    static const double points[] = {0.1127016653792583, 0.5, 0.8872983346207417};
    static const double weights[] = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    const BeamRun *run = piece->run;
    const BeamAxis axis = axial == 0 ? (BeamAxis){0} : beam_axis(&member->girder);
    const double length = piece[1].x - piece->x;
    const double least_depth = run->section.plates.h + fmin(0, run->slope * (run->to - run->from));
    const int steps = 1 + (int)fmin(100, 5 * fabs(run->slope) * length / least_depth);
    for (int i = 0; i < 3 * steps; i++) {
        const int step = i / 3;
        const double x = piece->x + length * (step + points[i % 3]) / steps;
        const double weight = weights[i % 3] * length / steps;
        const double t = (x - range.low) / (range.high - range.low);
        BeamSection room;
        const double soft = weight / (member->steel.young * beam_section_at(run, x, &room)->iy);
        const double turn = weight * beam_curvature(member, axis, axial, piece, x);
        bay->rotation[0] += turn * (1 - t);
        bay->rotation[1] += turn * t;
        bay->flexibility[0] += soft * (1 - t) * (1 - t);
        bay->flexibility[1] += soft * t * t;
        bay->across += soft * t * (1 - t);
    }
}

/* The equation of three moments, for those over the inner supports, which start at 0. */
static bool make_continuous(const BeamMember *member, BeamDiagram *diagram, const size_t *supports,
                            size_t count)
{
    double *diagonal = wb_alloc(3 * count, sizeof *diagonal);
    double *beside = diagonal + count;
    double *moments = beside + count;
    BeamKnot *knots = diagram->knots;
    for (size_t i = 0; i + 1 < count; i++) {
        const WbInterval range = {knots[supports[i]].x, knots[supports[i + 1]].x};
        Bay bay = {0};
        for (size_t piece = supports[i]; piece < supports[i + 1]; piece++) {
            integrate_piece(member, diagram->axial, &knots[piece], range, &bay);
        }
        for (size_t end = 0; end < 2; end++) {
            diagonal[i + end] += bay.flexibility[end];
            moments[i + end] -= bay.rotation[end];
        }
        beside[i] = bay.across;
    }
    const lapack_int size = (lapack_int)count - 2;
    const bool solved = LAPACKE_dptsv_work(LAPACK_COL_MAJOR, size, 1, diagonal + 1, beside + 1,
                                           moments + 1, size) == 0;
    moments[0] = moments[count - 1] = 0;
    for (size_t i = 0; i + 1 < count; i++) {
        BeamKnot *first = &knots[supports[i]];
        const BeamKnot *last = &knots[supports[i + 1]];
        add_line(first, last, moments[i], (moments[i + 1] - moments[i]) / (last->x - first->x));
    }
    free(diagonal);
    return solved;
}

/* Returns the moment at the support. */
static double hang_left(BeamKnot *tip, const BeamKnot *support, double moment)
{
    if (tip == support) {
        return moment;
    }
    carry_loads(tip, support);
    add_line(tip, support, moment, -tip->force);
    return beam_moment_in(support - 1, support->x);
}

static double hang_right(BeamKnot *support, const BeamKnot *tip, double moment)
{
    if (tip == support) {
        return moment;
    }
    carry_loads(support, tip);
    add_line(support, tip, 0, tip->force - beam_shear_in(tip - 1, tip->x));
    add_line(support, tip, moment - beam_moment_in(tip - 1, tip->x), 0);
    return support->moment;
}

bool beam_diagram(const BeamMember *member, const BeamLoading *loading, double axial,
                  BeamDiagram *diagram)
{
    diagram->axial = axial;
    place_knots(member, loading, diagram);
    spread_loads(loading, diagram);
    BeamKnot *knots = diagram->knots;
    BeamKnot *end = &knots[diagram->count - 1];
    size_t *supports = wb_alloc(diagram->count, sizeof *supports);
    size_t count = 0;
    for (size_t i = 0; i < diagram->count; i++) {
        supports[count] = i;
        count += knots[i].supported;
    }
    const double left = hang_left(knots, &knots[supports[0]], loading->m1);
    const double right = hang_right(&knots[supports[count - 1]], end, loading->m2);
    for (size_t i = 0; i + 1 < count; i++) {
        carry_loads(&knots[supports[i]], &knots[supports[i + 1]]);
        fit_bay(&knots[supports[i]], &knots[supports[i + 1]], i == 0 ? left : 0,
                i + 2 == count ? right : 0);
    }
    const bool solved = count < 3 || make_continuous(member, diagram, supports, count);
    end->moment = beam_moment_in(end - 1, end->x);
    for (size_t i = 0; i < count; i++) {
        BeamKnot *knot = &knots[supports[i]];
        knot->reaction =
            knot->shear + knot->force - (knot == knots ? 0 : beam_shear_in(knot - 1, knot->x));
    }
    free(supports);
    return solved;
}

void beam_uniform_diagram(const BeamMember *member, double moment, BeamDiagram *diagram)
{
    diagram->axial = 0;
    place_knots(member, &(BeamLoading){0}, diagram);
    for (size_t i = 0; i < diagram->count; i++) {
        diagram->knots[i].moment = moment;
    }
}

void beam_diagram_free(BeamDiagram *diagram)
{
    free(diagram->knots);
    *diagram = (BeamDiagram){0};
}

double beam_moment_at(const BeamDiagram *diagram, double x)
{
    return beam_moment_in(&diagram->knots[beam_piece_at(diagram, x)], x);
}

/* The roots of V - w s - w' s^2 / 2, in the form that does not cancel. */
size_t beam_turning_points(const BeamKnot *piece, double places[2])
{
    const double discriminant = square(piece->load) + 2 * piece->rise * piece->shear;
    if (!(discriminant > 0)) {
        return 0;
    }
    const double sum = piece->load + copysign(sqrt(discriminant), piece->load);
    const double near = 2 * piece->shear / sum;
    const double far = piece->rise == 0 ? HUGE_VAL : -sum / piece->rise;
    const double roots[] = {fmin(near, far), fmax(near, far)};
    size_t count = 0;
    for (int i = 0; i < 2; i++) {
        if (roots[i] > 0 && piece->x + roots[i] < piece[1].x) {
            places[count++] = piece->x + roots[i];
        }
    }
    return count;
}

BeamPeaks beam_peaks(const BeamDiagram *diagram, double from, double to)
{
    BeamPeaks peaks = {0};
    const size_t last = beam_piece_at(diagram, to);
    for (size_t i = beam_piece_at(diagram, from); i <= last; i++) {
        const BeamKnot *piece = &diagram->knots[i];
        double places[4] = {piece->x};
        const size_t count = 2 + beam_turning_points(piece, &places[1]);
        places[count - 1] = piece[1].x;
        for (size_t j = 0; j < count; j++) {
            const double x = fmax(from, fmin(to, places[j]));
            const double moment = beam_moment_in(piece, x);
            BeamPeak *peak = &peaks.peak[moment < 0 ? BEAM_BOTTOM : BEAM_TOP];
            if (fabs(moment) > (1 + 1e-13) * peak->moment) {
                *peak = (BeamPeak){x, fabs(moment)};
            }
        }
    }
    /* Rounding at a pinned end is not reverse curvature. */
    const double noise = 1e-9 * beam_largest_moment(peaks);
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        peaks.peak[side].moment *= peaks.peak[side].moment > noise;
    }
    return peaks;
}

double beam_largest_moment(BeamPeaks peaks)
{
    return fmax(peaks.peak[BEAM_TOP].moment, peaks.peak[BEAM_BOTTOM].moment);
}
