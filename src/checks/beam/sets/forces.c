#include "checks/beam/sets/forces.h"

#include <stdlib.h>

typedef struct {
    const BeamProblem *problem;
    const BeamGrid *grid;
    const BeamDiagram *diagram;
    double noise;
    BeamForces *forces;
} Finder;

static BeamForce *add(const Finder *finder, BeamForce force)
{
    BeamForces *forces = finder->forces;
    forces->items = wb_reserve(forces->items, &forces->capacity, forces->count + 1, sizeof force);
    force.stiffened = beam_is_stiffened(finder->grid, force.x);
    force.resistance = HUGE_VAL;
    forces->items[forces->count] = force;
    return &forces->items[forces->count++];
}

static double depth_at(const BeamGirder *girder, double x)
{
    const BeamRun *run = beam_run_at(girder, x);
    return run->section.plates.h + run->slope * (x - run->from);
}

static void add_reaction(const Finder *finder, const BeamKnot *knot)
{
    const double bearing = finder->problem->layout.bearing;
    add(finder, (BeamForce){.kind = BEAM_REACTION,
                            .x = knot->x,
                            .force = fabs(knot->reaction),
                            .bearing = isnan(bearing) ? 0 : bearing,
                            .unmeasured = isnan(bearing),
                            .flange = knot->reaction > 0 ? BEAM_BOTTOM : BEAM_TOP});
}

static void add_load(const Finder *finder, const BeamLoading *loading, const BeamKnot *knot)
{
    const double slack = beam_resolution(finder->problem->member.girder.span);
    BeamForce *load = add(finder, (BeamForce){.kind = BEAM_LOAD,
                                              .x = knot->x,
                                              .force = fabs(knot->force),
                                              .bearing = HUGE_VAL,
                                              .flange = knot->force > 0 ? BEAM_TOP : BEAM_BOTTOM});
    for (size_t i = 0; i < loading->point_count; i++) {
        const BeamPointLoad *point = &loading->points[i];
        if (point->force != 0 && fabs(point->x - knot->x) <= slack) {
            load->unmeasured = load->unmeasured || isnan(point->bearing);
            load->bearing = load->unmeasured ? 0 : fmin(load->bearing, point->bearing);
        }
    }
}

/* What turns the flange's force at a kink, on the side of it that gives more. */
static double kink_force(const Finder *finder, size_t run)
{
    const BeamGirder *girder = &finder->problem->member.girder;
    const double x = girder->runs[run].from;
    const double axial = finder->diagram->axial;
    double flange_force = 0;
    for (size_t i = run - 1; i <= run; i++) {
        BeamSection room;
        const BeamSection *section = beam_section_at(&girder->runs[i], x, &room);
        const double moment = beam_moment_at(finder->diagram, x) +
                              axial * beam_eccentricity(girder, finder->grid->axis, section, x);
        flange_force = fmax(flange_force, fabs(moment) / section->h0 + fabs(axial) / 2);
    }
    return flange_force * fabs(beam_kink(girder, run));
}

/* It joins the greatest force that is already on that flange there. */
static void add_kink(const Finder *finder, BeamForce kink)
{
    const double slack = beam_resolution(finder->problem->member.girder.span);
    BeamForce *joined = NULL;
    for (size_t i = 0; i < finder->forces->count; i++) {
        BeamForce *other = &finder->forces->items[i];
        if (other->flange == kink.flange && fabs(other->x - kink.x) <= slack &&
            (joined == NULL || other->force > joined->force)) {
            joined = other;
        }
    }
    if (joined == NULL) {
        add(finder, kink);
    } else {
        joined->force += kink.force;
        joined->bearing = 0;
    }
}

