/* The unloaded plate's stiffness between the struts is that of exact strips. With the struts'
 * rotations left free it equals the inverse of the flexibility as a sine series across the width,
 * but its matrix is block tridiagonal. */
#include "solve/panel/parts/struts.h"

#include "solve/panel/strip.h"
#include "weldbench/memory.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <stdlib.h>

static const double TOLERANCE = 1e-9;

/* Gap i lies just before strut i. */
static double gap_width(const PanelGrillage *grillage, size_t i)
{
    return (i < grillage->count ? grillage->struts[i].y : grillage->width) -
           (i > 0 ? grillage->struts[i - 1].y : 0);
}

static void find_strips(const PanelGrillage *grillage, double k, PanelBands *bands,
                        PanelStrip *strips)
{
    for (size_t i = 0; i <= grillage->count; i++) {
        const PanelProfile plate = {.width = gap_width(grillage, i), .t = grillage->t};
        const PanelSteel elastic = {.young = grillage->steel->young, .nu = grillage->steel->nu};
        panel_cut_bands(&plate, &elastic, 0, 1, bands);
        strips[i] = panel_strip(bands, (PanelWave){PANEL_BENDING, plate.t, k}, 0, plate.width);
    }
}

/* The stiffness that transverse compression takes from the chord across a gap. */
static double chord_loss(const PanelGrillage *grillage, size_t gap)
{
    return grillage->t * grillage->stress_y / gap_width(grillage, gap);
}

/* Eliminates the lines one by one, from the edge at y = 0, which can only turn. */
static bool stands(const PanelGrillage *grillage, const PanelStrip *strips, double k, double factor)
{
    Matrix2 flexibility = {.d = 1 / strips[0].near.d};
    for (size_t i = 0;; i++) {
        Matrix2 coupling = strips[i].coupling;
        coupling.a += factor * chord_loss(grillage, i);
        const Matrix2 relief =
            matrix2_product(matrix2_transposed(coupling), matrix2_product(flexibility, coupling));
        Matrix2 line = matrix2_sum(strips[i].far, matrix2_scaled(relief, -1));
        if (i == grillage->count) {
            return line.d > 0;
        }
        const PanelStrut *strut = &grillage->struts[i];
        line = matrix2_sum(line, strips[i + 1].near);
        line.a += k * k * (strut->rigidity * k * k - factor * strut->force) -
                  factor * (chord_loss(grillage, i) + chord_loss(grillage, i + 1));
        const double determinant = matrix2_determinant(line);
        if (!(line.d > 0 && determinant > 0)) {
            return false;
        }
        flexibility = matrix2_scaled(matrix2_adjugate(line), 1 / determinant);
    }
}

/* A factor that every strut would bear with no help from the plate. It rises with k. */
static double lower_bound(const PanelGrillage *grillage, double k)
{
    double bound = HUGE_VAL;
    for (size_t i = 0; i < grillage->count; i++) {
        const PanelStrut *strut = &grillage->struts[i];
        const double loss =
            strut->force * k * k + 2 * (chord_loss(grillage, i) + chord_loss(grillage, i + 1));
        bound = fmin(bound, strut->rigidity * k * k * k * k / loss);
    }
    return bound;
}

static double root_between(const PanelGrillage *grillage, const PanelStrip *strips, double k,
                           double low, double high)
{
    while (low < high * (1 - TOLERANCE)) {
        const double middle = isinf(high) ? 4 * low : sqrt(low) * sqrt(high);
        *(stands(grillage, strips, k, middle) ? &low : &high) = middle;
    }
    return high;
}

double panel_strut_factor(const PanelGrillage *grillage)
{
    PanelStrip *strips = wb_alloc(grillage->count + 1, sizeof *strips);
    PanelBands bands = {0};
    double least = HUGE_VAL;
    for (size_t n = 1; n == 1 || (double)n * grillage->t < grillage->length; n++) {
        const double k = (double)n * WB_PI / grillage->length;
        const double bound = lower_bound(grillage, k);
        if (bound >= least) {
            break;
        }
        find_strips(grillage, k, &bands, strips);
        if (isinf(least) || !stands(grillage, strips, k, least)) {
            least = root_between(grillage, strips, k, bound, least);
        }
    }
    free(bands.items);
    free(strips);
    return least;
}
