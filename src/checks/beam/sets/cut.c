#include "checks/beam/sets/cut.h"
#include "checks/beam/input/read.h"
#include "codes/aisc360/i_column.h"
#include "codes/aisc360/i_shear.h"
#include "codes/en1993_1_1/i_class.h"
#include "codes/en1993_1_1/i_resistance.h"
#include "codes/en1993_1_5/girder_web.h"

static IShape shape_of(const BeamProblem *problem, const BeamSection *section, BeamSide side)
{
    const BeamPlates *plates = &section->plates;
    const BeamFlange compressed = plates->flange[side];
    const BeamFlange stretched = plates->flange[beam_other_side(side)];
    const bool top = side == BEAM_TOP;
    return (IShape){
        .h = plates->h,
        .tw = plates->tw,
        .r = plates->r,
        .compressed = {compressed.b, compressed.t},
        .stretched = {stretched.b, stretched.t},
        .area = section->area,
        .iy = section->iy,
        .iz = section->iz,
        .it = section->it,
        .iw = section->iw,
        .w_plastic = section->w_plastic,
        .centroid = top ? plates->h - section->centroid : section->centroid,
        .plastic_axis = top ? plates->h - section->plastic_axis : section->plastic_axis,
        .fy = problem->member.steel.fy,
        .young = problem->member.steel.young,
        .symmetric = beam_symmetric(section),
        .rolled = problem->rules.rolled,
    };
}

static double plastic_modulus(const BeamSection *section, BeamSide side, double flange_loss)
{
    if (flange_loss == 0) {
        return section->w_plastic;
    }
    BeamPlates plates = section->plates;
    plates.flange[side].b -= flange_loss / plates.flange[side].t;
    return beam_section(plates).w_plastic;
}

static void add_en1993(const BeamRules *rules, const BeamSection *section, BeamSide side,
                       BeamSense *sense)
{
    const IShape *shape = &sense->shape;
    sense->class = en1993_bending_class(NULL, shape);
    sense->effective = en1993_i_in_bending(NULL, shape);
    sense->modulus = sense->class == 3 ? i_least_modulus(shape) : shape->w_plastic;
    sense->flange_loss = 0;
    if (sense->class == 4) {
        sense->modulus = sense->effective.modulus;
        sense->flange_loss = sense->effective.flange_loss;
    }
    sense->resistance =
        en1993_i_moment_resistance(NULL, sense->modulus, shape->fy, rules->gamma_m0);
    sense->flanges_moment = en1993_flanges_moment(NULL, shape, sense->flange_loss, rules->gamma_m0);
    sense->plastic_moment = en1993_i_moment_resistance(
        NULL, plastic_modulus(section, side, sense->flange_loss), shape->fy, rules->gamma_m0);
}

double beam_shear_resistance(WbCalc *calc, const BeamRules *rules, const IShape *shape)
{
    return rules->code == CODE_AISC
               ? aisc_i_shear_strength(calc, rules->method, shape)
               : en1993_i_shear_resistance(calc, shape, rules->eta, rules->gamma_m0);
}

void beam_make_cut(const BeamProblem *problem, const BeamSection *section, BeamCut *cut)
{
    const BeamRules *rules = &problem->rules;
    cut->section = *section;
    if (rules->code == CODE_NONE) {
        return;
    }
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        BeamSense *sense = &cut->senses[side];
        if (side == BEAM_BOTTOM && beam_symmetric(section)) {
            *sense = cut->senses[BEAM_TOP];
            continue;
        }
        sense->shape = shape_of(problem, section, side);
        if (rules->code == CODE_EN1993) {
            add_en1993(rules, section, side, sense);
        } else {
            sense->flexure = aisc_i_flexure(NULL, &sense->shape);
            sense->resistance = aisc_available(NULL, rules->method, AISC_MEMBER_FACTORS,
                                               sense->flexure.nominal, WB_MEMBER_MOMENT);
        }
    }
    const IShape *shape = &cut->senses[BEAM_TOP].shape;
    cut->shear_resistance = beam_shear_resistance(NULL, rules, shape);
    if (rules->code == CODE_EN1993) {
        cut->shear_yield = en1993_web_yield_shear(NULL, shape);
        cut->compressed = en1993_i_in_compression(NULL, shape);
    } else {
        cut->shear_yield = aisc_i_shear_yield(NULL, shape);
        cut->compressed.area = aisc_i_effective_area(NULL, shape, shape->fy);
    }
}

void beam_explain_sense(WbCalc *calc, const BeamProblem *problem, const BeamSense *sense)
{
    if (problem->rules.code == CODE_AISC) {
        aisc_i_flexure(calc, &sense->shape);
    } else if (en1993_bending_class(calc, &sense->shape) == 4) {
        en1993_i_in_bending(calc, &sense->shape);
    }
}

/* Where a girder's plates change, a refusal says which are at fault. */
static const char *place_of(const BeamProblem *problem, double x)
{
    return beam_is_uniform(&problem->member.girder)
               ? ""
               : wb_label(problem->result, "at %s, ", BEAM_X(x));
}

/* With a layout, a web that the closest stiffeners would allow is left to the state proportions. */
static bool aisc_covers_web(const BeamProblem *problem, const BeamSense *sense, double x,
                            WbError *error)
{
    const IShape *shape = &sense->shape;
    const double ratio = i_flat_depth(shape) / shape->tw;
    const double bare = aisc_i_web_limit(NULL, shape, sense->flexure.section == 5, HUGE_VAL);
    if (ratio <= bare) {
        return true;
    }
    const double stiffened = aisc_i_web_limit(NULL, shape, true, 0);
    return (problem->layout.given && ratio <= stiffened) ||
           wb_refuse(
               problem->input, error, beam_plate_key(problem->input, BEAM_TOP, "tw"),
               "%sa web of %s is too slender for code = aisc: h/tw is %s, and F13.2 allows %s "
               "without stiffeners, or %s with a stiffener_spacing of at most 1.5 h",
               place_of(problem, x), BEAM_MM(shape->tw), WB_N(ratio), WB_N(bare), WB_N(stiffened));
}

bool beam_aisc_covers(const BeamProblem *problem, const BeamCut *cut, BeamSide side, double x,
                      WbError *error)
{
    const WbInput *input = problem->input;
    const BeamSense *sense = &cut->senses[side];
    const AiscIFlexure *flexure = &sense->flexure;
    if (!sense->shape.symmetric &&
        (flexure->iyc_ratio < 0.1 || flexure->iyc_ratio > 0.9 || flexure->hc <= 0)) {
        return wb_refuse(input, error,
                         beam_plate_key(input, BEAM_BOTTOM, wb_given(input, "b2") ? "b" : "tf"),
                         "%sthe flanges are too unequal for code = aisc: Iyc/Iy is %s, and F13.2 "
                         "needs 0.1 to 0.9, with the centroid in the web",
                         place_of(problem, x), WB_N(flexure->iyc_ratio));
    }
    if (!aisc_covers_web(problem, sense, x, error)) {
        return false;
    }
    if (flexure->aw > 10) {
        return wb_refuse(input, error, beam_plate_key(input, side, "b"),
                         "%sthe %s flange is too small for code = aisc: aw = hc tw/(b tf) is %s, "
                         "and F13.2 allows 10",
                         place_of(problem, x), beam_side_name(side), WB_N(flexure->aw));
    }
    return flexure->section > 3 || sense->shape.iw > 0 ||
           wb_refuse(input, error, "iw", "0 is outside code = aisc, whose rts needs warping");
}
