#include "solve/crack/toe/plane.h"

#include "solve/crack/toe/skyline.h"
#include "weldbench/memory.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

enum { SIDE = 3, NODES = SIDE * SIDE, CENTRE = NODES / 2, FREEDOMS = 2 * NODES };

static const double gauss_points[SIDE] = {-0.7745966692414834, 0, 0.7745966692414834};
static const double gauss_weights[SIDE] = {5.0 / 9, 8.0 / 9, 5.0 / 9};

/* The three quadratic shape functions on [-1, 1]. */
typedef struct {
    double value[SIDE], slope[SIDE];
} Shape;

static Shape shape_at(double s)
{
    return (Shape){{s * (s - 1) / 2, 1 - s * s, s * (s + 1) / 2}, {s - 0.5, -2 * s, s + 0.5}};
}

typedef struct {
    size_t nodes[NODES];                  /* in rising order, column by column */
    double stiffness[FREEDOMS][FREEDOMS]; /* symmetric */
} Element;

static size_t freedom(const Element *element, size_t local)
{
    return 2 * element->nodes[local / 2] + local % 2;
}

/* The gradient of each node's shape function at a point. Returns the Jacobian. */
static double gradients_at(const CrackMesh *mesh, const Element *element, Shape along, Shape down,
                           CrackNode gradients[NODES])
{
    const CrackNode origin = mesh->nodes[element->nodes[0]];
    CrackNode by_along = {0};
    CrackNode by_down = {0};
    CrackNode local[NODES];
    for (size_t column = 0; column < SIDE; column++) {
        for (size_t row = 0; row < SIDE; row++) {
            const size_t i = column * SIDE + row;
            const double x = mesh->nodes[element->nodes[i]].x - origin.x;
            const double y = mesh->nodes[element->nodes[i]].y - origin.y;
            local[i] = (CrackNode){along.slope[column] * down.value[row],
                                   along.value[column] * down.slope[row]};
            by_along = (CrackNode){by_along.x + local[i].x * x, by_along.y + local[i].x * y};
            by_down = (CrackNode){by_down.x + local[i].y * x, by_down.y + local[i].y * y};
        }
    }
    const double jacobian = by_along.x * by_down.y - by_along.y * by_down.x;
    for (size_t i = 0; i < NODES; i++) {
        gradients[i] = (CrackNode){(by_down.y * local[i].x - by_along.y * local[i].y) / jacobian,
                                   (by_along.x * local[i].y - by_down.x * local[i].x) / jacobian};
    }
    return jacobian;
}

/* For each Gauss point, the gradients of the shape functions, and its weight. */
typedef struct {
    CrackNode gradients[NODES][NODES];
    double weights[NODES];
} Samples;

/* B' D B for two nodes, with Lame's constants for E / (1 - nu^2) = 1. */
static void couple(Element *element, const Samples *samples, size_t i, size_t j)
{
    const double mu = (1 - CRACK_POISSON) / 2;
    const double lambda = 2 * mu * CRACK_POISSON / (1 - 2 * CRACK_POISSON);
    CrackNode with_x = {0};
    CrackNode with_y = {0};
    for (size_t point = 0; point < NODES; point++) {
        const CrackNode p = samples->gradients[point][i];
        const CrackNode q = samples->gradients[point][j];
        const double weight = samples->weights[point];
        with_x = (CrackNode){with_x.x + weight * p.x * q.x, with_x.y + weight * p.x * q.y};
        with_y = (CrackNode){with_y.x + weight * p.y * q.x, with_y.y + weight * p.y * q.y};
    }
    double(*k)[FREEDOMS] = element->stiffness;
    k[2 * i][2 * j] = k[2 * j][2 * i] = (lambda + 2 * mu) * with_x.x + mu * with_y.y;
    k[2 * i][2 * j + 1] = k[2 * j + 1][2 * i] = lambda * with_x.y + mu * with_y.x;
    k[2 * i + 1][2 * j] = k[2 * j][2 * i + 1] = lambda * with_y.x + mu * with_x.y;
    k[2 * i + 1][2 * j + 1] = k[2 * j + 1][2 * i + 1] =
        (lambda + 2 * mu) * with_y.y + mu * with_x.x;
}

