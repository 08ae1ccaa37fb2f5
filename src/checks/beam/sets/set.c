#include "checks/beam/sets/set.h"

#include <stdlib.h>

bool beam_load_set(BeamSet *set, const BeamCombination *combination, BeamPosition position,
                   WbError *error)
{
    const BeamMember *member = &set->problem->member;
    BeamLoading *loading = &set->loading;
    set->combination = combination;
    set->position = position;
    set->count = 0;
    beam_loading_clear(loading);
    beam_add_loading(loading, &combination->loading, 1);
    beam_place_train(combination, position, member->girder.span, loading);
    /* An axial force has reactions only on a continuous girder whose centroid is not straight. */
    const bool reacts =
        loading->axial != 0 && !beam_is_uniform(&member->girder) && beam_support_count(member) > 2;
    if (!beam_diagram(member, loading, loading->axial, &set->diagram) ||
        (loading->axial != 0 && !beam_diagram(member, loading, 0, &set->spare))) {
        return wb_fail(error, WB_FAULT_SOLVER, "the moments over the supports cannot be found");
    }
    set->bending = loading->axial != 0 ? &set->spare : &set->diagram;
    set->demand = beam_demand(member, set->bending);
    const double scale = beam_load_scale(member, loading);
    set->bends = set->demand.largest > 1e-12 * scale;
    set->noise = 1e-10 * (scale / member->girder.span + (reacts ? fabs(loading->axial) : 0));
    return true;
}

void beam_load_uniformly(BeamSet *set)
{
    const BeamMember *member = &set->problem->member;
    beam_loading_clear(&set->loading);
    beam_uniform_diagram(member, 1, &set->diagram);
    set->combination = NULL;
    set->position = (BeamPosition){0};
    set->bending = &set->diagram;
    set->demand = beam_demand(member, set->bending);
    set->bends = true;
    set->noise = HUGE_VAL;
    beam_place_stations(set);
}

static int by_value(const void *a, const void *b)
{
    const double first = *(const double *)a;
    const double second = *(const double *)b;
    return (first > second) - (first < second);
}

/* The knots, the peaks of moment and the forces, in order and ending in infinity. */
static size_t place_marks(BeamSet *set)
{
    const BeamDiagram *diagram = &set->diagram;
    set->marks = wb_reserve(set->marks, &set->mark_capacity,
                            5 * diagram->count + set->forces.count + 1, sizeof *set->marks);
    size_t count = 0;
    for (size_t i = 0; i + 1 < diagram->count; i++) {
        set->marks[count++] = diagram->knots[i].x;
        count += beam_turning_points(&diagram->knots[i], &set->marks[count]);
        if (set->bending != diagram) {
            count += beam_turning_points(&set->bending->knots[i], &set->marks[count]);
        }
    }
    for (size_t i = 0; i < set->forces.count; i++) {
        if (set->forces.items[i].kind == BEAM_CLOSE_LOADS) {
            set->marks[count++] = set->forces.items[i].x;
        }
    }
    qsort(set->marks, count, sizeof *set->marks, by_value);
    set->marks[count] = HUGE_VAL;
    return count;
}

/* How far along the knots and the forces the stations have come. */
typedef struct {
    BeamSet *set;
    double slack;
    double least_moment; /* up to this, a moment is rounding */
    size_t piece;
    size_t force, force_end;
} Walk;

