/* Each pair of stiffeners as a strut, its rigidity, and the outstand of its flats. */
#include "checks/beam/states/attachments.h"
#include "codes/aisc360/i_concentrated_force.h"
#include "codes/en1993_1_5/girder_stiffener.h"

/* A pair, on the section at one side of it. */
typedef struct {
    const BeamTrial *trial;
    const BeamPair *pair;
    const BeamStation *station;
    const IShape *shape;
    size_t first_panel, last_panel; /* those that adjoin it */
    double room[2];                 /* half of each; 0 at an end */
    bool intermediate;              /* it bounds a panel that can buckle, away from supports */
} Site;

/* What the adjoining panels ask for. */
typedef struct {
    double force, inertia;
} Asked;

static Site site_of(const BeamTrial *trial, const BeamPair *pair, const BeamStation *station)
{
    const BeamSet *set = &trial->set;
    const BeamPanel *panels = set->grid->panels;
    const BeamKnot *knot = &set->diagram.knots[beam_nearest_knot(&set->diagram, pair->x)];
    const double span = set->problem->member.girder.span;
    const size_t after = beam_panel_at(set->grid, pair->x);
    const size_t before = pair->x > 0 && pair->x < span ? after - 1 : after;
    return (Site){
        .trial = trial,
        .pair = pair,
        .station = station,
        .shape = &beam_sense_at(station)->shape,
        .first_panel = before,
        .last_panel = after,
        .room = {(pair->x - panels[before].from) / 2, (panels[after].to - pair->x) / 2},
        .intermediate = !set->grid->stocky &&
                        !(knot->supported && fabs(knot->x - pair->x) <= beam_resolution(span)),
    };
}

static void say_panel(WbCalc *calc, const Site *site, size_t index)
{
    const BeamPanel *panel = &site->trial->set.grid->panels[index];
    SAY("For the panel from %s to %s", BEAM_X(panel->from), BEAM_X(panel->to));
}

/* A stepped panel buckles in its thinnest web, however thick that at the pair is. */
static double yield_in(const Site *site, const BeamPanel *panel)
{
    return site->station->cut->shear_yield * fmin(1, panel->en1993.tw / site->shape->tw);
}

static Asked en1993_asked(WbCalc *calc, const Site *site)
{
    const BeamSet *set = &site->trial->set;
    Asked asked = {0};
    for (size_t i = site->first_panel; i <= site->last_panel; i++) {
        const BeamPanel *panel = &set->grid->panels[i];
        say_panel(calc, site, i);
        const double force =
            en1993_tension_field_force(calc, site->trial->panels[i].shear, yield_in(site, panel),
                                       panel->slenderness, set->problem->rules.gamma_m1);
        asked.force = fmax(asked.force, force);
        asked.inertia = fmax(asked.inertia, en1993_stiffener_rigidity(calc, site->shape, panel->a));
    }
    return asked;
}

static Asked aisc_asked(WbCalc *calc, const Site *site)
{
    const BeamSet *set = &site->trial->set;
    const AiscMethod method = set->problem->rules.method;
    double inertia = 0;
    double share = 0;
    for (size_t i = site->first_panel; i <= site->last_panel; i++) {
        const BeamPanel *panel = &set->grid->panels[i];
        const double yield = yield_in(site, panel);
        say_panel(calc, site, i);
        FOUND(V_c1, WB_FORCE, "Its available strength",
              aisc_web_strength(NULL, method, yield, panel->shares.strength));
        FOUND(V_c2, WB_FORCE, "And that at buckling",
              aisc_web_strength(NULL, method, yield, panel->shares.buckling));
        share =
            fmax(share, aisc_stiffener_shear_share(calc, site->trial->panels[i].shear, V_c1, V_c2));
        inertia = fmax(inertia, aisc_stiffener_buckling_inertia(calc, site->shape, panel->a));
    }
    return (Asked){.inertia = aisc_stiffener_rigidity(calc, site->shape, inertia, share)};
}