/* Eliminates a freedom that carries no load, which leaves its row and column at 0. */
static void condense(Element *element, size_t inner)
{
    double pivot_row[FREEDOMS];
    for (size_t j = 0; j < FREEDOMS; j++) {
        pivot_row[j] = element->stiffness[inner][j];
    }
    for (size_t i = 0; i < FREEDOMS; i++) {
        const double share = pivot_row[i] / pivot_row[inner];
        for (size_t j = 0; j < FREEDOMS; j++) {
            element->stiffness[i][j] -= share * pivot_row[j];
        }
        element->stiffness[i][inner] = 0;
    }
}

static void place_element(const CrackMesh *mesh, size_t column, size_t row, size_t nodes[NODES])
{
    for (size_t i = 0; i < NODES; i++) {
        nodes[i] = crack_node_index(mesh, column + i / SIDE, row + i % SIDE);
    }
}

static bool form_element(const CrackMesh *mesh, size_t column, size_t row, Element *element)
{
    place_element(mesh, column, row, element->nodes);
    Samples samples;
    for (size_t i = 0; i < NODES; i++) {
        const double jacobian =
            gradients_at(mesh, element, shape_at(gauss_points[i / SIDE]),
                         shape_at(gauss_points[i % SIDE]), samples.gradients[i]);
        if (!(jacobian > 0)) {
            return false;
        }
        samples.weights[i] = jacobian * gauss_weights[i / SIDE] * gauss_weights[i % SIDE];
    }
    for (size_t i = 0; i < NODES; i++) {
        for (size_t j = i; j < NODES; j++) {
            couple(element, &samples, i, j);
        }
    }
    condense(element, 2 * (size_t)CENTRE);
    condense(element, 2 * (size_t)CENTRE + 1);
    return true;
}

#define NO_EQUATION SIZE_MAX

/* Numbers the freedoms that are not held, but for the elements' centres. Returns how many. */
static size_t number_equations(const CrackMesh *mesh, const bool *held, size_t *equations)
{
    size_t count = 0;
    for (size_t i = 0; i < 2 * mesh->columns * mesh->rows; i++) {
        const size_t column = i / 2 / mesh->rows;
        const size_t row = i / 2 % mesh->rows;
        const bool centre = column % 2 == 1 && row % 2 == 1;
        const bool absent = row < crack_first_row(mesh, column);
        equations[i] = held[i] || centre || absent ? NO_EQUATION : count++;
    }
    return count;
}

/* Each equation reaches back to the first of any element that it is in. */
static void reach_back(const size_t nodes[NODES], const size_t *equations, size_t *firsts)
{
    size_t least = NO_EQUATION;
    for (size_t i = 0; i < FREEDOMS; i++) {
        const size_t equation = equations[2 * nodes[i / 2] + i % 2];
        least = equation < least ? equation : least;
        if (equation != NO_EQUATION && least < firsts[equation]) {
            firsts[equation] = least;
        }
    }
}

static CrackSkyline empty_stiffness(const CrackMesh *mesh, const size_t *equations, size_t order)
{
    size_t *firsts = wb_alloc(order, sizeof *firsts);
    for (size_t i = 0; i < order; i++) {
        firsts[i] = i;
    }
    for (size_t column = 0; column + 1 < mesh->columns; column += 2) {
        for (size_t row = crack_first_row(mesh, column + 2); row + 1 < mesh->rows; row += 2) {
            size_t nodes[NODES];
            place_element(mesh, column, row, nodes);
            reach_back(nodes, equations, firsts);
        }
    }
    const CrackSkyline matrix = crack_skyline_new(order, firsts);
    free(firsts);
    return matrix;
}

static void scatter(CrackSkyline *matrix, const Element *element, const size_t *equations)
{
    size_t at[FREEDOMS];
    for (size_t i = 0; i < FREEDOMS; i++) {
        at[i] = equations[freedom(element, i)];
        for (size_t j = 0; at[i] != NO_EQUATION && j <= i; j++) {
            if (at[j] != NO_EQUATION) {
                *crack_skyline_at(matrix, at[i], at[j]) += element->stiffness[i][j];
            }
        }
    }
}

static bool assemble(const CrackMesh *mesh, const size_t *equations, CrackSkyline *matrix)
{
    for (size_t column = 0; column + 1 < mesh->columns; column += 2) {
        for (size_t row = crack_first_row(mesh, column + 2); row + 1 < mesh->rows; row += 2) {
            Element element;
            if (!form_element(mesh, column, row, &element)) {
                return false;
            }
            scatter(matrix, &element, equations);
        }
    }
    return true;
}

