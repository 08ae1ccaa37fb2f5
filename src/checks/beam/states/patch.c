#include "checks/beam/states/patch.h"
#include "checks/beam/states/section.h"
#include "codes/aisc360/i_concentrated_force.h"
#include "codes/en1993_1_5/girder_patch.h"

const char *beam_force_name(const BeamForce *force)
{
    static const char *const names[][BEAM_SIDES] = {
        [BEAM_REACTION] = {"Reaction on the top flange", "Reaction on the bottom flange"},
        [BEAM_LOAD] = {"Load on the top flange", "Load on the bottom flange"},
        [BEAM_CLOSE_LOADS] = {"Close loads on the top flange, as one",
                              "Close loads on the bottom flange, as one"},
        [BEAM_KINK] = {"Force of the top flange's kink", "Force of the bottom flange's kink"},
    };
    return names[force->kind][force->flange];
}

/* To the nearest end within h that has no stiffener at it or between; NaN if there is none. */
static double open_end_distance(const BeamSet *set, const BeamStation *station)
{
    const BeamPanel *panel = &set->grid->panels[station->panel];
    const double left = panel->stiffened[BEAM_BEFORE] ? HUGE_VAL : station->x - panel->from;
    const double right = panel->stiffened[BEAM_AFTER] ? HUGE_VAL : panel->to - station->x;
    const double distance = fmin(left, right);
    return distance <= station->cut->section.plates.h * (1 + 1e-9) ? distance : (double)NAN;
}

static double en1993_resistance(WbCalc *calc, const BeamSet *set, const BeamStation *station,
                                const BeamForce *force)
{
    if (force->stiffened) {
        return HUGE_VAL;
    }
    const BeamPanel *panel = &set->grid->panels[station->panel];
    const En1993GirderPatch patch = {.shape = &station->cut->senses[force->flange].shape,
                                     .bearing = force->bearing,
                                     .a = panel->a,
                                     .panel_hw = panel->en1993.hw,
                                     .opposed = force->opposed,
                                     .end_distance = open_end_distance(set, station)};
    return en1993_girder_patch_resistance(calc, &patch, set->problem->rules.gamma_m1);
}

/* Between the full restraints on each side, or to a free end; 0 on one. */
static double unbraced_length(const BeamMember *member, double x)
{
    const double slack = beam_resolution(member->girder.span);
    WbInterval segment = {0, member->girder.span};
    for (const BeamRestraint *restraint = member->restraints;
         restraint < member->restraints + member->count; restraint++) {
        if (!beam_is_braced(restraint)) {
            continue;
        }
        if (restraint->x >= x - slack) {
            return restraint->x <= x + slack ? 0 : restraint->x - segment.low;
        }
        segment.low = restraint->x;
    }
    return segment.high - segment.low;
}

static double sidesway_strength(WbCalc *calc, const BeamSet *set, const BeamStation *station,
                                const BeamForce *force)
{
    const bool load = force->kind == BEAM_LOAD || force->kind == BEAM_CLOSE_LOADS;
    const double length = load ? unbraced_length(&set->problem->member, station->x) : 0;
    return length == 0 ? HUGE_VAL
                       : aisc_sidesway_strength(calc, set->problem->rules.method,
                                                &station->cut->senses[force->flange].shape, length,
                                                fabs(station->moment));
}

static double aisc_resistance(WbCalc *calc, const BeamSet *set, const BeamStation *station,
                              const BeamForce *force)
{
    double local = HUGE_VAL;
    if (!force->stiffened) {
        local = aisc_web_force_strength(calc, set->problem->rules.method,
                                        &station->cut->senses[force->flange].shape, force->bearing,
                                        beam_end_distance(set, station->x),
                                        force->opposed && force->kind != BEAM_REACTION);
    }
    return fmin(local, sidesway_strength(calc, set, station, force));
}

static BeamRatio patch_at(WbCalc *calc, const BeamSet *set, const BeamStation *station,
                          const BeamForce *force)
{
    FOUND(F, WB_FORCE, beam_force_name(force), force->force);
    GIVEN(F_R, WB_FORCE,
          set->problem->rules.code == CODE_AISC ? aisc_resistance(calc, set, station, force)
                                                : en1993_resistance(calc, set, station, force));
    return BEAM_RATIO(F, F_R);
}

static BeamRatio bending_patch_at(WbCalc *calc, const BeamTrial *trial, const BeamStation *station,
                                  const BeamForce *force)
{
    FOUND(F, WB_FORCE, beam_force_name(force), force->force);
    FOUND(F_R, WB_FORCE, "The web's resistance to it", force->resistance);
    LET(eta_2, WB_PLAIN, "Its utilisation", F / F_R);
    FOUND(eta_1, WB_PLAIN, "The utilisation in bending there",
          beam_bending_at(NULL, trial, station).utilisation);
    return beam_sum(en1993_bending_with_patch(calc, eta_1, eta_2));
}

