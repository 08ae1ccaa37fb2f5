#include "solve/panel/shape.h"

#include "weldbench/memory.h"

#include <stdlib.h>

static bool stands(PanelCounter *counter, PanelTrial trial, double relief)
{
    trial.relief = relief;
    return panel_count(counter, trial).roots == 0;
}

/* Leaves the matrix factored on the point of buckling. At a yield load, or under residual stress
 * alone, the panel is already well past it; so stress is taken off, with the moduli held. */
static bool factor_at_brink(PanelCounter *counter, PanelRoot root)
{
    const PanelTrial trial = {root.halfwave, root.load * (1 + 1e-8), root.pairs, 0};
    double low = 1e-6;
    double high = 1;
    if (stands(counter, trial, low)) {
        return true;
    }
    while (high - low > 2e-4) {
        const double middle = (low + high) / 2;
        *(stands(counter, trial, middle) ? &high : &low) = middle;
    }
    return stands(counter, trial, high);
}

static void read_movements(const PanelFrame *frame, const PanelVector *lines, PanelShape *shape)
{
    for (size_t i = 0; i < frame->member_count; i++) {
        const PanelMember *member = &frame->members[i];
        for (size_t end = 0; end < 2; end++) {
            const double *moved = lines[end == 0 ? member->near : member->far].at;
            const size_t step = i % shape->parts + end;
            *panel_amplitudes(shape, member->plate, member->reversed ? shape->parts - step : step) =
                (PanelMovement){moved[PANEL_Y], moved[PANEL_Z]};
        }
    }
}

PanelShape panel_exact_shape(const PanelSection *section, const PanelModel *uncut, PanelRoot root,
                             size_t parts)
{
    size_t *cuts = wb_alloc(section->plate_count, sizeof *cuts);
    for (size_t i = 0; i < section->plate_count; i++) {
        cuts[i] = parts;
    }
    PanelFrame frame = panel_frame_new(section, cuts);
    const PanelModel model = {&frame, uncut->steel, uncut->progress};
    PanelCounter counter = panel_counter_new(&model);
    PanelVector *lines = wb_alloc(frame.line_count, sizeof *lines);
    PanelShape shape = {0};
    if (factor_at_brink(&counter, root) && panel_softest_mode(&frame, &counter.matrix, lines)) {
        shape = panel_shape_new(section->plate_count, parts, 1, root.halfwave);
        read_movements(&frame, lines, &shape);
    }
    free(lines);
    panel_counter_free(&counter);
    panel_frame_free(&frame);
    free(cuts);
    return shape;
}
