/* The supports, the braces and a deck. */
#include "checks/beam/input/read.h"

bool beam_read_position(const BeamProblem *problem, const char *table, size_t row, size_t column,
                        double *x, WbError *error)
{
    const BeamMember *member = &problem->member;
    const WbRows *rows = wb_rows(problem->input, table);
    const double span = member->girder.span;
    const double slack = beam_resolution(span);
    *x = wb_cell(rows, row, column)->number;
    if (*x < -slack || *x > span + slack) {
        return wb_refuse_row(problem->input, error, table, row, rows->spec->columns[column].key,
                             "%s is off the beam, which runs from 0 to its span, %s", BEAM_MM(*x),
                             BEAM_MM(span));
    }
    for (size_t i = 0; i < member->count; i++) {
        if (fabs(*x - member->restraints[i].x) <= 1.01 * slack) {
            *x = member->restraints[i].x;
        }
    }
    return true;
}

static bool read_support(BeamProblem *problem, size_t row, WbError *error)
{
    double x = 0;
    if (!beam_read_position(problem, "supports", row, BEAM_COLUMN_X, &x, error)) {
        return false;
    }
    const char *end = x == 0 ? "left" : "right";
    if ((x == 0 || x == problem->member.girder.span) &&
        wb_choice(problem->input, end) == BEAM_FREE) {
        return wb_refuse_row(problem->input, error, "supports", row, "x",
                             "%s is at the free end; to support that end, set %s = fork",
                             BEAM_MM(x), end);
    }
    beam_member_restrain(&problem->member, beam_full_restraint(x, true));
    return true;
}

static bool read_brace(BeamProblem *problem, size_t row, WbError *error)
{
    static const BeamHold sways[] = {[BEAM_HOLDS_BOTH] = BEAM_HOLD_CENTRE,
                                     [BEAM_HOLDS_TOP] = BEAM_HOLD_TOP,
                                     [BEAM_HOLDS_BOTTOM] = BEAM_HOLD_BOTTOM};
    const WbValue *cells = wb_cell(wb_rows(problem->input, "braces"), row, 0);
    const int holds = cells[BEAM_BRACE_HOLDS].choice;
    const WbValue *sway = &cells[BEAM_BRACE_STIFFNESS];
    const WbValue *twist = &cells[BEAM_BRACE_TWIST_STIFFNESS];
    BeamRestraint brace = {0};
    if (!beam_read_position(problem, "braces", row, BEAM_COLUMN_X, &brace.x, error)) {
        return false;
    }
    if (holds == BEAM_HOLDS_TWIST && sway->given) {
        return wb_refuse_row(problem->input, error, "braces", row, "stiffness",
                             "holds = twist holds no sway; give its spring as twist_stiffness");
    }
    if (holds == BEAM_HOLDS_BOTH && sway->given && !twist->given) {
        return wb_refuse_row(problem->input, error, "braces", row, "twist_stiffness",
                             "with holds = both, a spring against sway would leave the twist "
                             "rigid; give twist_stiffness too, or set holds = top or bottom");
    }
    if (holds != BEAM_HOLDS_TWIST) {
        brace.stiffness[sways[holds]] = wb_value_or(sway, HUGE_VAL);
    }
    const bool holds_twist = holds == BEAM_HOLDS_BOTH || holds == BEAM_HOLDS_TWIST;
    brace.stiffness[BEAM_HOLD_TWIST] = wb_value_or(twist, holds_twist ? HUGE_VAL : 0);
    beam_member_restrain(&problem->member, brace);
    return true;
}

static bool read_table(BeamProblem *problem, const char *table,
                       bool (*read_row)(BeamProblem *, size_t, WbError *), WbError *error)
{
    const WbRows *rows = beam_rows(problem->input, table, error);
    bool sound = rows != NULL;
    for (size_t row = 0; sound && row < rows->rows; row++) {
        sound = read_row(problem, row, error);
    }
    return sound;
}

static bool read_deck(BeamProblem *problem, WbError *error)
{
    BeamMember *member = &problem->member;
    const BeamGirder *girder = &member->girder;
    const int choice = wb_choice(problem->input, "restraint");
    member->decked = choice != BEAM_NO_DECK;
    member->deck = choice == BEAM_DECK_ON_BOTTOM ? BEAM_BOTTOM : BEAM_TOP;
    for (size_t i = 1; member->decked && i < girder->count; i++) {
        if (beam_kink(girder, i) * beam_face_share(girder, member->deck) != 0) {
            return wb_refuse(problem->input, error, "restraint",
                             "the %s face has a kink at %s, where a rigid deck would clamp it "
                             "against twist; give springs in [braces], or check level",
                             beam_side_name(member->deck), BEAM_MM(girder->runs[i].from));
        }
    }
    return true;
}

static bool refuse_mechanism(const BeamProblem *problem, WbError *error)
{
    const BeamMember *member = &problem->member;
    if (!beam_stands(member)) {
        return wb_refuse(problem->input, error, "right",
                         "left and right are both free, and with fewer than two rows of "
                         "[supports] the beam is a mechanism; add a support, or make one end fork "
                         "or fixed");
    }
    if (!beam_held_sideways(member)) {
        const char *root = member->restraints[0].supported ? "left" : "right";
        return wb_refuse(problem->input, error, root,
                         "a cantilever can swing about a fork, so the beam is a mechanism; set "
                         "%s = fixed, or add a brace or a support",
                         root);
    }
    return true;
}

bool beam_read_restraints(BeamProblem *problem, WbError *error)
{
    const WbInput *input = problem->input;
    beam_member_set_ends(&problem->member, (BeamEnd)wb_choice(input, "left"),
                         (BeamEnd)wb_choice(input, "right"));
    return read_table(problem, "supports", read_support, error) &&
           read_table(problem, "braces", read_brace, error) && read_deck(problem, error) &&
           refuse_mechanism(problem, error);
}
