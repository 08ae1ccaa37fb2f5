/* The lowest positive buckling load of one system of strips and terms. */
#ifndef SOLVE_PANEL_SERIES_SEARCH_H
#define SOLVE_PANEL_SERIES_SEARCH_H

#include "solve/panel/series/lanczos.h"

typedef struct {
    double guess;  /* such as a coarser system's load; 0 for none */
    double last;   /* where the search ends */
    bool residual; /* the panel may have buckled before any load */
    bool proven;   /* show that the panel stands just below the answer */
} PanelSearch;

typedef struct {
    /* 0 if residual stress alone buckles the panel; infinite if it stands at the last load; NaN if
     * the search failed or was cancelled. */
    double load;
    size_t term;  /* with the most strain energy */
    bool coupled; /* otherwise the shear has no part in the mode, which is that term alone */
    double brink; /* a load close to the answer at which the direct stresses leave it standing */
} PanelLowest;

PanelLowest panel_lowest(PanelSystem *system, PanelSearch search);

#endif
