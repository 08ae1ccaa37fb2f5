#include "checks/beam/sets/train.h"

#include <stdlib.h>

enum { STOPS_IN_SPAN = 100 };

static void add(BeamPositions *positions, BeamPosition position)
{
    positions->items =
        wb_reserve(positions->items, &positions->capacity, positions->count + 1, sizeof position);
    positions->items[positions->count++] = position;
}

static void add_stop(BeamPositions *positions, const BeamLoading *axles, int way, double x,
                     bool beside)
{
    for (size_t i = 0; i < axles->point_count; i++) {
        add(positions, (BeamPosition){x - way * axles->points[i].x, way, beside});
    }
}

static int by_origin(const void *a, const void *b)
{
    const double first = ((const BeamPosition *)a)->origin;
    const double second = ((const BeamPosition *)b)->origin;
    return (first > second) - (first < second);
}

static void add_way(const BeamProblem *problem, const BeamLoading *axles, int way,
                    BeamPositions *positions)
{
    const BeamMember *member = &problem->member;
    const WbRows *plates = wb_rows(problem->input, "plates");
    const double span = member->girder.span;
    const size_t first = positions->count;
    for (int i = 0; i <= STOPS_IN_SPAN; i++) {
        add_stop(positions, axles, way, span * i / STOPS_IN_SPAN, false);
    }
    for (size_t row = 0; row < plates->rows; row++) {
        add_stop(positions, axles, way, wb_cell(plates, row, BEAM_COLUMN_X)->number, false);
    }
    for (size_t i = 0; i < member->count; i++) {
        for (int side = -1; member->restraints[i].supported && side <= 1; side++) {
            add_stop(positions, axles, way, member->restraints[i].x + side * BEAM_HAIR * span,
                     side != 0);
        }
    }
    qsort(&positions->items[first], positions->count - first, sizeof(BeamPosition), by_origin);
    size_t kept = first + 1;
    for (size_t i = kept; i < positions->count; i++) {
        if (positions->items[i].origin > positions->items[kept - 1].origin + 1e-9 * span) {
            positions->items[kept++] = positions->items[i];
        }
    }
    positions->count = kept;
}

static bool are_alike(const BeamPointLoad *a, const BeamPointLoad *b)
{
    return a->force == b->force && a->height.anchor == b->height.anchor &&
           a->height.above == b->height.above &&
           (a->bearing == b->bearing || (isnan(a->bearing) && isnan(b->bearing)));
}

/* Whether its rows read the same from either end. */
static bool is_symmetric(const BeamLoading *axles, double span)
{
    const BeamPointLoad *first = axles->points;
    const BeamPointLoad *last = &axles->points[axles->point_count - 1];
    bool symmetric = true;
    for (size_t i = 0; symmetric && i < axles->point_count; i++) {
        const BeamPointLoad *mirror = last - i;
        symmetric = are_alike(&first[i], mirror) &&
                    fabs(first[i].x + mirror->x - first->x - last->x) <= 1e-9 * span;
    }
    return symmetric;
}

BeamPositions beam_train_positions(const BeamProblem *problem, const BeamLoading *axles)
{
    BeamPositions positions = {0};
    add(&positions, (BeamPosition){0});
    if (axles->point_count > 0) {
        add_way(problem, axles, 1, &positions);
        if (!is_symmetric(axles, problem->member.girder.span)) {
            add_way(problem, axles, -1, &positions);
        }
    }
    return positions;
}

void beam_place_train(const BeamCombination *combination, BeamPosition position, double span,
                      BeamLoading *loading)
{
    const double slack = beam_resolution(span);
    for (size_t i = 0; position.way != 0 && i < combination->train->axles.point_count; i++) {
        BeamPointLoad axle = combination->train->axles.points[i];
        const double x = position.origin + position.way * axle.x;
        if (x >= -slack && x <= span + slack) {
            axle.x = fmax(0, fmin(span, x));
            axle.force *= combination->train_factor;
            beam_add_point_load(loading, axle);
        }
    }
}
