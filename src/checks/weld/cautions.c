/* Each kind is said once, however many loads it concerns. */
#include "checks/weld/cautions.h"

#include "solve/weld/layout.h"
#include "solve/weld/shapes.h"

enum { SAMPLES_A_QUARTER = 4 };

/* Tension below this share of a load's mean stress is not worth a warning. */
static const double slight = 0.01;

static const char *and_others(size_t count, WbResult *result)
{
    if (count < 2) {
        return "";
    }
    return count == 2 ? "; so does 1 other load"
                      : wb_label(result, "; so do %zu other loads", count - 1);
}

static void warn_of_one_line(const WeldGroup *group, const WeldRows *rows, WbResult *result)
{
    const WeldRow *first = NULL;
    size_t count = 0;
    for (size_t i = 0; i < rows->count && group->collinear; i++) {
        if (weld_row_on(group, &rows->items[i]).kind == WELD_LOAD_PRYING && count++ == 0) {
            first = &rows->items[i];
        }
    }
    if (first != NULL) {
        wb_warn(result,
                "%s cannot be carried: the welds lie on one line, and it puts a moment of %s about "
                "that line's own axis%s. Add a weld off the line; for two fillets, give each at "
                "its own face of the plate",
                first->name,
                WB_Q(fabs(weld_prying_moment(group, weld_row_on(group, first).actual)), WB_MOMENT),
                and_others(count, result));
    }
}

/* The reasons, short of that, for a factor far below what the welds' area suggests. */
static void warn_of_weak_model(const WeldModel *model, WbResult *result)
{
    const WeldFactors *factors = weld_governing(model);
    const WeldGroup *group = &model->methods.body->group;
    if (factors == NULL || factors->load.kind != WELD_LOAD_CARRIED) {
        return;
    }
    const char *name = weld_load_name(model, model->governing);
    if (group->gyration[0] < 0.1 * group->area / group->length &&
        fabs(factors->load.direction.at[WELD_MX]) > 0.1) {
        wb_warn(result,
                "the welds lie almost on one line, and %s bends them about it: the result hangs on "
                "a lever arm of only %s",
                name, WB_Q(2 * group->gyration[0], WB_LENGTH));
    }
    if (factors->method == WELD_METHOD_POLYTOPE && factors->polytope < 0.8 * factors->limit.lower) {
        wb_warn(result,
                "the elements are too few to carry %s well: the factor is %s, and the limit %s",
                name, WB_N(factors->polytope), WB_N(factors->limit.lower));
    }
}

/* The load with the least of a figure, which is NaN for a load that is of no concern. */
static size_t least_of(const WeldModel *model, double (*figure)(const WeldFactors *factors),
                       size_t *count)
{
    size_t worst = 0;
    *count = 0;
    for (size_t i = 0; i < model->joint.loads.count; i++) {
        const double here = figure(&model->actions[i].welds);
        if (!isnan(here) && ((*count)++ == 0 || here < figure(&model->actions[worst].welds))) {
            worst = i;
        }
    }
    return worst;
}

static double redistributed(const WeldFactors *factors)
{
    const bool needed =
        factors->method != WELD_METHOD_IC && factors->factor >= 1 && factors->elastic.factor < 1;
    return needed ? factors->elastic.factor : (double)NAN;
}

static double self_balanced(const WeldFactors *factors)
{
    const double counted =
        factors->method == WELD_METHOD_LIMIT ? factors->limit.lower : factors->factor;
    return factors->plain < 1 && counted >= 1 ? factors->plain : (double)NAN;
}

static void warn_of_plasticity(const WeldModel *model, WbResult *result)
{
    size_t count = 0;
    size_t load = least_of(model, redistributed, &count);
    if (count > 0) {
        wb_warn(result, "%s passes only with plastic redistribution (elastic utilisation %s)%s%s",
                weld_load_name(model, load),
                wb_format_utilisation(1 / model->actions[load].welds.elastic.factor).text,
                and_others(count, result),
                model->joint.steel.code == CODE_EN1993
                    ? ". EN 1993-1-8 4.9 allows that, but says not to rely on the welds' ductility"
                    : "");
    }
    load = least_of(model, self_balanced, &count);
    if (count > 0) {
        const WeldFactors *factors = &model->actions[load].welds;
        wb_warn(result,
                "%s hangs on self-balanced stresses%s. Its limit utilisation is %s with them "
                "(self_balanced = yes), and %s without, as by hand",
                weld_load_name(model, load), and_others(count, result),
                wb_format_utilisation(1 / factors->limit.lower).text,
                wb_format_utilisation(1 / factors->plain).text);
    }
}

