/* A symmetric matrix of 4 x 4 blocks that join each node to itself and to the next. At this
 * width, fixed loops are several times faster than LAPACK's banded routines. */
#ifndef SOLVE_BEAM_MATRIX_H
#define SOLVE_BEAM_MATRIX_H

#include <stdbool.h>
#include <stddef.h>

enum { BEAM_SWAY, BEAM_SLOPE, BEAM_TWIST, BEAM_TWIST_RATE, BEAM_FREEDOMS };

/* A node's rows. The last node's `next` is zero. */
typedef struct {
    double own[BEAM_FREEDOMS][BEAM_FREEDOMS];
    double next[BEAM_FREEDOMS][BEAM_FREEDOMS];
} BeamRows;

typedef struct {
    double at[BEAM_FREEDOMS];
} BeamNodeValues;

/* The factors U' D U of `base + multiple * added`; false unless it is positive definite.
 * `factors` may be `base` itself. */
bool beam_factorise(const BeamRows *base, const BeamRows *added, double multiple, size_t nodes,
                    BeamRows *factors);

/* Replaces a right-hand side by its solution. */
void beam_solve(const BeamRows *factors, size_t nodes, BeamNodeValues *values);

void beam_multiply(const BeamRows *matrix, size_t nodes, const BeamNodeValues *values,
                   BeamNodeValues *product);

/* Substitutes `from + multiple * to` for one of a node's freedoms, `from`. */
void beam_substitute(BeamRows *matrix, size_t node, int from, int to, double multiple);

/* Clears a freedom's row and column, but for this value on the diagonal. */
void beam_hold(BeamRows *matrix, size_t node, int freedom, double diagonal);

#endif
