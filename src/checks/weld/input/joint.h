/* A weld case in the solver's terms: all that no load changes. */
#ifndef CHECKS_WELD_INPUT_JOINT_H
#define CHECKS_WELD_INPUT_JOINT_H

#include "checks/weld/input/strength.h"
#include "solve/weld/limit.h"

/* One row of [loads] or [ranges]. */
typedef struct {
    const char *name;
    WeldVector given;
    WeldPoint at;
    double cycles;   /* of a range */
    char number[24]; /* holds the name of a row without one */
} WeldRow;

typedef struct {
    WeldRow *items;
    size_t count;
} WeldRows;

/* Starts as {input}. */
typedef struct {
    const WbInput *input;
    WeldMethod method; /* as asked for */
    bool plain;        /* self_balanced = no */
    bool lap_given;
    WeldLayout layout;
    WeldSteel steel;
    WeldThroatStrength throat;
    WeldPlateStrength plate; /* unless the steel has needs */
    WeldBody *body;
    WeldBody *strips; /* of a tee, or of what may be one; NULL without a thickness */
    WeldRows loads, ranges;
} WeldJoint;

/* Free the joint whatever this gives. */
bool weld_read_joint(WeldJoint *joint, WbError *error);
void weld_joint_free(WeldJoint *joint);

static inline WeldLoad weld_row_on(const WeldGroup *group, const WeldRow *row)
{
    return weld_load(group, row->given, row->at);
}

/* The limit on a plate's stresses, `standing` on the face or else lying on it. */
WeldForm weld_metal_form(WeldPlateStrength strength, bool standing);

/* The limits on one weld's own throat, at `gain` times its strength. */
WeldForms weld_own_forms(const WeldJoint *joint, size_t weld, bool plain, double gain);

/* A criterion for each weld of a body, all of one form. The caller frees them. */
WeldCriterion *weld_same_criteria(const WeldBody *body, WeldForm form);

#endif
