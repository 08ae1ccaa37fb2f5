#include "checks/beam/states/web_shear.h"
#include "checks/beam/states/section.h"
#include "codes/en1993_1_1/i_resistance.h"

#include <string.h>

static const char LAYOUT[] = "stiffener_spacing";
static const char WITHOUT_STIFFENERS[] = "with no stiffeners";

/* M / Mf */
static double flanges_share(WbCalc *calc, const BeamSet *set, const BeamStation *station)
{
    const BeamSense *sense = beam_sense_at(station);
    const double gamma = set->problem->rules.gamma_m0;
    FOUND(M, WB_MEMBER_MOMENT, "The panel's worst moment", fabs(station->moment));
    const double whole =
        calc == NULL ? sense->flanges_moment
                     : en1993_flanges_moment(calc, &sense->shape, sense->flange_loss, gamma);
    GIVEN(M_f, WB_MEMBER_MOMENT,
          en1993_flanges_moment_left(calc, &sense->shape, whole, set->diagram.axial, gamma));
    return M_f > 0 ? SHOW(m, WB_PLAIN, "Its share of that", M / M_f) : 1;
}

static double flange_shear(WbCalc *calc, const BeamSet *set, const BeamPanel *panel,
                           const BeamStation *most_bent)
{
    const double share = most_bent == NULL ? 1 : flanges_share(calc, set, most_bent);
    return en1993_flange_contribution(calc, &panel->en1993, share, set->problem->rules.gamma_m1);
}

void beam_load_panels(BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    const BeamGrid *grid = set->grid;
    const bool flanges_count = set->problem->rules.code == CODE_EN1993 && !grid->stocky;
    memset(trial->panels, 0, grid->panel_count * sizeof *trial->panels);
    double most = 0;
    for (const BeamStation *station = set->stations; station < set->stations + set->count;
         station++) {
        BeamPanelLoad *panel = &trial->panels[station->panel];
        panel->shear = station->web_shear > panel->shear ? station->web_shear : panel->shear;
        if (flanges_count && isfinite(grid->panels[station->panel].a)) {
            const double share = flanges_share(NULL, set, station);
            if (panel->most_bent == NULL || share > most) {
                panel->most_bent = station;
                most = share;
            }
        }
    }
    for (size_t i = 0; flanges_count && i < grid->panel_count; i++) {
        BeamPanelLoad *panel = &trial->panels[i];
        panel->flange_shear = flange_shear(NULL, set, &grid->panels[i], panel->most_bent);
    }
}

static double en1993_resistance(WbCalc *calc, const BeamTrial *trial, const BeamStation *station)
{
    const BeamSet *set = &trial->set;
    const BeamRules *rules = &set->problem->rules;
    const BeamPanel *panel = &set->grid->panels[station->panel];
    const BeamPanelLoad *load = &trial->panels[station->panel];
    if (calc != NULL) {
        beam_panel_reduction(calc, rules, panel);
        en1993_web_yield_shear(calc, &beam_sense_at(station)->shape);
    }
    const double web = beam_web_resistance(calc, set, station);
    const double flanges =
        calc == NULL ? load->flange_shear : flange_shear(calc, set, panel, load->most_bent);
    return en1993_shear_buckling_resistance(calc, web, flanges, station->cut->shear_yield,
                                            rules->eta, rules->gamma_m1);
}

static double aisc_resistance(WbCalc *calc, const BeamTrial *trial, const BeamStation *station)
{
    const BeamPanel *panel = &trial->set.grid->panels[station->panel];
    if (calc != NULL) {
        aisc_web_shares(calc, &panel->aisc);
        aisc_i_shear_yield(calc, &beam_sense_at(station)->shape);
    }
    return aisc_web_strength(calc, trial->set.problem->rules.method, station->cut->shear_yield,
                             panel->shares.strength);
}

static BeamRatio buckling_at(WbCalc *calc, const BeamTrial *trial, const BeamStation *station)
{
    const BeamPanel *panel = &trial->set.grid->panels[station->panel];
    SAY("The panel runs from %s to %s", BEAM_X(panel->from), BEAM_X(panel->to));
    FOUND(V, WB_FORCE, "Shear in the web", station->web_shear);
    GIVEN(V_b, WB_FORCE,
          trial->set.problem->rules.code == CODE_AISC ? aisc_resistance(calc, trial, station)
                                                      : en1993_resistance(calc, trial, station));
    return BEAM_RATIO(V, V_b);
}

