/* The buckled shape in one half-wave, by the exact strips. */
#ifndef SOLVE_PANEL_SHAPE_H
#define SOLVE_PANEL_SHAPE_H

#include "solve/panel/movement.h"
#include "solve/panel/root.h"

/* The shape at a lowest root of the section's model, with each plate cut into at least 2 parts. */
PanelShape panel_exact_shape(const PanelSection *section, const PanelModel *uncut, PanelRoot root,
                             size_t parts);

#endif
