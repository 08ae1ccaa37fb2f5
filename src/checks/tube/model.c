#include "checks/tube/model.h"
#include "codes/aisc360/rectangular_hss.h"
#include "codes/aisc360/round_hss.h"
#include "solve/tube/section.h"

#include <string.h>

static bool is_hot_finished(const WbInput *input)
{
    const char *finish = wb_value(input, "finish")->text;
    return finish != NULL && strcmp(finish, "hot") == 0;
}

bool tube_is_rectangle(const WbInput *input)
{
    const WbSection *named = wb_input_section(input);
    return named != NULL ? named->shape == WB_SHAPE_RECTANGLE
                         : wb_given(input, "h") || wb_given(input, "b");
}

CornerRule tube_corner_rule(const WbInput *input)
{
    const WbSection *named = wb_input_section(input);
    return hollow_corner_rule(named == NULL ? "" : named->name, is_hot_finished(input),
                              checks_use_aisc(input));
}

/* The key that a refusal names: a size, unless the size came from a named section. */
static const char *key_of(const WbInput *input, const char *size)
{
    return wb_given(input, "section") ? "section" : size;
}

static bool read_sizes(const WbInput *input, WbSection *sizes, WbError *error)
{
    static const char *const of_round[] = {"d", "t", NULL};
    static const char *const of_rectangle[] = {"h", "b", "t", NULL};
    const bool rectangle = tube_is_rectangle(input);
    for (const char *const *key = rectangle ? of_rectangle : of_round; *key != NULL; key++) {
        if (!wb_given(input, *key)) {
            return wb_refuse(input, error, *key,
                             rectangle ? "give h, b and t, or a section such as RHS200x100x8"
                                       : "give d and t, or h, b and t, or a section such as "
                                         "CHS168.3x8");
        }
    }
    *sizes = (WbSection){.name = "tube",
                         .shape = rectangle ? WB_SHAPE_RECTANGLE : WB_SHAPE_TUBE,
                         .d = wb_number(input, "d"),
                         .h = wb_number(input, "h"),
                         .b = wb_number(input, "b"),
                         .t = wb_number(input, "t")};
    if (!rectangle && sizes->t > sizes->d / 2) {
        return wb_refuse(input, error, "t", "a wall of \"%s\" is thicker than the radius, d/2 = %s",
                         wb_value(input, "t")->text, WB_Q(sizes->d / 2, WB_LENGTH));
    }
    WbError fault;
    return wb_section_validate(sizes, &fault) ||
           wb_refuse(input, error, fault.key, "%s", fault.message);
}

static bool read_section(const WbInput *input, Hollow *section, WbError *error)
{
    WbSection typed = {0};
    const WbSection *named = wb_input_section(input);
    if (named == NULL && !read_sizes(input, &typed, error)) {
        return false;
    }
    const WbSection *sizes = named != NULL ? named : &typed;
    if (sizes->shape == WB_SHAPE_TUBE) {
        *section = tube_round(NULL, sizes->d, sizes->t);
        return true;
    }
    const HollowCorners corners = hollow_corners(tube_corner_rule(input), sizes->t);
    if (sizes->b * (1 + HOLLOW_HAIR) < 2 * corners.outer) {
        return wb_refuse(input, error, key_of(input, "b"),
                         "b = %s has no room for two cold-formed corners of radius %s; give "
                         "finish = hot, or a thinner wall",
                         WB_Q(sizes->b, WB_LENGTH), WB_Q(corners.outer, WB_LENGTH));
    }
    /* Sides that differ by the rounding of their units make a square. */
    const double b = sizes->b > sizes->h * (1 - HOLLOW_HAIR) ? sizes->h : sizes->b;
    *section = tube_rectangle(NULL, sizes->h, b, sizes->t, corners);
    return true;
}

double tube_weight(const WbInput *input)
{
    Hollow section = {0};
    WbError error;
    if (!read_section(input, &section, &error)) {
        return NAN;
    }
    const double length = wb_given(input, "length") ? wb_number(input, "length") : mm(1000);
    return section.area * length * WB_STEEL_DENSITY;
}

static const struct {
    const char *length, *factor;
} length_keys[HOLLOW_AXES] = {
    [ABOUT_Y] = {"buckling_length", "k"},
    [ABOUT_Z] = {"buckling_length_z", "k_z"},
};

