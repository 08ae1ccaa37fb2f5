/* The stress across one plate, and its division into bands of constant stress and moduli.
 *
 * The load is the applied stress at the section's most compressed point. With yielding it is
 * the applied strain times E. */
#ifndef SOLVE_PANEL_BANDS_H
#define SOLVE_PANEL_BANDS_H

#include "weldbench/calc.h"

#include <stdbool.h>
#include <stddef.h>

typedef enum { PANEL_NO_RESIDUAL, PANEL_RECTANGULAR, PANEL_TRIANGULAR } PanelResidual;

typedef struct {
    double young, nu;
    double fy; /* may be NaN without residual stress and yielding */
    PanelResidual residual;
    double sigma_r; /* the residual compression: above 0 and below fy, or 0 without a pattern */
    bool plastic;   /* needs uniform compression */
} PanelSteel;

typedef struct {
    double width, t;
    double stress[2]; /* applied at each edge by a unit load */
    bool welded[2];
    double transverse; /* by a unit load; the exact strips leave it out */
} PanelProfile;

/* A stretch of a plate over which the residual stress is linear. */
typedef struct {
    double y[2];
    double residual[2];
} PanelZone;

enum { PANEL_MOST_ZONES = 3 };

typedef struct {
    double end;    /* y of its far edge; it starts where the one before ends */
    double stress; /* compression positive */
    double dxx, dxy, dyy, g;
    double hardening; /* added to dxx in the membrane alone */
} PanelBand;

/* Starts as {0}; free `items`. */
typedef struct {
    PanelBand *items;
    size_t count, capacity;
} PanelBands;

/* D, in bending. */
double panel_rigidity(WbCalc *calc, const PanelSteel *steel, double t);

size_t panel_zones(const PanelProfile *plate, const PanelSteel *steel,
                   PanelZone zones[PANEL_MOST_ZONES]);

/* Applied plus residual stress at y in a zone, as if the steel were elastic. */
double panel_elastic_stress(const PanelProfile *plate, const PanelZone *zone, double load,
                            double y);

/* Replaces `bands`. Each stretch of varying stress is cut into `pairs` pairs of bands. */
void panel_cut_bands(const PanelProfile *plate, const PanelSteel *steel, double load, size_t pairs,
                     PanelBands *bands);

#endif
