/* Cholesky's method for a symmetric matrix whose rows start at different columns. A mesh of
 * quadratic elements fills only half of its band, and at this width the reference LAPACK spends
 * its time on those zeros and on calls. */
#ifndef SOLVE_CRACK_TOE_SKYLINE_H
#define SOLVE_CRACK_TOE_SKYLINE_H

#include <stdbool.h>
#include <stddef.h>

/* The lower half, row by row. */
typedef struct {
    size_t order;
    size_t *firsts;  /* each row's first column */
    size_t *origins; /* where each row's column 0 would be in `entries` */
    double *entries;
} CrackSkyline;

/* All zeros, with room for each row from its column in `firsts`. */
CrackSkyline crack_skyline_new(size_t order, const size_t *firsts);
void crack_skyline_free(CrackSkyline *matrix);

static inline double *crack_skyline_at(const CrackSkyline *matrix, size_t row, size_t column)
{
    return &matrix->entries[matrix->origins[row] + column];
}

/* In place. False unless the matrix is positive definite. */
bool crack_skyline_factorise(CrackSkyline *matrix);

/* With a factorised matrix, turns the right-hand side into the solution. */
void crack_skyline_solve(const CrackSkyline *matrix, double *vector);

#endif
