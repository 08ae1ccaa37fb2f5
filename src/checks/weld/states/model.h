/* A joint with all its limit states, and what each load does to them. */
#ifndef CHECKS_WELD_STATES_MODEL_H
#define CHECKS_WELD_STATES_MODEL_H

#include "checks/weld/states/detailing.h"
#include "checks/weld/states/fatigue.h"
#include "checks/weld/states/lapped.h"
#include "checks/weld/states/metal.h"

enum { WELD_PART, WELD_SUPPORT, WELD_METALS };
enum { WELD_ROOT, WELD_TOE, WELD_SITES };

typedef struct {
    WeldFactors welds;
    WeldMetalFactors metals[WELD_METALS];
} WeldAction;

typedef struct {
    WbJob job;
    bool excluded[WELD_STATES];
    WeldJoint joint;
    WeldMethods methods;
    WeldMetal metals[WELD_METALS];
    WeldBlock block;
    WeldGross gross;
    WeldDetailing detailing;
    WeldFatigue fatigue[WELD_SITES];
    WeldAction *actions; /* for each load */
    size_t governing; /* the load with the welds' least factor, once weld_conclude_states has run */
} WeldModel;

/* NULL if the input is refused. */
WeldModel *weld_model_new(const WbInput *input, const WbJob *job, WbError *error);
void weld_model_free(WeldModel *model);

bool weld_evaluate_load(WeldModel *model, size_t load, WbFinding *findings, WbError *error);

/* Offers the states that no one load decides. */
bool weld_conclude_states(WeldModel *model, WbTally *tally, WbError *error);

/* The settled state with the highest utilisation, or WELD_STATES if there is none. */
WeldState weld_worst_state(const WbTally *tally);

/* The load that is worst for the strength of the joint as a whole. Needs a load. */
size_t weld_worst_load(const WeldModel *model, const WbTally *tally);

/* The welds' factors under the governing load; NULL without loads. */
static inline const WeldFactors *weld_governing(const WeldModel *model)
{
    return model->joint.loads.count > 0 ? &model->actions[model->governing].welds : NULL;
}

static inline const char *weld_load_name(const WeldModel *model, size_t load)
{
    return model->joint.loads.items[load].name;
}

#endif
