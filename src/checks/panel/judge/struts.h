/* The reduced-stress route's part in which the stiffeners buckle as struts on the plate. */
#ifndef CHECKS_PANEL_JUDGE_STRUTS_H
#define CHECKS_PANEL_JUDGE_STRUTS_H

#include "checks/panel/read/panel.h"
#include "codes/en1993_1_5/reduced_stress.h"

/* Gives the part its critical factor and its column behaviour along x. `layout` has the stresses.
 */
void panel_describe_struts(WbCalc *calc, const PanelCase *panel, const PanelTemplate *layout,
                           En1993Part *part);

#endif
