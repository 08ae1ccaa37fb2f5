#include "checks/weld/states/fatigue.h"

#include "codes/aisc360/fatigue.h"
#include "solve/weld/elastic.h"
#include "weldbench/memory.h"

#include <stdlib.h>

enum { STEPS_A_LINE = 40, MOST_RANGES_SHOWN = 5 };

/* One weld's curves, and the field of each range along it. */
typedef struct {
    const WeldFatigue *fatigue;
    Weld line;
    WeldCurve curves[WELD_MOST_CURVES];
    bool used[WELD_MOST_CURVES];
    WeldTrace *traces;
} Reading;

/* Miner's sum on one curve. */
typedef struct {
    double damage, largest, most_damage;
    size_t largest_range, most_damaging;
} Sum;

static void prepare_root(WeldFatigue *fatigue)
{
    const WeldLayout *layout = &fatigue->joint->layout;
    const bool aisc = fatigue->joint->steel.code == CODE_AISC;
    WeldStanding *standing = &fatigue->standing;
    *standing =
        (WeldStanding){.clause = aisc ? &aisc_root_fatigue_clause : &en1993_root_fatigue_clause,
                       .solvable = true,
                       .assumed = "for category F alone"};
    if (aisc) {
        weld_need(standing, layout->kind == WELD_JOINT_UNKNOWN ? "joint" : NULL);
        weld_need(standing, layout->kind == WELD_LAP || layout->thickness_given ? NULL : "t_part");
    }
    fatigue->curves[0] = aisc ? WELD_AISC_THROAT : WELD_EN_ROOT;
    fatigue->curves[1] = aisc ? WELD_AISC_ROOT : WELD_EN_SHEAR;
    fatigue->curve_count = 2;
    fatigue->group = &fatigue->joint->body->group;
}

static void prepare_toe(WeldFatigue *fatigue)
{
    const WeldJoint *joint = fatigue->joint;
    const bool aisc = joint->steel.code == CODE_AISC;
    const bool detailed = wb_given(joint->input, "detail");
    WeldStanding *standing = &fatigue->standing;
    *standing =
        (WeldStanding){.clause = aisc ? &aisc_fatigue_clause : &en1993_toe_fatigue_clause,
                       .no_method = joint->layout.kind == WELD_LAP,
                       .solvable = joint->strips != NULL,
                       .assumed = detailed ? "for a tee" : "for a tee in the lowest category"};
    weld_need(standing, joint->layout.kind == WELD_JOINT_UNKNOWN ? "joint" : NULL);
    weld_need(standing, joint->layout.thickness_given ? NULL : "t_part");
    weld_need(standing, detailed ? NULL : "detail");
    fatigue->curves[0] = aisc ? WELD_AISC_TOE : WELD_EN_TOE;
    fatigue->curve_count = 1;
    fatigue->group = joint->strips != NULL ? &joint->strips->group : NULL;
}

void weld_prepare_fatigue(const WeldJoint *joint, bool toe, bool excluded, WeldFatigue *fatigue)
{
    *fatigue = (WeldFatigue){.joint = joint, .toe = toe, .worst = {.damage = NAN}};
    if (joint->ranges.count == 0 || (!toe && weld_all_cjp(&joint->layout))) {
        return;
    }
    if (toe) {
        prepare_toe(fatigue);
    } else {
        prepare_root(fatigue);
    }
    fatigue->standing.solvable &= !excluded;
}

void weld_fatigue_free(WeldFatigue *fatigue)
{
    free(fatigue->loads);
    free(fatigue->profile);
}

size_t weld_fatigue_steps(const Weld *weld)
{
    const double turn = degrees(weld->curvature * weld->length);
    return weld->curvature > 0 ? (size_t)fmax(ceil(turn - 1e-6), 1) : STEPS_A_LINE;
}

/* A toe is on the plate's face: half a share beyond a strip that was moved. */
static Weld line_of(const WeldFatigue *fatigue, size_t weld)
{
    const WeldLayout *layout = &fatigue->joint->layout;
    const bool beyond = fatigue->toe && layout->plates[weld].footing == WELD_ON_MIDDLE;
    return weld_shifted(layout->list.items[weld], beyond ? layout->plates[weld].share : 0);
}

static WeldOffset offset_of(const Weld *line, size_t point)
{
    return weld_offset(line, weld_station(line, (double)point, weld_fatigue_steps(line)));
}

