/* The weld, its misalignment, and the profiles that no solution covers. */
#include "checks/crack/read/read.h"

#include <string.h>

/* What the mesh has been shown to resolve. */
#define MOST_BEAD_RATIO 50.0  /* between bead_width and t, either way */
#define MOST_TOE_RATIO 2000.0 /* of t, or bead_width, to toe_radius */
#define LEAST_FILLET 0.1      /* of t, for the leg and the attachment */
#define MOST_FILLET 5.0

static bool equal(double value, double wanted)
{
    return fabs(value - wanted) <= CRACK_SLACK * wanted;
}

/* A load that has no effect must not pass with a mere warning. */
static bool suits_fit(const WbInput *input, WbError *error)
{
    static const char *const bendings[] = {"range_bending", "bending_share", "stress_max_bending",
                                           "offset", "angular"};
    if (wb_choice(input, "flaw") != CRACK_SURFACE_FLAW) {
        return wb_refuse(input, error, "flaw",
                         "joint = butt-fit holds only for a surface flaw, not for flaw = %s",
                         wb_value(input, "flaw")->text);
    }
    if (wb_choice(input, "breakthrough") == CRACK_YES) {
        return wb_refuse(input, error, "breakthrough",
                         "butt-fit holds only to a depth of t/3; joint = butt goes on");
    }
    for (size_t i = 0; i < WB_COUNT(bendings); i++) {
        /* Without a toughness a peak bending stress is only warned of, as scripts expect. */
        const bool idle =
            strcmp(bendings[i], "stress_max_bending") == 0 && !crack_has_toughness(input);
        if (wb_number(input, bendings[i]) > 0 && !idle) {
            return wb_refuse(input, error, bendings[i],
                             "butt-fit holds only for tension, and %s brings bending; "
                             "joint = butt takes both",
                             wb_value(input, bendings[i])->text);
        }
    }
    return true;
}

static bool read_fit(const WbInput *input, CrackModel *model, WbError *error)
{
    static const char instead[] = "joint = butt takes any";
    const CrackPlate plate = model->joint.plate;
    const CrackFlaw size = model->flaw;
    if (!equal(plate.t, CRACK_FIT_THICKNESS)) {
        return wb_refuse(input, error, "t", "butt-fit holds only for t = %s, not %s; %s thickness",
                         MM(CRACK_FIT_THICKNESS), MM(plate.t), instead);
    }
    if (!crack_within(CRACK_FIT_LEAST_DEPTH * plate.t, size.a) ||
        !crack_within(size.a, CRACK_FIT_MOST_DEPTH * plate.t)) {
        return wb_refuse(input, error, "a0",
                         "butt-fit holds from t/60 = %s to t/3 = %s, not at %s; %s depth",
                         MM(CRACK_FIT_LEAST_DEPTH * plate.t), MM(CRACK_FIT_MOST_DEPTH * plate.t),
                         MM(size.a), instead);
    }
    if (!equal(size.a / size.c, CRACK_FIT_ASPECT)) {
        return wb_refuse(input, error, "c0",
                         "butt-fit holds only for a/c = 0.5, so c0 = 2 a0 = %s, not %s; %s shape",
                         MM(size.a / CRACK_FIT_ASPECT), MM(size.c), instead);
    }
    if (fabs(plate.width - CRACK_FIT_WIDTH) > 0.01 * CRACK_FIT_WIDTH) {
        wb_warn(model->result,
                "the fits are for a coupon %s wide, so K takes no account of width = %s",
                MM(CRACK_FIT_WIDTH), MM(plate.width));
    }
    model->joint.fit = &crack_fits[wb_choice(input, "fit")];
    return true;
}

