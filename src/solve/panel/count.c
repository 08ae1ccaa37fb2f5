#include "solve/panel/count.h"

#include "weldbench/memory.h"
#include "weldbench/numeric.h"
#include "weldbench/text.h"

#include <math.h>
#include <stdlib.h>

PanelCounter panel_counter_new(const PanelModel *model)
{
    const PanelFrame *frame = model->frame;
    return (PanelCounter){
        .model = model,
        .matrix = panel_envelope_new(frame->line_count, frame->first),
        .strips = wb_alloc(frame->kind_count, sizeof(PanelStrips)),
    };
}

void panel_counter_free(PanelCounter *counter)
{
    panel_envelope_free(&counter->matrix);
    free(counter->bands.items);
    free(counter->strips);
}

/* Computes each kind of plate once, and returns the sums over all plates with clamped edges. */
static PanelInertia compute_strips(PanelCounter *counter, PanelTrial trial)
{
    const PanelFrame *frame = counter->model->frame;
    PanelInertia clamped = {0, 0};
    for (size_t i = 0; i < frame->kind_count; i++) {
        const PanelKind *kind = &frame->kinds[i];
        const PanelProfile *plate = &kind->plate;
        panel_cut_bands(plate, &counter->model->steel, trial.load, trial.pairs, &counter->bands);
        for (size_t j = 0; j < counter->bands.count; j++) {
            counter->bands.items[j].stress *= 1 - trial.relief;
        }
        for (PanelAction action = 0; action < PANEL_ACTIONS; action++) {
            const PanelWave wave = {action, plate->t, WB_PI / trial.halfwave};
            PanelStrip *strip = &counter->strips[i].of[action];
            *strip = panel_strip(&counter->bands, wave, kind->from * plate->width,
                                 kind->to * plate->width);
            clamped.negative += (double)kind->copies * strip->clamped_roots;
            clamped.log_determinant += (double)kind->copies * strip->log_clamped;
        }
    }
    return clamped;
}

/* A search that converges well can land on a root, of the whole or of a clamped part of one plate,
 * to the last bit. A pivot is then exactly 0, and the count is taken under a hair less stress. */
PanelCount panel_count(PanelCounter *counter, PanelTrial trial)
{
    static const double hairs[] = {0, 1e-14, 1e-13, 1e-12, 1e-11, 1e-10};
    for (size_t i = 0; i < WB_COUNT(hairs) && !wb_progress_cancelled(counter->model->progress);
         i++) {
        trial.relief += hairs[i];
        const PanelInertia clamped = compute_strips(counter, trial);
        panel_assemble(counter->model->frame, counter->strips, &counter->matrix);
        const PanelInertia joints = panel_envelope_factor(&counter->matrix);
        const PanelCount count = {trial.load, clamped.negative + joints.negative,
                                  clamped.log_determinant + joints.log_determinant};
        if (isfinite(count.log_determinant)) {
            return count;
        }
    }
    return (PanelCount){trial.load, nan(""), nan("")};
}

double panel_roots_passed(PanelCounter *counter, PanelTrial trial)
{
    const double roots = panel_count(counter, trial).roots;
    if (roots == 0 && panel_has_residual(counter->model) &&
        counter->model->frame->survey.tension > 0) {
        trial.load = 0;
        return panel_count(counter, trial).roots;
    }
    return roots;
}
