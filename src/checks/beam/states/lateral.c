#include "checks/beam/states/lateral.h"
#include "codes/aisc360/i_lateral.h"
#include "solve/beam/inelastic.h"

static const WbStandard theory = {"Elastic theory", "Elastic theory"};

const WbClause beam_elements_clause = {
    .standard = &theory,
    .number = "",
    .title = "Buckling by warping beam elements",
    .standing = WB_CONFIRMED,
    .evidence = "within 1 % of LTBeamN, as the tests of PyLTB quote it; the web does not distort"};

BeamModel beam_model_of(const BeamSet *set, bool with_axial_force)
{
    return (BeamModel){.member = &set->problem->member,
                       .diagram = with_axial_force ? &set->diagram : set->bending,
                       .loading = &set->loading};
}

bool beam_by_segments(const BeamMember *member)
{
    return beam_is_uniform(&member->girder) && !beam_partly_restrained(member);
}

static double plain_moment(WbCalc *calc, const BeamSet *set)
{
    const BeamMember *member = &set->problem->member;
    return beam_elastic_moment(calc, &member->girder.runs[0].section, &member->steel,
                               set->demand.side, set->problem->rules.k * member->girder.span);
}

static bool aisc_ignores_torsion(const BeamSet *set)
{
    for (const BeamStation *station = set->stations; station < set->stations + set->count;
         station++) {
        const BeamSide side = station->bending < 0 ? BEAM_BOTTOM : BEAM_TOP;
        if (fabs(station->bending) > 0.01 * set->demand.largest &&
            !aisc_i_counts_torsion(&station->cut->senses[side].flexure)) {
            return true;
        }
    }
    return false;
}

static BeamModel design_model(const BeamSet *set)
{
    const BeamMember *member = &set->problem->member;
    BeamModel model = beam_model_of(set, false);
    if (set->problem->rules.code == CODE_AISC && !beam_by_segments(member)) {
        model.spring_loss = beam_has_springs(member) ? 1 - AISC_SPRING_SHARE : 0;
        model.without_torsion = aisc_ignores_torsion(set);
    }
    return model;
}

bool beam_find_factors(BeamTrial *trial, WbError *error)
{
    const BeamSet *set = &trial->set;
    BeamModel model = beam_model_of(set, false);
    trial->moment_factor = HUGE_VAL;
    if (set->bends && set->demand.plain) {
        trial->moment_factor = plain_moment(NULL, set) / set->demand.largest;
    } else if (set->bends && !beam_elastic_factor(&model, &trial->moment_factor, NULL, error)) {
        return false;
    }
    trial->load_factor = trial->design_factor = trial->moment_factor;
    model = design_model(set);
    if (set->bends && (model.spring_loss > 0 || model.without_torsion) &&
        !beam_elastic_factor(&model, &trial->design_factor, NULL, error)) {
        return false;
    }
    model = beam_model_of(set, true);
    return set->diagram.axial == 0 || beam_elastic_factor(&model, &trial->load_factor, NULL, error);
}

static void say_design_model(WbCalc *calc, const BeamSet *set)
{
    const BeamModel model = design_model(set);
    if (model.spring_loss > 0) {
        CLAUSE(aisc_spring_clause);
        SAY("Springs count at 0.375 of their stiffness");
    }
    if (model.without_torsion) {
        CLAUSE(aisc_guide_clause);
        SAY("J is taken as 0, for a slender web or a small compressed flange");
    }
}

double beam_critical_moment(WbCalc *calc, const BeamTrial *trial, double M, double factor)
{
    const BeamSet *set = &trial->set;
    if (calc != NULL && set->demand.plain) {
        return plain_moment(calc, set);
    }
    if (calc != NULL) {
        say_design_model(calc, set);
    }
    CLAUSE(beam_elements_clause);
    if (isinf(factor)) {
        SAY("No multiple of these loads buckles the girder");
        return HUGE_VAL;
    }
    USE(M, WB_MEMBER_MOMENT);
    FOUND(alpha_M, WB_PLAIN,
          set->diagram.axial == 0 ? "Factor on the loads at elastic buckling"
                                  : "Factor on the loads at elastic buckling, with N = 0",
          factor);
    return SHOW(M_cr, WB_MEMBER_MOMENT, "This section's moment then", alpha_M * M);
}

En1993LateralCurve beam_lateral_curve(const BeamSet *set)
{
    const BeamRules *rules = &set->problem->rules;
    return en1993_lateral_curve(rules->lateral_case, rules->rolled, set->grid->depth_ratio);
}

static BeamSide bending_side(const BeamStation *station)
{
    return station->bending < 0 ? BEAM_BOTTOM : BEAM_TOP;
}