static bool supports_are_stiffened(const BeamSet *set)
{
    for (const BeamKnot *knot = set->diagram.knots; knot < set->diagram.knots + set->diagram.count;
         knot++) {
        if (knot->supported && !beam_is_stiffened(set->grid, knot->x)) {
            return false;
        }
    }
    return true;
}

static bool carries_shear(const BeamTrial *trial)
{
    for (size_t i = 0; i < trial->set.grid->panel_count; i++) {
        if (trial->panels[i].shear > trial->set.noise) {
            return true;
        }
    }
    return false;
}

static WbFinding finding_at(const BeamTrial *trial, const BeamStation *station, BeamRatio ratio)
{
    const WbClause *clause = &en1993_web_shear_clause;
    if (trial->set.problem->rules.code == CODE_AISC) {
        clause = trial->set.grid->panels[station->panel].shares.tension_field
                     ? &aisc_i_tension_field_clause
                     : &aisc_i_shear_clause;
    }
    return beam_finding(clause, ratio, WB_FORCE, station->x);
}

/* The worst stations where the rules hold, and where the taper is too steep for them. */
static void scan_panels(BeamTrial *trial, const BeamStation *worst[2], BeamRatio ratios[2])
{
    const BeamSet *set = &trial->set;
    const double steepest = tan(radians(EN1993_STEEPEST_WEB)) * (1 + 1e-9);
    for (const BeamStation *station = set->stations; station < set->stations + set->count;
         station++) {
        const BeamRatio ratio = buckling_at(NULL, trial, station);
        const bool steep = fabs(station->slope) > steepest;
        BeamRatio *in_panel = &trial->panels[station->panel].worst;
        if (worst[steep] == NULL || beam_is_worse(ratio.utilisation, ratios[steep].utilisation)) {
            worst[steep] = station;
            ratios[steep] = ratio;
        }
        if (in_panel->resistance == 0 || beam_is_worse(ratio.utilisation, in_panel->utilisation)) {
            *in_panel = ratio;
        }
        if (trial->envelope != NULL) {
            double *least = &trial->envelope[station->slot].shear_resistance;
            *least = ratio.resistance < *least ? ratio.resistance : *least;
            beam_trace(trial, BEAM_SHEAR_BUCKLING, station, ratio.utilisation);
        }
    }
}

WbFinding beam_check_shear_buckling(WbCalc *calc, BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    const bool laid_out = set->problem->layout.given;
    if (set->grid->stocky || !carries_shear(trial)) {
        return wb_left_out();
    }
    const BeamStation *worst[2] = {NULL, NULL};
    BeamRatio ratios[2] = {{0}};
    scan_panels(trial, worst, ratios);
    WbFinding finding = {0};
    for (int steep = 0; steep < 2; steep++) {
        if (worst[steep] != NULL) {
            WbFinding here = finding_at(trial, worst[steep], ratios[steep]);
            if (!laid_out) {
                here = beam_estimate(here, LAYOUT, WITHOUT_STIFFENERS);
            } else if (steep) {
                here = beam_estimate(here, NULL, "as if the rules held beyond 10 degrees of taper");
            }
            wb_keep_worse(&finding, &here);
        }
    }
    const BeamStation *shown = worst[worst[1] != NULL && worst[1]->x == finding.x];
    if (calc != NULL && shown != NULL) {
        beam_begin_state(calc, trial, BEAM_SHEAR_BUCKLING, shown);
        buckling_at(calc, trial, shown);
    }
    if (set->problem->rules.code == CODE_EN1993 && laid_out && !supports_are_stiffened(set)) {
        CLAUSE(en1993_web_scope_clause);
        SAY("The rule is broken: a support has no stiffeners");
        finding.broken = true;
        finding.remark = "a web this slender needs stiffeners at the supports";
    }
    return finding;
}

