/* From the stiffness of each strip to that of the whole frame, for one half-wavelength. */
#ifndef SOLVE_PANEL_ASSEMBLY_H
#define SOLVE_PANEL_ASSEMBLY_H

#include "solve/panel/envelope.h"
#include "solve/panel/frame.h"
#include "solve/panel/strip.h"

typedef struct {
    PanelStrip of[PANEL_ACTIONS];
} PanelStrips;

/* `strips` has those of each kind. Springs are added, and each held freedom is uncoupled. */
void panel_assemble(const PanelFrame *frame, const PanelStrips *strips, PanelEnvelope *matrix);

/* Clears the forces on held freedoms, so that a solution leaves those at rest. */
void panel_drop_held(const PanelFrame *frame, PanelVector *forces);

/* The movements `x` of the lines that a factored matrix, on the brink of buckling, hardly resists.
 */
bool panel_softest_mode(const PanelFrame *frame, const PanelEnvelope *matrix, PanelVector *x);

#endif
