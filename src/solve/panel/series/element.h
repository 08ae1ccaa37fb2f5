/* A polynomial strip: w is of degree 7 across it, and u and v of degree 5.
 *
 * Each action's first four freedoms are those of transfer.h, at the near and then the far edge.
 * The rest belong to shapes that vanish at both. */
#ifndef SOLVE_PANEL_SERIES_ELEMENT_H
#define SOLVE_PANEL_SERIES_ELEMENT_H

#include "solve/panel/assembly.h"

enum {
    PANEL_EDGE_FREEDOMS = 4,
    PANEL_BENDING_FREEDOMS = 8,
    PANEL_MEMBRANE_FREEDOMS = 12,
    PANEL_BENDING_ENTRIES = PANEL_BENDING_FREEDOMS * (PANEL_BENDING_FREEDOMS + 1) / 2,
    PANEL_MEMBRANE_ENTRIES = PANEL_MEMBRANE_FREEDOMS * (PANEL_MEMBRANE_FREEDOMS + 1) / 2,
};

/* One entry of a stiffness, for a wave number k = m pi / length:
 *     constant + k^2 quadratic + k^p other - load (k^2 along + across)
 * with p = 4 in bending and 1 in the membrane. Residual stress is in `quadratic`. */
typedef struct {
    double constant, quadratic, other;
    double along, across;
} PanelEntry;

typedef struct {
    double width;
    PanelEntry bending[PANEL_BENDING_ENTRIES]; /* lower triangles, row by row */
    PanelEntry membrane[PANEL_MEMBRANE_ENTRIES];
    /* t times the integral of N_i N_j' - N_i' N_j, through which shear acts; [j][i] */
    double skew[PANEL_BENDING_FREEDOMS][PANEL_BENDING_FREEDOMS];
} PanelElement;

/* Forces on a strip's bending freedoms, or their displacements. */
typedef struct {
    double at[PANEL_BENDING_FREEDOMS];
} PanelBending;

typedef struct {
    PanelBending bending;
    double membrane[PANEL_MEMBRANE_FREEDOMS];
} PanelDisplacements;

/* A stiffness whose inner freedoms are eliminated, last first. Each inner row holds its
 * multipliers, and then the inverse of its pivot. */
typedef struct {
    double at[PANEL_BENDING_ENTRIES];
} PanelBendingFactors;

typedef struct {
    double at[PANEL_MEMBRANE_ENTRIES];
} PanelMembraneFactors;

void panel_element_init(PanelElement *element, const PanelKind *kind, const PanelSteel *steel);

/* Gives the stiffness between the edges. False if the strip buckles with them clamped. */
bool panel_element_condense(const PanelElement *element, double k, double load, PanelStrips *strips,
                            PanelBendingFactors *bending, PanelMembraneFactors *membrane);

/* Carries the inner forces to the edges; what stays inside is for panel_bending_recover. */
void panel_bending_reduce(const PanelBendingFactors *factors, PanelBending *forces);

/* With the edges' displacements in place, these find the inner ones. */
void panel_bending_recover(const PanelBendingFactors *factors, PanelBending *reduced);
void panel_membrane_recover(const PanelMembraneFactors *factors, PanelDisplacements *moved);

/* x^T G x: twice the work of the direct stresses of a unit load. */
double panel_element_work(const PanelElement *element, double k, const PanelDisplacements *moved);

/* v and w at a share of the width. */
void panel_element_sample(const PanelElement *element, const PanelDisplacements *moved,
                          double share, double *v, double *w);

#endif
