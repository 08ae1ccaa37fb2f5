/* Where the stiffeners are, and their sizes. */
#include "checks/beam/input/read.h"

#include <string.h>

/* Adds a pair, or resizes the one that is there. A cantilever's root takes none. */
static void place(BeamProblem *problem, BeamPair pair)
{
    BeamLayout *layout = &problem->layout;
    const BeamRestraint *root = beam_root(&problem->member);
    const double slack = 2 * beam_resolution(problem->member.girder.span);
    if (root != NULL && fabs(root->x - pair.x) <= slack) {
        return;
    }
    size_t i = layout->count;
    while (i > 0 && layout->pairs[i - 1].x > pair.x + slack) {
        i--;
    }
    if (i > 0 && layout->pairs[i - 1].x >= pair.x - slack) {
        layout->pairs[i - 1].b = pair.b;
        layout->pairs[i - 1].t = pair.t;
        return;
    }
    layout->pairs = wb_reserve(layout->pairs, &layout->capacity, layout->count + 1, sizeof pair);
    memmove(&layout->pairs[i + 1], &layout->pairs[i], (layout->count++ - i) * sizeof pair);
    layout->pairs[i] = pair;
}

static bool near_support_or_end(const BeamMember *member, double x, double reach)
{
    bool near = member->girder.span - x <= reach;
    for (size_t i = 0; i < member->count; i++) {
        near =
            near || (member->restraints[i].supported && fabs(member->restraints[i].x - x) <= reach);
    }
    return near;
}

static void place_regularly(BeamProblem *problem, BeamPair pair)
{
    const BeamMember *member = &problem->member;
    const WbValue *spacing = wb_value(problem->input, "stiffener_spacing");
    if (!spacing->given || spacing->choice == BEAM_NO_STIFFENERS) {
        return;
    }
    for (size_t i = 0; i < member->count; i++) {
        if (member->restraints[i].supported) {
            pair.x = member->restraints[i].x;
            place(problem, pair);
        }
    }
    for (int i = 1; spacing->choice < 0 && i * spacing->number < member->girder.span &&
                    problem->layout.count <= BEAM_MOST_ROWS;
         i++) {
        pair.x = i * spacing->number;
        if (!near_support_or_end(member, pair.x, spacing->number / 10 * (1 + 1e-9))) {
            place(problem, pair);
        }
    }
}

/* The narrowest flange at x less the web, on either side of a change of plates. */
static double room_at(const BeamGirder *girder, double x)
{
    double room = HUGE_VAL;
    for (int way = -1; way <= 1; way += 2) {
        const BeamPlates *plates =
            &beam_run_at(girder, x + way * beam_resolution(girder->span))->section.plates;
        room = fmin(room,
                    fmin(plates->flange[BEAM_TOP].b, plates->flange[BEAM_BOTTOM].b) - plates->tw);
    }
    return room;
}

static const char TOO_WIDE[] = "stand out beyond the flange, which has room for";

static bool read_row(BeamProblem *problem, const WbRows *rows, size_t row, BeamPair pair,
                     WbError *error)
{
    const WbValue *width = wb_cell(rows, row, BEAM_PAIR_B);
    if (!beam_read_position(problem, "stiffeners", row, BEAM_COLUMN_X, &pair.x, error)) {
        return false;
    }
    const double room = room_at(&problem->member.girder, pair.x) / 2;
    if (width->given && width->number > room * (1 + 1e-9)) {
        return wb_refuse_row(problem->input, error, "stiffeners", row, "stiffener_b",
                             "flats of %s %s %s", BEAM_MM(width->number), TOO_WIDE, BEAM_MM(room));
    }
    pair.b = wb_value_or(width, pair.b);
    pair.t = wb_value_or(wb_cell(rows, row, BEAM_PAIR_T), pair.t);
    place(problem, pair);
    return true;
}

static bool check_pairs(const BeamProblem *problem, WbError *error)
{
    const BeamLayout *layout = &problem->layout;
    if (layout->count > BEAM_MOST_ROWS) {
        return wb_refuse(problem->input, error, "stiffener_spacing",
                         "\"%s\" makes more than %d pairs of stiffeners",
                         wb_value(problem->input, "stiffener_spacing")->text, BEAM_MOST_ROWS);
    }
    for (const BeamPair *pair = layout->pairs; pair < layout->pairs + layout->count; pair++) {
        const double room = room_at(&problem->member.girder, pair->x) / 2;
        if (pair->b > room * (1 + 1e-9)) {
            return wb_refuse(problem->input, error, "stiffener_b", "at %s, flats of %s %s %s",
                             BEAM_X(pair->x), BEAM_MM(pair->b), TOO_WIDE, BEAM_MM(room));
        }
    }
    return true;
}

static bool read_strengths(BeamProblem *problem, WbError *error)
{
    BeamLayout *layout = &problem->layout;
    for (BeamPair *pair = layout->pairs; pair < layout->pairs + layout->count; pair++) {
        WbSteel steel = {.fy = NAN};
        if (!isnan(pair->t) &&
            !wb_input_steel(problem->input, pair->t, WB_STEEL_FY, &steel, error)) {
            return false;
        }
        pair->fy = fmin(problem->member.steel.fy, steel.fy);
    }
    return true;
}

static bool has_unmeasured_loads(const BeamProblem *problem, const BeamLoading *loading,
                                 bool moving)
{
    const BeamRestraint *root = moving ? NULL : beam_root(&problem->member);
    for (size_t i = 0; i < loading->point_count; i++) {
        const BeamPointLoad *point = &loading->points[i];
        if (point->force != 0 && isnan(point->bearing) && (root == NULL || root->x != point->x)) {
            return true;
        }
    }
    return false;
}

bool beam_read_layout(BeamProblem *problem, WbError *error)
{
    const WbInput *input = problem->input;
    const WbRows *rows = beam_rows(input, "stiffeners", error);
    if (rows == NULL || problem->rules.code == CODE_NONE) {
        return rows != NULL;
    }
    problem->layout.given = wb_given(input, "stiffener_spacing") || rows->rows > 0;
    problem->layout.bearing = wb_number(input, "bearing");
    for (const BeamCase *each = problem->cases; each < problem->cases + problem->case_count;
         each++) {
        problem->layout.unmeasured_loads |=
            each->in_uls && (has_unmeasured_loads(problem, &each->loading, false) ||
                             has_unmeasured_loads(problem, &each->axles, true));
    }
    const BeamPair usual = {.b = wb_number(input, "stiffener_b"),
                            .t = wb_number(input, "stiffener_t")};
    place_regularly(problem, usual);
    for (size_t row = 0; row < rows->rows; row++) {
        if (!read_row(problem, rows, row, usual, error)) {
            return false;
        }
    }
    return problem->layout.count == 0 ||
           (check_pairs(problem, error) && read_strengths(problem, error));
}
