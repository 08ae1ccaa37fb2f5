#include "solve/beam/matrix.h"

#define UNROLLED _Pragma("GCC unroll 4")

enum { SIZE = BEAM_FREEDOMS };

/* Eliminates a node's freedoms from its own rows, and leaves in `carried` what that takes from the
 * next node's. Each row is divided by its pivot, whose reciprocal stays on the diagonal. */
static inline bool eliminate(BeamRows *rows, double carried[SIZE][SIZE])
{
    UNROLLED
    for (int k = 0; k < SIZE; k++) {
        if (!(rows->own[k][k] > 0)) {
            return false;
        }
        const double reciprocal = 1 / rows->own[k][k];
        double own[SIZE];
        double next[SIZE];
        UNROLLED
        for (int j = 0; j < SIZE; j++) {
            own[j] = rows->own[k][j] * reciprocal;
            next[j] = rows->next[k][j] * reciprocal;
        }
        UNROLLED
        for (int i = 0; i < SIZE; i++) {
            UNROLLED
            for (int j = 0; j < SIZE; j++) {
                if (i > k) {
                    rows->own[i][j] -= j >= i ? rows->own[k][i] * own[j] : 0;
                    rows->next[i][j] -= rows->own[k][i] * next[j];
                }
                carried[i][j] += j >= i ? rows->next[k][i] * next[j] : 0;
            }
        }
        UNROLLED
        for (int j = 0; j < SIZE; j++) {
            rows->own[k][j] = own[j];
            rows->next[k][j] = next[j];
        }
        rows->own[k][k] = reciprocal;
    }
    return true;
}

bool beam_factorise(const BeamRows *base, const BeamRows *added, double multiple, size_t nodes,
                    BeamRows *factors)
{
    double carried[SIZE][SIZE] = {0};
    for (size_t node = 0; node < nodes; node++) {
        BeamRows rows;
        UNROLLED
        for (int i = 0; i < SIZE; i++) {
            UNROLLED
            for (int j = 0; j < SIZE; j++) {
                rows.own[i][j] =
                    base[node].own[i][j] + multiple * added[node].own[i][j] - carried[i][j];
                rows.next[i][j] = base[node].next[i][j] + multiple * added[node].next[i][j];
                carried[i][j] = 0;
            }
        }
        if (!eliminate(&rows, carried)) {
            return false;
        }
        factors[node] = rows;
    }
    return true;
}

static void solve_forward(const BeamRows *factors, size_t nodes, BeamNodeValues *values)
{
    BeamNodeValues carried = {0};
    for (size_t node = 0; node < nodes; node++) {
        BeamNodeValues here = carried;
        carried = (BeamNodeValues){0};
        UNROLLED
        for (int k = 0; k < SIZE; k++) {
            const double value = here.at[k] + values[node].at[k];
            UNROLLED
            for (int j = 0; j < SIZE; j++) {
                here.at[j] -= j > k ? factors[node].own[k][j] * value : 0;
                carried.at[j] -= factors[node].next[k][j] * value;
            }
            values[node].at[k] = value * factors[node].own[k][k];
        }
    }
}

void beam_solve(const BeamRows *factors, size_t nodes, BeamNodeValues *values)
{
    solve_forward(factors, nodes, values);
    BeamNodeValues after = {0};
    for (size_t node = nodes; node-- > 0;) {
        BeamNodeValues here = values[node];
        UNROLLED
        for (int k = SIZE - 1; k >= 0; k--) {
            UNROLLED
            for (int j = SIZE - 1; j >= 0; j--) {
                here.at[k] -= factors[node].next[k][j] * after.at[j];
            }
            UNROLLED
            for (int j = SIZE - 1; j > k; j--) {
                here.at[k] -= factors[node].own[k][j] * here.at[j];
            }
        }
        values[node] = after = here;
    }
}

void beam_multiply(const BeamRows *matrix, size_t nodes, const BeamNodeValues *values,
                   BeamNodeValues *product)
{
    BeamNodeValues carried = {0};
    for (size_t node = 0; node < nodes; node++) {
        const BeamNodeValues here = values[node];
        const BeamNodeValues after = node + 1 < nodes ? values[node + 1] : (BeamNodeValues){0};
        BeamNodeValues sum = carried;
        carried = (BeamNodeValues){0};
        UNROLLED
        for (int i = 0; i < SIZE; i++) {
            UNROLLED
            for (int j = 0; j < SIZE; j++) {
                sum.at[i] +=
                    matrix[node].own[i][j] * here.at[j] + matrix[node].next[i][j] * after.at[j];
                carried.at[j] += matrix[node].next[i][j] * here.at[i];
            }
        }
        product[node] = sum;
    }
}

void beam_substitute(BeamRows *matrix, size_t node, int from, int to, double multiple)
{
    BeamRows *rows = &matrix[node];
    for (int i = 0; i < SIZE; i++) {
        rows->own[i][to] += multiple * rows->own[i][from];
        if (node > 0) {
            rows[-1].next[i][to] += multiple * rows[-1].next[i][from];
        }
    }
    for (int j = 0; j < SIZE; j++) {
        rows->own[to][j] += multiple * rows->own[from][j];
        rows->next[to][j] += multiple * rows->next[from][j];
    }
}

void beam_hold(BeamRows *matrix, size_t node, int freedom, double diagonal)
{
    BeamRows *rows = &matrix[node];
    for (int i = 0; i < SIZE; i++) {
        rows->own[i][freedom] = rows->own[freedom][i] = rows->next[freedom][i] = 0;
        if (node > 0) {
            rows[-1].next[i][freedom] = 0;
        }
    }
    rows->own[freedom][freedom] = diagonal;
}