/* The worst force whose keys are given, and the worst that lacks some. */
typedef struct {
    const BeamStation *station;
    const BeamForce *force;
    BeamRatio ratio;
} Worst;

static bool lacks_bearing(const BeamForce *force)
{
    return force->unmeasured && !force->stiffened;
}

static void keep(const BeamTrial *trial, BeamStateId state, Worst worst[2], Worst found)
{
    Worst *kept = &worst[!trial->set.problem->layout.given || lacks_bearing(found.force)];
    if (kept->force == NULL || beam_is_worse(found.ratio.utilisation, kept->ratio.utilisation)) {
        *kept = found;
    }
    beam_trace(trial, state, found.station, found.ratio.utilisation);
}

static WbFinding estimate(const BeamSet *set, WbFinding finding)
{
    if (set->problem->layout.given) {
        return beam_estimate(finding, "bearing", "with no stiff bearing");
    }
    bool lacking = set->problem->layout.unmeasured_loads;
    for (size_t i = 0; i < set->forces.count; i++) {
        lacking = lacking || lacks_bearing(&set->forces.items[i]);
    }
    return lacking ? beam_estimate(finding, "stiffener_spacing bearing",
                                   "with no stiffeners and no stiff bearing")
                   : beam_estimate(finding, "stiffener_spacing", "with no stiffeners");
}

/* A force that is known to fail is not hidden by another that lacks a key. `shown` is the one that
 * gives the figure. */
static WbFinding conclude(const BeamSet *set, const WbClause *clause, const Worst worst[2],
                          const Worst **shown)
{
    WbFinding finding = wb_left_out();
    for (int lacking = 0; lacking < 2; lacking++) {
        if (worst[lacking].force != NULL) {
            WbFinding here =
                beam_finding(clause, worst[lacking].ratio, WB_FORCE, worst[lacking].force->x);
            here = lacking ? estimate(set, here) : here;
            wb_keep_worse(&finding, &here);
        }
    }
    *shown = &worst[worst[1].force != NULL && worst[1].ratio.utilisation == finding.utilisation];
    return finding;
}

WbFinding beam_check_patch(WbCalc *calc, BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    const bool aisc = set->problem->rules.code == CODE_AISC;
    Worst worst[2] = {{0}};
    for (const BeamStation *station = set->stations; station < set->stations + set->count;
         station++) {
        for (size_t i = 0; i < station->force_count; i++) {
            BeamForce *force = &station->forces[i];
            const BeamRatio ratio = patch_at(NULL, set, station, force);
            if (!isinf(ratio.resistance)) {
                force->resistance = fmin(force->resistance, ratio.resistance);
                keep(trial, BEAM_PATCH, worst, (Worst){station, force, ratio});
            }
        }
    }
    trial->unmeasured = !set->problem->layout.given || worst[1].force != NULL;
    const Worst *shown = NULL;
    WbFinding finding =
        conclude(set, aisc ? &aisc_web_force_clause : &en1993_girder_patch_clause, worst, &shown);
    if (shown->force != NULL && aisc &&
        sidesway_strength(NULL, set, shown->station, shown->force) == shown->ratio.resistance) {
        finding.clause = &aisc_sidesway_clause;
    }
    if (calc != NULL && shown->force != NULL) {
        beam_begin_state(calc, trial, BEAM_PATCH, shown->station);
        patch_at(calc, set, shown->station, shown->force);
    }
    return finding;
}

WbFinding beam_check_bending_patch(WbCalc *calc, BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    if (set->problem->rules.code != CODE_EN1993) {
        return wb_left_out();
    }
    Worst worst[2] = {{0}};
    for (const BeamStation *station = set->stations; station < set->stations + set->count;
         station++) {
        for (size_t i = 0; i < station->force_count; i++) {
            const BeamForce *force = &station->forces[i];
            if (!isinf(force->resistance)) {
                keep(trial, BEAM_BENDING_PATCH, worst,
                     (Worst){station, force, bending_patch_at(NULL, trial, station, force)});
            }
        }
    }
    const Worst *shown = NULL;
    const WbFinding finding = conclude(set, &en1993_bending_patch_clause, worst, &shown);
    if (calc != NULL && shown->force != NULL) {
        beam_begin_state(calc, trial, BEAM_BENDING_PATCH, shown->station);
        bending_patch_at(calc, trial, shown->station, shown->force);
    }
    return finding;
}