/* rho */
static double shear_share(WbCalc *calc, const BeamSet *set, const BeamStation *station)
{
    FOUND(V, WB_FORCE, "Shear in the web", station->web_shear);
    FOUND(V_pl, WB_FORCE, "Its plastic resistance", station->cut->shear_resistance);
    if (set->grid->stocky) {
        return en1993_i_shear_share(calc, V, V_pl);
    }
    CLAUSE(en1993_web_interaction_clause);
    FOUND(V_bw, WB_FORCE, "Its resistance to buckling, without the flanges",
          beam_web_resistance(NULL, set, station));
    return en1993_i_shear_share(calc, V, SHOW(V_R, WB_FORCE, "The lesser", fmin(V_pl, V_bw)));
}

static double web_moment(WbCalc *calc, const BeamSet *set, const BeamSense *sense)
{
    const double gamma = set->problem->rules.gamma_m0;
    if (set->grid->stocky && sense->shape.symmetric) {
        return en1993_i_web_moment(calc, &sense->shape, gamma);
    }
    CLAUSE(en1993_web_interaction_clause);
    GIVEN(M_pl, WB_MEMBER_MOMENT, sense->plastic_moment);
    GIVEN(M_f, WB_MEMBER_MOMENT,
          calc == NULL ? sense->flanges_moment
                       : en1993_flanges_moment(calc, &sense->shape, sense->flange_loss, gamma));
    return SHOW(M_w, WB_MEMBER_MOMENT, "The web's part", M_pl - M_f);
}

static BeamRatio bending_shear_at(WbCalc *calc, const BeamTrial *trial, const BeamStation *station)
{
    const BeamSet *set = &trial->set;
    const BeamSense *sense = beam_sense_at(station);
    const double gamma = set->problem->rules.gamma_m0;
    const double fy = sense->shape.fy;
    const double rho = shear_share(calc, set, station);
    const BeamCapacity capacity = beam_capacity(NULL, set, station);
    FOUND(M, WB_MEMBER_MOMENT, "Moment", capacity.moment);
    const double bare = en1993_i_moment_resistance(calc, capacity.modulus, fy, gamma);
    FOUND(M_pl, WB_MEMBER_MOMENT, "Plastic resistance, with the whole web", sense->plastic_moment);
    GIVEN(M_V, WB_MEMBER_MOMENT,
          en1993_i_moment_under_shear(calc, bare, M_pl, web_moment(calc, set, sense), rho));
    if (set->diagram.axial == 0) {
        return BEAM_RATIO(M, M_V);
    }
    const double whole = en1993_i_axial_resistance(calc, capacity.area, fy, gamma);
    FOUND(N_w, WB_FORCE, "The web's part of that",
          en1993_i_axial_resistance(NULL, capacity.web_area, fy, gamma));
    const double left = en1993_i_force_under_shear(calc, whole, N_w, rho);
    return beam_sum(en1993_i_linear_sum(calc, fabs(set->diagram.axial), left, M, M_V));
}

WbFinding beam_check_bending_shear(WbCalc *calc, BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    const bool stocky = set->grid->stocky;
    trial->sheared = false;
    if (set->problem->rules.code != CODE_EN1993) {
        return wb_left_out();
    }
    for (size_t i = 0; i < set->count && !trial->sheared; i++) {
        trial->sheared = shear_share(NULL, set, &set->stations[i]) > 0;
    }
    const WbFinding finding = beam_scan(
        calc, trial, BEAM_BENDING_SHEAR, bending_shear_at,
        stocky ? &en1993_i_bending_shear_clause : &en1993_web_interaction_clause, WB_MEMBER_MOMENT);
    return stocky || set->problem->layout.given
               ? finding
               : beam_estimate(finding, LAYOUT, WITHOUT_STIFFENERS);
}

double beam_interaction_shear(const BeamTrial *trial, const BeamStation *station)
{
    const BeamSet *set = &trial->set;
    if (set->grid->stocky) {
        return station->cut->shear_resistance;
    }
    return fmin(station->cut->shear_resistance, set->problem->rules.code == CODE_AISC
                                                    ? aisc_resistance(NULL, trial, station)
                                                    : beam_web_resistance(NULL, set, station));
}

double beam_moment_left(const BeamTrial *trial, const BeamStation *station, double share)
{
    const BeamSense *sense = beam_sense_at(station);
    if (trial->set.problem->rules.code == CODE_AISC) {
        return 1;
    }
    return en1993_i_moment_under_shear(NULL, sense->resistance, sense->plastic_moment,
                                       web_moment(NULL, &trial->set, sense),
                                       en1993_i_shear_share(NULL, share, 1)) /
           sense->resistance;
}
