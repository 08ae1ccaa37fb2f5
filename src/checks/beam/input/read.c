#include "checks/beam/input/read.h"

#include <stdlib.h>

/* Metres read as mm would put a load on its support, where it bends nothing. */
static void doubt_positions(const BeamProblem *problem, const char *table, size_t columns)
{
    const WbRows *rows = wb_rows(problem->input, table);
    const double span = problem->member.girder.span;
    for (size_t row = 0; row < rows->rows; row++) {
        for (size_t column = 0; column < columns; column++) {
            const double x = wb_cell(rows, row, column)->number;
            if (x > beam_resolution(span) && x <= span / 1000) {
                wb_warn(problem->result,
                        "%s row %zu, %s: %s is within a thousandth of the span; if metres were "
                        "meant, give the unit",
                        table, row + 1, rows->spec->columns[column].key, BEAM_MM(x));
                return;
            }
        }
    }
}

static bool read_parts(BeamProblem *problem, WbError *error)
{
    return beam_read_girder(problem->input, &problem->member.girder, error) &&
           beam_read_steel(problem, error) && beam_read_residual(problem, error) &&
           beam_read_restraints(problem, error) && beam_read_cases(problem, error) &&
           beam_read_combinations(problem, error) && beam_read_layout(problem, error);
}

bool beam_read_problem(BeamProblem *problem, WbError *error)
{
    static const char *const placed[] = {"plates",      "braces", "supports",
                                         "point_loads", "axles",  "stiffeners"};
    if (!read_parts(problem, error)) {
        return false;
    }
    for (size_t i = 0; i < WB_COUNT(placed); i++) {
        doubt_positions(problem, placed[i], BEAM_COLUMN_X + 1);
    }
    doubt_positions(problem, "line_loads", BEAM_LINE_X2 + 1);
    return true;
}

void beam_problem_free(BeamProblem *problem)
{
    for (size_t i = 0; i < problem->case_count; i++) {
        beam_loading_free(&problem->cases[i].loading);
        beam_loading_free(&problem->cases[i].axles);
    }
    for (size_t i = 0; i < problem->combination_count; i++) {
        beam_loading_free(&problem->combinations[i].loading);
    }
    free(problem->cases);
    free(problem->combinations);
    free(problem->layout.pairs);
    beam_member_free(&problem->member);
}
