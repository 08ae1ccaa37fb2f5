#include "solve/panel/envelope.h"

#include "weldbench/memory.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { N = PANEL_FREEDOMS };

/* The loops over a block are the inner loops of the whole check, and -O2 leaves them rolled. */
#define UNROLLED _Pragma("GCC unroll 4")

PanelEnvelope panel_envelope_new(size_t rows, const size_t *first)
{
    PanelEnvelope matrix = {.rows = rows, .first = first};
    matrix.diagonal = wb_alloc(rows, sizeof(size_t));
    size_t blocks = 0;
    size_t longest = 0;
    for (size_t row = 0; row < rows; row++) {
        const size_t length = row - first[row] + 1;
        blocks += length;
        longest = length > longest ? length : longest;
        matrix.diagonal[row] = blocks - 1;
    }
    matrix.blocks = wb_alloc(blocks, sizeof(PanelBlock));
    matrix.scratch = wb_alloc(longest, sizeof(PanelBlock));
    matrix.inverses = wb_alloc(rows, sizeof(PanelVector));
    return matrix;
}

void panel_envelope_free(PanelEnvelope *matrix)
{
    free(matrix->diagonal);
    free(matrix->blocks);
    free(matrix->scratch);
    free(matrix->inverses);
}

void panel_envelope_clear(PanelEnvelope *matrix)
{
    memset(matrix->blocks, 0, (matrix->diagonal[matrix->rows - 1] + 1) * sizeof(PanelBlock));
}

/* target -= x y^T */
static inline void subtract_product(PanelBlock *restrict target, const PanelBlock *restrict x,
                                    const PanelBlock *restrict y)
{
    UNROLLED
    for (size_t column = 0; column < N; column++) {
        UNROLLED
        for (size_t row = 0; row < N; row++) {
            target->at[column][row] -=
                x->at[0][row] * y->at[0][column] + x->at[1][row] * y->at[1][column] +
                x->at[2][row] * y->at[2][column] + x->at[3][row] * y->at[3][column];
        }
    }
}

/* With the factors L and D of a diagonal block: scaled = block L^-T, and block = scaled D^-1. */
static inline void divide(PanelBlock *restrict block, PanelBlock *restrict scaled,
                          const PanelBlock *restrict lower, const PanelVector *restrict inverses)
{
    UNROLLED
    for (size_t row = 0; row < N; row++) {
        const double a = block->at[0][row];
        const double b = block->at[1][row] - a * lower->at[0][1];
        const double c = block->at[2][row] - a * lower->at[0][2] - b * lower->at[1][2];
        const double d =
            block->at[3][row] - a * lower->at[0][3] - b * lower->at[1][3] - c * lower->at[2][3];
        scaled->at[0][row] = a;
        scaled->at[1][row] = b;
        scaled->at[2][row] = c;
        scaled->at[3][row] = d;
    }
    UNROLLED
    for (size_t column = 0; column < N; column++) {
        UNROLLED
        for (size_t row = 0; row < N; row++) {
            block->at[column][row] = scaled->at[column][row] * inverses->at[column];
        }
    }
}

typedef struct {
    size_t negative;
    double product; /* of the pivots since the logarithm was last taken */
    double logarithm;
} Pivots;

/* A pivot that cancels exactly is a root to within rounding, and is counted as passed. */
static void factor_diagonal(PanelBlock *restrict block, double size, PanelVector *restrict inverses,
                            Pivots *restrict pivots)
{
    UNROLLED
    for (size_t j = 0; j < N; j++) {
        const double pivot = block->at[j][j] != 0 ? block->at[j][j] : -DBL_EPSILON * size;
        pivots->negative += pivot < 0;
        pivots->product *= fabs(pivot);
        inverses->at[j] = 1 / pivot;
        UNROLLED
        for (size_t column = j + 1; column < N; column++) {
            const double multiplier = block->at[j][column] * inverses->at[j];
            UNROLLED
            for (size_t row = column; row < N; row++) {
                block->at[column][row] -= block->at[j][row] * multiplier;
            }
            block->at[j][column] = multiplier;
        }
    }
    if (!(pivots->product > 1e-150 && pivots->product < 1e150)) {
        pivots->logarithm += log(pivots->product);
        pivots->product = 1;
    }
}

PanelInertia panel_envelope_factor(PanelEnvelope *matrix)
{
    Pivots pivots = {.product = 1};
    for (size_t row = 0; row < matrix->rows; row++) {
        const size_t first = matrix->first[row];
        PanelBlock *diagonal = panel_block(matrix, row, row);
        const double size = fabs(diagonal->at[PANEL_Y][PANEL_Y]);
        for (size_t column = first; column <= row; column++) {
            PanelBlock *block = panel_block(matrix, row, column);
            const size_t shared = matrix->first[column] > first ? matrix->first[column] : first;
            for (size_t k = shared; k < column; k++) {
                subtract_product(block, &matrix->scratch[k - first],
                                 panel_block(matrix, column, k));
            }
            if (column < row) {
                divide(block, &matrix->scratch[column - first], panel_block(matrix, column, column),
                       &matrix->inverses[column]);
            }
        }
        factor_diagonal(diagonal, size, &matrix->inverses[row], &pivots);
    }
    return (PanelInertia){(double)pivots.negative, pivots.logarithm + log(pivots.product)};
}

void panel_envelope_solve(const PanelEnvelope *matrix, PanelVector *x)
{
    for (size_t row = 0; row < matrix->rows; row++) {
        PanelVector sum = x[row];
        const PanelBlock *block = panel_block(matrix, row, matrix->first[row]);
        for (size_t column = matrix->first[row]; column < row; column++, block++) {
            const double *known = x[column].at;
            UNROLLED
            for (size_t i = 0; i < N; i++) {
                sum.at[i] -= block->at[0][i] * known[0] + block->at[1][i] * known[1] +
                             block->at[2][i] * known[2] + block->at[3][i] * known[3];
            }
        }
        sum.at[1] -= block->at[0][1] * sum.at[0];
        sum.at[2] -= block->at[0][2] * sum.at[0] + block->at[1][2] * sum.at[1];
        sum.at[3] -=
            block->at[0][3] * sum.at[0] + block->at[1][3] * sum.at[1] + block->at[2][3] * sum.at[2];
        x[row] = sum;
    }
    for (size_t row = 0; row < matrix->rows; row++) {
        UNROLLED
        for (size_t i = 0; i < N; i++) {
            x[row].at[i] *= matrix->inverses[row].at[i];
        }
    }
    for (size_t row = matrix->rows; row-- > 0;) {
        PanelVector own = x[row];
        const PanelBlock *block = panel_block(matrix, row, row);
        own.at[2] -= block->at[2][3] * own.at[3];
        own.at[1] -= block->at[1][3] * own.at[3] + block->at[1][2] * own.at[2];
        own.at[0] -=
            block->at[0][3] * own.at[3] + block->at[0][2] * own.at[2] + block->at[0][1] * own.at[1];
        x[row] = own;
        for (size_t column = row; column-- > matrix->first[row];) {
            block--;
            UNROLLED
            for (size_t i = 0; i < N; i++) {
                x[column].at[i] -= block->at[i][0] * own.at[0] + block->at[i][1] * own.at[1] +
                                   block->at[i][2] * own.at[2] + block->at[i][3] * own.at[3];
            }
        }
    }
}
