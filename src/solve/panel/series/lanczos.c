#include "solve/panel/series/lanczos.h"

#include "weldbench/memory.h"

#include <lapacke.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { FREEDOMS = PANEL_BENDING_FREEDOMS, MOST_STEPS = 96, GLANCE_STEPS = 10 };

/* In a cluster the root settles long before its mode does. These steps magnify a mode whose root is
 * 0.5 % clear of the cluster 1500 times, so none stays hidden. */
enum { LEAST_STEPS = 40, SETTLING_STEPS = 12, STEPS_A_CHECK = 4 };
static const double SETTLED = 1e-4;
static const double LEAST_RESIDUAL = 1e-6;

typedef struct {
    size_t steps;
    double diagonal[MOST_STEPS], beside[MOST_STEPS];
    double roots[MOST_STEPS + 1]; /* the greatest, after each step at which it was found */
    double vector[MOST_STEPS];
} Tridiagonal;

PanelForces panel_forces_new(const PanelSystem *system)
{
    const size_t size = panel_field_size(system);
    return (PanelForces){
        {wb_alloc(size, sizeof(PanelBending)), wb_alloc(size, sizeof(PanelBending))}};
}

void panel_forces_free(PanelForces *forces)
{
    free(forces->of[0]);
    free(forces->of[1]);
}

static double dot(const PanelBending *a, const PanelBending *b, size_t size)
{
    PanelBending sums = {{0}};
    for (size_t i = 0; i < size; i++) {
        for (size_t j = 0; j < FREEDOMS; j++) {
            sums.at[j] += a[i].at[j] * b[i].at[j];
        }
    }
    double sum = 0;
    for (size_t j = 0; j < FREEDOMS; j++) {
        sum += sums.at[j];
    }
    return sum;
}

static void scale(PanelBending *field, double factor, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        for (size_t j = 0; j < FREEDOMS; j++) {
            field[i].at[j] *= factor;
        }
    }
}

static void subtract(PanelBending *restrict field, double factor,
                     const PanelBending *restrict other, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        for (size_t j = 0; j < FREEDOMS; j++) {
            field[i].at[j] -= factor * other[i].at[j];
        }
    }
}

/* The same numbers on every run. The inner shapes are small, so their forces are made large. */
static void scatter(PanelBending *field, size_t size)
{
    static const double sizes[FREEDOMS] = {1, 0, 1, 0, 30, 100, 100, 100};
    uint64_t state = size;
    for (size_t i = 0; i < size; i++) {
        for (size_t j = 0; j < FREEDOMS; j++) {
            state = state * 6364136223846793005U + 1442695040888963407U;
            field[i].at[j] = sizes[j] * ((double)(state >> 11) * 0x1p-52 - 1);
        }
    }
}

/* Deflects the terms of one parity, and scales both fields to unit work. Returns the divisor. */
static double normalise(PanelSystem *system, size_t parity, PanelBending *forces,
                        PanelBending *moved)
{
    const size_t size = panel_field_size(system);
    panel_deflect(system, parity, forces, moved);
    const double norm = sqrt(fmax(dot(forces, moved, size), 0));
    if (norm > 0) {
        scale(forces, 1 / norm, size);
        scale(moved, 1 / norm, size);
    }
    return norm;
}

static void find_greatest_root(Tridiagonal *matrix)
{
    const lapack_int order = (lapack_int)matrix->steps;
    Tridiagonal copy = *matrix;
    double roots[MOST_STEPS];
    double work[5 * MOST_STEPS];
    lapack_int integers[5 * MOST_STEPS];
    lapack_int failures[MOST_STEPS];
    lapack_int found = 0;
    const lapack_int fault = LAPACKE_dstevx_work(LAPACK_COL_MAJOR, 'V', 'I', order, copy.diagonal,
                                                 copy.beside, 0, 0, order, order, 0, &found, roots,
                                                 matrix->vector, order, work, integers, failures);
    matrix->roots[matrix->steps] = fault == 0 && found == 1 ? roots[0] : nan("");
}

