/* The properties of a template's stiffener, to centre lines. Heights are from the plate's
 * mid-plane. */
#ifndef CHECKS_PANEL_JUDGE_STIFFENER_H
#define CHECKS_PANEL_JUDGE_STIFFENER_H

#include "checks/panel/read/panel.h"
#include "codes/en1993_1_5/critical_stress.h"
#include "codes/en1993_1_5/stiffened_plate.h"

typedef struct {
    double area, centroid;
    double inertia; /* about the mid-plane */
    bool closed;
} PanelBar;

PanelBar panel_measure_bar(WbCalc *calc, const PanelTemplate *layout);

/* With a width b of plate; `own_bending` counts that plate's t^3 / 12. */
En1993Strut panel_bar_with_plate(WbCalc *calc, const PanelBar *bar, double b, double t,
                                 bool own_bending);

/* It over Ip about the foot, of an open one. */
double panel_torsion_ratio(WbCalc *calc, const PanelTemplate *layout);

double panel_wall_width(const PanelWall *wall);
const char *panel_wall_name(const PanelTemplate *layout, size_t wall);

/* rho of a plate in uniform compression, with k = 4 or as an outstand. */
double panel_plate_reduction(WbCalc *calc, double b, double t, bool outstand, double epsilon);

/* The deck, or a piece of it this wide. */
En1993Plate panel_code_plate(const PanelCase *panel, double width);

#endif
