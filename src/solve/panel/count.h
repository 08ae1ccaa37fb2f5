/* The Wittrick-Williams count: how many buckling loads lie below a trial load. */
#ifndef SOLVE_PANEL_COUNT_H
#define SOLVE_PANEL_COUNT_H

#include "solve/panel/assembly.h"
#include "solve/panel/model.h"

/* A workspace, for one thread. It borrows the model. */
typedef struct {
    const PanelModel *model;
    PanelEnvelope matrix; /* factored by the last count */
    PanelBands bands;
    PanelStrips *strips; /* of each kind */
} PanelCounter;

typedef struct {
    double halfwave;
    double load;
    size_t pairs;  /* of bands, in each stretch of varying stress */
    double relief; /* a share of every stress that is taken off without changing the moduli */
} PanelTrial;

typedef struct {
    double load;
    double roots;           /* below the load; NaN if the count failed or was cancelled */
    double log_determinant; /* ln |f|, where f has no poles and is 0 at just the buckling loads */
} PanelCount;

PanelCounter panel_counter_new(const PanelModel *model);
void panel_counter_free(PanelCounter *counter);

PanelCount panel_count(PanelCounter *counter, PanelTrial trial);

/* The roots passed as the load grows from 0 to the trial's: above 0 if the panel has buckled.
 * Applied tension can hide from a plain count that residual stress alone has done so. */
double panel_roots_passed(PanelCounter *counter, PanelTrial trial);

#endif
