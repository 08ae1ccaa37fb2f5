/* The elastic line: the curvature integrated twice, without shear strain. Downward is positive. */
#ifndef SOLVE_BEAM_DEFLECTION_H
#define SOLVE_BEAM_DEFLECTION_H

#include "solve/beam/statics.h"

typedef struct {
    double x, drop, slope;
} BeamLinePoint;

/* A span between two supports, or an overhang, and its largest movement. */
typedef struct {
    double from, to;
    bool overhang;
    double x, drop;
    size_t first, last; /* its points */
} BeamSpan;

/* Starts as {0}, and may be filled again and again. */
typedef struct {
    BeamLinePoint *points;
    size_t count, capacity;
    BeamSpan *spans;
    size_t span_count, span_capacity;
} BeamElasticLine;

void beam_deflect(const BeamMember *member, const BeamDiagram *diagram, BeamElasticLine *line);
double beam_drop_at(const BeamElasticLine *line, double x);
void beam_elastic_line_free(BeamElasticLine *line);

#endif
