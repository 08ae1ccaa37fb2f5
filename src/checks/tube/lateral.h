/* The state `ltb`. It is shown to be negligible, or else estimated: it is never settled. */
#ifndef CHECKS_TUBE_LATERAL_H
#define CHECKS_TUBE_LATERAL_H

#include "checks/tube/loads.h"
#include "checks/tube/model.h"

typedef struct {
    double moment; /* the largest about y; 0 if the state cannot arise */
    size_t row;
    double length; /* NaN when unknown */
    bool negligible;
    double estimate;
} TubeLateral;

TubeLateral tube_lateral(WbCalc *calc, const TubeModel *model, const TubeLoads *loads);
WbFinding tube_lateral_finding(const TubeModel *model, const TubeLateral *lateral);

#endif
