/* The weld check's limit states, and how far a case's input takes each. */
#ifndef CHECKS_WELD_STATES_STANDING_H
#define CHECKS_WELD_STATES_STANDING_H

#include "weldbench/finding.h"

typedef enum {
    WELD_STATE_WELD,
    WELD_STATE_LONG_JOINT,
    WELD_STATE_PARENT,
    WELD_STATE_SUPPORT,
    WELD_STATE_BLOCK,
    WELD_STATE_GROSS,
    WELD_STATE_DETAILING,
    WELD_STATE_FATIGUE_ROOT,
    WELD_STATE_FATIGUE_TOE,
    WELD_STATES,
} WeldState;

extern const WbStateSpec weld_states[WELD_STATES + 1];

/* Starts as {0}, for a state that cannot arise. */
typedef struct {
    const WbClause *clause; /* NULL if it cannot arise */
    bool no_method;
    bool solvable;       /* as it is, or as an estimate */
    char needs[48];      /* empty if it is settled */
    const char *assumed; /* by an estimate */
} WeldStanding;

/* Adds keys to the needs, unless they are NULL. */
void weld_need(WeldStanding *standing, const char *keys);

static inline bool weld_is_settled(const WeldStanding *standing)
{
    return standing->solvable && standing->needs[0] == '\0';
}

/* The finding of a state that has this utilisation, or this estimate, or NaN. */
WbFinding weld_finding(const WeldStanding *standing, double utilisation, const char *load);

#endif
