#include "checks/weld/states/detailing.h"

#include "codes/aisc360/weld.h"
#include "codes/en1993_1_8/fillet.h"
#include "solve/weld/layout.h"

#include <stdlib.h>

/* So that a size typed in other units still meets its own limit. */
static const double slack = 1 + 1e-6;

static const struct {
    const char *measure, *fault;
} words[WELD_RULES] = {
    [WELD_LEAST_RUN] = {"run length", "a run is too short"},
    [WELD_LEAST_THROAT] = {"throat", "a throat is too small"},
    [WELD_LEAST_LEG] = {"leg", "a leg is too small"},
    [WELD_GREATEST_LEG] = {"leg", "a leg is too large for the edge"},
};

/* NaN if it is not known. */
static double thinner_part(const WeldJoint *joint, size_t weld)
{
    const double own = joint->layout.sources[weld].t;
    const double support = wb_number(joint->input, "t_support");
    if (wb_given(joint->input, "t") || isnan(own) || isnan(support)) {
        return wb_number(joint->input, "t");
    }
    return fmin(own, support);
}

static WeldRule by_en1993(WbCalc *calc, WeldRuleKind kind, const Weld *weld)
{
    if (kind == WELD_LEAST_RUN) {
        return (WeldRule){.clause = &en1993_least_run_clause,
                          .limit = en1993_least_run(calc, weld->throat)};
    }
    if (kind == WELD_LEAST_THROAT) {
        return (WeldRule){.clause = &en1993_least_throat_clause,
                          .limit = en1993_least_throat(calc)};
    }
    return (WeldRule){0};
}

static WeldRule by_aisc(WbCalc *calc, WeldRuleKind kind, const WeldJoint *joint, size_t weld)
{
    const WeldSource *source = &joint->layout.sources[weld];
    const double t = thinner_part(joint, weld);
    WeldRule rule = {.clause = &aisc_fillet_size_clause};
    if (source->type == WELD_PJP) {
        rule.clause = kind == WELD_LEAST_THROAT && !isnan(t) ? &aisc_groove_size_clause : NULL;
        rule.limit = aisc_least_groove(calc, t);
    } else if (kind == WELD_LEAST_RUN) {
        rule.limit = aisc_least_run(calc, weld_leg(&joint->layout.list.items[weld]));
    } else if (kind == WELD_LEAST_LEG && !isnan(t)) {
        rule.limit = aisc_least_leg(calc, t);
    } else if (kind == WELD_GREATEST_LEG && joint->layout.kind == WELD_LAP && !isnan(source->t)) {
        rule.limit = aisc_greatest_leg(calc, source->t);
    } else {
        rule.clause = NULL;
    }
    return rule;
}

/* Its clause and its limit. */
static WeldRule rule_at(WbCalc *calc, WeldRuleKind kind, const WeldJoint *joint, size_t weld)
{
    return joint->steel.code == CODE_AISC ? by_aisc(calc, kind, joint, weld)
                                          : by_en1993(calc, kind, &joint->layout.list.items[weld]);
}

static double ratio_of(WeldRuleKind kind, const WeldRule *rule)
{
    return kind == WELD_GREATEST_LEG ? rule->actual / rule->limit : rule->limit / rule->actual;
}

static void apply_rules(WeldDetailing *detailing, size_t index, double run)
{
    const Weld *weld = &detailing->joint->layout.list.items[index];
    const double actual[WELD_RULES] = {[WELD_LEAST_RUN] = run,
                                       [WELD_LEAST_THROAT] = weld->throat,
                                       [WELD_LEAST_LEG] = weld_leg(weld),
                                       [WELD_GREATEST_LEG] = weld_leg(weld)};
    for (WeldRuleKind kind = 0; kind < WELD_RULES; kind++) {
        WeldRule *worst = &detailing->rules[kind];
        WeldRule rule = rule_at(NULL, kind, detailing->joint, index);
        if (rule.clause == NULL) {
            continue;
        }
        rule.weld = index;
        rule.actual = actual[kind];
        worst->broken += ratio_of(kind, &rule) > slack ? 1 : 0;
        rule.broken = worst->broken;
        if (worst->clause == NULL || ratio_of(kind, &rule) > ratio_of(kind, worst)) {
            *worst = rule;
        }
    }
}

