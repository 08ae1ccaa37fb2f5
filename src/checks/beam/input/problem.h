/* A girder, its loads and its rules, as read from the input. */
#ifndef CHECKS_BEAM_INPUT_PROBLEM_H
#define CHECKS_BEAM_INPUT_PROBLEM_H

#include "checks/beam/input/fields.h"
#include "codes/en1993_1_1/lateral_buckling.h"
#include "solve/beam/residual.h"
#include "solve/beam/statics.h"
#include "weldbench/result.h"

typedef struct {
    DesignCode code;
    bool rolled;
    double k, k_y;
    double deflection_max; /* NaN without one */

    En1993LateralCase lateral_case;
    double gamma_m0, gamma_m1, eta;
    bool rigid_end_post;

    AiscMethod method;
    double cb; /* NaN takes each segment's own */
} BeamRules;

typedef struct {
    const char *name; /* NULL for all the loads of an input without combinations */
    BeamLoading loading;
    BeamLoading axles; /* point loads whose x is along their train */
    const char *table; /* where it is first named; NULL for self_weight */
    size_t row;
    bool used, in_uls;
} BeamCase;

typedef struct {
    const char *name; /* NULL for the only one of an input without the table */
    bool uls, sls;
    double deflection_ratio; /* NaN without one */
    BeamLoading loading;     /* all that stands still */
    const BeamCase *train;   /* or NULL */
    double train_factor;
} BeamCombination;

/* Two flats; b and t are NaN where they are not given. */
typedef struct {
    double x, b, t;
    double fy; /* the girder's, or the material's at t if that is less */
} BeamPair;

typedef struct {
    bool given;
    BeamPair *pairs; /* in rising order, and without one at a cantilever's root */
    size_t count, capacity;
    double bearing;        /* at the supports, or NaN */
    bool unmeasured_loads; /* some uls combination has a point load or axle without a bearing */
} BeamLayout;

/* Each is NaN where it is not given. */
typedef struct {
    double throat;
    double fu, beta_w, gamma_m2, fexx;
    char needs[40]; /* the keys that are missing */
} BeamFlangeWelds;

typedef struct {
    bool known; /* the girder is uniform, fy is given, and the pattern fits */
    BeamPattern pattern;
    BeamWelding welding;
    double shrinkage; /* a junction's force, from the weld's size or heat; otherwise NaN */
    BeamResidual residual;
} BeamStresses;

/* Starts as {input, result}. */
typedef struct {
    const WbInput *input;
    WbResult *result;
    BeamMember member;
    BeamRules rules;
    BeamCase *cases;
    size_t case_count, case_capacity;
    BeamCombination *combinations;
    size_t combination_count;
    BeamLayout layout;
    BeamFlangeWelds welds;
    BeamStresses stresses;
} BeamProblem;

static inline const char *beam_side_name(BeamSide side)
{
    return side == BEAM_TOP ? "top" : "bottom";
}

#define BEAM_MM(value) WB_Q((value), WB_LENGTH)
#define BEAM_X(value) WB_Q((value), WB_SPAN)
#define BEAM_MPA(value) WB_Q((value), WB_STRESS)
#define BEAM_KNM(value) WB_Q((value), WB_MEMBER_MOMENT)

#endif
