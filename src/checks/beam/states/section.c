#include "checks/beam/states/section.h"
#include "codes/aisc360/column.h"
#include "codes/aisc360/i_column.h"
#include "codes/en1993_1_1/i_class.h"
#include "codes/en1993_1_1/i_resistance.h"

BeamCapacity beam_capacity(WbCalc *calc, const BeamSet *set, const BeamStation *station)
{
    const BeamSense *sense = beam_sense_at(station);
    const IShape *shape = &sense->shape;
    const double compression = -set->diagram.axial;
    BeamCapacity found = {.class = sense->class,
                          .area = shape->area,
                          .web_area = i_web_depth(shape) * shape->tw,
                          .modulus = sense->modulus,
                          .moment = fabs(station->moment)};
    if (compression <= 0) {
        return found;
    }
    found.class = en1993_beam_column_class(calc, shape, compression, found.moment);
    if (found.class < 4) {
        found.modulus = found.class == 3 ? i_least_modulus(shape) : shape->w_plastic;
        return found;
    }
    if (calc != NULL) {
        en1993_i_in_bending(calc, shape);
        en1993_i_in_compression(calc, shape);
    }
    const En1993CompressedSection *effective = &station->cut->compressed;
    found.modulus = sense->effective.modulus;
    found.area = effective->area;
    found.web_area -= effective->web_loss;
    if (effective->shift > 0) {
        found.moment = en1993_i_shifted_moment(calc, found.moment, compression, effective->shift);
    }
    return found;
}

double beam_aisc_sum(WbCalc *calc, double p, double m)
{
    USE(p, WB_PLAIN);
    GIVEN(sum, WB_PLAIN, aisc_combined(calc, p, m));
    return sum >= p ? sum : SHOW(u, WB_PLAIN, "The axial force alone governs", fmax(p, sum));
}

static double design_moment(WbCalc *calc, const BeamRules *rules, const BeamSense *sense)
{
    if (calc == NULL) {
        return sense->resistance;
    }
    if (rules->code == CODE_EN1993) {
        return en1993_i_moment_resistance(calc, sense->modulus, sense->shape.fy, rules->gamma_m0);
    }
    return aisc_available(calc, rules->method, AISC_MEMBER_FACTORS, sense->flexure.nominal,
                          WB_MEMBER_MOMENT);
}

static double en1993_sum(WbCalc *calc, const BeamSet *set, const BeamStation *station)
{
    const double gamma = set->problem->rules.gamma_m0;
    const double fy = set->problem->member.steel.fy;
    const BeamCapacity capacity = beam_capacity(calc, set, station);
    const double squash = en1993_i_axial_resistance(calc, capacity.area, fy, gamma);
    const double resistance = en1993_i_moment_resistance(calc, capacity.modulus, fy, gamma);
    return en1993_i_linear_sum(calc, fabs(set->diagram.axial), squash, capacity.moment, resistance);
}

static double aisc_sum(WbCalc *calc, const BeamSet *set, const BeamStation *station)
{
    const BeamRules *rules = &set->problem->rules;
    const BeamSense *sense = beam_sense_at(station);
    const bool compressed = set->diagram.axial < 0;
    GIVEN(M, WB_MEMBER_MOMENT, fabs(station->moment));
    GIVEN(M_c, WB_MEMBER_MOMENT, design_moment(calc, rules, sense));
    if (calc != NULL && compressed) {
        aisc_i_effective_area(calc, &sense->shape, sense->shape.fy);
    }
    GIVEN(P, WB_FORCE, fabs(set->diagram.axial));
    GIVEN(F_y, WB_STRESS, sense->shape.fy);
    GIVEN(A, WB_AREA, compressed ? station->cut->compressed.area : sense->shape.area);
    LET(P_n, WB_FORCE, "Axial strength of the section", F_y * A);
    GIVEN(P_c, WB_FORCE, aisc_available(calc, rules->method, AISC_MEMBER_FACTORS, P_n, WB_FORCE));
    LET(p, WB_PLAIN, "Share of the axial strength", P / P_c);
    LET(m, WB_PLAIN, "Share of the flexural strength", M / M_c);
    return beam_aisc_sum(calc, p, m);
}

BeamRatio beam_bending_at(WbCalc *calc, const BeamTrial *trial, const BeamStation *station)
{
    const BeamSet *set = &trial->set;
    const BeamRules *rules = &set->problem->rules;
    FOUND(M, WB_MEMBER_MOMENT, station->side == BEAM_TOP ? "Sagging moment" : "Hogging moment",
          fabs(station->moment));
    if (set->diagram.axial != 0) {
        REPORT(N, WB_FORCE, set->diagram.axial < 0 ? "Compression" : "Tension",
               fabs(set->diagram.axial));
        return beam_sum((rules->code == CODE_AISC ? aisc_sum : en1993_sum)(calc, set, station));
    }
    GIVEN(M_c, WB_MEMBER_MOMENT, design_moment(calc, rules, beam_sense_at(station)));
    return BEAM_RATIO(M, M_c);
}

