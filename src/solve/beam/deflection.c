#include "solve/beam/deflection.h"

#include "weldbench/memory.h"

#include <stdlib.h>

enum { STEPS_IN_SPAN = 32 };

static void add_point(BeamElasticLine *line, BeamLinePoint point)
{
    line->points = wb_reserve(line->points, &line->capacity, line->count + 1, sizeof point);
    line->points[line->count++] = point;
}

/* Simpson's rule for the slope, and for the curvature's first moment. */
static void add_piece(const BeamMember *member, double axial, const BeamKnot *piece, double longest,
                      BeamElasticLine *line)
{
    const BeamAxis axis = axial == 0 ? (BeamAxis){0} : beam_axis(&member->girder);
    const int steps = (int)ceil((piece[1].x - piece->x) / longest);
    const double step = (piece[1].x - piece->x) / steps;
    double before = beam_curvature(member, axis, axial, piece, piece->x);
    for (int i = 1; i <= steps; i++) {
        const BeamLinePoint last = line->points[line->count - 1];
        const double x = piece->x + i * step;
        const double middle = beam_curvature(member, axis, axial, piece, x - step / 2);
        const double after = beam_curvature(member, axis, axial, piece, x);
        add_point(line,
                  (BeamLinePoint){.x = x,
                                  .drop = last.drop +
                                          step * (last.slope - step * (before + 2 * middle) / 6),
                                  .slope = last.slope - step * (before + 4 * middle + after) / 6});
        before = after;
    }
}

/* The span's shape, as if it started level at no drop. */
static void add_span(const BeamMember *member, double axial, const BeamKnot *first,
                     const BeamKnot *last, BeamElasticLine *line)
{
    BeamSpan span = {.from = first->x,
                     .to = last->x,
                     .overhang = !first->supported || !last->supported,
                     .first = line->count};
    add_point(line, (BeamLinePoint){.x = first->x});
    for (const BeamKnot *piece = first; piece < last; piece++) {
        add_piece(member, axial, piece, (span.to - span.from) / STEPS_IN_SPAN, line);
    }
    span.last = line->count - 1;
    line->spans = wb_reserve(line->spans, &line->span_capacity, line->span_count + 1, sizeof span);
    line->spans[line->span_count++] = span;
}

/* Turns a span about one of its points, which is brought to no drop. */
static void turn(BeamElasticLine *line, const BeamSpan *span, BeamLinePoint pivot, double angle)
{
    for (size_t i = span->first; i <= span->last; i++) {
        line->points[i].drop += angle * (line->points[i].x - pivot.x) - pivot.drop;
        line->points[i].slope += angle;
    }
}

/* An overhang leaves its support at the slope of the next span, or level from a clamped root. */
static void seat_spans(BeamElasticLine *line, bool left_is_free)
{
    const BeamLinePoint *points = line->points;
    for (const BeamSpan *span = line->spans; span < line->spans + line->span_count; span++) {
        if (!span->overhang) {
            turn(line, span, points[span->first],
                 -points[span->last].drop / (span->to - span->from));
        }
    }
    const bool alone = line->span_count == 1;
    const BeamSpan *left = &line->spans[0];
    const BeamSpan *right = &line->spans[line->span_count - 1];
    if (left_is_free) {
        const BeamLinePoint root = points[left->last];
        turn(line, left, root, (alone ? 0 : points[left->last + 1].slope) - root.slope);
    }
    if (right->overhang && !alone) {
        turn(line, right, points[right->first], points[right->first - 1].slope);
    }
}

/* Hermite's cubic between a point and the next. */
static double drop_between(const BeamLinePoint *pair, double x)
{
    const double length = pair[1].x - pair[0].x;
    const double t = (x - pair[0].x) / length;
    const double s = 1 - t;
    return s * s * (pair[0].drop * (1 + 2 * t) + pair[0].slope * length * t) +
           t * t * (pair[1].drop * (1 + 2 * s) - pair[1].slope * length * s);
}

static void find_largest(const BeamElasticLine *line, BeamSpan *span)
{
    span->x = span->from;
    for (size_t i = span->first; i <= span->last; i++) {
        const BeamLinePoint *point = &line->points[i];
        double x = point->x;
        double drop = point->drop;
        if (i < span->last && point[0].slope * point[1].slope < 0) {
            x += (point[1].x - x) * point[0].slope / (point[0].slope - point[1].slope);
            drop = drop_between(point, x);
        }
        if (fabs(point->drop) > fabs(drop)) {
            x = point->x;
            drop = point->drop;
        }
        if (fabs(drop) > fabs(span->drop)) {
            span->x = x;
            span->drop = drop;
        }
    }
}

void beam_deflect(const BeamMember *member, const BeamDiagram *diagram, BeamElasticLine *line)
{
    const BeamKnot *first = diagram->knots;
    const BeamKnot *end = &diagram->knots[diagram->count - 1];
    line->count = line->span_count = 0;
    for (const BeamKnot *knot = first + 1; knot <= end; knot++) {
        if (knot->supported || knot == end) {
            add_span(member, diagram->axial, first, knot, line);
            first = knot;
        }
    }
    seat_spans(line, !diagram->knots[0].supported);
    for (size_t i = 0; i < line->span_count; i++) {
        find_largest(line, &line->spans[i]);
    }
}

double beam_drop_at(const BeamElasticLine *line, double x)
{
    size_t low = 0;
    size_t high = line->count - 1;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(line->points[middle].x <= x ? &low : &high) = middle;
    }
    return line->points[high].x > line->points[low].x ? drop_between(&line->points[low], x)
                                                      : line->points[low].drop;
}

void beam_elastic_line_free(BeamElasticLine *line)
{
    free(line->points);
    free(line->spans);
    *line = (BeamElasticLine){0};
}
