/* Lateral-torsional buckling to AISC 360: segment by segment, or by Design Guide 25. */
#include "checks/beam/states/lateral.h"
#include "codes/aisc360/i_lateral.h"

static double gradient_factor(WbCalc *calc, const BeamSet *set, const BeamSegment *segment)
{
    const double given = set->problem->rules.cb;
    if (!isnan(given) || segment->free_end || set->combination == NULL) {
        FOUND(C_b, WB_PLAIN,
              isnan(given) ? "Moment gradient factor, at a free end or for uniform moment"
                           : "Moment gradient factor, as given",
              isnan(given) ? 1 : given);
        return C_b;
    }
    double quarters[3];
    for (int i = 0; i < 3; i++) {
        const double x = segment->from + (segment->to - segment->from) * (i + 1) / 4;
        quarters[i] = fabs(beam_moment_at(set->bending, x));
    }
    return aisc_i_gradient_factor(
        calc, beam_largest_moment(beam_peaks(set->bending, segment->from, segment->to)), quarters);
}

/* The lesser of the section's own strength and that in lateral buckling. */
static double nominal_strength(WbCalc *calc, const AiscIFlexure *flexure, double M_LT,
                               AiscFlexuralState *state)
{
    CLAUSE(*aisc_i_flexure_clause(flexure));
    USE(M_LT, WB_MEMBER_MOMENT);
    GIVEN(M_s, WB_MEMBER_MOMENT, flexure->nominal);
    *state = M_LT < M_s ? AISC_LATERAL_BUCKLING : flexure->state;
    return isinf(M_LT) ? SHOW(M_n, WB_MEMBER_MOMENT, "The section's own strength", M_s)
                       : SHOW(M_n, WB_MEMBER_MOMENT, "At most the section's own", fmin(M_LT, M_s));
}

/* The specification gives no credit for an effective length below the unbraced one. */
static void find_strength(WbCalc *calc, const BeamSet *set, BeamSegment *segment)
{
    const BeamSense *sense = &set->stations[0].cut->senses[segment->side];
    segment->cb = gradient_factor(calc, set, segment);
    FOUND(L_b, WB_SPAN, "Unbraced length",
          fmax(set->problem->rules.k, 1) * (segment->to - segment->from));
    const double lateral =
        aisc_i_lateral_strength(calc, &sense->shape, &sense->flexure, L_b, segment->cb);
    segment->nominal = nominal_strength(calc, &sense->flexure, lateral, &segment->state);
}

static double severity(const BeamSegment *segment)
{
    return segment->peak.moment / segment->nominal;
}

/* Every segment reaches elastic buckling at one load factor, so that ceiling cannot change which of
 * them is the most utilised. */
static BeamSegment *find_segments(const BeamSet *set, BeamLateral *lateral)
{
    const BeamMember *member = &set->problem->member;
    lateral->segments = wb_reserve(lateral->segments, &lateral->segment_capacity,
                                   BEAM_SIDES * member->count, sizeof *lateral->segments);
    lateral->segment_count = lateral->governing = 0;
    for (const BeamRestraint *ends = member->restraints;
         ends + 1 < member->restraints + member->count; ends++) {
        const BeamPeaks peaks = beam_peaks(set->bending, ends[0].x, ends[1].x);
        for (BeamSide side = 0; side < BEAM_SIDES; side++) {
            if (peaks.peak[side].moment <= 1e-9 * set->demand.largest) {
                continue;
            }
            BeamSegment *segment = &lateral->segments[lateral->segment_count];
            *segment = (BeamSegment){.from = ends[0].x,
                                     .to = ends[1].x,
                                     .free_end = !beam_is_braced(ends) || !beam_is_braced(ends + 1),
                                     .side = side,
                                     .peak = peaks.peak[side]};
            find_strength(NULL, set, segment);
            if (severity(segment) >
                (1 + 1e-12) * severity(&lateral->segments[lateral->governing])) {
                lateral->governing = lateral->segment_count;
            }
            lateral->segment_count++;
        }
    }
    return &lateral->segments[lateral->governing];
}

static double under_ceiling(WbCalc *calc, double M_n, double M_cr)
{
    CLAUSE(aisc_i_elastic_cap_clause);
    USE(M_n, WB_MEMBER_MOMENT);
    USE(M_cr, WB_MEMBER_MOMENT);
    return SHOW(M_n, WB_MEMBER_MOMENT, "At most the moment at elastic buckling", fmin(M_n, M_cr));
}

static double available(WbCalc *calc, const BeamSet *set, double nominal)
{
    return aisc_available(calc, set->problem->rules.method, AISC_MEMBER_FACTORS, nominal,
                          WB_MEMBER_MOMENT);
}

