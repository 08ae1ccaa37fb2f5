/* A panel case as read. */
#ifndef CHECKS_PANEL_READ_PANEL_H
#define CHECKS_PANEL_READ_PANEL_H

#include "checks/panel/read/fields.h"
#include "solve/panel/bands.h"
#include "solve/panel/template.h"
#include "weldbench/memory.h"

typedef struct {
    const char *name;
    double stress, psi, stress_y, tau;
    double scale; /* on the nodes' own stresses */
} PanelLoad;

typedef struct {
    const WbInput *input;
    bool from_template;
    PanelTemplate layout; /* with a template; it has no stresses */
    /* With tables: each node has its own stress or NaN, and each plate its multiples of the rest.
     */
    PanelSection pattern;
    PanelSurvey survey; /* under the first load */
    PanelSteel steel;
    double length; /* NaN without one */
    PanelLoad *loads;
    size_t load_count;
    bool tabled;   /* the loads are those of [loads] */
    bool loaded;   /* otherwise each is a reference of 1 MPa */
    bool combined; /* some load has shear or transverse stress */
    PanelRoute route;
    WbArena arena;
} PanelCase;

#endif
