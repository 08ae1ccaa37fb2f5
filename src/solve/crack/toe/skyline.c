/* The factor L keeps the reciprocals of its diagonal. It is found in blocks of two rows by two
 * columns, which share their loads, so each pair of rows starts at the same even column. */
#include "solve/crack/toe/skyline.h"

#include "weldbench/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* An odd order gets one more row, which nothing touches. */
static size_t even_order(const CrackSkyline *matrix)
{
    return matrix->order + matrix->order % 2;
}

CrackSkyline crack_skyline_new(size_t order, const size_t *firsts)
{
    CrackSkyline matrix = {.order = order};
    matrix.firsts = wb_alloc(even_order(&matrix), sizeof *matrix.firsts);
    matrix.origins = wb_alloc(even_order(&matrix), sizeof *matrix.origins);
    size_t size = 0;
    for (size_t row = 0; row < order; row += 2) {
        const bool second = row + 1 < order && firsts[row + 1] < firsts[row];
        const size_t first = firsts[second ? row + 1 : row] / 2 * 2;
        for (size_t i = row; i < row + 2; i++) {
            matrix.firsts[i] = first;
            matrix.origins[i] = size - first;
            size += row + 2 - first;
        }
    }
    /* Writing the zeros maps each page once; adding to fresh ones would map it twice. */
    matrix.entries = wb_resize(NULL, size, sizeof *matrix.entries);
    memset(matrix.entries, 0, size * sizeof *matrix.entries);
    if (order % 2 == 1) {
        *crack_skyline_at(&matrix, order, order) = 1;
    }
    return matrix;
}

void crack_skyline_free(CrackSkyline *matrix)
{
    free(matrix->firsts);
    free(matrix->origins);
    free(matrix->entries);
    *matrix = (CrackSkyline){0};
}

typedef struct {
    double *upper, *lower;
} RowPair;

static RowPair pair_at(const CrackSkyline *matrix, size_t row)
{
    return (RowPair){crack_skyline_at(matrix, row, 0), crack_skyline_at(matrix, row + 1, 0)};
}

typedef double TwoLanes __attribute__((vector_size(2 * sizeof(double))));

static inline TwoLanes two_at(const double *values)
{
    return (TwoLanes){values[0], values[1]};
}

/* The block of `x` at this column, less the products of its rows with those of `y` before it. */
static inline void reduce(RowPair x, RowPair y, size_t from, size_t column, double block[2][2])
{
    TwoLanes sums[2][2] = {0};
    for (size_t k = from; k < column; k += 2) {
        sums[0][0] += two_at(x.upper + k) * two_at(y.upper + k);
        sums[0][1] += two_at(x.upper + k) * two_at(y.lower + k);
        sums[1][0] += two_at(x.lower + k) * two_at(y.upper + k);
        sums[1][1] += two_at(x.lower + k) * two_at(y.lower + k);
    }
    block[0][0] = x.upper[column] - (sums[0][0][0] + sums[0][0][1]);
    block[0][1] = x.upper[column + 1] - (sums[0][1][0] + sums[0][1][1]);
    block[1][0] = x.lower[column] - (sums[1][0][0] + sums[1][0][1]);
    block[1][1] = x.lower[column + 1] - (sums[1][1][0] + sums[1][1][1]);
}

bool crack_skyline_factorise(CrackSkyline *matrix)
{
    for (size_t i = 0; i < matrix->order; i += 2) {
        const RowPair x = pair_at(matrix, i);
        const size_t first = matrix->firsts[i];
        double block[2][2];
        for (size_t j = first; j < i; j += 2) {
            const RowPair y = pair_at(matrix, j);
            reduce(x, y, first > matrix->firsts[j] ? first : matrix->firsts[j], j, block);
            const double upper = block[0][0] * y.upper[j];
            const double lower = block[1][0] * y.upper[j];
            const double next_upper = (block[0][1] - upper * y.lower[j]) * y.lower[j + 1];
            const double next_lower = (block[1][1] - lower * y.lower[j]) * y.lower[j + 1];
            x.upper[j] = upper;
            x.upper[j + 1] = next_upper;
            x.lower[j] = lower;
            x.lower[j + 1] = next_lower;
        }
        reduce(x, x, first, i, block);
        x.upper[i] = 1 / sqrt(block[0][0]);
        x.lower[i] = block[1][0] * x.upper[i];
        const double pivot = block[1][1] - x.lower[i] * x.lower[i];
        if (!(block[0][0] > 0 && pivot > 0)) {
            return false;
        }
        x.lower[i + 1] = 1 / sqrt(pivot);
    }
    return true;
}

void crack_skyline_solve(const CrackSkyline *matrix, double *vector)
{
    for (size_t i = 0; i < matrix->order; i++) {
        const double *row = crack_skyline_at(matrix, i, 0);
        TwoLanes sum = {i % 2 == 1 ? row[i - 1] * vector[i - 1] : 0, 0};
        for (size_t j = matrix->firsts[i]; j + 1 < i; j += 2) {
            sum += two_at(row + j) * two_at(vector + j);
        }
        vector[i] = (vector[i] - sum[0] - sum[1]) * row[i];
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
