/* Stiffeners as struts that lie on a simply supported plate: a model with no local modes, in which
 * the stiffeners have no torsional stiffness. */
#ifndef SOLVE_PANEL_PARTS_STRUTS_H
#define SOLVE_PANEL_PARTS_STRUTS_H

#include "solve/panel/bands.h"

typedef struct {
    double y;
    double rigidity; /* E I */
    double force;    /* its compression, or 0 */
} PanelStrut;

typedef struct {
    double width, t, length;
    const PanelSteel *steel;
    const PanelStrut *struts; /* by rising y */
    size_t count;
    double stress_y; /* a compression, or 0; it acts on the chords between the struts */
} PanelGrillage;

/* The least factor on the forces and on stress_y that buckles it, in any number of half-waves;
 * infinite without either. */
double panel_strut_factor(const PanelGrillage *grillage);

#endif