static bool read_bead(const WbInput *input, CrackModel *model, WbError *error)
{
    const double t = model->joint.plate.t;
    if (wb_number(input, "reinforcement") == 0) {
        /* Any flush bead is the plate. */
        model->joint.profile = (CrackProfile){.width = t, .toe_radius = t};
        return true;
    }
    const CrackProfile bead = {
        .width = wb_number(input, "bead_width"),
        .height = wb_number(input, "reinforcement"),
        .toe_radius = wb_number(input, "toe_radius"),
        .both_sides = wb_number(input, "sides") == 2,
    };
    model->joint.profile = bead;
    if (!crack_within(fmax(bead.width / t, t / bead.width), MOST_BEAD_RATIO)) {
        return wb_refuse(input, error, "bead_width",
                         "%s is out of proportion to t = %s; give from %s to %s", MM(bead.width),
                         MM(t), MM(t / MOST_BEAD_RATIO), MM(t * MOST_BEAD_RATIO));
    }
    if (!crack_within(bead.height, bead.width / 2)) {
        return wb_refuse(input, error, "reinforcement",
                         "a cap %s high would overhang its toe; give at most half of "
                         "bead_width = %s",
                         MM(bead.height), MM(bead.width));
    }
    const double curvature = crack_outline(bead).curvature;
    if (!crack_within(bead.toe_radius * curvature, 1)) {
        return wb_refuse(input, error, "toe_radius",
                         "%s does not fit, as the blend would replace most of the cap; with "
                         "bead_width = %s and reinforcement = %s give at most the cap's radius, %s",
                         MM(bead.toe_radius), MM(bead.width), MM(bead.height), MM(1 / curvature));
    }
    const double sharpest = fmax(t, bead.width) / MOST_TOE_RATIO;
    return crack_within(sharpest, bead.toe_radius) ||
           wb_refuse(input, error, "toe_radius",
                     "%s is too sharp to resolve with t = %s and bead_width = %s; give at least %s",
                     MM(bead.toe_radius), MM(t), MM(bead.width), MM(sharpest));
}

static bool is_in_proportion(const WbInput *input, const char *key, double t, WbError *error)
{
    const double size = wb_number(input, key);
    return (crack_within(LEAST_FILLET * t, size) && crack_within(size, MOST_FILLET * t)) ||
           wb_refuse(input, error, key, "%s is out of proportion to t = %s; give from %s to %s",
                     MM(size), MM(t), MM(LEAST_FILLET * t), MM(MOST_FILLET * t));
}

static bool read_fillet(const WbInput *input, CrackModel *model, WbError *error)
{
    const double t = model->joint.plate.t;
    const CrackProfile fillet = {
        .fillet = true,
        .both_sides = model->joint.kind == CRACK_CRUCIFORM,
        .width = wb_number(input, "attachment_t"),
        .leg = wb_number(input, "leg"),
        .angle = radians(wb_number(input, "toe_angle")),
        .toe_radius = wb_number(input, "toe_radius"),
    };
    model->joint.profile = fillet;
    if (!is_in_proportion(input, "attachment_t", t, error) ||
        !is_in_proportion(input, "leg", t, error)) {
        return false;
    }
    if (!crack_within(fillet.toe_radius, fillet.leg)) {
        return wb_refuse(input, error, "toe_radius", "%s does not fit; give at most leg = %s",
                         MM(fillet.toe_radius), MM(fillet.leg));
    }
    return crack_within(t / MOST_TOE_RATIO, fillet.toe_radius) ||
           wb_refuse(input, error, "toe_radius",
                     "%s is too sharp to resolve with t = %s; give at least %s",
                     MM(fillet.toe_radius), MM(t), MM(t / MOST_TOE_RATIO));
}

static bool read_joint(const WbInput *input, CrackModel *model, WbError *error)
{
    const CrackJointKind kind = (CrackJointKind)wb_choice(input, "joint");
    if (model->has_flaw && kind == CRACK_BUTT_FIT && !suits_fit(input, error)) {
        return false;
    }
    if (!crack_has_toe(input)) {
        return true;
    }
    model->joint.kind = kind;
    switch (kind) {
    case CRACK_PLAIN:
        wb_warn(model->result, "no weld is modelled: a crack at a toe grows faster; give joint");
        return true;
    case CRACK_BUTT_FIT:
        return read_fit(input, model, error);
    case CRACK_BUTT:
        return read_bead(input, model, error);
    case CRACK_BS7910:
        model->joint.attachment = wb_number(input, "attachment");
        return true;
    default:
        return read_fillet(input, model, error);
    }
}

static bool read_misalignment(const WbInput *input, CrackModel *model, WbError *error)
{
    const double t = model->joint.plate.t;
    model->km = 1;
    model->misaligned = wb_input_applies(input, "offset") &&
                        (wb_given(input, "offset") || wb_given(input, "angular"));
    if (!model->misaligned) {
        return true;
    }
    if (isnan(t)) {
        return wb_refuse(input, error, "t",
                         "this key is missing; misalignment needs the plate's thickness");
    }
    model->misalignment = (Bs7910Misalignment){
        .offset = crack_number_or(input, "offset", 0),
        .kink = crack_number_or(input, "angular", 0),
        .span = wb_number(input, "span"),
        .fixed_ends = wb_choice(input, "ends") == CRACK_ENDS_FIXED,
    };
    model->km = bs7910_misalignment(NULL, &model->misalignment, t);
    return true;
}

bool crack_read_weld(const WbInput *input, CrackModel *model, WbError *error)
{
    return read_joint(input, model, error) && read_misalignment(input, model, error);
}