WbFinding beam_check_bending(WbCalc *calc, BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    const bool aisc = set->problem->rules.code == CODE_AISC;
    BeamRatio worst;
    const BeamStation *station = beam_worst_station(trial, BEAM_BENDING, beam_bending_at, &worst);
    if (calc != NULL) {
        beam_begin_state(calc, trial, BEAM_BENDING, station);
        if (aisc || set->diagram.axial >= 0) {
            beam_show_sense(calc, trial, station->cut, station->side);
        } else {
            beam_show_section(calc, trial, &station->cut->section);
        }
        beam_bending_at(calc, trial, station);
    }
    const WbClause *clause = aisc ? &aisc_combined_clause : &en1993_i_sum_clause;
    if (set->diagram.axial == 0) {
        clause = aisc ? aisc_i_flexure_clause(&beam_sense_at(station)->flexure)
                      : &en1993_i_bending_clause;
    }
    return beam_finding(clause, worst, WB_MEMBER_MOMENT, station->x);
}

static BeamRatio shear_at(WbCalc *calc, const BeamTrial *trial, const BeamStation *station)
{
    FOUND(V, WB_FORCE, "Shear in the web", station->web_shear);
    GIVEN(V_c, WB_FORCE,
          calc == NULL ? station->cut->shear_resistance
                       : beam_shear_resistance(calc, &trial->set.problem->rules,
                                               &beam_sense_at(station)->shape));
    return BEAM_RATIO(V, V_c);
}

WbFinding beam_check_shear(WbCalc *calc, BeamTrial *trial)
{
    const bool aisc = trial->set.problem->rules.code == CODE_AISC;
    return beam_scan(calc, trial, BEAM_SHEAR, shear_at,
                     aisc ? &aisc_i_shear_clause : &en1993_i_shear_clause, WB_FORCE);
}

/* EN 1993 limits only a web that is bent. */
static BeamRatio proportions_at(WbCalc *calc, const BeamTrial *trial, const BeamStation *station)
{
    const BeamSet *set = &trial->set;
    const BeamSense *sense = beam_sense_at(station);
    const IShape *shape = &sense->shape;
    const bool aisc = set->problem->rules.code == CODE_AISC;
    if (!aisc && !station->bent) {
        return beam_sum(-1);
    }
    if (calc == NULL && station > set->stations && station[-1].cut == station->cut &&
        station[-1].side == station->side && station[-1].bent == station->bent &&
        station[-1].panel == station->panel) {
        return beam_sum(-1); /* no worse than the last */
    }
    GIVEN(h_w, WB_LENGTH, aisc ? i_flat_depth(shape) : i_web_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    LET(ratio, WB_PLAIN, "Slenderness of the web", h_w / t_w);
    const double limit =
        aisc ? aisc_i_web_limit(calc, shape, station->bent && sense->flexure.section == 5,
                                set->grid->panels[station->panel].a)
             : en1993_flange_induced_limit(calc, shape, sense->class,
                                           i_flange_area(shape->compressed) - sense->flange_loss);
    SAY("The rule is %s", ratio <= limit ? "met" : "broken");
    return (BeamRatio){ratio / limit, ratio, limit};
}

WbFinding beam_check_proportions(WbCalc *calc, BeamTrial *trial)
{
    const bool aisc = trial->set.problem->rules.code == CODE_AISC;
    BeamRatio worst;
    const BeamStation *station = beam_worst_station(trial, BEAM_STATES, proportions_at, &worst);
    station = worst.utilisation < 0 ? trial->set.stations : station;
    beam_begin_state(calc, trial, BEAM_PROPORTIONS, station);
    if (worst.utilisation < 0) {
        const IShape *shape = &beam_sense_at(station)->shape;
        CLAUSE(en1993_flange_induced_clause);
        SAY("The rule is met: it sets no limit on a web that is not bent");
        worst = (BeamRatio){0, i_web_depth(shape) / shape->tw, HUGE_VAL};
    } else if (calc != NULL) {
        proportions_at(calc, trial, station);
    }
    WbFinding finding = wb_rule(aisc ? &aisc_i_proportions_clause : &en1993_flange_induced_clause,
                                worst.demand, worst.resistance, WB_PLAIN);
    finding.x = station->x;
    if (finding.broken) {
        finding.remark =
            aisc ? "the web is too slender for F13.2" : "the flange can buckle into the web";
    }
    return finding;
}
