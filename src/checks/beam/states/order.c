#include "checks/beam/states/order.h"
#include "checks/beam/states/attachments.h"
#include "checks/beam/states/axial.h"
#include "checks/beam/states/deflection.h"
#include "checks/beam/states/lateral.h"
#include "checks/beam/states/patch.h"
#include "checks/beam/states/section.h"
#include "checks/beam/states/web_shear.h"

static WbFinding check_ltb(WbCalc *calc, BeamTrial *trial)
{
    if (!trial->set.bends) {
        return wb_left_out();
    }
    return trial->set.problem->rules.code == CODE_AISC ? beam_check_aisc_ltb(calc, trial)
                                                       : beam_check_ltb(calc, trial);
}

static WbFinding (*const checks[BEAM_STATES])(WbCalc *calc, BeamTrial *trial) = {
    [BEAM_BENDING] = beam_check_bending,
    [BEAM_LTB] = check_ltb,
    [BEAM_SHEAR] = beam_check_shear,
    [BEAM_SHEAR_BUCKLING] = beam_check_shear_buckling,
    [BEAM_BENDING_SHEAR] = beam_check_bending_shear,
    [BEAM_PATCH] = beam_check_patch,
    [BEAM_BENDING_PATCH] = beam_check_bending_patch,
    [BEAM_PROPORTIONS] = beam_check_proportions,
    [BEAM_STIFFENERS] = beam_check_stiffeners,
    [BEAM_FLANGE_WELD] = beam_check_flange_weld,
    [BEAM_AXIAL] = beam_check_axial,
    [BEAM_DEFLECTION] = beam_check_deflection,
};

/* A moment at a cantilever's root would go straight into the clamp: a load silently lost. */
static bool root_moment_is_met(const BeamSet *set, WbError *error)
{
    const WbInput *input = set->problem->input;
    const BeamRestraint *root = beam_root(&set->problem->member);
    if (root == NULL) {
        return true;
    }
    const bool left = root->x == 0;
    const char *key = left ? "m1" : "m2";
    const double given = left ? set->loading.m1 : set->loading.m2;
    const double found = set->bends ? beam_moment_at(&set->diagram, root->x) : 0;
    const bool from_key = wb_number(input, key) != 0;
    return given == 0 || fabs(given - found) <= 1e-3 * fabs(found) ||
           wb_refuse(
               input, error, from_key ? key : "end_forces",
               "%s%s%s cannot act at a cantilever's root, where the loads make the moment %s; "
               "leave it out, and give a moment at the free end as %s",
               from_key ? "" : key, from_key ? "" : " of ", BEAM_KNM(given), BEAM_KNM(found),
               left ? "m2" : "m1");
}

static bool k_is_met(const BeamSet *set, WbError *error)
{
    const BeamProblem *problem = set->problem;
    return problem->rules.k == 1 ||
           (set->diagram.axial == 0 && !wb_given(problem->input, "plates") &&
            (!set->bends || set->demand.plain)) ||
           wb_refuse(problem->input, error, "k",
                     "%s is for uniform moment between two forks only; with a moment gradient, N, "
                     "[plates] or other restraints, leave it out and use left, right and [braces]",
                     WB_N(problem->rules.k));
}

static bool aisc_covers(const BeamSet *set, WbError *error)
{
    const BeamCut *covered[BEAM_SIDES] = {NULL, NULL};
    for (const BeamStation *station = set->stations; station < set->stations + set->count;
         station++) {
        for (BeamSide side = 0; side < BEAM_SIDES; side++) {
            const bool occurs =
                (station->bent && station->side == side) ||
                (set->bends && beam_sign(side) * station->bending > 1e-9 * set->demand.largest);
            if (occurs && covered[side] != station->cut) {
                if (!beam_aisc_covers(set->problem, station->cut, side, station->x, error)) {
                    return false;
                }
                covered[side] = station->cut;
            }
        }
    }
    return true;
}

bool beam_set_is_covered(const BeamSet *set, WbError *error)
{
    const bool uls = set->combination == NULL || set->combination->uls;
    return root_moment_is_met(set, error) &&
           (!uls || (k_is_met(set, error) &&
                     (set->problem->rules.code != CODE_AISC || aisc_covers(set, error))));
}

/* Loads that stand on the supports bend nothing, and matter only once the web there is described.
 */
static bool applies(const BeamSet *set, BeamStateId state)
{
    if (state == BEAM_LTB || state == BEAM_AXIAL || state == BEAM_DEFLECTION) {
        return false;
    }
    if (set->bends || set->diagram.axial != 0) {
        return true;
    }
    return set->forces.count > 0 &&
           (set->problem->layout.given || state == BEAM_PATCH || state == BEAM_BENDING_PATCH);
}

static WbFinding without_code(const BeamSet *set, BeamStateId state)
{
    return state == BEAM_FLANGE_WELD && set->problem->rules.rolled
               ? wb_left_out()
               : wb_unchecked(NULL, "code", NAN);
}

void beam_check_sections(BeamTrial *trial, const bool *excluded, WbFinding *findings)
{
    const BeamSet *set = &trial->set;
    const bool coded = set->problem->rules.code != CODE_NONE;
    for (BeamStateId state = 0; set->combination->uls && state < BEAM_STATES; state++) {
        if (state == BEAM_SHEAR_BUCKLING && coded) {
            beam_load_panels(trial);
        }
        if (!applies(set, state)) {
            continue;
        }
        findings[state] = coded ? checks[state](NULL, trial) : without_code(set, state);
        if (excluded != NULL && !excluded[state] && wb_finding_fails(&findings[state])) {
            return;
        }
    }
    beam_find_deflection(trial);
    findings[BEAM_DEFLECTION] = beam_check_deflection(NULL, trial);
}

bool beam_check_buckling(BeamTrial *trial, WbFinding *findings, WbError *error)
{
    if (!beam_find_factors(trial, error) || !beam_find_columns(trial, error)) {
        return false;
    }
    findings[BEAM_LTB] = check_ltb(NULL, trial);
    findings[BEAM_AXIAL] = beam_check_axial(NULL, trial);
    return true;
}

bool beam_check_one_state(WbCalc *calc, BeamTrial *trial, BeamStateId state, WbFinding *findings,
                          WbError *error)
{
    if (state == BEAM_LTB || state == BEAM_AXIAL) {
        if (!beam_check_buckling(trial, findings, error)) {
            return false;
        }
    } else {
        beam_check_sections(trial, NULL, findings);
    }
    if (calc != NULL) {
        checks[state](calc, trial);
    }
    return true;
}
