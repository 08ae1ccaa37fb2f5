/* The states `fatigue_root` and `fatigue_toe`: Miner's sum of elastic ranges, along every weld. */
#ifndef CHECKS_WELD_STATES_FATIGUE_H
#define CHECKS_WELD_STATES_FATIGUE_H

#include "checks/weld/states/curves.h"
#include "checks/weld/states/standing.h"

enum { WELD_MOST_CURVES = 2 };

/* The damage at one point. */
typedef struct {
    size_t weld, point;
    double damage;
    double largest; /* range on the first curve, which settles a tie */
    size_t range;   /* the row that does the most damage */
} WeldDamage;

/* The root or the toe. Starts as {0}. The rest is set if its standing is solvable. */
typedef struct {
    const WeldJoint *joint;
    WeldStanding standing;
    bool toe;
    WeldCurveKind curves[WELD_MOST_CURVES];
    size_t curve_count;
    const WeldGroup *group; /* whose elastic field is read */
    WeldLoad *loads;        /* each range on it */
    bool pried;             /* the worst range bends it about its own line */
    const char *too_large;  /* the name of a range beyond the reach of its curve, or NULL */
    double *profile;        /* the damage at each point of each weld */
    WeldDamage worst;
} WeldFatigue;

void weld_prepare_fatigue(const WeldJoint *joint, bool toe, bool excluded, WeldFatigue *fatigue);
void weld_fatigue_free(WeldFatigue *fatigue);

/* False if it is cancelled. */
bool weld_sum_damage(WeldFatigue *fatigue, WbProgress *progress, WbError *error);
WbFinding weld_fatigue_finding(const WeldFatigue *fatigue);

/* A weld has one point more than this. */
size_t weld_fatigue_steps(const Weld *weld);

/* The stresses of one range at the worst point. */
WeldLocal weld_worst_stress(const WeldFatigue *fatigue, size_t range);
WeldPoint weld_worst_place(const WeldFatigue *fatigue);

void weld_explain_damage(WbCalc *calc, const WeldFatigue *fatigue);

#endif
