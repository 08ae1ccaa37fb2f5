/* The state `detailing`: the codes' sizes and lengths, which fail a joint whatever it carries. */
#ifndef CHECKS_WELD_STATES_DETAILING_H
#define CHECKS_WELD_STATES_DETAILING_H

#include "checks/weld/input/joint.h"
#include "weldbench/result.h"

typedef enum {
    WELD_LEAST_RUN,
    WELD_LEAST_THROAT,
    WELD_LEAST_LEG,
    WELD_GREATEST_LEG,
    WELD_RULES,
} WeldRuleKind;

/* One rule, at the weld that comes nearest to breaking it or breaks it most. */
typedef struct {
    const WbClause *clause; /* NULL if it holds for no weld */
    size_t weld;
    double actual, limit; /* mm */
    size_t broken;        /* how many welds break it */
} WeldRule;

typedef struct {
    const WeldJoint *joint;
    WeldRule rules[WELD_RULES];
    bool lacks_thickness; /* so that a least size is unknown */
} WeldDetailing;

WeldDetailing weld_detailing(const WeldJoint *joint);
WbFinding weld_detailing_finding(const WeldDetailing *detailing);
void weld_warn_of_detailing(const WeldDetailing *detailing, WbResult *result);
void weld_explain_detailing(WbCalc *calc, const WeldDetailing *detailing);

#endif