static void add_kinks(const Finder *finder)
{
    const BeamGirder *girder = &finder->problem->member.girder;
    for (size_t run = 1; run < girder->count; run++) {
        const double force = beam_kink(girder, run) == 0 ? 0 : kink_force(finder, run);
        for (BeamSide side = 0; force > finder->noise && side < BEAM_SIDES; side++) {
            const double share = beam_face_share(girder, side);
            if (share > 0) {
                add_kink(finder, (BeamForce){.kind = BEAM_KINK,
                                             .x = girder->runs[run].from,
                                             .force = share * force,
                                             .flange = side});
            }
        }
    }
}

/* Each run that starts with this load, among the first `count` forces. */
static void add_close_loads(const Finder *finder, size_t first, size_t count)
{
    const BeamGirder *girder = &finder->problem->member.girder;
    const BeamForce start = finder->forces->items[first];
    const double panel_end = finder->grid->panels[beam_panel_at(finder->grid, start.x)].to;
    BeamForce sum = start;
    for (size_t i = first + 1; i < count; i++) {
        const BeamForce next = finder->forces->items[i];
        if (next.kind != BEAM_LOAD || next.flange != start.flange || next.stiffened) {
            continue;
        }
        const double middle = (start.x + next.x) / 2;
        if (next.x > panel_end || next.x - start.x > depth_at(girder, middle) * (1 + 1e-9)) {
            return;
        }
        sum.force += next.force;
        sum.bearing = fmin(sum.bearing, next.bearing);
        sum.unmeasured = sum.unmeasured || next.unmeasured;
        add(finder, (BeamForce){.kind = BEAM_CLOSE_LOADS,
                                .x = middle,
                                .force = sum.force,
                                .bearing = fmax(sum.bearing, next.x - start.x),
                                .unmeasured = sum.unmeasured,
                                .flange = start.flange});
    }
}

/* Only the first `count` forces can oppose: a run does so through its loads. */
static void mark_opposed(const Finder *finder, size_t count)
{
    const BeamForces *forces = finder->forces;
    for (BeamForce *force = forces->items; force < forces->items + forces->count; force++) {
        const double reach = depth_at(&finder->problem->member.girder, force->x) / 2 * (1 + 1e-9);
        for (size_t i = 0; i < count && !force->stiffened && !force->opposed; i++) {
            const BeamForce *other = &forces->items[i];
            force->opposed = other->flange != force->flange && !other->stiffened &&
                             fabs(other->x - force->x) <= reach;
        }
    }
}

static int by_place(const void *a, const void *b)
{
    const BeamForce *first = a;
    const BeamForce *second = b;
    if (first->x != second->x) {
        return first->x < second->x ? -1 : 1;
    }
    if (first->kind != second->kind) {
        return first->kind < second->kind ? -1 : 1;
    }
    if (first->flange != second->flange) {
        return first->flange < second->flange ? -1 : 1;
    }
    return (first->force > second->force) - (first->force < second->force);
}

void beam_find_forces(const BeamProblem *problem, const BeamGrid *grid, const BeamLoading *loading,
                      const BeamDiagram *diagram, double noise, BeamForces *forces)
{
    const Finder finder = {problem, grid, diagram, noise, forces};
    const BeamRestraint *root = beam_root(&problem->member);
    forces->count = 0;
    for (const BeamKnot *knot = diagram->knots; knot < diagram->knots + diagram->count; knot++) {
        if (root != NULL && knot->supported) {
            continue;
        }
        if (fabs(knot->reaction) > noise) {
            add_reaction(&finder, knot);
        }
        if (fabs(knot->force) > noise) {
            add_load(&finder, loading, knot);
        }
    }
    const size_t on_knots = forces->count;
    add_kinks(&finder);
    const size_t single = forces->count;
    for (size_t i = 0; i < on_knots; i++) {
        if (forces->items[i].kind == BEAM_LOAD && !forces->items[i].stiffened) {
            add_close_loads(&finder, i, on_knots);
        }
    }
    if (forces->count > 1) {
        mark_opposed(&finder, single);
        qsort(forces->items, forces->count, sizeof *forces->items, by_place);
    }
}