static Reading start_reading(const WeldFatigue *fatigue, size_t weld)
{
    const WeldJoint *joint = fatigue->joint;
    Reading reading = {.fatigue = fatigue,
                       .line = line_of(fatigue, weld),
                       .traces = wb_alloc(joint->ranges.count, sizeof(WeldTrace))};
    for (size_t i = 0; i < fatigue->curve_count; i++) {
        reading.used[i] = weld_curve(NULL, joint, weld, fatigue->curves[i], &reading.curves[i]);
    }
    for (size_t i = 0; i < joint->ranges.count; i++) {
        reading.traces[i] = weld_elastic_trace(fatigue->group, &reading.line, &fatigue->loads[i]);
    }
    return reading;
}

static double damage_of(WbCalc *calc, const WeldCurve *curve, const WeldRow *row, double range)
{
    GIVEN(N_R, WB_PLAIN, weld_endurance(calc, curve, range));
    GIVEN(n, WB_PLAIN, row->cycles);
    return isinf(N_R) ? 0 : SHOW(D_i, WB_PLAIN, "Its damage", n / N_R);
}

static Sum sum_on(const Reading *reading, size_t curve_index, WeldOffset offset)
{
    const WeldRows *ranges = &reading->fatigue->joint->ranges;
    const WeldCurve *curve = &reading->curves[curve_index];
    Sum sum = {0};
    for (size_t i = 0; i < ranges->count && reading->used[curve_index]; i++) {
        const double range =
            weld_stress_range(NULL, curve, weld_trace_at(&reading->traces[i], offset));
        const double damage = damage_of(NULL, curve, &ranges->items[i], range);
        sum.damage += damage;
        if (range > sum.largest) {
            sum.largest = range;
            sum.largest_range = i;
        }
        if (damage > sum.most_damage) {
            sum.most_damage = damage;
            sum.most_damaging = i;
        }
    }
    if (sum.damage == 0 || sum.largest <= curve->threshold) {
        sum.damage = 0;
        sum.most_damaging = sum.largest_range;
    }
    return sum;
}

static double combine(WbCalc *calc, const WeldFatigue *fatigue, double D_1, double D_2)
{
    CLAUSE(*fatigue->standing.clause);
    USE(D_1, WB_PLAIN);
    USE(D_2, WB_PLAIN);
    if (fatigue->joint->steel.code == CODE_AISC) {
        return SHOW(D, WB_PLAIN, "Damage: the greater of the throat's and the root's",
                    fmax(D_1, D_2));
    }
    return SHOW(D, WB_PLAIN, "Damage: across the throat and along it", D_1 + D_2);
}

static WeldDamage damage_at(WeldFatigue *fatigue, const Reading *reading, size_t weld, size_t point)
{
    const WeldOffset offset = offset_of(&reading->line, point);
    Sum sums[WELD_MOST_CURVES];
    for (size_t i = 0; i < WELD_MOST_CURVES; i++) {
        sums[i] = sum_on(reading, i, offset);
        if (reading->used[i] && sums[i].largest > reading->curves[i].most) {
            fatigue->too_large = fatigue->joint->ranges.items[sums[i].largest_range].name;
        }
    }
    return (WeldDamage){.weld = weld,
                        .point = point,
                        .damage = combine(NULL, fatigue, sums[0].damage, sums[1].damage),
                        .largest = sums[0].largest,
                        .range = sums[sums[1].damage > sums[0].damage ? 1 : 0].most_damaging};
}

static bool is_worse(const WeldDamage *here, const WeldDamage *worst)
{
    if (worst->damage == 0 && here->damage == 0) {
        return here->largest > worst->largest * (1 + 1e-9);
    }
    return !(here->damage <= worst->damage * (1 + 1e-9));
}

static void place_ranges(WeldFatigue *fatigue)
{
    const WeldRows *ranges = &fatigue->joint->ranges;
    fatigue->loads = wb_alloc(ranges->count, sizeof(WeldLoad));
    for (size_t i = 0; i < ranges->count && !fatigue->pried; i++) {
        fatigue->loads[i] = weld_row_on(fatigue->group, &ranges->items[i]);
        if (fatigue->loads[i].kind == WELD_LOAD_PRYING) {
            fatigue->pried = true;
            fatigue->worst = (WeldDamage){.damage = HUGE_VAL, .range = i};
        }
    }
}

