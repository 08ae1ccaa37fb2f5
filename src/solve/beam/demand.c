#include "solve/beam/demand.h"

double beam_load_scale(const BeamMember *member, const BeamLoading *loading)
{
    const double span = member->girder.span;
    double force = fabs(loading->weight) * BEAM_GRAVITY * beam_mass(&member->girder);
    for (size_t i = 0; i < loading->point_count; i++) {
        force += fabs(loading->points[i].force);
    }
    for (size_t i = 0; i < loading->line_count; i++) {
        const BeamLineLoad *line = &loading->lines[i];
        force += fmax(fabs(line->start), fabs(line->end)) * (line->to - line->from);
    }
    return fabs(loading->m1) + fabs(loading->m2) + force * span;
}

double beam_uniform_load(const BeamDiagram *diagram)
{
    const double load = diagram->knots[0].load;
    for (size_t i = 0; i + 1 < diagram->count; i++) {
        const BeamKnot *piece = &diagram->knots[i];
        if (fabs(piece->load - load) > 1e-9 * fabs(load) || piece->rise != 0 ||
            (i > 0 && piece->force != 0)) {
            return NAN;
        }
    }
    return load;
}

static bool between_forks(const BeamMember *member)
{
    const BeamRestraint *ends = member->restraints;
    return member->count == 2 && !member->decked && beam_is_simple_span(member) && !ends[0].fixed &&
           !ends[1].fixed;
}

BeamDemand beam_demand(const BeamMember *member, const BeamDiagram *diagram)
{
    const BeamGirder *girder = &member->girder;
    BeamDemand demand = {.peaks = beam_peaks(diagram, 0, girder->span)};
    demand.largest = beam_largest_moment(demand.peaks);
    const double lead = demand.peaks.peak[BEAM_TOP].moment - demand.peaks.peak[BEAM_BOTTOM].moment;
    const bool hogging =
        fabs(lead) > 1e-9 * demand.largest ? lead < 0 : girder->runs[0].section.wagner > 0;
    demand.side = hogging ? BEAM_BOTTOM : BEAM_TOP;
    demand.plain = beam_is_uniform(girder) && between_forks(member) &&
                   beam_uniform_load(diagram) == 0 &&
                   fabs(diagram->knots[0].shear) * girder->span <= 1e-9 * demand.largest;
    return demand;
}
