/* The loads, and their shears, moments and reactions in the plane: elastic and first order. */
#ifndef SOLVE_BEAM_STATICS_H
#define SOLVE_BEAM_STATICS_H

#include "solve/beam/member.h"

typedef enum { BEAM_AT_CENTRE, BEAM_AT_TOP, BEAM_AT_BOTTOM } BeamAnchor;

/* Where a load acts on the section under it: some way above the shear centre or a face. */
typedef struct {
    BeamAnchor anchor;
    double above;
} BeamHeight;

typedef struct {
    double x, force; /* downward */
    BeamHeight height;
    double bearing; /* the stiff length under it, or NaN */
} BeamPointLoad;

typedef struct {
    double from, to;
    double start, end; /* force per length, downward */
    BeamHeight height;
} BeamLineLoad;

/* Starts as {0}. */
typedef struct {
    double axial;  /* tension positive */
    double m1, m2; /* at the left and right ends, sagging positive */
    double weight; /* the factor on the self-weight */
    BeamPointLoad *points;
    size_t point_count, point_capacity;
    BeamLineLoad *lines;
    size_t line_count, line_capacity;
} BeamLoading;

void beam_add_point_load(BeamLoading *loading, BeamPointLoad load);
void beam_add_line_load(BeamLoading *loading, BeamLineLoad load);
void beam_add_loading(BeamLoading *loading, const BeamLoading *added, double factor);
void beam_loading_clear(BeamLoading *loading); /* keeps its memory */
void beam_loading_free(BeamLoading *loading);

double beam_line_load_at(const BeamLineLoad *load, double x);
double beam_height_in(const BeamSection *section, BeamHeight height); /* above the bottom face */

/* The start of a piece along which the load is linear, and so the moment cubic. */
typedef struct {
    double x;
    double moment, shear; /* just after it; the shear is dM/dx */
    double load, rise;    /* w just after it, and dw/dx */
    double force;         /* the sum of the point loads on it */
    double reaction;      /* upward */
    bool supported;
    const BeamRun *run;
} BeamKnot;

/* M0: the moment of all but the axial force itself, whose reactions it does include. Knots stand
 * at the ends and supports, and wherever the load or the plates change. Starts as {0}, and may be
 * filled again and again. */
typedef struct {
    BeamKnot *knots;
    size_t count, capacity;
    double axial;
} BeamDiagram;

/* The member must stand. The moment given at a cantilever's root is not used. `axial` takes the
 * place of the loading's own. */
bool beam_diagram(const BeamMember *member, const BeamLoading *loading, double axial,
                  BeamDiagram *diagram);
void beam_uniform_diagram(const BeamMember *member, double moment, BeamDiagram *diagram);
void beam_diagram_free(BeamDiagram *diagram);

/* The index of the knot that starts the piece which holds x, and of the knot nearest to x. */
size_t beam_piece_at(const BeamDiagram *diagram, double x);
size_t beam_nearest_knot(const BeamDiagram *diagram, double x);

static inline double beam_moment_in(const BeamKnot *piece, double x)
{
    const double s = x - piece->x;
    return piece->moment + s * (piece->shear - s * (piece->load / 2 + s * piece->rise / 6));
}

static inline double beam_shear_in(const BeamKnot *piece, double x)
{
    const double s = x - piece->x;
    return piece->shear - s * (piece->load + s * piece->rise / 2);
}

static inline double beam_load_in(const BeamKnot *piece, double x)
{
    return piece->load + (x - piece->x) * piece->rise;
}

double beam_moment_at(const BeamDiagram *diagram, double x);

/* M / (E Iy), sagging positive, with the axial force's own moment. */
double beam_curvature(const BeamMember *member, BeamAxis axis, double axial, const BeamKnot *piece,
                      double x);

/* Where the shear is zero inside a piece, in rising order. Returns how many places there are. */
size_t beam_turning_points(const BeamKnot *piece, double places[2]);

typedef struct {
    double x, moment;
} BeamPeak;

/* Where each flange is most compressed, with the moment's magnitude; 0 if it never is. */
typedef struct {
    BeamPeak peak[BEAM_SIDES];
} BeamPeaks;

BeamPeaks beam_peaks(const BeamDiagram *diagram, double from, double to);
double beam_largest_moment(BeamPeaks peaks);

#endif
