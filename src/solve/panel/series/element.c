#include "solve/panel/series/element.h"

#include "weldbench/numeric.h"

#include <math.h>
#include <pthread.h>

enum {
    EDGES = PANEL_EDGE_FREEDOMS,
    BENDING = PANEL_BENDING_FREEDOMS,
    MEMBRANE = PANEL_MEMBRANE_FREEDOMS,
    GAUSS_POINTS = 8, /* exact for two shapes of degree 7 times a linear stress */
};

#define UNROLLED _Pragma("GCC unroll 12")

/* A shape at one point, with its derivatives across the strip. */
typedef struct {
    double value, slope, curvature;
} Shape;

static Shape product(Shape a, Shape b)
{
    return (Shape){a.value * b.value, a.slope * b.value + a.value * b.slope,
                   a.curvature * b.value + 2 * a.slope * b.slope + a.value * b.curvature};
}

typedef struct {
    Shape w[BENDING];
    Shape u[MEMBRANE], v[MEMBRANE]; /* the even freedoms move u, and the odd ones v */
} Shapes;

/* Hermite's cubics for w and straight lines for u and v, then bubbles times powers of 2 s - 1. */
static Shapes shapes_at(double s, double width)
{
    const double rate = 1 / width;
    const Shape rising = {s, rate, 0};
    const Shape falling = {1 - s, -rate, 0};
    const Shape near = product(falling, falling);
    const Shape far = product(rising, rising);
    Shapes shapes = {
        .w = {product(near, (Shape){1 + 2 * s, 2 * rate, 0}),
              product(near, (Shape){s * width, 1, 0}),
              product(far, (Shape){3 - 2 * s, -2 * rate, 0}),
              product(far, (Shape){(s - 1) * width, 1, 0})},
        .u = {[0] = falling, [2] = rising},
        .v = {[1] = falling, [3] = rising},
    };
    const Shape arch = product(rising, falling);
    Shape bubble = arch;
    for (size_t i = 0; i < BENDING - EDGES; i++) {
        shapes.w[EDGES + i] = product(bubble, arch);
        shapes.u[EDGES + 2 * i] = shapes.v[EDGES + 2 * i + 1] = bubble;
        bubble = product(bubble, (Shape){2 * s - 1, 2 * rate, 0});
    }
    return shapes;
}

typedef struct {
    Shapes shapes;
    double area; /* its weight times t */
    double applied, residual;
} Point;

/* From the energy D (k^4 W^2 - 2 nu k^2 W W'' + W''^2 + 2 (1 - nu) k^2 W'^2)
 * - t (sigma_x k^2 W^2 + sigma_y W'^2). */
static void add_bending(PanelElement *element, const PanelProfile *plate, const PanelSteel *steel,
                        const Point *point)
{
    const double d = point->area * panel_rigidity(NULL, steel, plate->t) / plate->t;
    const double nu = steel->nu;
    PanelEntry *entry = element->bending;
    for (size_t i = 0; i < BENDING; i++) {
        for (size_t j = 0; j <= i; j++, entry++) {
            const Shape a = point->shapes.w[i];
            const Shape b = point->shapes.w[j];
            const double skew = point->area * (a.value * b.slope - a.slope * b.value);
            entry->constant += d * a.curvature * b.curvature;
            entry->quadratic += d * (2 * (1 - nu) * a.slope * b.slope -
                                     nu * (a.value * b.curvature + a.curvature * b.value)) -
                                point->area * point->residual * a.value * b.value;
            entry->other += d * a.value * b.value;
            entry->along += point->area * point->applied * a.value * b.value;
            entry->across += point->area * plate->transverse * a.slope * b.slope;
            element->skew[j][i] += skew;
            element->skew[i][j] -= skew;
        }
    }
}

/* From the energy t (E' (k^2 U^2 - 2 nu k U V' + V'^2) + G (U' + k V)^2 - sigma_x k^2 (U^2 + V^2)),
 * with E' = E / (1 - nu^2). */
static void add_membrane(PanelElement *element, const PanelSteel *steel, const Point *point)
{
    const double e = point->area * steel->young / (1 - steel->nu * steel->nu);
    const double g = e * (1 - steel->nu) / 2;
    const Shape *u = point->shapes.u;
    const Shape *v = point->shapes.v;
    PanelEntry *entry = element->membrane;
    for (size_t i = 0; i < MEMBRANE; i++) {
        for (size_t j = 0; j <= i; j++, entry++) {
            const double moved = point->area * (u[i].value * u[j].value + v[i].value * v[j].value);
            entry->constant += e * v[i].slope * v[j].slope + g * u[i].slope * u[j].slope;
            entry->quadratic +=
                e * u[i].value * u[j].value + g * v[i].value * v[j].value - point->residual * moved;
            entry->other += g * (u[i].slope * v[j].value + v[i].value * u[j].slope) -
                            steel->nu * e * (u[i].value * v[j].slope + v[i].slope * u[j].value);
            entry->along += point->applied * moved;
        }
    }
}

static double gauss_points[GAUSS_POINTS];
static double gauss_weights[GAUSS_POINTS];

static void find_gauss_rule(void)
{
    wb_gauss_legendre(GAUSS_POINTS, gauss_points, gauss_weights);
}

