#include "solve/beam/girder.h"

#include "weldbench/memory.h"

#include <stdlib.h>

static const double SAME_SLOPE = 1e-9;

bool beam_same_plates(const BeamPlates *a, const BeamPlates *b)
{
    bool same = a->tw == b->tw;
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        same = same && a->flange[side].b == b->flange[side].b &&
               a->flange[side].t == b->flange[side].t;
    }
    return same;
}

void beam_girder_extend(BeamGirder *girder, BeamPlates plates, double to, double end_depth)
{
    BeamRun *last = girder->count > 0 ? &girder->runs[girder->count - 1] : NULL;
    const double from = last != NULL ? last->to : 0;
    const double slope = (end_depth - plates.h) / (to - from);
    if (last != NULL && beam_same_plates(&last->section.plates, &plates) &&
        fabs(slope - last->slope) < SAME_SLOPE) {
        last->to = to;
        return;
    }
    girder->runs = wb_reserve(girder->runs, &girder->capacity, girder->count + 1, sizeof(BeamRun));
    girder->runs[girder->count++] = (BeamRun){.from = from,
                                              .to = to,
                                              .slope = fabs(slope) < SAME_SLOPE ? 0 : slope,
                                              .section = beam_section(plates)};
}

void beam_girder_free(BeamGirder *girder)
{
    free(girder->runs);
    *girder = (BeamGirder){0};
}

const BeamRun *beam_run_at(const BeamGirder *girder, double x)
{
    size_t low = 0;
    size_t high = girder->count;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(girder->runs[middle].from <= x ? &low : &high) = middle;
    }
    return &girder->runs[low];
}

const BeamSection *beam_section_at(const BeamRun *run, double x, BeamSection *room)
{
    if (run->slope == 0) {
        return &run->section;
    }
    BeamPlates plates = run->section.plates;
    plates.h += run->slope * (x - run->from);
    *room = beam_section(plates);
    return room;
}

double beam_area_at(const BeamRun *run, double x)
{
    return run->section.area + run->section.plates.tw * run->slope * (x - run->from);
}

double beam_mass(const BeamGirder *girder)
{
    double volume = 0;
    for (const BeamRun *run = girder->runs; run < girder->runs + girder->count; run++) {
        volume += (run->to - run->from) * beam_area_at(run, (run->from + run->to) / 2);
    }
    return BEAM_DENSITY * volume;
}

double beam_face_share(const BeamGirder *girder, BeamSide side)
{
    if (girder->level == BEAM_LEVEL_CENTRE) {
        return 0.5;
    }
    return (girder->level == BEAM_LEVEL_TOP) == (side == BEAM_BOTTOM);
}

double beam_depth(const BeamGirder *girder, const BeamSection *section, double height)
{
    const BeamSection *first = &girder->runs[0].section;
    return beam_face_share(girder, BEAM_BOTTOM) * (section->plates.h - first->plates.h) +
           (first->shear_centre - height);
}

double beam_kink(const BeamGirder *girder, size_t run)
{
    const double change = run == 0 ? 0 : girder->runs[run].slope - girder->runs[run - 1].slope;
    return fabs(change) < SAME_SLOPE ? 0 : change;
}

BeamAxis beam_axis(const BeamGirder *girder)
{
    BeamSection room;
    const BeamSection *first = &girder->runs[0].section;
    const BeamSection *last =
        beam_section_at(&girder->runs[girder->count - 1], girder->span, &room);
    const double depth = beam_depth(girder, first, first->centroid);
    return (BeamAxis){depth, (beam_depth(girder, last, last->centroid) - depth) / girder->span};
}

double beam_eccentricity(const BeamGirder *girder, BeamAxis axis, const BeamSection *section,
                         double x)
{
    const double offset =
        axis.depth + axis.slope * x - beam_depth(girder, section, section->centroid);
    return fabs(offset) < 1e-12 * section->plates.h ? 0 : offset;
}
