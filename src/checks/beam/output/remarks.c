/* Warnings about this beam, and notes on what is assumed. */
#include "checks/beam/output/output.h"
#include "checks/beam/states/lateral.h"
#include "checks/beam/states/section.h"

static const double DOUBTFUL_TAPER = 15; /* degrees */

static void warn_of_rule(const WbFinding *finding, BeamStateId state, WbResult *result)
{
    if (finding->broken && state == BEAM_PROPORTIONS) {
        wb_warn(result, "%s: hw/tw is %s, and %s %s allows %s", finding->remark,
                WB_N(finding->demand), finding->clause->standard->name, finding->clause->number,
                WB_N(finding->resistance));
    } else if (finding->broken) {
        wb_warn(result, "%s, so %s fails whatever its utilisation", finding->remark,
                beam_states[state].id);
    }
}

static void warn_of_rules(BeamJob *job, const WbTally *tally, WbResult *result)
{
    for (BeamStateId state = 0; state < BEAM_STATES; state++) {
        if (!wb_tally_excludes(tally, state)) {
            warn_of_rule(wb_tally_worst(tally, state), state, result);
        }
    }
    if (job->problem.rules.code != CODE_NONE && job->governing == NULL &&
        wb_tally_worst(tally, BEAM_PROPORTIONS)->kind <= WB_LEFT_OUT) {
        const WbFinding unloaded = beam_check_proportions(NULL, &job->trial);
        warn_of_rule(&unloaded, BEAM_PROPORTIONS, result);
    }
}

static void warn_of_plates(const BeamGirder *girder, WbResult *result)
{
    double deepest = 0;
    double steepest = 0;
    bool flat = false;
    for (const BeamRun *run = girder->runs; run < girder->runs + girder->count; run++) {
        deepest =
            fmax(deepest, run->section.plates.h + fmax(0, run->slope * (run->to - run->from)));
        steepest = fmax(steepest, degrees(atan(fabs(run->slope))));
        flat = flat || run->section.iz >= run->section.iy;
    }
    if (girder->span < 2 * deepest) {
        wb_warn(result, "the span is under twice the depth, where beam theory is unreliable");
    }
    if (flat) {
        wb_warn(result, "the section is bent about its weaker axis, where it does not buckle "
                        "sideways: the critical moments are too low");
    }
    if (steepest > DOUBTFUL_TAPER + 1e-9) {
        wb_warn(result, "a taper of %s is above the %s up to which beam theory is trusted",
                WB_Q(steepest, WB_ANGLE), WB_Q(DOUBTFUL_TAPER, WB_ANGLE));
    }
    if (steepest > 0) {
        static const char *const lines[] = {[BEAM_LEVEL_TOP] = "top face",
                                            [BEAM_LEVEL_BOTTOM] = "bottom face",
                                            [BEAM_LEVEL_CENTRE] = "mid-depth"};
        wb_note(result, "The girder's %s is straight, by the key level.", lines[girder->level]);
    }
}

static bool holds_rigidly(const BeamRestraint *restraint, BeamHold hold)
{
    return isinf(restraint->stiffness[hold]);
}

static void warn_of_clamps(const BeamMember *member, WbResult *result)
{
    const double near =
        fmin(member->girder.runs[0].section.plates.h / 2, beam_longest_segment(member) / 10);
    for (size_t i = 1; member->count > 2 && i < member->count; i++) {
        const BeamRestraint *pair = &member->restraints[i - 1];
        bool alike = beam_is_braced(&pair[0]) && beam_is_braced(&pair[1]);
        for (BeamHold hold = 0; hold < BEAM_HOLDS; hold++) {
            alike = alike || ((holds_rigidly(&pair[0], hold) || beam_is_braced(&pair[0])) &&
                              (holds_rigidly(&pair[1], hold) || beam_is_braced(&pair[1])));
        }
        if (alike && pair[1].x - pair[0].x < near) {
            wb_warn(result,
                    "the restraints at %s and %s are so close that they act as a clamp, which "
                    "real ones may not do; if in doubt, remove one",
                    BEAM_MM(pair[0].x), BEAM_MM(pair[1].x));
            return;
        }
    }
}

/* Rigid braces along a face that turns a corner stop it from twisting there. */
static bool clamps_kink(const BeamMember *member, BeamSide face, double x)
{
    bool braced = false;
    for (size_t i = 0; i < member->count; i++) {
        const BeamRestraint *restraint = &member->restraints[i];
        if (fabs(restraint->x - x) <= 2 * beam_resolution(member->girder.span) &&
            (beam_is_braced(restraint) || holds_rigidly(restraint, BEAM_HOLD_TWIST))) {
            return false;
        }
        braced = braced || (holds_rigidly(restraint, (BeamHold)face) && !beam_is_braced(restraint));
    }
    return braced;
}