static BeamRatio pair_at(WbCalc *calc, const Site *site)
{
    const BeamRules *rules = &site->trial->set.problem->rules;
    const bool aisc = rules->code == CODE_AISC;
    GIVEN(b, WB_LENGTH, site->pair->b);
    GIVEN(t, WB_LENGTH, site->pair->t);
    GIVEN(t_w, WB_LENGTH, site->shape->tw);
    GIVEN(w, WB_LENGTH,
          aisc ? aisc_stiffener_strip(calc, site->shape, site->room)
               : en1993_stiffener_strip(calc, site->shape, t, site->room));
    LET(A, WB_AREA, "Area of the pair and that strip", 2 * b * t + w * t_w);
    LET(I, WB_INERTIA, "Second moment of the pair", t * cube(2 * b + t_w) / 12);
    IShape strut = *site->shape;
    strut.fy = site->pair->fy;
    GIVEN(N_b, WB_FORCE,
          aisc ? aisc_stiffener_strength(calc, rules->method, &strut, A, I)
               : en1993_stiffener_resistance(calc, &strut, A, I, rules->gamma_m1));
    double largest = 0;
    for (size_t i = 0; i < site->station->force_count; i++) {
        const BeamForce *force = &site->station->forces[i];
        largest = force->kind == BEAM_CLOSE_LOADS ? largest : fmax(largest, force->force);
    }
    FOUND(F, WB_FORCE, "The largest force on it", largest);
    if (!site->intermediate) {
        return BEAM_RATIO(F, N_b);
    }
    const Asked asked = aisc ? aisc_asked(calc, site) : en1993_asked(calc, site);
    GIVEN(N_t, WB_FORCE, asked.force);
    GIVEN(I_min, WB_INERTIA, asked.inertia);
    LET(u, WB_PLAIN, "Utilisation in strength or rigidity", fmax((F + N_t) / N_b, I_min / I));
    return I_min / I > (F + N_t) / N_b ? beam_sum(u) : (BeamRatio){u, F + N_t, N_b};
}

static bool outstands_hold(WbCalc *calc, const BeamProblem *problem, const IShape *shape)
{
    const BeamLayout *layout = &problem->layout;
    const BeamPair *widest = NULL;
    for (const BeamPair *pair = layout->pairs; pair < layout->pairs + layout->count; pair++) {
        if (pair->b / pair->t > (widest == NULL ? 0 : widest->b / widest->t)) {
            widest = pair;
        }
    }
    if (widest == NULL) {
        return true;
    }
    GIVEN(b, WB_LENGTH, widest->b);
    GIVEN(t, WB_LENGTH, widest->t);
    LET(ratio, WB_PLAIN, "Outstand of the most slender flat", b / t);
    const double limit = problem->rules.code == CODE_AISC ? aisc_stiffener_outstand(calc, shape)
                                                          : en1993_stiffener_outstand(calc, shape);
    SAY("The rule is %s", ratio <= limit ? "met" : "broken");
    return ratio <= limit;
}

/* The worst of the pairs whose sizes are known. */
static BeamRatio scan_pairs(const BeamTrial *trial, Site *worst)
{
    const BeamSet *set = &trial->set;
    const BeamLayout *layout = &set->problem->layout;
    const double slack = beam_resolution(set->problem->member.girder.span);
    const BeamPair *pair = layout->pairs;
    const BeamPair *end = layout->pairs + layout->count;
    BeamRatio found = beam_sum(-1);
    for (const BeamStation *station = set->stations; station < set->stations + set->count;
         station++) {
        pair += pair + 1 < end && pair->x < station->x - slack;
        const bool repeated = station > set->stations && station[-1].x == station->x &&
                              station[-1].cut == station->cut;
        if (fabs(pair->x - station->x) > slack || isnan(pair->b + pair->t) || repeated) {
            continue;
        }
        const Site site = site_of(trial, pair, station);
        const BeamRatio ratio = pair_at(NULL, &site);
        beam_trace(trial, BEAM_STIFFENERS, station, ratio.utilisation);
        if (beam_is_worse(ratio.utilisation, found.utilisation)) {
            found = ratio;
            *worst = site;
        }
    }
    return found;
}

static const char *missing_keys(const BeamLayout *layout)
{
    static const char *const keys[] = {NULL, "stiffener_b", "stiffener_t",
                                       "stiffener_b stiffener_t"};
    unsigned missing = 0;
    for (size_t i = 0; i < layout->count; i++) {
        missing |= (isnan(layout->pairs[i].b) ? 1U : 0) | (isnan(layout->pairs[i].t) ? 2U : 0);
    }
    return keys[missing];
}

WbFinding beam_check_stiffeners(WbCalc *calc, BeamTrial *trial)
{
    const BeamProblem *problem = trial->set.problem;
    const bool aisc = problem->rules.code == CODE_AISC;
    const WbClause *clause = aisc ? &aisc_bearing_stiffener_clause : &en1993_girder_strut_clause;
    if (problem->layout.count == 0) {
        return wb_left_out();
    }
    Site site = {0};
    const BeamRatio ratio = scan_pairs(trial, &site);
    const char *needs = missing_keys(&problem->layout);
    WbFinding finding = wb_unchecked(clause, needs, NAN);
    if (site.pair == NULL) {
        return finding;
    }
    if (isnan(ratio.demand)) {
        clause = aisc ? &aisc_i_stiffener_clause : &en1993_girder_stiffener_clause;
    }
    if (needs == NULL || ratio.utilisation > 1) {
        finding = beam_finding(clause, ratio, WB_FORCE, site.pair->x);
    }
    if (calc != NULL) {
        beam_begin_state(calc, trial, BEAM_STIFFENERS, site.station);
        pair_at(calc, &site);
    }
    if (!outstands_hold(calc, problem, site.shape)) {
        finding.broken = true;
        finding.remark = "a flat's outstand is too wide for its thickness";
    }
    return finding;
}