static void solve_for(const CrackSkyline *matrix, const size_t *equations, size_t length,
                      double *vector)
{
    double *unknowns = wb_alloc(matrix->order, sizeof *unknowns);
    for (size_t i = 0; i < length; i++) {
        if (equations[i] != NO_EQUATION) {
            unknowns[equations[i]] = vector[i];
        }
    }
    crack_skyline_solve(matrix, unknowns);
    for (size_t i = 0; i < length; i++) {
        vector[i] = equations[i] == NO_EQUATION ? 0 : unknowns[equations[i]];
    }
    free(unknowns);
}

bool crack_plane_solve(const CrackMesh *mesh, const bool *held, double *vectors, size_t count)
{
    const size_t length = 2 * mesh->columns * mesh->rows;
    size_t *equations = wb_alloc(length, sizeof *equations);
    CrackSkyline matrix = empty_stiffness(mesh, equations, number_equations(mesh, held, equations));
    const bool factorised = assemble(mesh, equations, &matrix) && crack_skyline_factorise(&matrix);
    for (size_t i = 0; factorised && i < count; i++) {
        solve_for(&matrix, equations, length, vectors + i * length);
    }
    crack_skyline_free(&matrix);
    free(equations);
    return factorised;
}

/* The nodal forces f of a traction s along an edge are f = M s, with this M times its length. */
static const double edge_mass[SIDE][SIDE] = {
    {4.0 / 30, 2.0 / 30, -1.0 / 30},
    {2.0 / 30, 16.0 / 30, 2.0 / 30},
    {-1.0 / 30, 2.0 / 30, 4.0 / 30},
};

bool crack_plane_cut(const CrackMesh *mesh, const double *displacements, double *stresses)
{
    const size_t order = mesh->rows - mesh->face_row;
    size_t *firsts = wb_alloc(order, sizeof *firsts);
    for (size_t i = 0; i < order; i++) {
        firsts[i] = i < SIDE ? 0 : i - (SIDE - 1);
        stresses[i] = 0;
    }
    CrackSkyline mass = crack_skyline_new(order, firsts);
    free(firsts);
    bool formed = true;
    for (size_t top = 0; top + 1 < order; top += 2) {
        Element element;
        formed = form_element(mesh, mesh->toe_column, mesh->face_row + top, &element);
        if (!formed) {
            break;
        }
        const double length = mesh->nodes[element.nodes[2]].y - mesh->nodes[element.nodes[0]].y;
        for (size_t i = 0; i < SIDE; i++) {
            for (size_t j = 0; j < FREEDOMS; j++) {
                stresses[top + i] -=
                    element.stiffness[2 * i][j] * displacements[freedom(&element, j)];
            }
            for (size_t j = 0; j <= i; j++) {
                *crack_skyline_at(&mass, top + i, top + j) += edge_mass[i][j] * length;
            }
        }
    }
    const bool solved = formed && crack_skyline_factorise(&mass);
    if (solved) {
        crack_skyline_solve(&mass, stresses);
    }
    crack_skyline_free(&mass);
    return solved;
}

/* On a free surface the one principal stress is the modulus times the strain along it. */
static double surface_stress(const CrackMesh *mesh, const double *displacements, size_t column,
                             Shape shape)
{
    CrackNode tangent = {0};
    CrackNode stretch = {0};
    for (size_t i = 0; i < SIDE; i++) {
        const size_t node = crack_node_index(mesh, column + i, mesh->face_row);
        tangent.x += shape.slope[i] * mesh->nodes[node].x;
        tangent.y += shape.slope[i] * mesh->nodes[node].y;
        stretch.x += shape.slope[i] * displacements[2 * node];
        stretch.y += shape.slope[i] * displacements[2 * node + 1];
    }
    return (stretch.x * tangent.x + stretch.y * tangent.y) /
           (tangent.x * tangent.x + tangent.y * tangent.y);
}

/* A quadratic edge's strain is best at its two Gauss points. */
double crack_plane_peak(const CrackMesh *mesh, const double *displacements)
{
    double peak = -HUGE_VAL;
    for (size_t column = mesh->notch_column; column + 1 < mesh->columns; column += 2) {
        peak = fmax(peak, surface_stress(mesh, displacements, column, shape_at(-1 / sqrt(3))));
        peak = fmax(peak, surface_stress(mesh, displacements, column, shape_at(1 / sqrt(3))));
    }
    return peak;
}
