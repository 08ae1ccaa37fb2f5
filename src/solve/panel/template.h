/* A plate with equal stiffeners. Dimensions are to centre lines. */
#ifndef SOLVE_PANEL_TEMPLATE_H
#define SOLVE_PANEL_TEMPLATE_H

#include "solve/panel/section.h"
#include "weldbench/numeric.h"

typedef enum { PANEL_FLAT, PANEL_TEE, PANEL_ANGLE, PANEL_TROUGH, PANEL_VEE } PanelStiffener;
typedef enum { PANEL_SIMPLE, PANEL_CLAMPED, PANEL_FREE } PanelEdges;

typedef struct {
    double width, t;
    size_t stiffeners;
    PanelStiffener shape;
    double hs, ts;      /* depth, and the thickness of the web or of every wall */
    double bf, tf;      /* the whole flange of a tee or an angle */
    double top, bottom; /* a closed stiffener's opening at the plate; a trough's far wall */
    PanelEdges edges;
    double stress;           /* at y = 0, compression positive */
    double psi;              /* the stress at y = width over that at y = 0 */
    double stress_y, tau;    /* in the deck plate alone */
    const double *positions; /* of the stiffeners' centre lines, rising; NULL spaces them evenly */
    double edge_spring;      /* against the rotation of each long edge */
} PanelTemplate;

/* One plate of a stiffener, from the stiffener's centre line at the deck plate. */
typedef struct {
    double y[2], z[2];
    double t;
    bool outstand;
} PanelWall;

enum { PANEL_MOST_WALLS = 3 };

bool panel_is_closed(PanelStiffener shape);
double panel_pitch(const PanelTemplate *panel); /* between evenly spaced centre lines */
double panel_stiffener_position(const PanelTemplate *panel, size_t index);
double panel_stress_across(const PanelTemplate *panel, double y);

/* The pieces of deck between feet or edges, from y = 0. */
size_t panel_subpanel_count(const PanelTemplate *panel);
WbInterval panel_subpanel(const PanelTemplate *panel, size_t index);

/* The subpanel outside a stiffener: toward y = 0 for side 0, and beyond it for side 1. */
WbInterval panel_subpanel_beside(const PanelTemplate *panel, size_t stiffener, size_t side);

size_t panel_stiffener_walls(const PanelTemplate *panel, PanelWall walls[PANEL_MOST_WALLS]);
size_t panel_plates_per_stiffener(const PanelTemplate *panel); /* with those of the deck */

PanelSection panel_template_section(const PanelTemplate *panel);
bool panel_lies_in_deck(const PanelSection *section, size_t plate); /* of such a section */

#endif
