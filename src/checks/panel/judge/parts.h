/* The reduced-stress route: one load on each part of a template. */
#ifndef CHECKS_PANEL_JUDGE_PARTS_H
#define CHECKS_PANEL_JUDGE_PARTS_H

#include "checks/panel/read/case.h"
#include "codes/en1993_1_5/reduced_stress.h"
#include "solve/panel/parts/isolated.h"

/* What no load changes. */
typedef struct {
    const PanelCase *panel;
    En1993PlateDesign design;
    double transverse_root; /* the sigma_y that alone buckles the section, if some load needs it */
    WbProgress *progress;
    bool rough; /* for a point that is only drawn */
    bool hasty; /* stop at the first part that fails */
} PanelReducer;

typedef struct {
    double alpha_cr; /* infinite if it cannot buckle */
    En1993Reduction reduction;
    PanelSubpanelRoots roots; /* of a subpanel */
} PanelPart;

/* The parts of a stiffened panel that follow its subpanels. */
typedef enum { PANEL_WHOLE, PANEL_STRUTS, PANEL_WALLS, PANEL_OTHER_PARTS } PanelOtherPart;

typedef struct {
    PanelPart *items; /* NULL before they are judged; the caller frees them */
    size_t subpanels, count;
    size_t worst;
} PanelParts;

/* These are false if a search failed or was cancelled. */
bool panel_reducer_init(PanelReducer *reducer, const PanelCase *panel, WbProgress *progress);

/* `whole` is the factor of the elastic section without springs, or NaN if it is yet to be found. */
bool panel_judge_parts(const PanelReducer *reducer, const PanelLoad *load, double whole,
                       PanelParts *parts);

static inline double panel_parts_utilisation(const PanelParts *parts)
{
    return parts->items[parts->worst].reduction.utilisation;
}

/* Works out the worst part again. */
void panel_explain_parts(WbCalc *calc, const PanelReducer *reducer, const PanelLoad *load,
                         const PanelParts *parts);

/* "subpanel 2", or the key of another part. */
WbShort panel_part_name(const PanelParts *parts, size_t index);

#endif
