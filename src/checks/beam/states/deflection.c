#include "checks/beam/states/deflection.h"

static const double ASSUMED_RATIO = 200;

static bool has_limit(const BeamProblem *problem, const BeamCombination *combination)
{
    return !isnan(combination->deflection_ratio) || !isnan(problem->rules.deflection_max);
}

bool beam_deflection_uses(const BeamProblem *problem, const BeamCombination *combination)
{
    if (combination->sls && has_limit(problem, combination)) {
        return true;
    }
    for (size_t i = 0; i < problem->combination_count; i++) {
        const BeamCombination *other = &problem->combinations[i];
        if (other->sls && (!combination->sls || has_limit(problem, other))) {
            return false;
        }
    }
    return true;
}

void beam_find_deflection(BeamTrial *trial)
{
    beam_deflect(&trial->set.problem->member, &trial->set.diagram, &trial->line);
    trial->deflection = 0;
    for (size_t i = 0; i < trial->line.span_count; i++) {
        trial->deflection = fmax(trial->deflection, fabs(trial->line.spans[i].drop));
    }
}

double beam_allowed_deflection(WbCalc *calc, const BeamSet *set, const BeamSpan *span)
{
    const bool limited = has_limit(set->problem, set->combination);
    GIVEN(L, WB_SPAN, span->to - span->from);
    GIVEN(ratio, WB_PLAIN, limited ? set->combination->deflection_ratio : ASSUMED_RATIO);
    GIVEN(d_max, WB_LENGTH, set->problem->rules.deflection_max);
    if (isnan(ratio)) {
        return SHOW(d_lim, WB_LENGTH, "Limit", d_max);
    }
    const double d_lim =
        span->overhang
            ? SHOW(d_lim, WB_LENGTH, "Limit; an overhang counts twice its length", 2 * L / ratio)
            : SHOW(d_lim, WB_LENGTH, "Limit", L / ratio);
    return isnan(d_max) ? d_lim : SHOW(d_lim, WB_LENGTH, "The lesser limit", fmin(d_lim, d_max));
}

static BeamRatio span_ratio(WbCalc *calc, const BeamSet *set, const BeamSpan *span)
{
    SAY("The span from %s to %s, at %s", BEAM_X(span->from), BEAM_X(span->to), BEAM_X(span->x));
    FOUND(d, WB_LENGTH, span->drop < 0 ? "Movement upward" : "Movement downward", fabs(span->drop));
    GIVEN(d_lim, WB_LENGTH, beam_allowed_deflection(calc, set, span));
    return BEAM_RATIO(d, d_lim);
}

WbFinding beam_check_deflection(WbCalc *calc, BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    const BeamSpan *spans = trial->line.spans;
    const BeamSpan *worst = spans;
    /* An axial force alone bends a girder whose centroid is not straight. */
    const bool moves = set->bends || (set->diagram.axial != 0 &&
                                      trial->deflection > 1e-9 * set->problem->member.girder.span);
    if (!moves || !beam_deflection_uses(set->problem, set->combination)) {
        return wb_left_out();
    }
    for (const BeamSpan *span = spans + 1; span < spans + trial->line.span_count; span++) {
        if (beam_is_worse(span_ratio(NULL, set, span).utilisation,
                          span_ratio(NULL, set, worst).utilisation)) {
            worst = span;
        }
    }
    beam_begin_state(calc, trial, BEAM_DEFLECTION, NULL);
    const WbFinding finding = beam_finding(NULL, span_ratio(calc, set, worst), WB_LENGTH, worst->x);
    const bool limited = has_limit(set->problem, set->combination);
    if (!set->combination->sls) {
        return limited ? beam_estimate(finding, "combinations", "under the uls loads")
                       : beam_estimate(finding, "deflection_limit combinations",
                                       "for span/200 under the uls loads");
    }
    if (!limited) {
        return beam_estimate(finding, "deflection_limit", "for span/200");
    }
    return set->problem->rules.code == CODE_NONE ? wb_in_theory(finding) : finding;
}