static bool has_converged(Tridiagonal *matrix, PanelEffort effort)
{
    const size_t steps = matrix->steps;
    const double last = matrix->beside[steps - 1];
    const bool ended = steps == (effort == PANEL_GLANCE ? GLANCE_STEPS : MOST_STEPS) ||
                       last < LEAST_RESIDUAL * matrix->diagonal[0];
    if (!ended && steps > STEPS_A_CHECK && steps % STEPS_A_CHECK != 0) {
        return false;
    }
    find_greatest_root(matrix);
    const double root = matrix->roots[steps];
    return ended || !(last * fabs(matrix->vector[steps - 1]) > LEAST_RESIDUAL * root) ||
           (effort == PANEL_THOROUGH && steps >= LEAST_STEPS &&
            root - matrix->roots[steps - SETTLING_STEPS] < SETTLED * root);
}

/* The forces of each step, kept in single precision: they are only summed, to give the mode. */
typedef struct {
    float at[FREEDOMS];
} Kept;

static Kept *keep(const PanelBending *field, size_t size)
{
    Kept *kept = wb_resize(NULL, size, sizeof *kept);
    for (size_t i = 0; i < size; i++) {
        for (size_t j = 0; j < FREEDOMS; j++) {
            kept[i].at[j] = (float)field[i].at[j];
        }
    }
    return kept;
}

static void gather(Kept **basis, const Tridiagonal *matrix, PanelBending *field, size_t size)
{
    memset(field, 0, size * sizeof *field);
    for (size_t step = 0; step < matrix->steps; step++) {
        for (size_t i = 0; i < size; i++) {
            for (size_t j = 0; j < FREEDOMS; j++) {
                field[i].at[j] += matrix->vector[step] * (double)basis[step][i].at[j];
            }
        }
        free(basis[step]);
    }
}

/* Iterates on C A^-1 C A^-1, which is symmetric in the product forces . A^-1 forces. It starts from
 * `forces`, and leaves the mode there. `moved` is scratch. */
static bool iterate(PanelSystem *system, PanelEffort effort, PanelBending *forces,
                    PanelBending *moved)
{
    const size_t size = panel_field_size(system);
    PanelForces spare = panel_forces_new(system);
    PanelBending *present = forces;
    PanelBending *previous = spare.of[0];
    PanelBending *next = spare.of[1];
    Kept *basis[MOST_STEPS] = {0};
    Tridiagonal matrix = {0};
    double beside = normalise(system, 0, present, moved);
    bool sound = true;
    do {
        basis[matrix.steps] = keep(present, size);
        panel_shear_forces(system, 1, moved, next);
        panel_deflect(system, 1, next, moved);
        const double diagonal = dot(next, moved, size);
        panel_shear_forces(system, 0, moved, next);
        subtract(next, diagonal, present, size);
        subtract(next, beside, previous, size);
        beside = normalise(system, 0, next, moved);
        matrix.diagonal[matrix.steps] = diagonal;
        matrix.beside[matrix.steps++] = beside;
        PanelBending *const spent = previous;
        previous = present;
        present = next;
        next = spent;
        sound =
            diagonal > 0 && isfinite(diagonal + beside) && !wb_progress_cancelled(system->progress);
    } while (sound && !has_converged(&matrix, effort));
    gather(basis, &matrix, forces, size);
    panel_forces_free(&spare);
    return sound && !isnan(matrix.roots[matrix.steps]);
}

double panel_shear_root(PanelSystem *system, PanelEffort effort, const PanelForces *mode)
{
    PanelBending *moved = wb_alloc(panel_field_size(system), sizeof *moved);
    if (effort != PANEL_POLISH) {
        scatter(mode->of[0], panel_field_size(system));
    }
    double nu = nan("");
    if (iterate(system, effort, mode->of[0], moved)) {
        normalise(system, 0, mode->of[0], moved);
        panel_shear_forces(system, 1, moved, mode->of[1]);
        nu = normalise(system, 1, mode->of[1], moved);
    }
    free(moved);
    return nu > 0 ? nu : nan("");
}
