/* What the parts of the tube check share. */
#ifndef CHECKS_TUBE_MODEL_H
#define CHECKS_TUBE_MODEL_H

#include "solve/tube/codes.h"
#include "weldbench/checks.h"

typedef enum { TUBE_NO_CODE, TUBE_EN1993, TUBE_AISC } TubeCode;
typedef enum { TUBE_LRFD, TUBE_ASD } TubeDesign;
typedef enum { TUBE_NAME, TUBE_N, TUBE_VY, TUBE_VZ, TUBE_T, TUBE_MY, TUBE_MZ } TubeLoadColumn;

typedef struct {
    TubeSection section;
    WbSteel steel;
    double gamma_m0;
    double length; /* NaN when unknown */
    TubeLimits limits;
    TubeCode code;
    TubeDesign design;
    TubeEn en;
    TubeAisc aisc;
    const WbRows *loads;
} TubeModel;

typedef struct {
    const char *name;
    TubeForces forces; /* with the worst signs, where they are unknown */
    TubeRegion region;
    double theta, stress;
    double yield_utilisation;
    double utilisation; /* the code's, if there is one */
} TubeLoad;

bool tube_read_model(const WbInput *input, TubeModel *model, WbError *error);
TubeForces tube_read_forces(const WbRows *loads, size_t row);

void *tube_prepare(const WbInput *input, const WbJob *job, WbResult *result, WbError *error);
size_t tube_load_count(const void *context);
bool tube_evaluate(void *context, size_t row, WbFinding *findings, WbError *error);
bool tube_summarise(void *context, WbTally *tally, WbResult *result, WbError *error);
void tube_explain(void *context, const WbTally *tally, WbResult *result, WbCalc *calc);

/* `governing` is NULL without loads. */
void tube_add_plots(const TubeModel *model, const TubeLoad *governing, WbResult *result);
void tube_add_steps(const TubeModel *model, const TubeLoad *governing, WbResult *result);

#endif
