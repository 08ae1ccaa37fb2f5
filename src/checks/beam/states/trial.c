#include "checks/beam/states/trial.h"

#include <stdlib.h>

const WbStateSpec beam_states[] = {
    [BEAM_BENDING] = {"bending", "Bending",
                      "the moment, with any axial force, against the section's resistance"},
    [BEAM_LTB] = {"ltb", "Lateral-torsional buckling",
                  "the moment against buckling out of the plane; without a code, against the "
                  "theoretical moment"},
    [BEAM_SHEAR] = {"shear", "Shear", "the web's shear against its yield"},
    [BEAM_SHEAR_BUCKLING] = {"shear_buckling", "Shear buckling of the web",
                             "each panel of a web that is not stocky; needs stiffener_spacing"},
    [BEAM_BENDING_SHEAR] = {"bending_shear", "Bending with shear",
                            "for EN 1993, once the shear is above half of its resistance"},
    [BEAM_PATCH] = {"patch", "Patch load on the web",
                    "reactions, point loads and kinks away from stiffeners; needs "
                    "stiffener_spacing, and a bearing for each"},
    [BEAM_BENDING_PATCH] = {"bending_patch", "Bending with a patch load",
                            "for EN 1993, the interaction of patch and bending"},
    [BEAM_PROPORTIONS] = {"proportions", "Proportions of the web",
                          "a rule on the web's slenderness"},
    [BEAM_STIFFENERS] = {"stiffeners", "Stiffeners",
                         "each pair's strength, rigidity and outstand; needs stiffener_b and "
                         "stiffener_t"},
    [BEAM_FLANGE_WELD] = {"flange_weld", "Flange welds",
                          "shear flow and load on the fillets of a plate girder, and their least "
                          "size; needs weld_leg or weld_throat, and fu and beta_w, or fexx"},
    [BEAM_AXIAL] = {"axial", "Member under axial force",
                    "buckling under axial force with bending; for EN 1993, in compression only"},
    [BEAM_DEFLECTION] = {"deflection", "Deflection",
                         "each span under the sls loads; needs deflection_limit or deflection_max"},
    [BEAM_STATES] = {0},
};

const BeamStation *beam_worst_station(const BeamTrial *trial, BeamStateId state,
                                      BeamMeasure measure, BeamRatio *worst)
{
    const BeamSet *set = &trial->set;
    const BeamStation *found = set->stations;
    *worst = beam_sum(-1);
    for (const BeamStation *station = found; station < set->stations + set->count; station++) {
        const BeamRatio ratio = measure(NULL, trial, station);
        if (state != BEAM_STATES) {
            beam_trace(trial, state, station, ratio.utilisation);
        }
        if (beam_is_worse(ratio.utilisation, worst->utilisation)) {
            *worst = ratio;
            found = station;
        }
    }
    return found;
}

static void say_train(WbCalc *calc, const BeamSet *set)
{
    if (set->combination == NULL || set->combination->train == NULL) {
        return;
    }
    const size_t first = set->combination->loading.point_count;
    const size_t count = set->loading.point_count - first;
    WbText places = {0};
    for (size_t i = 0; i < count && i < 12; i++) {
        wb_text_printf(&places, "%s%s", i == 0 ? "" : ", ",
                       BEAM_X(beam_reported_place(set, set->loading.points[first + i].x)));
    }
    SAY("%s%s%s%s", count == 0 ? "The train is absent" : "Axles stand at ", wb_text_string(&places),
        count > 12 ? ", ..." : "",
        set->position.beside ? ", one of them just beside a support" : "");
    wb_text_free(&places);
}

void beam_begin_state(WbCalc *calc, const BeamTrial *trial, BeamStateId state,
                      const BeamStation *station)
{
    if (calc == NULL) {
        return;
    }
    const BeamSet *set = &trial->set;
    const char *name = set->combination == NULL ? NULL : set->combination->name;
    wb_calc_begin(calc, beam_states[state].id, "%s%s%s%s%s", beam_states[state].name,
                  name == NULL ? "" : ", under ", name == NULL ? "" : name,
                  station == NULL ? "" : ", at ",
                  station == NULL ? "" : BEAM_X(beam_reported_place(set, station->x)));
    say_train(calc, set);
    if (station != NULL && !beam_is_uniform(&set->problem->member.girder)) {
        const BeamPlates *plates = &station->cut->section.plates;
        SAY("Here h = %s, t_w = %s; top flange %s x %s, bottom %s x %s", BEAM_MM(plates->h),
            BEAM_MM(plates->tw), BEAM_MM(plates->flange[BEAM_TOP].b),
            BEAM_MM(plates->flange[BEAM_TOP].t), BEAM_MM(plates->flange[BEAM_BOTTOM].b),
            BEAM_MM(plates->flange[BEAM_BOTTOM].t));
    }
}

static bool are_one(const BeamPlates *a, const BeamPlates *b)
{
    return a->h == b->h && beam_same_plates(a, b);
}

void beam_show_section(WbCalc *calc, BeamTrial *trial, const BeamSection *section)
{
    if (calc != NULL && !are_one(&section->plates, &trial->described)) {
        trial->described = section->plates;
        beam_explain_section(calc, section, false);
    }
}

void beam_show_sense(WbCalc *calc, BeamTrial *trial, const BeamCut *cut, BeamSide side)
{
    if (calc == NULL || (are_one(&cut->section.plates, &trial->shown) &&
                         (side == trial->shown_side || beam_symmetric(&cut->section)))) {
        return;
    }
    trial->shown = cut->section.plates;
    trial->shown_side = side;
    beam_show_section(calc, trial, &cut->section);
    beam_explain_sense(calc, trial->set.problem, &cut->senses[side]);
}

WbFinding beam_finding(const WbClause *clause, BeamRatio ratio, WbDimension dimension, double x)
{
    WbFinding finding = wb_interaction(clause, ratio.utilisation);
    finding.demand = ratio.demand;
    finding.resistance = ratio.resistance;
    finding.dimension = dimension;
    finding.x = x;
    return finding;
}

WbFinding beam_estimate(WbFinding finding, const char *needs, const char *remark)
{
    WbFinding estimate = wb_unchecked(finding.clause, needs, finding.utilisation);
    estimate.x = isnan(finding.utilisation) ? (double)NAN : finding.x;
    estimate.remark = remark;
    return estimate;
}

WbFinding beam_scan(WbCalc *calc, const BeamTrial *trial, BeamStateId state, BeamMeasure measure,
                    const WbClause *clause, WbDimension dimension)
{
    BeamRatio worst;
    const BeamStation *station = beam_worst_station(trial, state, measure, &worst);
    if (calc != NULL) {
        beam_begin_state(calc, trial, state, station);
        measure(calc, trial, station);
    }
    return beam_finding(clause, worst, dimension, station->x);
}

void beam_trial_free(BeamTrial *trial)
{
    beam_set_free(&trial->set);
    beam_elastic_line_free(&trial->line);
    free(trial->panels);
    free(trial->lateral.segments);
}