static bool read_buckling_lengths(const WbInput *input, TubeModel *model, WbError *error)
{
    double *lengths = model->buckling_length;
    const char *key = NULL;
    for (HollowAxis axis = ABOUT_Y; axis < HOLLOW_AXES; axis++) {
        const bool by_factor = wb_given(input, length_keys[axis].factor);
        key = by_factor ? length_keys[axis].factor : length_keys[axis].length;
        if (by_factor && isnan(model->length)) {
            return wb_refuse(input, error, key, "%s is a factor on length: give length, or else %s",
                             key, length_keys[axis].length);
        }
        lengths[axis] = wb_number(input, key) * (by_factor ? model->length : 1);
    }
    if (isnan(lengths[ABOUT_Z])) {
        lengths[ABOUT_Z] = lengths[ABOUT_Y];
    } else if (isnan(lengths[ABOUT_Y])) {
        return wb_refuse(input, error, key,
                         "%s is for buckling about z alone: give buckling_length or k too", key);
    }
    const double longer = fmax(lengths[ABOUT_Y], lengths[ABOUT_Z]);
    if (model->section.round) {
        lengths[ABOUT_Y] = lengths[ABOUT_Z] = longer;
    }
    return !(model->cm < 1 && longer > model->length * (1 + HOLLOW_HAIR)) ||
           wb_refuse(input, error, "cm",
                     "cm = %s is for a member whose ends are held, but a buckling length of %s, "
                     "above length = %s, means that this one sways; leave cm at 1",
                     WB_N(model->cm), WB_Q(longer, WB_SPAN), WB_Q(model->length, WB_SPAN));
}

static bool refuse_wall(const TubeModel *model, const char *rule, double limit, WbError *error)
{
    return wb_refuse(model->input, error, key_of(model->input, "t"),
                     "%s = %s is outside %s = %s; thicken the wall",
                     model->section.round ? "d/t" : "c/t",
                     WB_N(model->section.slenderness[ABOUT_Y]), rule, WB_N(limit));
}

static bool prepare_en1993(TubeModel *model, WbError *error)
{
    const double limit = en1993_tube_class_limit(&model->section, 4, model->steel.fy);
    if (model->section.slenderness[ABOUT_Y] > limit) {
        return refuse_wall(model,
                           model->section.round
                               ? "the rules for class 4, which end at 240*235/fy"
                               : "the rules for class 4, which end at 100*sqrt(235/fy)",
                           limit, error);
    }
    model->en = en1993_tube(NULL, (En1993TubeBasis){.section = &model->section,
                                                    .fy = model->steel.fy,
                                                    .E = model->steel.young,
                                                    .gamma_M0 = model->gamma_m0,
                                                    .gamma_M1 = model->gamma_m1,
                                                    .length = model->length});
    return true;
}

static bool prepare_aisc(TubeModel *model, WbError *error)
{
    const double slenderness = model->section.slenderness[ABOUT_Y];
    const double round_limit = AISC_ROUND_SCOPE * model->steel.young / model->steel.fy;
    const double flat_limit = AISC_RECTANGLE_SCOPE * sqrt(model->steel.young / model->steel.fy);
    if (model->section.round && slenderness * (1 + 2 * HOLLOW_HAIR) >= round_limit) {
        return refuse_wall(model, "AISC 360 F8, which ends at 0.45 E/fy", round_limit, error);
    }
    if (!model->section.round && slenderness > flat_limit) {
        return refuse_wall(model,
                           "the rules of AISC 360 F7 used here, which end at 5.70*sqrt(E/fy)",
                           flat_limit, error);
    }
    model->aisc = aisc_hss(NULL, (AiscHssBasis){.section = &model->section,
                                                .F_y = model->steel.fy,
                                                .E = model->steel.young,
                                                .length = model->length,
                                                .method = checks_aisc_method(model->input)});
    return true;
}

bool tube_read_model(const WbInput *input, TubeModel *model, WbError *error)
{
    *model = (TubeModel){
        .input = input,
        .code = checks_code(input),
        .hot_finished = is_hot_finished(input),
        .gamma_m0 = wb_number(input, "gamma_m0"),
        .gamma_m1 = wb_number(input, "gamma_m1"),
        .cm = wb_number(input, "cm"),
        .length = wb_number(input, "length"),
    };
    if (!read_section(input, &model->section, error) ||
        !wb_input_steel(input, model->section.t, WB_STEEL_FY, &model->steel, error) ||
        !read_buckling_lengths(input, model, error)) {
        return false;
    }
    model->yield_stress = model->steel.fy / model->gamma_m0;
    model->limits = tube_limits(NULL, &model->section, model->yield_stress);
    if (model->code == CODE_EN1993) {
        return prepare_en1993(model, error);
    }
    return model->code != CODE_AISC || prepare_aisc(model, error);
}

bool tube_is_thin(const TubeModel *model)
{
    return model->section.slenderness[ABOUT_Y] >
           en1993_tube_class_limit(&model->section, 3, model->steel.fy);
}
