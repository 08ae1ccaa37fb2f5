/* The critical factor of a panel under longitudinal stress, transverse stress and shear together.
 * Strips and terms are added until it settles, so that the user meshes nothing. */
#ifndef SOLVE_PANEL_SERIES_SERIES_H
#define SOLVE_PANEL_SERIES_SERIES_H

#include "solve/panel/bands.h"
#include "solve/panel/movement.h"
#include "solve/panel/section.h"
#include "weldbench/progress.h"

typedef struct {
    const PanelSection *section;
    PanelSteel steel; /* elastic */
    double length;
    bool rough;           /* for a point that is only drawn: to about 1 %, and not confirmed */
    bool reports;         /* its own progress, as the whole of the work */
    WbProgress *progress; /* may be NULL */
} PanelSeries;

typedef struct {
    /* 0 if residual stress alone buckles the panel. Infinite if it stands until the von Mises
     * stress is E/4, or E/10 with shear. NaN if the factor did not settle to 0.5 %, or the work was
     * cancelled. */
    double factor;
    size_t halfwaves; /* of the term with the most strain energy */
    size_t terms;
    double change; /* the share by which the last refinement moved the factor */
} PanelSeriesRoot;

/* False for a panel so long beside its plates, or of so many, that it is not worth starting. */
bool panel_series_fits(const PanelSeries *series);

PanelSeriesRoot panel_series_root(const PanelSeries *series);

/* The shape at the critical factor, with each plate in `parts`. */
PanelShape panel_series_shape(const PanelSeries *series, PanelSeriesRoot root, size_t parts);

#endif
