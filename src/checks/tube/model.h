/* A tube as the case gives it, with all that no load changes. */
#ifndef CHECKS_TUBE_MODEL_H
#define CHECKS_TUBE_MODEL_H

#include "checks/common/design_fields.h"
#include "codes/aisc360/hss_member.h"
#include "codes/en1993_1_1/tube_section.h"
#include "solve/tube/first_yield.h"
#include "weldbench/checks.h"

typedef enum { TUBE_SECTION, TUBE_BUCKLING, TUBE_LTB } TubeState;

typedef struct {
    const WbInput *input;
    Hollow section;
    WbSteel steel;
    DesignCode code;
    bool hot_finished;
    double gamma_m0, gamma_m1, cm;
    double length;                       /* NaN when unknown */
    double buckling_length[HOLLOW_AXES]; /* both NaN when unknown */
    double yield_stress;                 /* fy/gamma_M0 */
    TubeLimits limits;
    En1993Tube en; /* these two point to `section`, so a model is never copied */
    AiscHss aisc;
} TubeModel;

bool tube_read_model(const WbInput *input, TubeModel *model, WbError *error);

/* These cope with an input that is incomplete. */
bool tube_is_rectangle(const WbInput *input);
CornerRule tube_corner_rule(const WbInput *input);
double tube_weight(const WbInput *input); /* kg, or kg/m without a length */

/* Whether a wall buckles before it yields: class 4 in compression. */
bool tube_is_thin(const TubeModel *model);

#endif