bool weld_sum_damage(WeldFatigue *fatigue, WbProgress *progress, WbError *error)
{
    if (!fatigue->standing.solvable) {
        return true;
    }
    const WeldList *welds = &fatigue->joint->layout.list;
    size_t done = 0;
    size_t capacity = 0;
    bool going = true;
    place_ranges(fatigue);
    for (size_t weld = 0; weld < welds->count && going && !fatigue->pried; weld++) {
        const Reading reading = start_reading(fatigue, weld);
        const size_t steps = weld_fatigue_steps(&reading.line);
        fatigue->profile =
            wb_reserve(fatigue->profile, &capacity, done + steps + 1, sizeof(double));
        for (size_t point = 0; point <= steps && going; point++) {
            const WeldDamage here = damage_at(fatigue, &reading, weld, point);
            fatigue->profile[done++] = here.damage;
            if (is_worse(&here, &fatigue->worst)) {
                fatigue->worst = here;
            }
            going = wb_progress_step(
                progress, ((double)weld + (double)point / (double)steps) / (double)welds->count,
                error);
        }
        free(reading.traces);
    }
    return going;
}

WbFinding weld_fatigue_finding(const WeldFatigue *fatigue)
{
    const WeldStanding *standing = &fatigue->standing;
    if (!standing->solvable) {
        return weld_finding(standing, NAN, NULL);
    }
    const double damage = fatigue->worst.damage;
    WbFinding finding =
        weld_finding(standing, damage, fatigue->joint->ranges.items[fatigue->worst.range].name);
    if (weld_is_settled(standing)) {
        finding.demand = damage;
        finding.resistance = 1;
        finding.broken = fatigue->too_large != NULL;
        finding.remark = finding.broken ? "a range is above the limit of EN 1993-1-9 8(1)" : NULL;
    }
    return finding;
}

WeldLocal weld_worst_stress(const WeldFatigue *fatigue, size_t range)
{
    const Weld line = line_of(fatigue, fatigue->worst.weld);
    const WeldTrace trace = weld_elastic_trace(fatigue->group, &line, &fatigue->loads[range]);
    return weld_trace_at(&trace, offset_of(&line, fatigue->worst.point));
}

WeldPoint weld_worst_place(const WeldFatigue *fatigue)
{
    const Weld line = line_of(fatigue, fatigue->worst.weld);
    return weld_place(&line, offset_of(&line, fatigue->worst.point));
}

static double explain_curve(WbCalc *calc, const Reading *reading, size_t index)
{
    const WeldFatigue *fatigue = reading->fatigue;
    const WeldRows *ranges = &fatigue->joint->ranges;
    const Sum sum = sum_on(reading, index, offset_of(&reading->line, fatigue->worst.point));
    const bool all = sum.damage > 0 && ranges->count <= MOST_RANGES_SHOWN;
    WeldCurve curve;
    if (!weld_curve(calc, fatigue->joint, fatigue->worst.weld, fatigue->curves[index], &curve)) {
        return 0;
    }
    for (size_t i = 0; i < ranges->count; i++) {
        if (all || i == sum.most_damaging) {
            const char *why = sum.damage > 0 ? ", which does the most damage" : ", the largest";
            SAY("Range %s%s", ranges->items[i].name, all ? "" : why);
            const double range = weld_stress_range(calc, &curve, weld_worst_stress(fatigue, i));
            damage_of(sum.damage > 0 ? calc : NULL, &curve, &ranges->items[i], range);
        }
    }
    const char *what = sum.damage > 0 ? "Miner's sum of all the ranges"
                                      : "Miner's sum, with no range large enough to count";
    if (fatigue->curve_count == 1) {
        FOUND(D, WB_PLAIN, what, sum.damage);
        return D;
    }
    if (index == 0) {
        FOUND(D_1, WB_PLAIN, what, sum.damage);
        return D_1;
    }
    FOUND(D_2, WB_PLAIN, what, sum.damage);
    return D_2;
}

void weld_explain_damage(WbCalc *calc, const WeldFatigue *fatigue)
{
    const Reading reading = start_reading(fatigue, fatigue->worst.weld);
    SAY("Stresses are elastic: t_e along the weld, t_m toward its metal, and t_n off the support");
    const double first = explain_curve(calc, &reading, 0);
    if (fatigue->curve_count > 1) {
        combine(calc, fatigue, first, explain_curve(calc, &reading, 1));
    }
    if (fatigue->too_large != NULL) {
        en1993_fatigue_range_limit(calc, fatigue->joint->steel.fy);
        SAY("Range %s is above that, or above 1/sqrt(3) of it in shear: NOT MET",
            fatigue->too_large);
    }
    free(reading.traces);
}