/* The moment over Wy, or without a code over Wpl. */
static double stress_at(const BeamSet *set, const BeamStation *station)
{
    return fabs(station->bending) / (set->problem->rules.code == CODE_NONE
                                         ? station->cut->section.w_plastic
                                         : station->cut->senses[bending_side(station)].modulus);
}

static const BeamStation *most_stressed(const BeamSet *set)
{
    const BeamStation *found = set->stations;
    double greatest = 0;
    for (const BeamStation *station = found; station < set->stations + set->count; station++) {
        const double stress = stress_at(set, station);
        if (stress > greatest * (1 + 1e-10)) {
            greatest = stress;
            found = station;
        }
    }
    return found;
}

static BeamRatio en1993_ratio(WbCalc *calc, BeamTrial *trial)
{
    BeamLateral *lateral = &trial->lateral;
    const BeamSense *sense = &lateral->cut->senses[lateral->side];
    const double gamma = trial->set.problem->rules.gamma_m1;
    beam_show_sense(calc, trial, lateral->cut, lateral->side);
    GIVEN(W_y, WB_MODULUS, sense->modulus);
    GIVEN(fy, WB_STRESS, sense->shape.fy);
    LET(M_Rk, WB_MEMBER_MOMENT, "Resistance of the section, in its class", W_y * fy);
    FOUND(M, WB_MEMBER_MOMENT, lateral->side == BEAM_TOP ? "Sagging moment" : "Hogging moment",
          lateral->moment);
    const double critical = beam_critical_moment(calc, trial, M, trial->moment_factor);
    lateral->curve = beam_lateral_curve(&trial->set);
    lateral->slenderness = en1993_lateral_slenderness(calc, lateral->curve, M_Rk, critical);
    lateral->reduction = en1993_lateral_reduction(calc, lateral->curve, lateral->slenderness);
    GIVEN(M_b, WB_MEMBER_MOMENT,
          en1993_lateral_resistance(calc, lateral->curve, lateral->reduction, M_Rk, gamma));
    if (trial->set.combination == NULL) {
        return (BeamRatio){M / M_b, M, M_b};
    }
    return BEAM_RATIO(M, M_b);
}

static BeamRatio theory_ratio(WbCalc *calc, const BeamTrial *trial)
{
    const BeamLateral *lateral = &trial->lateral;
    FOUND(M, WB_MEMBER_MOMENT, lateral->side == BEAM_TOP ? "Sagging moment" : "Hogging moment",
          lateral->moment);
    GIVEN(M_cr, WB_MEMBER_MOMENT, beam_critical_moment(calc, trial, M, trial->moment_factor));
    GIVEN(W_pl, WB_MODULUS, lateral->cut->section.w_plastic);
    GIVEN(fy, WB_STRESS, trial->set.problem->member.steel.fy);
    if (isnan(fy)) {
        return BEAM_RATIO(M, M_cr);
    }
    if (trial->inelastic != NULL) {
        CLAUSE(beam_fibres_clause);
        FOUND(M_inel, WB_MEMBER_MOMENT, "Lowest unstable moment, with yielding", *trial->inelastic);
        return BEAM_RATIO(M, M_inel);
    }
    const double M_R = isinf(M_cr) ? SHOW(M_R, WB_MEMBER_MOMENT, "Plastic moment", W_pl * fy)
                                   : SHOW(M_R, WB_MEMBER_MOMENT, "At most the plastic moment",
                                          fmin(M_cr, W_pl * fy));
    return BEAM_RATIO(M, M_R);
}

WbFinding beam_check_ltb(WbCalc *calc, BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    const BeamRules *rules = &set->problem->rules;
    BeamLateral *lateral = &trial->lateral;
    const BeamStation *station = most_stressed(set);
    lateral->x = station->x;
    lateral->cut = station->cut;
    lateral->side = bending_side(station);
    lateral->moment = fabs(station->bending);
    beam_begin_state(calc, trial, BEAM_LTB, set->combination == NULL ? NULL : station);
    const BeamRatio ratio =
        rules->code == CODE_NONE ? theory_ratio(calc, trial) : en1993_ratio(calc, trial);
    lateral->utilisation = ratio.utilisation;
    lateral->resistance = ratio.resistance;
    for (size_t i = 0; trial->envelope != NULL && i < set->count; i++) {
        beam_trace(trial, BEAM_LTB, &set->stations[i],
                   ratio.utilisation * stress_at(set, &set->stations[i]) / stress_at(set, station));
    }
    if (rules->code == CODE_NONE) {
        return wb_in_theory(
            beam_finding(&beam_elements_clause, ratio, WB_MEMBER_MOMENT, station->x));
    }
    return beam_finding(beam_is_uniform(&set->problem->member.girder)
                            ? &en1993_lateral_clauses[rules->lateral_case]
                            : &en1993_general_method_clause,
                        ratio, WB_MEMBER_MOMENT, station->x);
}