WeldDetailing weld_detailing(const WeldJoint *joint)
{
    WeldDetailing detailing = {.joint = joint};
    const WeldLayout *layout = &joint->layout;
    double *runs = wb_alloc(layout->list.count, sizeof(double));
    weld_run_lengths(&joint->body->group, runs);
    for (size_t i = 0; i < layout->list.count && joint->steel.code != CODE_MV103; i++) {
        if (layout->sources[i].type != WELD_CJP) {
            apply_rules(&detailing, i, runs[i]);
            detailing.lacks_thickness |=
                joint->steel.code == CODE_AISC && isnan(thinner_part(joint, i));
        }
    }
    free(runs);
    return detailing;
}

WbFinding weld_detailing_finding(const WeldDetailing *detailing)
{
    const WeldLayout *layout = &detailing->joint->layout;
    if (weld_all_cjp(layout)) {
        return wb_left_out();
    }
    WbFinding worst = {0};
    for (WeldRuleKind kind = 0; kind < WELD_RULES; kind++) {
        const WeldRule *rule = &detailing->rules[kind];
        if (rule->clause != NULL) {
            WbFinding finding = kind == WELD_GREATEST_LEG
                                    ? wb_rule(rule->clause, rule->actual, rule->limit, WB_LENGTH)
                                    : wb_rule(rule->clause, rule->limit, rule->actual, WB_LENGTH);
            finding.broken = rule->broken > 0;
            finding.remark = finding.broken ? words[kind].fault : NULL;
            wb_keep_worse(&worst, &finding);
        }
    }
    if (detailing->lacks_thickness && !worst.broken) {
        return wb_unchecked(layout->has[WELD_FILLET] ? &aisc_fillet_size_clause
                                                     : &aisc_groove_size_clause,
                            "t", NAN);
    }
    return worst.kind == WB_UNSAID ? wb_unchecked(NULL, NULL, NAN) : worst;
}

static void warn_of_any_thickness(const WeldLayout *layout, WbResult *result)
{
    for (size_t i = 0; i < layout->list.count; i++) {
        const Weld *weld = &layout->list.items[i];
        const bool fillet = layout->sources[i].type == WELD_FILLET;
        if (layout->sources[i].type != WELD_CJP &&
            (fillet ? weld_leg(weld) : weld->throat) < 0.999 * aisc_least_leg(NULL, 0)) {
            wb_warn(result, "%s has less than the minimum %s for any thickness; give t",
                    weld_name(layout, i).text, fillet ? "leg" : "throat");
            return;
        }
    }
}

void weld_warn_of_detailing(const WeldDetailing *detailing, WbResult *result)
{
    const WeldLayout *layout = &detailing->joint->layout;
    for (WeldRuleKind kind = 0; kind < WELD_RULES; kind++) {
        const WeldRule *rule = &detailing->rules[kind];
        if (rule->broken > 0) {
            wb_warn(result, "%s fails on detailing: its %s, %s, is %s of %s (%s %s)%s",
                    weld_name(layout, rule->weld).text, words[kind].measure,
                    WB_Q(rule->actual, WB_LENGTH),
                    kind == WELD_GREATEST_LEG ? "above the maximum" : "below the minimum",
                    WB_Q(rule->limit, WB_LENGTH), rule->clause->standard->name,
                    rule->clause->number,
                    rule->broken > 1 ? wb_label(result, "; %zu welds break this rule", rule->broken)
                                     : "");
        }
    }
    if (detailing->lacks_thickness) {
        warn_of_any_thickness(layout, result);
    }
}

void weld_explain_detailing(WbCalc *calc, const WeldDetailing *detailing)
{
    for (WeldRuleKind kind = 0; kind < WELD_RULES; kind++) {
        const WeldRule *rule = &detailing->rules[kind];
        if (rule->clause != NULL) {
            rule_at(calc, kind, detailing->joint, rule->weld);
            SAY("The %s of %s is %s: %s", words[kind].measure,
                weld_name(&detailing->joint->layout, rule->weld).text,
                WB_Q(rule->actual, WB_LENGTH), rule->broken > 0 ? "NOT MET" : "met");
        }
    }
}