static void trace_segments(const BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    const BeamLateral *lateral = &trial->lateral;
    const BeamSegment *first = lateral->segments;
    const BeamSegment *end = lateral->segments + lateral->segment_count;
    for (const BeamStation *station = set->stations; station < set->stations + set->count;
         station++) {
        while (first < end && first->to < station->x) {
            first++;
        }
        for (const BeamSegment *each = first; each < end && each->from <= station->x; each++) {
            const double nominal = fmin(each->nominal, trial->design_factor * each->peak.moment);
            beam_trace(trial, BEAM_LTB, station,
                       beam_sign(each->side) * station->bending / available(NULL, set, nominal));
        }
    }
}

static BeamRatio check_segments(WbCalc *calc, BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    BeamLateral *lateral = &trial->lateral;
    BeamSegment *segment = find_segments(set, lateral);
    lateral->x = segment->peak.x;
    lateral->cut = set->stations[0].cut;
    lateral->side = segment->side;
    lateral->state = segment->state;
    if (calc != NULL) {
        beam_begin_state(calc, trial, BEAM_LTB, NULL);
        SAY("The %s flange of the segment from %s to %s", beam_side_name(segment->side),
            BEAM_X(segment->from), BEAM_X(segment->to));
        beam_show_sense(calc, trial, lateral->cut, lateral->side);
        find_strength(calc, set, segment);
    }
    FOUND(M, WB_MEMBER_MOMENT, "The largest moment that compresses it", segment->peak.moment);
    const double critical = beam_critical_moment(calc, trial, M, trial->design_factor);
    lateral->capped = critical < segment->nominal;
    GIVEN(M_c, WB_MEMBER_MOMENT,
          available(calc, set, under_ceiling(calc, segment->nominal, critical)));
    if (trial->envelope != NULL) {
        trace_segments(trial);
    }
    return set->combination == NULL ? (BeamRatio){M / M_c, M, M_c} : BEAM_RATIO(M, M_c);
}

static BeamRatio guide_at(WbCalc *calc, const BeamTrial *trial, const BeamStation *station,
                          AiscFlexuralState *state)
{
    const BeamSense *sense = &station->cut->senses[station->bending < 0 ? BEAM_BOTTOM : BEAM_TOP];
    FOUND(M, WB_MEMBER_MOMENT, station->bending < 0 ? "Hogging moment" : "Sagging moment",
          fabs(station->bending));
    const double critical = beam_critical_moment(calc, trial, M, trial->design_factor);
    const double lateral = aisc_guide_strength(calc, &sense->shape, &sense->flexure, critical);
    GIVEN(M_c, WB_MEMBER_MOMENT,
          available(calc, &trial->set, nominal_strength(calc, &sense->flexure, lateral, state)));
    return trial->set.combination == NULL ? (BeamRatio){M / M_c, M, M_c} : BEAM_RATIO(M, M_c);
}

/* Sections that buckle elastically are all as utilised: the one with most moment stands for them.
 */
static BeamRatio check_sections(WbCalc *calc, BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    BeamLateral *lateral = &trial->lateral;
    const BeamStation *found = set->stations;
    BeamRatio worst = {.utilisation = -1};
    for (const BeamStation *station = found; station < set->stations + set->count; station++) {
        if (fabs(station->bending) <= 1e-9 * set->demand.largest) {
            continue;
        }
        const BeamRatio ratio = guide_at(NULL, trial, station, &lateral->state);
        beam_trace(trial, BEAM_LTB, station, ratio.utilisation);
        if (ratio.utilisation > worst.utilisation * (1 + 1e-12) ||
            (ratio.utilisation >= worst.utilisation * (1 - 1e-12) &&
             ratio.demand > worst.demand * (1 + 1e-9))) {
            worst = ratio;
            found = station;
        }
    }
    lateral->x = found->x;
    lateral->cut = found->cut;
    lateral->side = found->bending < 0 ? BEAM_BOTTOM : BEAM_TOP;
    beam_begin_state(calc, trial, BEAM_LTB, found);
    beam_show_sense(calc, trial, lateral->cut, lateral->side);
    return guide_at(calc, trial, found, &lateral->state);
}

WbFinding beam_check_aisc_ltb(WbCalc *calc, BeamTrial *trial)
{
    BeamLateral *lateral = &trial->lateral;
    const bool by_segments = beam_by_segments(&trial->set.problem->member);
    const BeamRatio ratio = by_segments ? check_segments(calc, trial) : check_sections(calc, trial);
    lateral->utilisation = ratio.utilisation;
    lateral->moment = ratio.demand;
    lateral->resistance = ratio.resistance;
    return beam_finding(by_segments
                            ? aisc_i_flexure_clause(&lateral->cut->senses[lateral->side].flexure)
                            : &aisc_guide_clause,
                        ratio, WB_MEMBER_MOMENT, lateral->x);
}
