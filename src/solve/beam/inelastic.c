#include "solve/beam/inelastic.h"
#include "solve/beam/response_cache.h"

const WbClause beam_fibres_clause = {
    .standard = &beam_paper,
    .number = "fibre model",
    .title = "Inelastic buckling with residual stresses",
    .standing = WB_CONFIRMED,
    .evidence = "reproduces the paper's Table 1; unequal flanges and other loadings are ours"};

double beam_length_at(const BeamSection *section, const BeamSteel *steel, BeamSide side,
                      double moment)
{
    const BeamState state = beam_elastic_state(section, steel, beam_sign(side) * moment);
    return isfinite(moment) ? beam_critical_length(&state) : 0;
}

double beam_simple_yield_moment(WbCalc *calc, double sigma_rc, double fy, double M_y)
{
    CLAUSE(beam_short_cut_clause);
    USE(sigma_rc, WB_STRESS);
    USE(fy, WB_STRESS);
    USE(M_y, WB_MEMBER_MOMENT);
    return SHOW(M_yc, WB_MEMBER_MOMENT, "First yield in compression, by the simple rule",
                (1 - sigma_rc / fy) * M_y);
}

static bool analyse_section(BeamYielding *yielding, const BeamMember *member,
                            BeamPaperMoments *moments)
{
    const BeamSection *section = &member->girder.runs[0].section;
    const BeamResidual *residual = yielding->residual;
    const BeamSide side = moments->demand.side;
    BeamFibres *fibres = &yielding->fibres;
    if (fibres->count == 0 && !beam_fibres_build(section, &member->steel, residual, fibres)) {
        return false;
    }
    for (BeamSide sense = 0; sense < BEAM_SIDES; sense++) {
        if (moments->demand.peaks.peak[sense].moment > 0 && yielding->responses[sense].count == 0 &&
            !beam_recall_response(fibres, sense, &yielding->responses[sense])) {
            return false;
        }
    }
    const double fy = member->steel.fy;
    const double my = fy * beam_least_modulus(section);
    moments->sigma_rc = isnan(residual->compression) ? beam_face_compression(fibres, residual, side)
                                                     : residual->compression;
    moments->cut = (BeamShortCut){.mp = fy * section->w_plastic,
                                  .myc = beam_simple_yield_moment(NULL, moments->sigma_rc, fy, my),
                                  .ly = beam_length_at(section, &member->steel, side, my)};
    moments->myc = beam_first_compression_yield(fibres, residual, side);
    return isfinite(moments->myc);
}

bool beam_find_paper_moments(BeamYielding *yielding, BeamModel model, WbProgress *progress,
                             BeamPaperMoments *moments, WbError *error)
{
    const BeamMember *member = model.member;
    const BeamSection *section = &member->girder.runs[0].section;
    const BeamDemand *demand = &moments->demand;
    if (!analyse_section(yielding, member, moments)) {
        return wb_fail(error, WB_FAULT_SOLVER, "the fibres of the section found no equilibrium");
    }
    moments->short_cut = beam_short_cut(NULL, moments->cut, moments->length, moments->elastic);
    const double limit = fmin(moments->cut.mp, moments->elastic);
    if (yielding->residual->compression == 0 &&
        moments->elastic <= member->steel.fy * beam_least_modulus(section)) {
        moments->inelastic = moments->elastic;
        return true;
    }
    if (demand->plain) {
        moments->inelastic =
            beam_first_instability(&yielding->responses[demand->side], moments->length, limit);
        return true;
    }
    model.responses = yielding->responses;
    const double most = limit / demand->largest;
    double factor = 0;
    if (!beam_inelastic_factor(&model, most, progress, &factor, error)) {
        return false;
    }
    moments->inelastic = factor < most ? fmin(limit, factor * demand->largest) : limit;
    return true;
}

void beam_yielding_free(BeamYielding *yielding)
{
    beam_fibres_free(&yielding->fibres);
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        beam_response_free(&yielding->responses[side]);
    }
}
