/* The plate and the flaw, and the sizes that no solution covers. */
#include "checks/crack/read/read.h"

#define SHORT_CRACK 0.1 /* mm */

static bool read_centre(const WbInput *input, CrackModel *model, WbError *error)
{
    const double t = model->joint.plate.t;
    const double ligament = wb_number(input, "ligament");
    CrackFlaw *flaw = &model->flaw;
    flaw->centre = flaw->a + ligament;
    if (!crack_within(flaw->centre, t / 2)) {
        return wb_refuse(input, error, "ligament",
                         "%s puts the flaw's centre %s deep, past the middle of t = %s; measure "
                         "it to the nearer face, and give half the flaw's height as a0",
                         MM(ligament), MM(flaw->centre), MM(t));
    }
    return crack_within(flaw->a, crack_deepest_valid(model->joint.plate, *flaw)) ||
           wb_refuse(input, error, "a0",
                     "a half-height of %s is too near the face, at ligament = %s; assess it as a "
                     "surface flaw %s deep",
                     MM(flaw->a), MM(ligament), MM(2 * flaw->a + ligament));
}

/* The limit on a, in words. */
static const char *deepest_name(CrackFlawKind kind)
{
    static const char *const names[] = {[CRACK_SURFACE_FLAW] = "the plate, t",
                                        [CRACK_EMBEDDED_FLAW] = "0.75 (a0 + ligament)",
                                        [CRACK_THROUGH_FLAW] = "0.4 width",
                                        [CRACK_EDGE_FLAW] = "0.6 width",
                                        [CRACK_EXTENDED_FLAW] = "0.6 t"};
    return names[kind];
}

static bool size_is_valid(const WbInput *input, const CrackModel *model, WbError *error)
{
    const CrackPlate plate = model->joint.plate;
    const CrackFlaw flaw = model->flaw;
    const char *size = crack_size_name(flaw.kind);
    if (flaw.kind == CRACK_SURFACE_FLAW && flaw.a >= plate.t) {
        return wb_refuse(input, error, "a0",
                         "a depth of %s is through the plate; it must be less than t = %s, or "
                         "give flaw = through",
                         MM(flaw.a), MM(plate.t));
    }
    switch (crack_validity(plate, flaw)) {
    case CRACK_TOO_DEEP:
        return wb_refuse(input, error, "a0",
                         "a %s of %s is too large; the solution for flaw = %s holds up to %s = %s",
                         size, MM(flaw.a), crack_flaws[flaw.kind].name, deepest_name(flaw.kind),
                         MM(crack_deepest_valid(plate, flaw)));
    case CRACK_TOO_LONG:
        return wb_refuse(input, error, "c0",
                         "a half-length of %s is too long for width = %s; the solution holds up "
                         "to 2c = %s width, which is c0 = %s",
                         MM(flaw.c), MM(plate.width),
                         WB_N(2 * crack_longest_valid(plate, flaw) / plate.width),
                         MM(crack_longest_valid(plate, flaw)));
    case CRACK_TOO_NARROW:
        return wb_refuse(input, error, "a0",
                         "a %s of %s is more than twice c0 = %s; the solution holds up to a/c = 2",
                         size, MM(flaw.a), MM(flaw.c));
    default:
        return true;
    }
}

bool crack_read_flaw(const WbInput *input, CrackModel *model, WbError *error)
{
    model->has_flaw = wb_given(input, "a0");
    model->joint.plate = (CrackPlate){wb_number(input, "t"), wb_number(input, "width")};
    if (!model->has_flaw) {
        return wb_given(input, "detail") || wb_given(input, "history") ||
               wb_input_applies(input, "counted_from") ||
               wb_refuse(input, error, "a0",
                         "this key is missing; give the size of the flaw as found, or a detail "
                         "for an S-N life alone");
    }
    if (!wb_given(input, "t")) {
        return wb_refuse(input, error, "t", "this key is missing; give the plate's thickness");
    }
    CrackFlaw *flaw = &model->flaw;
    flaw->kind = (CrackFlawKind)wb_choice(input, "flaw");
    flaw->a = wb_number(input, "a0");
    flaw->c = crack_is_ellipse(flaw->kind) ? wb_number(input, "c0") : flaw->a;
    if (!crack_within(SHORT_CRACK, flaw->a)) {
        wb_warn(model->result, "a crack shallower than about %s grows faster than dK predicts",
                MM(SHORT_CRACK));
    }
    return (flaw->kind != CRACK_EMBEDDED_FLAW || read_centre(input, model, error)) &&
           size_is_valid(input, model, error);
}

static bool read_final_size(const WbInput *input, CrackModel *model, WbError *error)
{
    const CrackPlate plate = model->joint.plate;
    const bool fitted = model->joint.kind == CRACK_BUTT_FIT;
    CrackService *service = &model->service;
    CrackFlaw last = model->flaw;
    last.kind = service->breakthrough ? CRACK_THROUGH_FLAW : last.kind;
    const double most = fitted ? CRACK_FIT_MOST_DEPTH * plate.t : crack_deepest_valid(plate, last);
    const bool given = wb_given(input, "af");
    const double af = given ? wb_number(input, "af") : fmin(crack_usual_end(plate, last), most);
    const char *limit = fitted ? "the fit's end, t/3" : deepest_name(last.kind);
    service->final_a = fmin(af, most);
    if (!crack_within(af, most)) {
        return wb_refuse(input, error, "af", "%s is beyond %s = %s", MM(af), limit, MM(most));
    }
    if (!model->loading.given || service->breakthrough || model->flaw.a < service->final_a) {
        return true;
    }
    const char *usual = last.kind == CRACK_SURFACE_FLAW && !fitted ? "0.8 t" : limit;
    return wb_refuse(input, error, "a0",
                     "a %s of %s leaves no life; it must be less than af = %s%s",
                     crack_size_name(last.kind), MM(model->flaw.a), MM(af),
                     given ? "" : wb_label(model->result, " (%s, as it is not given)", usual));
}

static bool read_tolerable(const WbInput *input, CrackModel *model, WbError *error)
{
    model->wants_tolerable = crack_says_yes(input, "tolerable");
    if (model->wants_tolerable && model->joint.kind == CRACK_BUTT_FIT) {
        return wb_refuse(input, error, "tolerable",
                         "butt-fit holds for one shape of flaw alone; joint = butt takes any");
    }
    return !model->wants_tolerable || crack_is_tough(model) || !isnan(model->loading.required) ||
           wb_refuse(input, error, "tolerable",
                     "a flaw is tolerable if it holds or lasts; give a toughness, or required");
}

bool crack_read_service(const WbInput *input, CrackModel *model, WbError *error)
{
    if (!model->has_flaw) {
        return true;
    }
    const bool breaks = crack_is_tough(model) || (model->peak_given && crack_knows_strength(model));
    model->service = (CrackService){
        .joint = &model->joint,
        .fracture = breaks ? &model->fracture : NULL,
        .rates = &model->rates,
        .range = model->loading.range,
        .breakthrough = crack_says_yes(input, "breakthrough"),
        .fixed_shape =
            model->joint.kind == CRACK_BUTT_FIT || wb_choice(input, "shape") == CRACK_SHAPE_FIXED,
        .progress = model->job->progress,
    };
    model->inspected_a = fmax(model->flaw.a, crack_number_or(input, "detectable", 0));
    model->inspection_factor = wb_number(input, "inspection_factor");
    return read_final_size(input, model, error) && read_tolerable(input, model, error);
}