static void add_station(Walk *walk, const BeamGridPoint *point, size_t index, int side)
{
    BeamSet *set = walk->set;
    const BeamKnot *knots = set->diagram.knots;
    const double x = point->x;
    const double reach = side == BEAM_AFTER ? x + walk->slack : x - walk->slack;
    while (walk->piece + 2 < set->diagram.count && knots[walk->piece + 1].x <= reach) {
        walk->piece++;
    }
    const BeamKnot *piece = &knots[walk->piece];
    const BeamSection *section = &point->cuts[side]->section;
    BeamStation *station = &set->stations[set->count++];
    station->x = x;
    station->cut = point->cuts[side];
    station->moment = station->bending = beam_moment_in(piece, x);
    station->shear = beam_shear_in(piece, x);
    station->line_load = fabs(beam_load_in(piece, x));
    station->slope = piece->run->slope;
    station->panel = point->panels[side];
    station->slot = 2 * index + (size_t)side;
    station->force_count = walk->force_end - walk->force;
    station->forces = station->force_count > 0 ? &set->forces.items[walk->force] : NULL;
    if (set->diagram.axial != 0) {
        station->bending = beam_moment_in(&set->bending->knots[walk->piece], x);
        station->moment += set->diagram.axial * beam_eccentricity(&set->problem->member.girder,
                                                                  set->grid->axis, section, x);
    }
    station->web_shear = fabs(station->shear);
    if (station->slope != 0) {
        station->web_shear =
            fmax(station->web_shear,
                 fabs(station->shear - station->moment * station->slope / section->h0));
    }
    double sense = station->moment;
    station->bent = fabs(sense) > walk->least_moment;
    if (!station->bent) {
        station->moment = 0;
        station->bent = fabs(station->shear) > set->noise;
        sense = side == BEAM_AFTER ? station->shear : -station->shear;
    }
    station->side = station->bent && sense < 0 ? BEAM_BOTTOM : BEAM_TOP;
}

static void add_point(Walk *walk, const BeamGridPoint *point, size_t index, bool two_sided)
{
    const BeamSet *set = walk->set;
    walk->force = walk->force_end;
    while (walk->force_end < set->forces.count &&
           set->forces.items[walk->force_end].x <= point->x + walk->slack) {
        walk->force_end++;
    }
    if (two_sided && point->x > 0) {
        add_station(walk, point, index, BEAM_BEFORE);
    }
    if (index + 1 < set->grid->count) {
        add_station(walk, point, index, BEAM_AFTER);
    }
}

/* A place between a grid point and the next. */
static void add_mark(Walk *walk, size_t index, double x)
{
    BeamSet *set = walk->set;
    const BeamGridPoint *before = &set->grid->points[index];
    const BeamRun *run = beam_run_at(&set->problem->member.girder, x);
    const BeamCut *cut = before->cuts[BEAM_AFTER];
    const size_t panel = before->panels[BEAM_AFTER];
    if (run->slope != 0) {
        BeamSection room;
        beam_make_cut(set->problem, beam_section_at(run, x, &room), &set->cuts[set->cut_count]);
        cut = &set->cuts[set->cut_count++];
    }
    const size_t first = set->count;
    add_point(walk, &(BeamGridPoint){x, true, {cut, cut}, {panel, panel}}, index, true);
    set->stations[first].slot = 2 * index + BEAM_AFTER;
}

void beam_place_stations(BeamSet *set)
{
    const BeamGrid *grid = set->grid;
    const BeamGirder *girder = &set->problem->member.girder;
    beam_find_forces(set->problem, grid, &set->loading, &set->diagram, set->noise, &set->forces);
    const size_t marks = place_marks(set);
    set->stations =
        wb_reserve(set->stations, &set->capacity, 2 * (grid->count + marks), sizeof(BeamStation));
    if (!beam_is_uniform(girder)) {
        set->cuts = wb_reserve(set->cuts, &set->cut_capacity, marks, sizeof(BeamCut));
    }
    set->count = set->cut_count = 0;
    Walk walk = {.set = set,
                 .slack = beam_resolution(girder->span),
                 .least_moment =
                     set->bends ? 1e-9 * set->demand.largest : 0.01 * set->noise * girder->span};
    const double *mark = set->marks;
    for (size_t i = 0; i < grid->count; i++) {
        const BeamGridPoint *point = &grid->points[i];
        for (; *mark < point->x - walk.slack; mark++) {
            if (*mark > set->stations[set->count - 1].x + walk.slack) {
                add_mark(&walk, i - 1, *mark);
            }
        }
        add_point(&walk, point, i, point->two_sided || *mark <= point->x + walk.slack);
    }
}

double beam_reported_place(const BeamSet *set, double x)
{
    const double step = 10 * beam_resolution(set->problem->member.girder.span);
    return set->position.beside ? step * round(x / step) : x;
}

void beam_set_free(BeamSet *set)
{
    beam_loading_free(&set->loading);
    beam_diagram_free(&set->diagram);
    beam_diagram_free(&set->spare);
    free(set->forces.items);
    free(set->stations);
    free(set->marks);
    free(set->cuts);
}
