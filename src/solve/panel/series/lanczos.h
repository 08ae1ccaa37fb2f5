/* How near the shear comes to buckling a system that stands under its direct stresses.
 *
 * The roots of C x = nu A x come in pairs of opposite sign, so Lanczos's iteration finds the
 * greatest nu^2, on the terms of one parity. The panel stands if load nu < 1. */
#ifndef SOLVE_PANEL_SERIES_LANCZOS_H
#define SOLVE_PANEL_SERIES_LANCZOS_H

#include "solve/panel/series/system.h"

typedef enum {
    PANEL_GLANCE,   /* nu to a few per cent */
    PANEL_THOROUGH, /* to about 0.01 %, from a random start, which favours no mode */
    PANEL_POLISH,   /* carries on from the forces given, to part a mode from its close neighbours */
} PanelEffort;

/* The fields of forces that hold a mode; each parity's does unit work on its own movement. */
typedef struct {
    PanelBending *of[2];
} PanelForces;

PanelForces panel_forces_new(const PanelSystem *system);
void panel_forces_free(PanelForces *forces);

/* Gives nu, never too high, and its mode; or NaN if cancelled. Every term must be factored. */
double panel_shear_root(PanelSystem *system, PanelEffort effort, const PanelForces *mode);

#endif
