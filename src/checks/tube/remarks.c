/* The warnings and notes of a run. */
#include "checks/tube/member.h"

enum { MOST_SLENDERNESS = 200, THIN_WALLED_FROM = 10 };

static void remark_on_wall(const TubeModel *model, WbResult *result)
{
    const Hollow *section = &model->section;
    const double slenderness = section->slenderness[ABOUT_Y];
    if (section->round && slenderness * (1 + 2 * HOLLOW_HAIR) < THIN_WALLED_FROM) {
        wb_warn(result, "d/t = %s is below 10: the shear stress is that of a thin wall",
                WB_N(slenderness));
    }
    if (tube_is_thin(model) && (section->round || model->code == CODE_NONE)) {
        wb_warn(result, "%s = %s is above %s = %s: the wall buckles before it yields, %s",
                section->round ? "d/t" : "c/t", WB_N(slenderness),
                section->round ? "90*235/fy" : "42*sqrt(235/fy)",
                WB_N(en1993_tube_class_limit(section, 3, model->steel.fy)),
                model->code == CODE_NONE ? "so first yield proves nothing safe"
                                         : "which only the code's figure allows for");
    }
    const bool wall_may_buckle =
        model->code == CODE_AISC || (model->code == CODE_EN1993 && tube_is_thin(model));
    if (section->round && wall_may_buckle && isnan(model->length)) {
        wb_note(result, "No length is given, so the wall buckles in shear and torsion as that of "
                        "a long tube.");
    }
}

/* Taking a cold-formed tube for a hot-finished one is unsafe; the other way is only wasteful. */
static void remark_on_finish(const TubeModel *model, WbResult *result)
{
    const WbSection *named = wb_input_section(model->input);
    if (named == NULL || !wb_input_applies(model->input, "finish") ||
        wb_section_is_made(named, model->hot_finished)) {
        return;
    }
    if (model->hot_finished) {
        wb_warn(result, "finish = hot, but the catalogue lists %s only as cold-formed",
                named->name);
    } else {
        wb_note(result,
                "%s is taken as cold-formed, but the catalogue lists it only as "
                "hot-finished: see finish.",
                named->name);
    }
}

static void remark_on_export(const TubeMember *member, WbResult *result)
{
    const TubeLoads *loads = &member->loads;
    const WbConvention *convention = &loads->rows->convention;
    wb_warn(result, "the forces come from a program with its own sign convention, so each row is "
                    "taken with its worst combination of signs");
    if (loads->turned) {
        wb_warn(result, "%s has the depth h along its %s", convention->program,
                convention->compression < 0
                    ? "axis 2, so M3 is taken as My, V2 as Vz, M2 as Mz and V3 as Vy"
                    : "y, so its Mz is taken as My, Fy as Vz, My as Mz and Fz as Vy");
    } else if (hollow_is_oblong(&member->model.section)) {
        wb_note(result, "The export's z is taken along h, so its MY is the major moment.");
    }
    if (loads->compression != TUBE_ANY_SIGN) {
        wb_note(result, "Compression is taken as %s in the export.",
                loads->compression == TUBE_NEGATIVE ? "negative" : "positive");
    } else if (!wb_given(member->model.input, "compression") && tube_is_compressed(member) &&
               member->buckling.settled) {
        wb_warn(result, "every axial force is taken as compression, since the export does not say "
                        "which sign that has; give compression = negative or positive");
    } else {
        wb_note(result, "Every axial force of the export is taken as compression.");
    }
}

static void remark_on_lengths(const TubeModel *model, WbResult *result)
{
    const double longer = fmax(model->buckling_length[ABOUT_Y], model->buckling_length[ABOUT_Z]);
    const double shorter = fmin(model->buckling_length[ABOUT_Y], model->buckling_length[ABOUT_Z]);
    const double least = fmin(shorter, model->length);
    if (!isnan(longer) && least < model->section.depth[ABOUT_Y]) {
        wb_warn(result, "a length of %s is less than the tube's depth; is its unit missing?",
                WB_Q(least, WB_LENGTH));
    }
}

static void remark_on_buckling(const TubeMember *member, WbResult *result)
{
    const TubeModel *model = &member->model;
    const TubeColumn *column = &member->buckling.column;
    const double slenderness = column->length[column->weaker] /
                               sqrt(model->section.inertia[column->weaker] / model->section.area);
    if (slenderness > MOST_SLENDERNESS) {
        wb_warn(result,
                "the member is slender: its buckling length is %s radii of gyration, "
                "above %d",
                WB_N(slenderness), MOST_SLENDERNESS);
    }
    wb_note(result, "Buckling takes the largest of each force together, over the rows of one "
                    "member in one case. A moment between those stations is not seen.");
    if (member->loads.rows->signs_unknown) {
        wb_note(result, "Every member of the export gets the same buckling lengths.");
    }
    if (model->code != CODE_NONE) {
        wb_note(result, "The moments are taken as first-order; the check adds the member's own "
                        "second-order effects.");
    }
}

void tube_put_remarks(const TubeMember *member, WbResult *result)
{
    const TubeModel *model = &member->model;
    remark_on_wall(model, result);
    remark_on_finish(model, result);
    remark_on_lengths(model, result);
    if (member->loads.rows->signs_unknown) {
        remark_on_export(member, result);
    }
    if (tube_is_compressed(member) && member->buckling.settled) {
        remark_on_buckling(member, result);
    }
    if (member->lateral.negligible) {
        wb_note(result, "Lateral-torsional buckling is negligible over %s.",
                WB_Q(member->lateral.length, WB_SPAN));
    } else if (member->lateral.moment > 0 && tube_is_compressed(member)) {
        wb_note(result, "Member buckling does not allow for lateral-torsional buckling.");
    }
    wb_note(result, "Joints, rupture and fatigue are not covered.");
    if (model->code == CODE_EN1993) {
        wb_note(result, "Torsion lowers the strength in bending by sqrt(1 - tau^2); this factor "
                        "is ours, and is not in EN 1993-1-1.");
    }
}