/* A pull off the support opens the root of a single fillet. So does a pull in the plane, away from
 * the metal, when no weld stands off the line to stop the part from turning. Under aisc the
 * side is unknown, so that pull may be either way. */
static bool opens_root(const WeldJoint *joint, const WeldMember *member, const WeldLoad *load)
{
    const Weld *weld = &member->weld;
    const size_t steps = weld->curvature > 0 ? weld_divisions(weld, SAMPLES_A_QUARTER) : 1;
    for (size_t i = 0; i <= steps && load->kind == WELD_LOAD_CARRIED; i++) {
        const WeldLocal stress =
            weld_elastic_stress(member, load, weld_station(weld, (double)i, steps));
        const double opening = joint->steel.code == CODE_AISC ? fabs(weld_toward_metal(stress))
                                                              : stress.at[WELD_SIGMA];
        if (fmax(weld_off_face(stress), joint->body->group.collinear ? opening : 0) >
            slight * load->size) {
            return true;
        }
    }
    return false;
}

static void warn_of_root_tension(const WeldModel *model, WbResult *result)
{
    const WeldJoint *joint = &model->joint;
    const WeldGroup *group = &joint->body->group;
    const bool sided = joint->steel.code != CODE_AISC || joint->layout.kind == WELD_TEE;
    for (size_t weld = 0; weld < group->count; weld++) {
        const WeldType type = joint->layout.sources[weld].type;
        if (type == WELD_CJP || !weld_is_single(group, weld, sided)) {
            continue;
        }
        for (size_t i = 0; i < joint->loads.count; i++) {
            if (opens_root(joint, &group->members[weld], &model->actions[i].welds.load)) {
                wb_warn(result,
                        "%s is a single %s with tension across its root under %s: the local "
                        "bending is not checked, so weld both sides or stop the part from turning",
                        weld_name(&joint->layout, weld).text, weld_type_name(type),
                        weld_load_name(model, i));
                return;
            }
        }
    }
}

static void warn_of_grooves(const WeldLayout *layout, WbResult *result)
{
    for (size_t i = 0; i < layout->list.count; i++) {
        const double throat = layout->list.items[i].throat;
        if (layout->sources[i].type == WELD_PJP && !isnan(layout->sources[i].t) &&
            throat > layout->plates[i].share * (1 + 1e-6)) {
            wb_warn(result,
                    "the penetration of %s, %s, passes the middle of a part that is welded on both "
                    "faces: only the state parent limits it. Use a smaller throat, or type = cjp",
                    weld_name(layout, i).text, WB_Q(throat, WB_LENGTH));
            return;
        }
    }
}

/* The usual shape for one plate, which silently becomes two when t_part is changed without b. */
static void warn_of_two_plates(const WeldJoint *joint, WbResult *result)
{
    const WeldLayout *layout = &joint->layout;
    if (wb_choice(joint->input, "shape") == WELD_SHAPE_PARALLEL && layout->kind == WELD_TEE &&
        layout->thickness_given && layout->plates[0].share == layout->plates[0].t) {
        wb_warn(result,
                "b is at least twice t_part, so the part is taken as two plates, each %s thick and "
                "welded on one face. For one plate between the welds, make b equal to t_part",
                WB_Q(layout->plates[0].t, WB_LENGTH));
    }
}

static void warn_of_large_range(const WeldModel *model, WbResult *result)
{
    for (size_t site = 0; site < WELD_SITES; site++) {
        const WeldFatigue *fatigue = &model->fatigue[site];
        if (fatigue->too_large != NULL) {
            wb_warn(result,
                    "range %s stresses the %s by more than 1.5 fy, or 1/sqrt(3) of that in shear: "
                    "EN 1993-1-9 8(1) allows no such range, however few its cycles",
                    fatigue->too_large, site == WELD_TOE ? "toe" : "root");
            return;
        }
    }
}

static void warn_of_sized_cjp(const WbInput *input, const char *table, size_t throat,
                              WbResult *result)
{
    const WbRows *rows = wb_rows(input, table);
    for (size_t row = 0; row < rows->rows; row++) {
        const WbValue *cells = wb_cell(rows, row, throat);
        if (weld_type_of(input, cells) == WELD_CJP &&
            (cells[WELD_ROW_THROAT].given || cells[WELD_ROW_LEG].given)) {
            wb_warn(result,
                    "the size in row %zu of [%s] has no effect: a cjp weld is as thick as its part",
                    row + 1, table);
            return;
        }
    }
}

