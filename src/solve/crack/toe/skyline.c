/* The factor L keeps the reciprocals of its diagonal. */
#include "solve/crack/toe/skyline.h"

#include "weldbench/memory.h"

#include <math.h>
#include <stdlib.h>

CrackSkyline crack_skyline_new(size_t order, size_t *firsts)
{
    CrackSkyline matrix = {.order = order, .origins = wb_alloc(order, sizeof *matrix.origins)};
    size_t size = 0;
    for (size_t row = 0; row < order; row++) {
        matrix.origins[row] = size - firsts[row];
        size += row + 1 - firsts[row];
    }
    matrix.firsts = firsts;
    matrix.entries = wb_alloc(size, sizeof *matrix.entries);
    return matrix;
}

void crack_skyline_free(CrackSkyline *matrix)
{
    free(matrix->firsts);
    free(matrix->origins);
    free(matrix->entries);
    *matrix = (CrackSkyline){0};
}

/* Four sums, which the compiler can keep in vector registers. */
static inline double dot(const double *x, const double *y, size_t from, size_t to)
{
    double sums[4] = {0};
    size_t i = from;
    for (; i + 4 <= to; i += 4) {
        sums[0] += x[i] * y[i];
        sums[1] += x[i + 1] * y[i + 1];
        sums[2] += x[i + 2] * y[i + 2];
        sums[3] += x[i + 3] * y[i + 3];
    }
    double sum = (sums[0] + sums[2]) + (sums[1] + sums[3]);
    for (; i < to; i++) {
        sum += x[i] * y[i];
    }
    return sum;
}

bool crack_skyline_factorise(CrackSkyline *matrix)
{
    for (size_t i = 0; i < matrix->order; i++) {
        double *row = crack_skyline_at(matrix, i, 0);
        const size_t first = matrix->firsts[i];
        for (size_t j = first; j < i; j++) {
            const double *above = crack_skyline_at(matrix, j, 0);
            const size_t from = first > matrix->firsts[j] ? first : matrix->firsts[j];
            row[j] = (row[j] - dot(row, above, from, j)) * above[j];
        }
        const double pivot = row[i] - dot(row, row, first, i);
        if (!(pivot > 0)) {
            return false;
        }
        row[i] = 1 / sqrt(pivot);
    }
    return true;
}

void crack_skyline_solve(const CrackSkyline *matrix, double *vector)
{
    for (size_t i = 0; i < matrix->order; i++) {
        const double *row = crack_skyline_at(matrix, i, 0);
        vector[i] = (vector[i] - dot(row, vector, matrix->firsts[i], i)) * row[i];
    }
    for (size_t i = matrix->order; i-- > 0;) {
        const double *row = crack_skyline_at(matrix, i, 0);
        const double found = vector[i] * row[i];
        vector[i] = found;
        for (size_t j = matrix->firsts[i]; j < i; j++) {
            vector[j] -= row[j] * found;
        }
    }
}