static void warn_of_kinks(const BeamMember *member, WbResult *result)
{
    const BeamGirder *girder = &member->girder;
    for (size_t i = 0; i < BEAM_SIDES * girder->count; i++) {
        const size_t run = i / BEAM_SIDES;
        const BeamSide face = (BeamSide)(i % BEAM_SIDES);
        if (beam_kink(girder, run) * beam_face_share(girder, face) != 0 &&
            clamps_kink(member, face, girder->runs[run].from)) {
            wb_warn(result,
                    "rigid braces on the %s face partly clamp its kink at %s against twist, which "
                    "real ones may not do; give them their stiffness, or hold the twist there",
                    beam_side_name(face), BEAM_X(girder->runs[run].from));
            return;
        }
    }
}

static void note_restraints(const BeamJob *job, WbResult *result)
{
    const BeamMember *member = &job->problem.member;
    const BeamRestraint *last = &member->restraints[member->count - 1];
    if (beam_support_count(member) > 1 && (member->restraints[0].fixed || last->fixed)) {
        wb_note(result, "A fixed end is fixed sideways only; m1 and m2 give any end moments.");
    }
    if (beam_support_count(member) > 2 && job->governing != NULL) {
        wb_note(result, "Moments over the supports are elastic, with no redistribution.");
    }
    if (wb_given(job->problem.input, "braces") || member->decked) {
        wb_note(result,
                "The strength of braces is not checked. The web is taken not to distort, so "
                "holding twist takes a stiffener or a stay.");
    }
}

/* What kinds of load there are. */
typedef struct {
    bool points, train, weight;
} Kinds;

static Kinds kinds_of(const BeamProblem *problem)
{
    Kinds kinds = {0};
    for (const BeamCase *each = problem->cases; each < problem->cases + problem->case_count;
         each++) {
        for (size_t i = 0; i < each->loading.point_count; i++) {
            kinds.points = kinds.points || each->loading.points[i].force != 0;
        }
        kinds.train = kinds.train || each->axles.point_count > 0;
        kinds.weight = kinds.weight || each->loading.weight != 0;
    }
    return kinds;
}

static void remark_on_loads(const BeamJob *job, const WbTally *tally, WbResult *result)
{
    const Kinds kinds = kinds_of(&job->problem);
    if (job->governing == NULL && kinds.points) {
        wb_warn(result, "the point loads stand on supports or cancel, and bend nothing");
    }
    if (job->governing != NULL && !kinds.weight) {
        wb_note(result, "Self-weight is not added; the key self_weight adds it.");
    }
    if (kinds.train) {
        wb_note(result,
                "No impact factor is added to the axles. Sideways forces, such as a crane's "
                "surge, are not checked.");
    }
    if (job->trial.has_columns) {
        wb_note(result,
                "In a sway frame, m1 and m2 must include the frame's second-order effects.");
    }
    if (beam_is_settled(tally, BEAM_DEFLECTION)) {
        wb_note(result, "Deflection %sleaves out shear strain; camber is not deducted.",
                job->problem.combinations[0].name == NULL
                    ? "is under the same loads as strength, and "
                    : "");
    }
}

static void note_web(const BeamJob *job, WbResult *result)
{
    const BeamProblem *problem = &job->problem;
    if (problem->layout.count == 0) {
        wb_note(result, "A flange that is bent by a hanging load is not checked.");
        return;
    }
    const bool en1993 = problem->rules.code == CODE_EN1993;
    wb_note(
        result,
        "These are not checked: the stiffeners' welds and end bearing, %s%sand a flange that is "
        "bent by a hanging load.",
        en1993 && problem->rules.rigid_end_post ? "the rigid end posts, " : "",
        en1993 ? "the deviation forces of EN 1993-1-5 9.2.1, " : "");
}

static void remark_on_aisc(const BeamJob *job, WbResult *result)
{
    const BeamLateral *lateral = &job->trial.lateral;
    const double formula =
        aisc_available(NULL, job->problem.rules.method, AISC_MEMBER_FACTORS,
                       lateral->segments[lateral->governing].nominal, WB_MEMBER_MOMENT);
    if (formula > 1.005 * lateral->resistance) {
        wb_warn(result,
                "elastic buckling governs: the formulas of AISC 360, which ignore the height of "
                "the load and estimate its gradient, would allow %s",
                BEAM_KNM(formula));
    } else if (lateral->capped) {
        wb_note(result, "The moment at elastic buckling governs, just below the formulas.");
    }
    if (job->problem.rules.k < 1) {
        wb_note(result, "AISC 360 takes the whole span as unbraced, whatever k below 1.");
    }
}

