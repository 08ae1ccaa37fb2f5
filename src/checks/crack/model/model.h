/* A crack case in the solver's terms, and what was found. */
#ifndef CHECKS_CRACK_MODEL_MODEL_H
#define CHECKS_CRACK_MODEL_MODEL_H

#include "checks/crack/assess/endurance.h"
#include "checks/crack/assess/life.h"
#include "checks/crack/assess/toughness.h"
#include "solve/crack/count/means.h"
#include "weldbench/checks.h"

enum { CRACK_GROWTH, CRACK_FRACTURE, CRACK_SN, CRACK_STATES };

/* The unit in which the life was asked for. */
typedef struct {
    const char *name; /* "cycles", "blocks" or "years" */
    double per_block;
} CrackLifeUnit;

/* One block: a cycle of a constant range, a spectrum or a counted history. */
typedef struct {
    bool given, constant;
    CrackSpectrum spectrum; /* membrane plus bending, as given */
    double counted;         /* cycles */
    double bending_share;
    double gain;       /* on the whole of each range, for misalignment */
    CrackPair nominal; /* the largest range, as given */
    CrackPair range;   /* the same, with the bending from misalignment */
    double duration;   /* s; NaN if unknown */
    double required;   /* blocks; NaN if not given */
    CrackLifeUnit unit;
    CrackMeanTable rainflow; /* `rows` is NULL without a history */
    double highest;          /* of a history; else NaN */
} CrackLoading;

typedef struct {
    const WbChoice *choice; /* NULL without a detail */
    bool named, size_effect;
    double k_s, gamma_mf;
    CrackEndurance endurance;
    double blocks;       /* the life; infinite without damage */
    double stress_ratio; /* NaN without a required life */
} CrackDetail;

typedef struct {
    CrackAssessment found;
    double utilisation; /* without a toughness, the figure for collapse or NaN */
    bool fails;
    double load_reserve, size_reserve;
    double critical; /* an a */
} CrackFitness;

/* Its parts point to one another, so it must not move. */
typedef struct {
    const WbJob *job;
    WbResult *result;

    bool has_flaw, misaligned, mean_law, peak_given, wants_tolerable;
    double fy_holds_to; /* without t, the thickness up to which the material has its fy; else NaN */
    CrackFlaw flaw;     /* as found */
    CrackJoint joint;
    Bs7910Misalignment misalignment;
    double km;
    CrackLoading loading;
    CrackLaw law;
    const char *law_name; /* NULL for the user's own Paris law */
    CrackRates rates;
    CrackService service;
    CrackToughnessTest test;
    CrackPair peak; /* as given; without stress_max, the largest range */
    CrackFracture fracture;
    CrackDetail detail;
    double inspected_a, inspection_factor;

    double range_ratio; /* NaN without fy */
    CrackFitness fitness;
    CrackLives lives; /* without a loading, the flaw as found is the whole of the first */
    double inspected_life, inspection_interval; /* blocks */
    CrackTolerable tolerable;
} CrackModel;

static inline bool crack_grows(const CrackModel *model)
{
    return model->has_flaw && model->loading.given;
}

static inline bool crack_has_sn_life(const CrackModel *model)
{
    return model->detail.choice != NULL && model->loading.given;
}

static inline bool crack_is_tough(const CrackModel *model)
{
    return !isnan(model->fracture.toughness);
}

static inline bool crack_knows_strength(const CrackModel *model)
{
    return !isnan(model->fracture.steel.fy) && !isnan(model->fracture.steel.fu);
}

static inline const CrackGrowth *crack_as_asked(const CrackModel *model)
{
    return &model->lives.runs[CRACK_AS_ASKED];
}

static inline const CrackGrowth *crack_shortest(const CrackModel *model)
{
    return &model->lives.runs[model->lives.shortest];
}

static inline double crack_largest_range(const CrackModel *model)
{
    return model->loading.range.tension + model->loading.range.bending;
}

/* A life without end stays so under a block of no cycles. */
static inline double crack_in_cycles(const CrackModel *model, double blocks)
{
    return isinf(blocks) ? blocks : blocks * model->loading.counted;
}

#endif