void panel_element_init(PanelElement *element, const PanelKind *kind, const PanelSteel *steel)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, find_gauss_rule);
    const PanelProfile *plate = &kind->plate;
    const double start = kind->from * plate->width;
    const double end = kind->to * plate->width;
    *element = (PanelElement){.width = end - start};
    PanelZone zones[PANEL_MOST_ZONES];
    const size_t count = panel_zones(plate, steel, zones);
    for (const PanelZone *zone = zones; zone < zones + count; zone++) {
        const double from = fmax(start, zone->y[0]);
        const double half = (fmin(end, zone->y[1]) - from) / 2;
        for (size_t i = 0; half > 0 && i < GAUSS_POINTS; i++) {
            const double y = from + half * (1 + gauss_points[i]);
            const double residual = panel_elastic_stress(plate, zone, 0, y);
            const Point point = {.shapes = shapes_at((y - start) / element->width, element->width),
                                 .area = half * gauss_weights[i] * plate->t,
                                 .applied = panel_elastic_stress(plate, zone, 1, y) - residual,
                                 .residual = residual};
            add_bending(element, plate, steel, &point);
            add_membrane(element, steel, &point);
        }
    }
}

static inline size_t row_start(size_t row)
{
    return row * (row + 1) / 2;
}

static inline void evaluate(const PanelEntry *entries, size_t size, double k2, double other,
                            double load, double *matrix)
{
    for (size_t i = 0; i < row_start(size); i++) {
        const PanelEntry *entry = &entries[i];
        matrix[i] = entry->constant + k2 * (entry->quadratic - load * entry->along) +
                    other * entry->other - load * entry->across;
    }
}

static inline __attribute__((always_inline)) bool eliminate(double *matrix, size_t size)
{
    UNROLLED
    for (size_t inner = size - 1; inner >= EDGES; inner--) {
        double *row = &matrix[row_start(inner)];
        if (!(row[inner] > 0)) {
            return false;
        }
        row[inner] = 1 / row[inner];
        UNROLLED
        for (size_t i = inner; i-- > 0;) {
            const double multiplier = row[i] * row[inner];
            UNROLLED
            for (size_t j = 0; j <= i; j++) {
                matrix[row_start(i) + j] -= multiplier * row[j];
            }
            row[i] = multiplier;
        }
    }
    return true;
}

static PanelStrip between_edges(const double *a)
{
    return (PanelStrip){.near = {a[0], a[1], a[1], a[2]},
                        .coupling = {a[3], a[6], a[4], a[7]},
                        .far = {a[5], a[8], a[8], a[9]}};
}

bool panel_element_condense(const PanelElement *element, double k, double load, PanelStrips *strips,
                            PanelBendingFactors *bending, PanelMembraneFactors *membrane)
{
    const double k2 = k * k;
    evaluate(element->bending, BENDING, k2, k2 * k2, load, bending->at);
    evaluate(element->membrane, MEMBRANE, k2, k, load, membrane->at);
    if (!eliminate(bending->at, BENDING) || !eliminate(membrane->at, MEMBRANE)) {
        return false;
    }
    strips->of[PANEL_BENDING] = between_edges(bending->at);
    strips->of[PANEL_MEMBRANE] = between_edges(membrane->at);
    return true;
}

void panel_bending_reduce(const PanelBendingFactors *factors, PanelBending *forces)
{
    PanelBending x = *forces;
    UNROLLED
    for (size_t inner = BENDING - 1; inner >= EDGES; inner--) {
        const double *row = &factors->at[row_start(inner)];
        UNROLLED
        for (size_t j = 0; j < inner; j++) {
            x.at[j] -= row[j] * x.at[inner];
        }
        x.at[inner] *= row[inner];
    }
    *forces = x;
}

static inline void substitute(const double *restrict factors, size_t size, double *restrict x)
{
    UNROLLED
    for (size_t inner = EDGES; inner < size; inner++) {
        UNROLLED
        for (size_t j = 0; j < inner; j++) {
            x[inner] -= factors[row_start(inner) + j] * x[j];
        }
    }
}

void panel_bending_recover(const PanelBendingFactors *factors, PanelBending *reduced)
{
    substitute(factors->at, BENDING, reduced->at);
}

void panel_membrane_recover(const PanelMembraneFactors *factors, PanelDisplacements *moved)
{
    substitute(factors->at, MEMBRANE, moved->membrane);
}

static inline double work_of(const PanelEntry *entry, size_t size, double k2, const double *x)
{
    double work = 0;
    for (size_t i = 0; i < size; i++, entry++) {
        double others = 0;
        for (size_t j = 0; j < i; j++, entry++) {
            others += (k2 * entry->along + entry->across) * x[j];
        }
        work += x[i] * (2 * others + (k2 * entry->along + entry->across) * x[i]);
    }
    return work;
}

double panel_element_work(const PanelElement *element, double k, const PanelDisplacements *moved)
{
    return work_of(element->bending, BENDING, k * k, moved->bending.at) +
           work_of(element->membrane, MEMBRANE, k * k, moved->membrane);
}

void panel_element_sample(const PanelElement *element, const PanelDisplacements *moved,
                          double share, double *v, double *w)
{
    const Shapes shapes = shapes_at(share, element->width);
    *v = *w = 0;
    for (size_t i = 0; i < BENDING; i++) {
        *w += shapes.w[i].value * moved->bending.at[i];
    }
    for (size_t i = 0; i < MEMBRANE; i++) {
        *v += shapes.v[i].value * moved->membrane[i];
    }
}
