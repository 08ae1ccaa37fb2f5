/* The plates along the beam. A depth z runs down from the shear centre at the left end. */
#ifndef SOLVE_BEAM_GIRDER_H
#define SOLVE_BEAM_GIRDER_H

#include "solve/beam/section.h"

#define BEAM_DENSITY 7850e-9 /* kg/mm^3 */
#define BEAM_GRAVITY 9.80665 /* N/kg */

/* Which face, or the mid-depth, is straight. */
typedef enum { BEAM_LEVEL_TOP, BEAM_LEVEL_BOTTOM, BEAM_LEVEL_CENTRE } BeamLevel;

/* A length of one set of plates, whose depth may change linearly. */
typedef struct {
    double from, to;
    double slope;        /* dh/dx */
    BeamSection section; /* at `from` */
} BeamRun;

/* Starts as {span, level}. */
typedef struct {
    double span;
    BeamLevel level;
    BeamRun *runs;
    size_t count, capacity;
} BeamGirder;

/* Whether they differ in nothing but their depth. */
bool beam_same_plates(const BeamPlates *a, const BeamPlates *b);

/* Adds the next run, or lengthens the last one if nothing changes. */
void beam_girder_extend(BeamGirder *girder, BeamPlates plates, double to, double end_depth);
void beam_girder_free(BeamGirder *girder);

/* Positions that differ by less than this are one. */
static inline double beam_resolution(double span)
{
    return 1e-6 * span;
}

static inline bool beam_is_uniform(const BeamGirder *girder)
{
    return girder->count == 1 && girder->runs[0].slope == 0;
}

/* At a change of plates, the run that starts there. */
const BeamRun *beam_run_at(const BeamGirder *girder, double x);

/* The run's own section, or one that is made in `room`. */
const BeamSection *beam_section_at(const BeamRun *run, double x, BeamSection *room);

double beam_area_at(const BeamRun *run, double x);
double beam_mass(const BeamGirder *girder); /* kg */

/* The share of a change of depth that this face takes. */
double beam_face_share(const BeamGirder *girder, BeamSide side);

/* The z of a point of a section, from its height above the bottom face. */
double beam_depth(const BeamGirder *girder, const BeamSection *section, double height);

/* The change of dh/dx where a run starts; 0 within rounding. */
double beam_kink(const BeamGirder *girder, size_t run);

/* The straight line through the end sections' centroids, on which an axial force acts. */
typedef struct {
    double depth, slope;
} BeamAxis;

BeamAxis beam_axis(const BeamGirder *girder);

/* How far that line lies below this section's centroid: the sagging moment of a unit tension. */
double beam_eccentricity(const BeamGirder *girder, BeamAxis axis, const BeamSection *section,
                         double x);

#endif
