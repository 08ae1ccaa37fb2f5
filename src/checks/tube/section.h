/* The state `section`: one row's forces on the cross-section, at first yield or to a code. */
#ifndef CHECKS_TUBE_SECTION_H
#define CHECKS_TUBE_SECTION_H

#include "checks/tube/loads.h"
#include "checks/tube/model.h"

/* With the signs that give the greatest stress, where they are unknown. */
TubeForces tube_signed_forces(const TubeModel *model, const TubeLoad *load);

TubePeak tube_load_peak(WbCalc *calc, const TubeModel *model, const TubeLoad *load);
double tube_yield_utilisation(WbCalc *calc, const TubeModel *model, const TubeLoad *load);

/* The code's, or else that at first yield. */
double tube_section_utilisation(WbCalc *calc, const TubeModel *model, const TubeLoad *load);

WbFinding tube_section_finding(const TubeModel *model, double stress, double code_utilisation);

/* With a code: the resistance to each force acting alone, the axial one in compression. */
HollowForces tube_strengths(WbCalc *calc, const TubeModel *model);

#endif
