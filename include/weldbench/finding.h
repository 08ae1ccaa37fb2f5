/* What a check finds of its limit states, and the tally that keeps the worst. A check never
 * makes a verdict: it offers findings, and the verdict follows from them. */
#ifndef WELDBENCH_FINDING_H
#define WELDBENCH_FINDING_H

#include "weldbench/clause.h"
#include "weldbench/dimension.h"

#include <math.h>

typedef struct WbResult WbResult;

/* One way of failing. A check's list is in the order of its JSON, and the earlier wins a tie. */
typedef struct {
    const char *id; /* NULL ends a list */
    const char *name;
    const char *help; /* for the manual: what is compared, when it arises, and what it needs */
} WbStateSpec;

typedef enum {
    WB_UNSAID,    /* a state of which nothing is ever said is listed as not checked */
    WB_LEFT_OUT,  /* it cannot arise */
    WB_UNCHECKED, /* an input or a method is missing; `utilisation` is an estimate, or NaN */
    WB_RULE,      /* it is met or broken, and has no utilisation */
    WB_THEORY,    /* it fails above 1, but proves nothing below; NaN without a demand */
    WB_CHECKED,   /* it passes up to 1 */
} WbFindingKind;

/* Make one with a function below, then set `load`, `x` and the rest where they are known. Its
 * strings must last until the check is released. */
typedef struct {
    WbFindingKind kind;
    bool broken; /* a rule is broken: the state fails, whatever its kind and utilisation */
    WbDimension dimension;
    double utilisation;
    double demand, resistance; /* NaN for an interaction */
    double x;                  /* along a member, or NaN */
    const WbClause *clause;    /* may be NULL */
    const char *load;          /* its name, or NULL */
    const char *needs;  /* keys split by spaces that would settle it; NULL if we have no method */
    const char *remark; /* what an estimate assumes ("for k = 1"), or the rule that is broken */
    size_t load_index;  /* set by the tally: the load that gave it */
    size_t place;       /* the check's own, to find the station or part again when it explains */
} WbFinding;

static inline WbFinding wb_interaction(const WbClause *clause, double utilisation)
{
    return (WbFinding){.kind = WB_CHECKED,
                       .clause = clause,
                       .utilisation = utilisation,
                       .demand = (double)NAN,
                       .resistance = (double)NAN,
                       .x = (double)NAN};
}

static inline WbFinding wb_ratio(const WbClause *clause, double demand, double resistance,
                                 WbDimension dimension)
{
    WbFinding finding = wb_interaction(clause, demand == 0 ? 0 : demand / resistance);
    finding.demand = demand;
    finding.resistance = resistance;
    finding.dimension = dimension;
    return finding;
}

/* A rule that `lesser` is at most `greater`. */
static inline WbFinding wb_rule(const WbClause *clause, double lesser, double greater,
                                WbDimension dimension)
{
    WbFinding finding = wb_ratio(clause, lesser, greater, dimension);
    finding.kind = WB_RULE;
    finding.broken = !(lesser <= greater);
    finding.utilisation = (double)NAN;
    return finding;
}

/* The same finding against a theoretical load, which is no design resistance. */
static inline WbFinding wb_in_theory(WbFinding finding)
{
    finding.kind = WB_THEORY;
    return finding;
}

/* `estimate` is NaN without one, and infinite where the assumption leaves no resistance. */
static inline WbFinding wb_unchecked(const WbClause *clause, const char *needs, double estimate)
{
    WbFinding finding = wb_interaction(clause, estimate);
    finding.kind = WB_UNCHECKED;
    finding.needs = needs;
    return finding;
}

static inline WbFinding wb_left_out(void)
{
    WbFinding finding = wb_interaction(NULL, (double)NAN);
    finding.kind = WB_LEFT_OUT;
    return finding;
}

/* Merges a finding into the worst so far, which starts as {0}. A failure outranks what is not
 * checked, and that outranks a pass. A broken rule is kept. Within 1e-6 the earlier stays. */
void wb_keep_worse(WbFinding *worst, const WbFinding *finding);

bool wb_finding_fails(const WbFinding *finding);

typedef struct WbTally WbTally;

/* `exclude` holds ids split by spaces or commas, or is NULL. */
WbTally *wb_tally_new(const WbStateSpec *states, size_t loads, const char *exclude);
void wb_tally_free(WbTally *tally);

size_t wb_state_count(const WbStateSpec *states);

/* The first word of `ids` that is no state's id, with its length; NULL if they all are. */
const char *wb_unknown_state(const WbStateSpec *states, const char *ids, size_t *length);

/* One load's findings, one for each state. */
void wb_tally_add_load(WbTally *tally, size_t load, const WbFinding *findings);

/* A finding that belongs to no one load, such as of a detailing rule. */
void wb_tally_offer(WbTally *tally, size_t state, WbFinding finding);

const WbFinding *wb_tally_worst(const WbTally *tally, size_t state);
bool wb_tally_excludes(const WbTally *tally, size_t state);
bool wb_tally_fails(const WbTally *tally);

/* The highest utilisation of a load's settled states, or NaN. */
double wb_tally_of_load(const WbTally *tally, size_t load);

/* Gives the result its limit states, its verdict, each load's worst_utilisation, and a warning
 * for each estimate above 1. False if a settled state has no usable utilisation. */
bool wb_tally_conclude(const WbTally *tally, WbResult *result, WbError *error);

#endif
