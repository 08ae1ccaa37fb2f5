#include "solve/panel/movement.h"

#include "weldbench/memory.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <stdlib.h>

PanelShape panel_shape_new(size_t plates, size_t parts, size_t terms, double halfwave)
{
    PanelShape shape = {.plates = plates, .parts = parts, .terms = terms, .halfwave = halfwave};
    shape.amplitudes = wb_alloc(panel_line_count(&shape) * terms, sizeof(PanelMovement));
    return shape;
}

void panel_movements_at(const PanelShape *shape, double x, PanelMovement *movements)
{
    double *sines = wb_alloc(shape->terms, sizeof *sines);
    for (size_t j = 0; j < shape->terms; j++) {
        const double halfwaves = (double)(j + 1) * x / shape->halfwave;
        sines[j] = fabs(halfwaves - round(halfwaves)) < 1e-12 ? 0 : sin(WB_PI * halfwaves);
    }
    for (size_t i = 0; i < panel_line_count(shape); i++) {
        const PanelMovement *terms = &shape->amplitudes[i * shape->terms];
        PanelMovement sum = {0, 0};
        for (size_t j = 0; j < shape->terms; j++) {
            sum.y += terms[j].y * sines[j];
            sum.z += terms[j].z * sines[j];
        }
        movements[i] = sum;
    }
    free(sines);
}