static void note_steel(const WeldJoint *joint, WbResult *result)
{
    const WeldSteel *steel = &joint->steel;
    if (steel->code != CODE_MV103 && steel->fy > steel->fu) {
        wb_warn(result, "the plates' fy, %s, is above their fu, %s: give both for one steel",
                WB_Q(steel->fy, WB_STRESS), WB_Q(steel->fu, WB_STRESS));
    }
    if (isnan(steel->band_upto)) {
        return;
    }
    wb_note(result,
            "No thickness is given: the welds' strength is for the first thickness band, up to %s.",
            WB_Q(steel->band_upto, WB_LENGTH));
    const WbSection *section = wb_input_section(joint->input);
    if (section != NULL &&
        (section->shape == WB_SHAPE_I ? section->tf : section->t) > steel->band_upto) {
        wb_warn(result, "%s is thicker than the band of %s whose strength is used; give t_thick",
                section->name, WB_Q(steel->band_upto, WB_LENGTH));
    }
}

static void note_aisc(const WeldModel *model, WbResult *result)
{
    if (model->methods.method == WELD_METHOD_LIMIT) {
        wb_warn(result,
                "limit analysis is not an AISC method; for an AISC result use method = auto");
    } else if (model->joint.loads.count > 0) {
        wb_note(result,
                "The welds' limit factor is for comparison only: it is not an AISC result.");
    }
    if (!wb_same_word(wb_value(model->joint.input, "out_of_plane")->text, "ic")) {
        return;
    }
    if (model->methods.fold.slid.count == 0) {
        wb_warn(result, "out_of_plane = ic has no effect: it needs a flat group of parallel lines "
                        "in mirror pairs");
    } else {
        wb_note(
            result,
            "A load in the welds' plane of symmetry gains from its direction, as in Manual Table "
            "8-4. AISC 360 J2.4 denies that gain to the end of a rectangular tube.");
    }
}

static void note_scope(const WeldModel *model, WbResult *result)
{
    const WeldLayout *layout = &model->joint.layout;
    double least = 1;
    for (size_t i = 0; i < layout->list.count; i++) {
        least = fmin(least, layout->list.items[i].reduction);
    }
    wb_note(
        result,
        "Not covered: buckling of the part; bending of the support (%s), and its own section, "
        "stresses and near edges; lamellar tearing. Parts are rigid, and lengths are effective.",
        model->joint.steel.code == CODE_AISC ? "AISC 360 J10" : "EN 1993-1-8 4.10");
    if (model->gross.standing.solvable && model->joint.loads.count > 0) {
        wb_note(result,
                "The lapped part is taken as a flat plate, no narrower than its welds. An angle or "
                "a channel is stronger (EN 1993-1-8 4.13), and is for the engineer to check.");
    }
    if (layout->has[WELD_CJP]) {
        wb_note(result, "A cjp weld is taken to have matching filler metal.");
    }
    if (least < 1) {
        wb_note(result, "The long lap reduces each weld's strength, the smallest's to %s of it.",
                WB_N(least));
    }
}

void weld_put_cautions(const WeldModel *model, WbResult *result)
{
    const WeldJoint *joint = &model->joint;
    const WeldMetal *support = &model->metals[WELD_SUPPORT];
    const bool welded = !weld_all_cjp(&joint->layout);
    if (!model->excluded[WELD_STATE_DETAILING]) {
        weld_warn_of_detailing(&model->detailing, result);
    }
    /* The strips of a cjp on both faces have a lever arm; the support under their line has none. */
    const bool on_support = weld_is_settled(&support->standing) && support->standing.solvable;
    warn_of_one_line(on_support ? &joint->body->group : &model->methods.body->group, &joint->loads,
                     result);
    warn_of_one_line(&model->methods.body->group, &joint->ranges, result);
    warn_of_large_range(model, result);
    warn_of_weak_model(model, result);
    if (welded) {
        warn_of_plasticity(model, result);
    }
    warn_of_root_tension(model, result);
    warn_of_grooves(&joint->layout, result);
    warn_of_two_plates(joint, result);
    warn_of_sized_cjp(joint->input, "welds", WELD_LINE_THROAT, result);
    warn_of_sized_cjp(joint->input, "arcs", WELD_ARC_THROAT, result);
    note_scope(model, result);
    note_steel(joint, result);
    if (joint->steel.code == CODE_AISC && welded) {
        note_aisc(model, result);
    }
}
