/* Critical stresses of parts of a template panel, each taken alone, elastic and unwelded.
 * They are infinite for a part that cannot buckle, and NaN if a search fails or is cancelled. */
#ifndef SOLVE_PANEL_PARTS_ISOLATED_H
#define SOLVE_PANEL_PARTS_ISOLATED_H

#include "solve/panel/length.h"
#include "solve/panel/template.h"

typedef struct {
    PanelTemplate layout; /* with its stresses */
    PanelSteel steel;
    double length;
    bool rough; /* for a point that is only drawn */
    WbProgress *progress;
} PanelSetting;

/* A piece of the deck as a bare plate, whose long edges are held in y and z. */
typedef struct {
    double factor; /* on all its stresses together */
    /* Its greatest compression when sigma_x alone buckles it. Under other stresses too, this is
     * left infinite if it is sure to be above twice that of a column. */
    double stress_x;
    double stress_y; /* the sigma_y that alone buckles it */
} PanelSubpanelRoots;

PanelSubpanelRoots panel_subpanel_roots(const PanelSetting *setting, WbInterval piece);

/* The lowest factor of the whole section, without its springs. */
double panel_whole_factor(const PanelSetting *setting);

/* The same of any section. */
double panel_section_factor(const PanelSetting *setting, const PanelSection *section);

/* One open stiffener in uniform compression, with its foot held in y and z on a rotational spring.
 */
PanelCritical panel_tripping_root(const PanelSetting *setting, double spring);

#endif