/* The codes' curves do not depend on the welds, and heavy ones can outdo them. */
static void compare_with_theory(const BeamJob *job, WbResult *result)
{
    const double largest = job->trial.set.demand.largest;
    const double inelastic = job->paper.inelastic;
    const double allowed = largest / job->trial.lateral.utilisation;
    if (allowed > 1.005 * inelastic) {
        wb_warn(result,
                "the code allows a largest moment of %s, but in theory this beam buckles at %s%s",
                BEAM_KNM(allowed), BEAM_KNM(inelastic),
                job->governing != NULL && largest > inelastic ? ", below the load given" : "");
    }
}

static void remark_on_code(const BeamJob *job, WbResult *result)
{
    const BeamProblem *problem = &job->problem;
    if (job->governing != NULL) {
        note_web(job, result);
    }
    if (problem->rules.code == CODE_EN1993 && problem->member.steel.fy > 460) {
        wb_warn(result, "EN 1993-1-1 ends at S460; this steel must also meet EN 1993-1-12");
    }
    if (problem->rules.code == CODE_AISC && job->trial.set.bends &&
        beam_by_segments(&problem->member)) {
        remark_on_aisc(job, result);
    }
    if (problem->rules.rolled && beam_pattern_is_welded(problem->stresses.pattern)) {
        wb_warn(result, "the code takes a library section as rolled; give h, b, tf and tw for a "
                        "welded one");
    }
    if (job->has_paper && problem->stresses.pattern != BEAM_STRESS_FREE) {
        compare_with_theory(job, result);
    }
}

static void remark_on_pattern(const BeamJob *job, WbResult *result)
{
    const BeamStresses *stresses = &job->problem.stresses;
    const BeamFibres *fibres = &job->yielding.fibres;
    const double fy = fibres->steel->fy;
    const double stray = fabs(fibres->stray_force) / fibres->section->area +
                         fabs(fibres->stray_moment) / beam_least_modulus(fibres->section);
    if (stresses->pattern == BEAM_MEASURED && stray > 1e-4 * fy) {
        wb_warn(result,
                "the measured stresses do not balance: an imbalance of %s and %s was removed by a "
                "linear correction",
                WB_Q(fibres->stray_force, WB_FORCE), BEAM_KNM(fibres->stray_moment));
    } else if (stray > 1e-4 * fy) {
        wb_note(result, "The unequal flanges leave a residual moment of %s; camber removes it.",
                BEAM_KNM(fibres->stray_moment));
    }
    if (!isnan(stresses->shrinkage) || stresses->pattern == BEAM_FLAME_CUT) {
        wb_note(result, "The welding constants are recalled, not confirmed; each is a key.");
    }
    if (job->paper.inelastic == 0) {
        wb_warn(result, "the residual stresses alone twist this beam: it has no stable load");
    }
}

static void remark_on_theory(const BeamJob *job, WbResult *result)
{
    wb_note(result, "The inelastic Mcr is for a straight beam whose plates do not buckle.");
    const double excess = job->paper.short_cut / job->paper.inelastic - 1;
    if (excess > 0.005 && isfinite(excess)) {
        wb_note(result, "The short cut is not always safe: it is %.0f %% above the inelastic Mcr.",
                100 * excess);
    } else {
        wb_note(result, "The short cut is not always safe%s.",
                job->paper.demand.plain ? "" : ", and is meant for uniform moment");
    }
}

void beam_put_remarks(BeamJob *job, const WbTally *tally, WbResult *result)
{
    const BeamProblem *problem = &job->problem;
    warn_of_rules(job, tally, result);
    warn_of_plates(&problem->member.girder, result);
    warn_of_clamps(&problem->member, result);
    warn_of_kinks(&problem->member, result);
    remark_on_loads(job, tally, result);
    note_restraints(job, result);
    if (problem->rules.code != CODE_NONE) {
        remark_on_code(job, result);
    }
    if (job->has_paper) {
        remark_on_theory(job, result);
        remark_on_pattern(job, result);
    } else if (isnan(problem->member.steel.fy)) {
        wb_note(result, "Without fy or a material, yielding is ignored.");
    } else if (problem->stresses.known && problem->stresses.pattern != BEAM_STRESS_FREE) {
        wb_note(result, "Under axial force, residual has no effect and there is no inelastic Mcr.");
    }
}
